namespace BacklogPS;

/// <summary>A due item's urgency is its Priority × (UrgentBelow − stock) / (UrgentBelow − RunsOutAt).</summary>
public sealed class LinePriority
{
    internal LinePriority()
    {
    }

    public string Name { get; internal init; } = "";

    /// <summary>0 for an item that is not made.</summary>
    public double Priority { get; internal init; }

    /// <summary>The surplus at which the item counts as having run out: 0, or the backlog that its customers put up with.</summary>
    public double RunsOutAt { get; internal init; }

    /// <summary>The reorder point, less any stock for a service target that is built only in hours which nothing urgent needs.</summary>
    public double UrgentBelow { get; internal init; }
}
