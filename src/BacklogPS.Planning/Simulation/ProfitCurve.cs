using static BacklogPS.Planning.Simulation.SimulatorSettings;

namespace BacklogPS.Planning.Simulation;

/// <summary>Profit per day against the first period's level, and the levels that earn at most 1% less than the chosen one.</summary>
/// <param name="Points">In order of level.</param>
/// <param name="Low">The lower end of the band.</param>
/// <param name="High">The upper end; null if profit never falls that far.</param>
internal sealed record ProfitCurve(IReadOnlyList<(double Level, double Profit)> Points, double Low, double? High)
{
    /// <summary>
    /// Each item's own profit as all of its levels move up or down by the same amount, while most of its neighbours stay as planned. The
    /// points share their luck, so few years will do. The curve is laid through the plan's own estimate, which comes from more.
    /// </summary>
    public static ProfitCurve[] Simulated(PolicyEvaluator evaluator, StockPolicy policy, PolicyEstimate estimate)
    {
        var (items, first) = (evaluator.Centre.Items, policy.In(0));
        double Shift(int item, double scale)
        {
            var level = first[item].HedgingPoint;
            var shift = (scale - 1) * (scale < 1 ? level : Math.Max(Math.Max(level, level - first[item].ReorderPoint), items[item].Mean));
            return scale == CurveScales[CurveScales.Length - 1] ? Math.Max(shift, items[item].Item.CurrentLevel - level ?? 0) : shift;
        }

        var planned = evaluator.Simulate(policy);
        PolicyEstimate Try(int group, double scale)
        {
            double[] shifts = [.. items.Select((_, item) => item % CurveGroups == group ? Shift(item, scale) : 0)];
            StockPolicy Shifted() => policy.AtLevels((_, item, level) => Math.Max(level + shifts[item], 0));
            return shifts.All(shift => shift == 0) ? planned : evaluator.Simulate(Shifted());
        }

        var trials = Enumerable.Range(0, CurveGroups).Select(group => Array.ConvertAll(CurveScales, scale => Try(group, scale))).ToArray();
        return [.. first.Select((levels, item) =>
        {
            var offset = estimate.Items[item].Profit - planned.Items[item].Profit;
            var (own, level) = (trials[item % CurveGroups], levels.HedgingPoint);
            var points = CurveScales.Select((scale, index) => (Level: level + Shift(item, scale), own[index].Items[item].Profit + offset));
            return WithBand([.. points.GroupBy(point => point.Level).Select(Enumerable.Last)], level);
        })];
    }

    /// <summary>The same curve, with each level that holds any stock higher by a quantity.</summary>
    public ProfitCurve MovedBy(double quantity)
    {
        double Moved(double level) => level > 0 ? Math.Max(level + quantity, 0) : 0;
        return new([.. Points.Select(point => (Moved(point.Level), point.Profit))], Moved(Low), High is { } high ? Moved(high) : null);
    }

    private static ProfitCurve WithBand(List<(double Level, double Profit)> points, double level)
    {
        var chosen = points.FindIndex(point => point.Level == level);
        var floor = points[chosen].Profit - BandShare * Math.Abs(points[chosen].Profit);
        double Crossing(int inside, int outside)
        {
            var (from, to) = (points[inside], points[outside]);
            return from.Level + (to.Level - from.Level) * (from.Profit - floor) / (from.Profit - to.Profit);
        }

        var low = points.FindLastIndex(chosen, point => point.Profit < floor);
        var high = points.FindIndex(chosen, point => point.Profit < floor);

        // Far above the level, more stock only costs its holding, so profit goes on falling as it did last.
        high = high < 0 && points is [.., var before, var last] && last.Profit < before.Profit ? points.Count - 1 : high;
        return new ProfitCurve(points, low < 0 ? 0 : Crossing(low + 1, low), high < 0 ? null : Crossing(high - 1, high));
    }
}
