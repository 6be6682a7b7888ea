using BacklogPS.Model;
using BacklogPS.Solving;

namespace BacklogPS.Reports.Charts;

/// <summary>The charts that both the report and Export-BacklogChart draw.</summary>
internal static class StandardCharts
{
    private const int CurvePoints = 200;
    private const int ProfitPoints = 40;

    public static Chart Curves(IReadOnlyList<DefectionFunction> curves)
    {
        var reach = curves.Max(curve => ReachOf(curve.Curve)) is > 0 and var widest ? widest : 1;
        var units = curves.Select(curve => curve.Unit == DefectionUnit.Backlog ? "Backlog" : "Quoted wait").Distinct();
        string LabelOf(DefectionFunction curve, int index) =>
            Readable.Curve(curve) + (curve.Threshold?.Count > Readable.MostStepsShown && curves.Count > 1 ? $" (curve {index + 1})" : "");

        var series = curves.Select((curve, index) => new Series(LabelOf(curve, index), [.. PointsOf(curve.Curve, reach)]));
        return new Chart(
            "Customers who leave",
            string.Join(" or ", units),
            [new Panel("Share who leave", [.. series]) { IsShare = true, StartsAtZero = true }]);
    }

    /// <summary>Profit at even steps from no stock, and at the chosen level.</summary>
    public static List<(double Level, double Profit)> ProfitCurve(LevelFamily family, int steps)
    {
        var reach = family.Reach;
        var levels = Enumerable.Range(0, steps + 1).Select(step => reach * step / steps).Append(family.Chosen.HedgingPoint);
        return [.. levels.OrderBy(level => level).Select(level => (level, family.At(level).Profit))];
    }

    /// <summary>Marks the chosen level, and a better one if there is any.</summary>
    public static Chart ProfitAround(LevelFamily family, HedgingResult? better = null)
    {
        static Series Dot(string label, HedgingResult result) =>
            new($"{label} {Readable.Number(result.HedgingPoint)}", [(result.HedgingPoint, result.Profit)], Mark.Dots);

        List<Series> series = [new(null, ProfitCurve(family, ProfitPoints)), Dot("At", family.Chosen)];
        series.AddRange(better is null ? [] : [Dot("Best, at", better)]);
        Panel panel = new($"Profit {Units.Per(family.Chosen.Scenario)}", series);
        return new Chart("Profit against hedging point", "Hedging point", [panel]);
    }

    /// <summary>Where a period starts on the horizontal axis.</summary>
    public static double PlaceOf(DemandHistory history, int period) => history.StartOf(period)?.ToOADate() ?? period + 1;

    public static Chart Histories(IReadOnlyList<DemandHistory> histories)
    {
        var hasDates = histories.All(history => history.Start is not null);
        var series = histories.Select(history => new Series(
            history.Name,
            [.. history.Quantity.Select((quantity, period) => (hasDates ? PlaceOf(history, period) : period + 1, quantity))]));
        var panel = new Panel($"Demand per {histories[0].TimeUnit ?? "period"}", [.. series]) { StartsAtZero = true };
        return new Chart("Demand", hasDates ? "Date" : "Period", [panel]) { HasDates = hasDates };
    }

    /// <summary>A little beyond the backlog at which the curve has nearly finished rising.</summary>
    private static double ReachOf(Curve curve)
    {
        if (curve is not StepCurve steps)
        {
            return 1.1 * ((SmoothCurve)curve).BacklogWhereStaying(0.01);
        }

        var lastRise = Enumerable.Range(0, steps.Count).First(step => steps.FractionOn(step) >= 0.999 * steps.FinalFraction);
        return 1.2 * steps.StartOf(lastRise);
    }

    private static IEnumerable<(double, double)> PointsOf(Curve curve, double reach)
    {
        if (curve is not StepCurve steps)
        {
            var backlogs = Enumerable.Range(0, CurvePoints + 1).Select(index => reach * index / CurvePoints);
            return backlogs.Select(backlog => (backlog, curve.Fraction(backlog)));
        }

        IEnumerable<(double, double)> EndsOf(int step) =>
            [(steps.StartOf(step), steps.FractionOn(step)), (Math.Min(steps.EndOf(step), reach), steps.FractionOn(step))];
        return Enumerable.Range(0, steps.StepAt(reach) + 1).SelectMany(EndsOf);
    }
}
