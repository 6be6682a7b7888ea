using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Plans;

/// <summary>Hands a new plan what it should keep of an earlier one.</summary>
internal static class PreviousPlan
{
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
        return factory with { PreviousOrders = [.. runs], PreviousOrderDays = Math.Max(daysLeft, 0) };
    }
}
