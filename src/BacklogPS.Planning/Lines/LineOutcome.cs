using BacklogPS.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Lines;

/// <summary>One item's view of its line's plan.</summary>
internal sealed class LineOutcome(LineSettlement line, int index) : ItemOutcome(line.Model.Given[index])
{
    public override bool IsExact => false;

    public override Performance Proposed => field ??= line.Estimate.PerformanceOf(index);

    public override bool IsMadeToOrder
    {
        get
        {
            var isMade = line.Model.Items[index].Mean > 0 && line.Policy.In(0)[index].UrgencyPerUnit > 0;
            return isMade && Enumerable.Range(0, DemandForecast.Frame.YearPeriods).All(period => LevelIn(period) == 0);
        }
    }

    public override double LevelIn(int period) => line.Policy.In(period)[index].HedgingPoint;

    public override double ReorderPointIn(int period) => line.Policy.In(period)[index].ReorderPoint;

    /// <summary>The year's profit, with the margin on what these periods sell beyond their share of it.</summary>
    public override double ProfitOver(int periods)
    {
        var days = periods * DemandForecast.Frame.Days;
        return Proposed.Profit + DemandForecast.Item.UnitProfit * Proposed.ServiceLevel * (DemandForecast.Within(0, days) / days - Proposed.Demand);
    }

    public override Performance? Current(WorkMonitor monitor) =>
        DemandForecast.Item.CurrentLevel is null ? null : line.Current(monitor).PerformanceOf(index);

    public override Course Expect(WorkMonitor monitor) => line.Expect(monitor).Courses[index];

    public override ProfitCurve Curve(WorkMonitor monitor) => line.Curves(monitor)[index];
}
