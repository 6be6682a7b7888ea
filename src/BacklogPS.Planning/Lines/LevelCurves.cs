using BacklogPS.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Lines;

/// <summary>
/// Each item's own profit as its levels move. A trial for each item would cost the square of their number, so a few groups take turns,
/// and the items of a group move together while the rest of the line stays as planned.
/// </summary>
internal static class LevelCurves
{
    private const int Groups = 3;

    /// <summary>Multiples of the planned level.</summary>
    private static readonly double[] Scales = [0, 0.3, 0.55, 0.8, 1, 1.25, 1.7, 2.5];

    public static ProfitCurve[] Of(LineSettlement line, Judge judge, WorkMonitor monitor)
    {
        var (model, futures) = (line.Model, judge.FewUnseenYears());
        var firstLevels = Array.ConvertAll(line.Policy.In(0), told => told.HedgingPoint);

        // An item with no stock in the first period has nothing to multiply, so it is given days of demand instead.
        double LevelAt(int item, double level, double scale) => firstLevels[item] > 0
            ? scale * level
            : level + Math.Max(scale - 1, 0) * model.Items[item].Mean * Math.Max(judge.Cycles.Days[item], 1);
        Trial TryGroup(int group, double scale) => futures.Try(
            line.Policy.AtLevels((item, _, level) => item % Groups == group ? LevelAt(item, level, scale) : level), monitor);

        var planned = TryGroup(0, 1);
        var trials = Enumerable.Range(0, Math.Min(Groups, firstLevels.Length))
            .Select(group => Array.ConvertAll(Scales, scale => scale == 1 ? planned : TryGroup(group, scale)))
            .ToArray();
        return [.. firstLevels.Select((level, item) =>
        {
            // The curve passes through the profit that the plan reports, which comes from more years.
            var shift = line.Estimate.Profits[item] - planned.Profits[item];
            var points = Scales.Select((scale, index) => (LevelAt(item, level, scale), trials[item % Groups][index].Profits[item] + shift));
            return Banded([.. points.Distinct()], level);
        })];
    }

    private static ProfitCurve Banded(List<(double Level, double Profit)> points, double level)
    {
        var chosen = points.FindLastIndex(point => point.Level == level);
        var floor = points[chosen].Profit - ProfitCurve.BandShare * Math.Abs(points[chosen].Profit);
        double? Edge(int direction)
        {
            for (var index = chosen + direction; index >= 0 && index < points.Count; index += direction)
            {
                var (inside, outside) = (points[index - direction], points[index]);
                if (outside.Profit < floor)
                {
                    return inside.Level + (outside.Level - inside.Level) * (inside.Profit - floor) / (inside.Profit - outside.Profit);
                }
            }

            return null;
        }

        // Far above the level, more stock only costs its holding, so profit goes on falling as it did last.
        double? Beyond() => points is [.., var before, var last] && last.Profit < before.Profit
            ? last.Level + (last.Level - before.Level) * (last.Profit - floor) / (before.Profit - last.Profit)
            : null;

        return new ProfitCurve(points, Edge(-1) ?? 0, Edge(1) ?? Beyond());
    }
}
