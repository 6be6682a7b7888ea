using BacklogPS.Planning.Scheduling;

namespace BacklogPS;

/// <summary>An order to place with a supplier.</summary>
public sealed class Purchase
{
    internal Purchase()
    {
    }

    /// <summary>The day on which to place it.</summary>
    public DateTime Date { get; internal init; }

    /// <summary>It is in stock as this day starts.</summary>
    public DateTime Due { get; internal init; }

    public string Name { get; internal init; } = "";

    public double Quantity { get; internal init; }

    public string? Supplier { get; internal init; }

    /// <summary>The quantity at its unit cost.</summary>
    public double? Value { get; internal init; }

    /// <summary>How many days ago it should have been placed, to arrive before the stock runs out. It is 0 if it is in time.</summary>
    public int DaysLate { get; internal init; }

    public string Reason { get; internal init; } = "";

    internal static Purchase Of(PlannedPurchase planned)
    {
        var item = planned.Item;
        var quantity = ProductionOrder.Tidy(planned.Quantity / item.Operation.Yield);
        return new Purchase
        {
            Date = planned.Date,
            Due = planned.Due,
            Name = item.Name,
            Quantity = quantity,
            Supplier = item.Operation.Supplier,
            Value = quantity * item.UnitCost,
            DaysLate = planned.DaysLate,
            Reason = planned.Reason,
        };
    }
}
