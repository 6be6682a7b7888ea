namespace BacklogPS;

/// <summary>One difference between a plan and the one before it, for the same dates.</summary>
public sealed class PlanChange
{
    internal PlanChange()
    {
    }

    public string Name { get; internal init; } = "";

    /// <summary>Item, Level, ReorderPoint, ToMake, ToBuy, Run or Delivery.</summary>
    public string What { get; internal init; } = "";

    /// <summary>A quantity, a date or both, as text. It is empty where the earlier plan had none.</summary>
    public string Was { get; internal init; } = "";

    public string Now { get; internal init; } = "";

    /// <summary>What differs in the two plans' inputs and figures.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>The quantity concerned at its unit cost, or else at its margin. For a whole item it is a year's profit.</summary>
    public double Value { get; internal init; }
}
