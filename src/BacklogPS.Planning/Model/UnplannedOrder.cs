namespace BacklogPS.Planning.Model;

/// <summary>As much as could be read of a customer order that the plan cannot serve, and why it cannot.</summary>
internal sealed record UnplannedOrder(string Name, string Reason)
{
    public const string NoItem = "No item table has this item.", NoPlan = "The item has no plan. Its problem says why.";

    public string? Order { get; init; }

    public string? Customer { get; init; }

    public DateTime? Due { get; init; }

    public double? Quantity { get; init; }

    public static UnplannedOrder Of(CustomerOrder order, string reason) =>
        new(order.Name, reason) { Order = order.Order, Customer = order.Customer, Due = order.Due, Quantity = order.Quantity };
}
