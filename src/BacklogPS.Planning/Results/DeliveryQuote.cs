namespace BacklogPS;

/// <summary>When a quantity can be had, with no customer order made later and no released run moved.</summary>
public sealed class DeliveryQuote
{
    internal DeliveryQuote()
    {
    }

    public string Name { get; internal init; } = "";

    public double Quantity { get; internal init; }

    /// <summary>The day that was asked for, if one was.</summary>
    public DateTime? Due { get; internal init; }

    /// <summary>The first day by whose end all of it can be complete, and not before it is due. Null if there is none.</summary>
    public DateTime? Date { get; internal init; }

    /// <summary>How much of the quantity can leave from stock on the plan's first day.</summary>
    public double AvailableNow { get; internal init; }

    /// <summary>The days from when it is wanted, which without a due date is the plan's first day.</summary>
    public int? Wait { get; internal init; }

    /// <summary>The share of the item's customers who accept that wait.</summary>
    public double ChanceOfOrder { get; internal init; }

    public string Reason { get; internal init; } = "";
}
