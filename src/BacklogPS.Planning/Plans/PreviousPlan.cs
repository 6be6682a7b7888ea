using BacklogPS.Model;
using BacklogPS.Planning.Changes;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Plans;

/// <summary>Hands a new plan what it should keep of an earlier one.</summary>
internal static class PreviousPlan
{
    /// <summary>A plan that stays close to an earlier one, and lists where it does not.</summary>
    public static StockPlan Follow(Factory factory, StockPlan previous, WorkMonitor monitor)
    {
        var plan = PlanMaker.Make(AddTo(factory, previous), monitor);
        plan.PreviousStart = previous.Start;
        plan.Changes = PlanChanges.Between(previous, plan);
        return plan;
    }

    public static Factory AddTo(Factory factory, StockPlan previous)
    {
        var names = factory.Items.ToLookup(item => item.Name, StringComparer.OrdinalIgnoreCase);
        var runs =
            from order in previous.Orders
            where order.Due is null && order.Date >= factory.Frame.Start
            from item in names[order.Name]
            where StringComparer.OrdinalIgnoreCase.Equals(item.Operation.Line, order.Line)
            select new SupplyOrder(item.Name, order.Date, order.Quantity * item.Operation.Yield) { Hour = order.Hour ?? 0 };
        var daysLeft = (previous.Start - factory.Frame.Start).Days + previous.Factory.OrderDays;
        return factory with
        {
            PreviousOrders = [.. runs],
            PreviousOrderDays = Math.Max(daysLeft, 0),
            PreviousLevels = [.. LevelsOf(previous, factory)],
        };
    }

    /// <summary>Levels are matched by date. They say nothing of an item that is now made elsewhere, or bought.</summary>
    private static IEnumerable<PreviousLevels> LevelsOf(StockPlan previous, Factory factory)
    {
        var (earlier, names) = (previous.Factory.Frame, factory.Items.ToLookup(item => item.Name, StringComparer.OrdinalIgnoreCase));
        var periods = Enumerable.Range(0, factory.Frame.Periods)
            .Select(period => Math.Max(earlier.PeriodOf(factory.Frame.StartOf(period)), 0))
            .TakeWhile(period => period < earlier.Periods).ToArray();
        return
            from row in previous.Items
            from item in names[row.Name]
            where periods.Length > 0 && StringComparer.OrdinalIgnoreCase.Equals(item.Operation.Line, row.Line)
                && item.Operation.IsBought == row.Details.Item.Operation.IsBought
            select new PreviousLevels(
                item.Name,
                Array.ConvertAll(periods, period => row.Details.HedgingPoints[period]),
                Array.ConvertAll(periods, period => row.Details.ReorderPoints[period]));
    }
}
