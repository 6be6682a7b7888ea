using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Changes;

/// <summary>All that one plan says of one item, by date, so that plans with different starts and periods can be compared.</summary>
internal sealed record PlannedItem(StockPlan Plan, StockPlanItem Row)
{
    /// <summary>Released or not, without the rows that only arrive.</summary>
    public required ProductionOrder[] Runs { get; init; }

    public required Purchase[] Purchases { get; init; }

    public required Delivery[] Deliveries { get; init; }

    /// <summary>The planner's rows.</summary>
    public required SupplyOrder[] Released { get; init; }

    public PlanItem Item => Row.Details.Item;

    public PlanFrame Frame => Plan.Factory.Frame;

    /// <summary>The day after the last one that has orders.</summary>
    public DateTime OrdersEnd => Plan.Start.AddDays(Plan.Factory.OrderDays);

    /// <summary>The day after the last one that has levels.</summary>
    public DateTime End => Frame.StartOf(Frame.Periods);

    public static Dictionary<string, PlannedItem> AllOf(StockPlan plan)
    {
        var runs = plan.Orders.Where(order => order.Due is null).ToLookup(order => order.Name);
        var (purchases, deliveries) = (plan.Purchases.ToLookup(row => row.Name), plan.Deliveries.ToLookup(row => row.Name));
        var released = plan.Factory.Released.ToLookup(order => order.Name);
        return plan.Items.ToDictionary(
            row => row.Name,
            row => new PlannedItem(plan, row)
            {
                Runs = [.. runs[row.Name]],
                Purchases = [.. purchases[row.Name]],
                Deliveries = [.. deliveries[row.Name]],
                Released = [.. released[row.Name]],
            },
            StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The figure of the period that holds a day, or else of the nearest one.</summary>
    public double On(DateTime day, double[] byPeriod) => byPeriod[Math.Min(Math.Max(Frame.PeriodOf(day), 0), byPeriod.Length - 1)];

    /// <summary>The sum from one day to before another. A period's figure is spread evenly over its days.</summary>
    public double Between(DateTime from, DateTime to, double[] byPeriod)
    {
        var sum = 0.0;
        for (var period = Math.Max(Frame.PeriodOf(from), 0); period < byPeriod.Length && Frame.StartOf(period) < to; period++)
        {
            var (first, end) = (Frame.StartOf(period), Frame.StartOf(period + 1));
            sum += byPeriod[period] * Math.Max(((end < to ? end : to) - (first > from ? first : from)).Days, 0) / (end - first).Days;
        }

        return sum;
    }

    /// <summary>The stock that is expected as a day starts. Null if the plan does not know it.</summary>
    public double? StockOn(DateTime day)
    {
        if (Row.OnHand is not { } opening || day < Plan.Start || day >= End)
        {
            return null;
        }

        var (period, stock) = (Frame.PeriodOf(day), Row.Details.Stock);
        var before = period == 0 ? opening : stock[period - 1];
        return before + (stock[period] - before) * (day - Frame.StartOf(period)).Days / Frame.DatesOf(period).Days;
    }

    /// <summary>What it starts or orders from one day to before another.</summary>
    public double OrderedBetween(DateTime from, DateTime to) =>
        Runs.Where(run => run.Date >= from && run.Date < to).Sum(run => run.Quantity)
        + Purchases.Where(purchase => purchase.Date >= from && purchase.Date < to).Sum(purchase => purchase.Quantity);

    /// <summary>The released rows that arrive from one day to before another, as they are ordered.</summary>
    public double ArrivingBetween(DateTime from, DateTime to) =>
        Released.Where(order => order.Due >= from && order.Due < to).Sum(order => order.Quantity) / Item.Operation.Yield;
}
