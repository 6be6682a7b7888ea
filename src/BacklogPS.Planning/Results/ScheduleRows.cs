using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Results;

/// <summary>A plan's rows for each item and period.</summary>
internal static class ScheduleRows
{
    public static IEnumerable<SchedulePeriod> Of(StockPlanItem item, PlanFrame frame)
    {
        var details = item.Details;
        return Enumerable.Range(0, frame.ShownPeriods).Select(period => new SchedulePeriod
        {
            Name = item.Name,
            Date = frame.StartOf(period),
            Forecast = details.Forecast[period],
            Ordered = details.Ordered[period],
            ReorderPoint = details.ReorderPoints[period],
            HedgingPoint = details.HedgingPoints[period],
            Production = details.Production[period],
            Stock = details.Stock[period],
        });
    }
}
