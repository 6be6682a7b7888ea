using BacklogPS.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Schedules;

/// <summary>A level for each period, with figures from trials of the coming year.</summary>
internal sealed class ScheduleOutcome(Workshop shop, double[] levels, Verdict verdict) : ItemOutcome(shop.DemandForecast)
{
    /// <summary>The curve's points share their luck, so their differences need only this share of the trials.</summary>
    private const double CurveShare = 0.2;

    private const int MostDoublings = 12;

    /// <summary>The curve's points below the first level, as shares of it.</summary>
    private static readonly double[] Below = [0, 0.25, 0.5, 0.75];

    public override bool IsExact => false;

    public override Performance Proposed { get; } = verdict.Performance;

    public override bool IsMadeToOrder => Proposed.Demand > 0 && levels.Take(DemandForecast.Frame.YearPeriods).All(level => level == 0);

    public override double LevelIn(int period) => levels[Math.Min(period, levels.Length - 1)];

    public override double ProfitOver(int periods) => verdict.Profits.Take(periods).Average();

    public override Performance? Current(WorkMonitor monitor) =>
        DemandForecast.Item.CurrentLevel is { } level ? shop.NewTrials().Judge(Array.ConvertAll(levels, _ => level)).Performance : null;

    public override Course Expect(WorkMonitor monitor) => shop.NewTrials().Expect(levels, DemandForecast.Item.OnHand ?? levels[0]);

    public override ProfitCurve Curve(WorkMonitor monitor)
    {
        var floor = Proposed.Profit - ProfitCurve.BandShare * Math.Abs(Proposed.Profit);
        var points = Points(floor, monitor);
        double Crossing(int outside, int inside)
        {
            var (from, to) = (points[outside], points[inside]);
            return from.Level + (to.Level - from.Level) * (floor - from.Profit) / (to.Profit - from.Profit);
        }

        var chosen = points.FindIndex(point => point.Level == levels[0]);
        var low = points.FindLastIndex(chosen, point => point.Profit < floor);
        var high = points.FindIndex(chosen, point => point.Profit < floor);
        return new ProfitCurve(points, low < 0 ? 0 : Crossing(low, low + 1), high < 0 ? null : Crossing(high, high - 1));
    }

    /// <summary>From no stock, up until today's level is shown and profit has fallen below a floor.</summary>
    private List<(double Level, double Profit)> Points(double floor, WorkMonitor monitor)
    {
        var (trials, own) = (shop.NewTrials(), levels[0]);
        double[] Shifted(double first) => Array.ConvertAll(levels, level => Math.Max(level + first - own, 0));
        double Tried(double first) => trials.Judge(Shifted(first), CurveShare).Measures.Profit;

        var offset = Proposed.Profit - Tried(own);
        var points = Below.Where(_ => own > 0).Select(share => (Level: share * own, Profit: Tried(share * own) + offset)).ToList();
        points.Add((own, Proposed.Profit));

        var (typical, shown) = (Math.Max(own, Proposed.Demand), Math.Max(2 * own, DemandForecast.Item.CurrentLevel ?? 0));
        for (var doublings = 0; doublings < MostDoublings && typical > 0; doublings++)
        {
            monitor.ThrowIfStopped();
            var level = own + typical / Below.Length * Math.Pow(2, doublings);
            points.Add((level, Tried(level) + offset));
            if (level >= shown && points[points.Count - 1].Profit < floor)
            {
                break;
            }
        }

        return points;
    }
}
