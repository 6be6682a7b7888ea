using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Series;

/// <summary>
/// Tells a launch or an end from a pause. Silence at either end of a history counts only if it is far longer than any between two sales,
/// so an article that sells two months a year is neither new nor dead.
/// </summary>
internal sealed class SellingSpan
{
    /// <summary>The history must have a sale. Unknown periods are no silence.</summary>
    public SellingSpan(SalesSeries series, PlanFrame frame)
    {
        var places = series.KnownPlaces();
        var sales = Array.ConvertAll(places, index => series.Sales[index]);
        var (first, last) = (Array.FindIndex(sales, quantity => quantity > 0), Array.FindLastIndex(sales, quantity => quantity > 0));
        (First, Last) = (places[first], places[last]);
        int selling = 0, pause = 0, longestPause = 0;
        for (var period = first; period <= last; period++)
        {
            (selling, pause) = sales[period] > 0 ? (selling + 1, 0) : (selling, pause + 1);
            longestPause = Math.Max(longestPause, pause);
        }

        var beyondPauses = longestPause + Math.Min(longestPause, frame.PeriodsIn(SpanSettings.LongestDelayDays));
        var least = Math.Max(beyondPauses, Math.Max(frame.PeriodsIn(SpanSettings.LeastSilentDays), SpanSettings.LeastSilentPeriods));
        bool IsTelling(int silence, double chance) => silence >= least && Math.Pow(1 - (double)silence / sales.Length, selling) < chance;

        var startsLate = IsTelling(first, SpanSettings.ChanceOfLaunch);
        var endsEarly = IsTelling(sales.Length - 1 - last, SpanSettings.ChanceOfEnd);
        var isBrief = startsLate && endsEarly && (Last - First + 1) * frame.Days <= SpanSettings.LongestSingleSeasonDays;
        var missedNoYear = Last - frame.YearPeriods < 0 && First + frame.YearPeriods >= series.Length;
        IsOneSeason = isBrief && missedNoYear && series.Length >= frame.YearPeriods;
        IsLaunched = startsLate && !IsOneSeason;
        HasStopped = endsEarly && !IsOneSeason;
    }

    /// <summary>The place in the history of the first sale.</summary>
    public int First { get; }

    public int Last { get; }

    public bool IsLaunched { get; }

    public bool HasStopped { get; }

    /// <summary>It sold for one short stretch, and the history has those dates in no other year, so they may well come again.</summary>
    public bool IsOneSeason { get; }
}
