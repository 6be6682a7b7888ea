namespace BacklogPS.Planning.Model;

/// <summary>A dated quantity of an item to be made or bought: one that stands already, or one that the plan proposes.</summary>
/// <param name="Name">The item, as <see cref="PlanItem.Name"/> spells it.</param>
/// <param name="Date">The day on which its changeover begins, or on which it is placed.</param>
/// <param name="Quantity">What it adds to the stock.</param>
internal sealed record SupplyOrder(string Name, DateTime Date, double Quantity)
{
    /// <summary>Null for an own machine, and for a purchase.</summary>
    public string? Line { get; init; }

    /// <summary>The resource's hours of that day that have gone when its changeover begins.</summary>
    public double Hour { get; init; }

    /// <summary>Whether it names only its day, and takes the first hour that is free.</summary>
    public bool IsHourOpen { get; init; }

    public double ChangeoverHours { get; init; }

    public double RunHours { get; init; }

    /// <summary>If set, all of it arrives as that day starts, and it takes no hours of a resource.</summary>
    public DateTime? Due { get; init; }

    /// <summary>Whether it stands already, so that the plan may not move it.</summary>
    public bool IsReleased { get; init; }

    /// <summary>The good share of what is started, by which <see cref="Quantity"/> is less than the printed order.</summary>
    public double Yield { get; init; } = 1;

    /// <summary>Clock times where its resource has them, and otherwise its first and last day.</summary>
    public DateTime? Start { get; init; }

    public DateTime? End { get; init; }

    /// <summary>Why it is there, in a planner's words.</summary>
    public string? Reason { get; init; }
}
