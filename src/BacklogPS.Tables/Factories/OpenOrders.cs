using BacklogPS.Planning.Model;

namespace BacklogPS.Tables.Factories;

/// <summary>
/// Finds orders still to deliver at the end of the sales. An export by due date is full up to today, and thin after it. So this looks
/// for the period from which far fewer items have a figure: a change point in a binomial share, by its likelihood ratio.
/// </summary>
internal static class OpenOrders
{
    /// <summary>The periods before a cut that show how many items sell as a rule: eight weeks of days, or a year of weeks.</summary>
    private const int UsualPeriods = 56;

    /// <summary>Fewer periods than this say too little of what is usual.</summary>
    private const int LeastPeriods = 6;

    /// <summary>A long weekend or a short holiday at the end is thin too.</summary>
    private const int LeastDays = 7;

    /// <summary>The end is thin if it has less than this share of the usual figures.</summary>
    private const double Thin = 0.4;

    /// <summary>The log of the likelihood ratio that chance reaches in under one history of a hundred, wherever the cut is put.</summary>
    private const double LeastEvidence = 8;

    /// <summary>The message for a column of statuses that calls some rows open.</summary>
    public static string Under(string header, string file) =>
        $"{file}: Its '{header}' calls some rows open, so they look like open orders. The plan takes them as sales, and starts after the "
        + "last. If they are dated by when they are due, give the plan's first day as -AsOf.";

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
        double Fit(int from, int to) => LogLikelihood(before[to] - before[from], (double)histories.Count * (to - from));
        var year = (int)Math.Round(TimeSpans.Year / days);
        var (best, evidence) = (0, LeastEvidence);
        for (var cut = Math.Max(LeastPeriods, periods - year); cut < periods - 1 && (periods - cut) * days >= LeastDays; cut++)
        {
            var first = Math.Max(cut - UsualPeriods, 0);
            var (usual, rate) = (Rate(first, cut), Rate(cut, periods));
            var isOffSeason = cut >= year && Rate(cut - year, periods - year) < Math.Max(2 * rate, Thin * usual);
            var own = rate > 0 && rate < Thin * usual && !isOffSeason ? Fit(first, cut) + Fit(cut, periods) - Fit(first, periods) : 0;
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

    /// <summary>Of so many hits in so many trials, at the share that fits them best.</summary>
    private static double LogLikelihood(double hits, double trials) =>
        new[] { hits, trials - hits }.Where(count => count > 0).Sum(count => count * Math.Log(count / trials));
}
