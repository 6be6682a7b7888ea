using BacklogPS.Numerics;
using static BacklogPS.Reports.Readable;

namespace BacklogPS.Reports.Products;

/// <summary>A defection curve in a planner's words: how many customers leave, at which wait or backlog.</summary>
internal static class CurveWords
{
    /// <summary>Finer than the digits that are shown.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>The shares of customers at which a smooth curve is described.</summary>
    private static readonly double[] Shares = [0.5, 0.9];

    public static string Of(BacklogScenario scenario)
    {
        var curve = scenario.GetDefection();
        var isByWait = curve.Unit == DefectionUnit.LeadTime;
        string At(double place) => isByWait ? $"a wait of {Units.Time(place, scenario)}" : $"a backlog of {Units.Stock(place)}";

        if (curve.Shape == DefectionShape.LostSales || curve.Median == 0 || curve.Evaluate(0) == 1)
        {
            return "All who cannot be served at once";
        }

        if (curve.Shape == DefectionShape.Patient)
        {
            return "None, however long they must wait";
        }

        if (curve.Shape == DefectionShape.Limit)
        {
            return $"None below {At(curve.Threshold![0])}, and all from there on";
        }

        if (curve is { Threshold: { } places, Fraction: { } shares })
        {
            string Step(int step) => $"{Percent(shares[step])} " + (places[step] > 0 ? $"from {At(places[step])}" : "at the shortest wait");
            return places.Count <= MostStepsShown
                ? string.Join(", ", Enumerable.Range(0, places.Count).Select(Step))
                : $"{Step(0)}, rising in steps to {Step(places.Count - 1)}";
        }

        // A queue or a staircase may pass both shares in one step, or start above them.
        var marks = Shares.Select(share => Reaching(curve, share)).Where(place => place > 0).Distinct();
        var start = curve.Evaluate(0) > 0 ? Percent(curve.Evaluate(0)) : "None";
        return $"{start} at the shortest wait" + string.Concat(marks.Select(place => $", {Percent(curve.Evaluate(place))} at {At(place)}"));
    }

    /// <summary>The least backlog or wait at which a share leaves, on a curve that rises to all.</summary>
    private static double Reaching(DefectionFunction curve, double share)
    {
        if (curve.Evaluate(0) >= share)
        {
            return 0;
        }

        var enough = curve.Median ?? curve.OrderSize ?? 1;
        while (curve.Evaluate(enough) < share)
        {
            enough *= 2;
        }

        return Bisection.Least(0, enough, place => curve.Evaluate(place) >= share, Tolerance);
    }
}
