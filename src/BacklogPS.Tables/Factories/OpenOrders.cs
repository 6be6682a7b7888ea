using BacklogPS.Planning.Model;

namespace BacklogPS.Tables.Factories;

/// <summary>
/// Finds orders still to deliver at the end of the sales. An export by due date is full up to today, and thin after it. So this looks
/// for the period from which far fewer items have a figure: a change point in a Poisson rate, by its likelihood ratio.
/// </summary>
internal static class OpenOrders
{
    /// <summary>The periods before a cut that show how many items sell as a rule: four weeks of days, or half a year of weeks.</summary>
    private const int UsualPeriods = 28;

    /// <summary>Fewer periods than this say too little of what is usual.</summary>
    private const int LeastPeriods = 6;

    /// <summary>A long weekend or a short holiday at the end is thin too.</summary>
    private const int LeastDays = 7;

    /// <summary>The end is thin if it has less than this share of the usual figures.</summary>
    private const double Thin = 0.4;

    /// <summary>The log of the likelihood ratio that chance reaches in about one history of a thousand.</summary>
    private const double LeastEvidence = 8;

    /// <summary>A message, or null if the sales end as they go on. All histories have the same periods.</summary>
    public static string? In(List<DemandHistory> histories)
    {
        if (histories is not [{ Period: { } period } sample, ..])
        {
            return null;
        }

        var (periods, days) = (sample.Periods, TimeSpans.DaysIn(period));
        var before = new double[periods + 1];
        for (var index = 0; index < periods; index++)
        {
            before[index + 1] = before[index] + histories.Count(history => history.Quantity[index] != 0);
        }

        double Rate(int from, int to) => (before[to] - before[from]) / (to - from);
        var year = (int)Math.Round(TimeSpans.Year / days);
        var (best, evidence) = (0, LeastEvidence);
        for (var cut = Math.Max(LeastPeriods, periods - year); cut < periods - 1 && (periods - cut) * days >= LeastDays; cut++)
        {
            var (usual, rate, length) = (Rate(Math.Max(cut - UsualPeriods, 0), cut), Rate(cut, periods), periods - cut);
            var isOffSeason = cut >= year && Rate(cut - year, periods - year) < Math.Max(2 * rate, Thin * usual);
            var own = rate > 0 && rate < Thin * usual && !isOffSeason ? length * (usual - rate + rate * Math.Log(rate / usual)) : 0;
            (best, evidence) = own > evidence ? (cut, own) : (best, evidence);
        }

        if (best == 0 || Rate(periods - 1, periods) == 0)
        {
            return null;
        }

        var day = Wording.Date(sample.StartOf(best)!.Value);
        return $"The sales thin out from {day}, so their last rows look like open orders. The plan takes them as sales, which makes demand "
            + $"look low, and starts after the last. If they are still to deliver, give the plan's first day, as in -AsOf {day}.";
    }
}
