using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling;

namespace BacklogPS;

/// <summary>When a customer order is complete. One that cannot be planned has a row too, with its reason.</summary>
public sealed class Delivery
{
    internal Delivery()
    {
    }

    public string? Order { get; internal init; }

    public string? Customer { get; internal init; }

    public string Name { get; internal init; } = "";

    /// <summary>Null only where the order's row could not be read.</summary>
    public DateTime? Due { get; internal init; }

    public double? Quantity { get; internal init; }

    /// <summary>The day by whose end it is complete, and not before it is due. Null if the plan has no such day.</summary>
    public DateTime? Expected { get; internal init; }

    public int? DaysLate => (Expected - Due)?.Days;

    /// <summary>Why it is late, or has no date.</summary>
    public string? Reason { get; internal init; }

    /// <summary>A row for every order that the factory was given, by due date.</summary>
    internal static Delivery[] Of(Factory factory, IReadOnlyList<DeliveryDate> dates)
    {
        var answered = dates.ToLookup(date => date.Order.Name);
        var unplanned = factory.CustomerOrders.Where(order => !answered.Contains(order.Name))
            .Select(order => UnplannedOrder.Of(order, UnplannedOrder.NoPlan));
        var rows = dates.Select(date => Of(UnplannedOrder.Of(date.Order, ""), date.Expected, date.Reason))
            .Concat(unplanned.Concat(factory.UnplannedOrders).Select(order => Of(order, null, order.Reason)));
        return [.. rows.OrderBy(row => row.Due).ThenBy(row => row.Name, StringComparer.OrdinalIgnoreCase)];
    }

    private static Delivery Of(UnplannedOrder order, DateTime? expected, string? reason) => new()
    {
        Order = order.Order,
        Customer = order.Customer,
        Name = order.Name,
        Due = order.Due,
        Quantity = order.Quantity,
        Expected = expected,
        Reason = reason,
    };
}
