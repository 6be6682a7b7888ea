using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Series;

/// <summary>
/// Tells a launch or an end from a pause. Silence at either end of a history counts only if it is far longer than any between two sales,
/// so an article that sells two months a year is neither new nor dead.
/// </summary>
internal sealed class SellingSpan
{
    /// <summary>A shorter silence may be a holiday, or a stockout.</summary>
    private const int LeastSilentDays = 28, LeastSilentPeriods = 3;

    /// <summary>A silence must be twice the longest pause, or this much longer: a season does not come four months late.</summary>
    private const int LongestDelayDays = 120;

    /// <summary>How rarely sales at random times may leave such a silence. Calling an item dead is the graver step.</summary>
    private const double ChanceOfLaunch = 0.01, ChanceOfEnd = 0.002;

    private const int LongestSingleSeasonDays = 122;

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

        var beyondPauses = longestPause + Math.Min(longestPause, frame.PeriodsIn(LongestDelayDays));
        var least = Math.Max(beyondPauses, Math.Max(frame.PeriodsIn(LeastSilentDays), LeastSilentPeriods));
        bool IsTelling(int silence, double chance) => silence >= least && Math.Pow(1 - (double)silence / sales.Length, selling) < chance;

        var (startsLate, endsEarly) = (IsTelling(first, ChanceOfLaunch), IsTelling(sales.Length - 1 - last, ChanceOfEnd));
        var isBrief = startsLate && endsEarly && (Last - First + 1) * frame.Days <= LongestSingleSeasonDays;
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
