using BacklogPS.Solving;

namespace BacklogPS.Reports.Charts;

internal readonly record struct DistributionPoint(double Surplus, double? Density, double Mass);

/// <summary>The charts that both the report and Export-BacklogChart draw.</summary>
internal static class StandardCharts
{
    private const int CurvePoints = 200;
    private const int ProfitPoints = 40;

    public static Chart Curves(IReadOnlyList<DefectionFunction> curves)
    {
        var reach = curves.Max(curve => curve.Curve is StepCurve steps
            ? 1.2 * steps.StartOf(Enumerable.Range(0, steps.Count).First(step => steps.FractionOn(step) >= 0.999 * steps.FinalFraction))
            : ((SmoothCurve)curve.Curve).BacklogWhereStaying(0.01) * 1.1) is > 0 and var widest ? widest : 1;
        var units = curves.Select(curve => curve.Unit == DefectionUnit.Backlog ? "Backlog" : "Quoted wait").Distinct();
        string LabelOf(DefectionFunction curve, int index) =>
            Readable.Curve(curve) + (curve.Threshold?.Count > Readable.MostStepsShown && curves.Count > 1 ? $" (curve {index + 1})" : "");

        var series = curves.Select((curve, index) => new Series(LabelOf(curve, index), [.. PointsOf(curve.Curve, reach)]));
        return new Chart(
            "Customers who leave",
            string.Join(" or ", units),
            [new Panel("Share who leave", [.. series]) { IsShare = true, StartsAtZero = true }]);
    }

    public static Chart Distribution(IEnumerable<(string? Label, List<DistributionPoint> Points)> distributions)
    {
        var series = distributions.SelectMany(one => new Series[]
        {
            new(
                one.Label,
                [.. one.Points.Where(point => point.Density is not null && one.Points.Count > 1)
                    .OrderBy(point => point.Surplus)
                    .Select(point => (point.Surplus, point.Density!.Value))]),
            new(one.Label, [.. one.Points.Where(point => point.Mass > 0).Select(point => (point.Surplus, point.Mass))], Mark.PointMass),
        });
        return new Chart(
            "Where surplus is in the long run",
            "Surplus (stock above 0, backlog below)",
            [new Panel("Density", [.. series]) { StartsAtZero = true }]);
    }

    public static Chart ProfitAround(LevelFamily family)
    {
        var (chosen, reach) = (family.Chosen, family.Reach);
        var points = Enumerable.Range(0, ProfitPoints + 1)
            .Select(index => reach * index / ProfitPoints)
            .Append(chosen.HedgingPoint)
            .OrderBy(level => level)
            .Select(level => (level, family.At(level).Profit));
        return new Chart("Profit against hedging point", "Hedging point", [new Panel($"Profit {Units.Per(chosen.Scenario)}",
        [
            new Series(null, [.. points]),
            new Series($"At {Readable.Number(chosen.HedgingPoint)}", [(chosen.HedgingPoint, chosen.Profit)], Mark.Dots),
        ])]);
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

    private static IEnumerable<(double, double)> PointsOf(Curve curve, double reach) => curve is StepCurve steps
        ? Enumerable.Range(0, steps.StepAt(reach) + 1).SelectMany(step => new[]
        {
            (steps.StartOf(step), steps.FractionOn(step)),
            (Math.Min(steps.EndOf(step), reach), steps.FractionOn(step)),
        })
        : Enumerable.Range(0, CurvePoints + 1)
            .Select(index => reach * index / CurvePoints)
            .Select(backlog => (backlog, curve.Fraction(backlog)));
}
