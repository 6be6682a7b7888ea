using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Plans;

/// <summary>A plan's rows for each item and period.</summary>
internal static class ScheduleRows
{
    public static IEnumerable<SchedulePeriod> Of(StockPlanItem item, PlanFrame frame)
    {
        var (outcome, course) = (item.Details.Outcome, item.Details.Course);
        return Enumerable.Range(0, frame.ShownPeriods).Select(period => new SchedulePeriod
        {
            Name = item.Name,
            Date = frame.StartOf(period),
            Forecast = outcome.DemandForecast.Expected(period),
            ReorderPoint = outcome.ReorderPointIn(period),
            HedgingPoint = outcome.LevelIn(period),
            Production = course.Production[period],
            Stock = course.Stock[period],
        });
    }
}
