namespace BacklogPS.Planning.Model;

/// <summary>Plain sums and cuts of a history whose period is known.</summary>
internal static class Sales
{
    /// <summary>Going by the last year, or by all there is.</summary>
    public static double? PerYear(DemandHistory? history)
    {
        if (history?.Period is not { } period)
        {
            return null;
        }

        var perYear = TimeSpans.Year / TimeSpans.DaysIn(period);
        return Math.Max(history.Quantity.Skip(history.Periods - (int)perYear).Average() * perYear, 0);
    }

    /// <summary>The history as it stood some periods ago.</summary>
    public static DemandHistory WithoutLast(this DemandHistory history, int periods) =>
        new(history.Name, history.Period, history.Start, history.Quantity.Take(history.Periods - periods));
}
