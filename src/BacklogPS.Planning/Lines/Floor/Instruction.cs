namespace BacklogPS.Planning.Lines.Floor;

/// <summary>What the shift is told about one item in one period.</summary>
/// <param name="ReorderPoint">The item is due at or below it.</param>
/// <param name="HedgingPoint">A run goes up to it.</param>
/// <param name="UrgentBelow">The surplus at which urgency is 0.</param>
/// <param name="UrgencyPerUnit">What each unit less adds to urgency. An item with none is never made.</param>
/// <param name="LongRun">The quantity after which a run gives way to a more urgent item.</param>
/// <param name="Bottom">The surplus, 0 or less, at which the item counts as having run out.</param>
internal readonly record struct Instruction(
    double ReorderPoint, double HedgingPoint, double UrgentBelow, double UrgencyPerUnit, double LongRun, double Bottom)
{
    /// <summary>The urgency of the item once it has run out.</summary>
    public double Priority => UrgencyAt(Bottom);

    public double UrgencyAt(double surplus) => (UrgentBelow - surplus) * UrgencyPerUnit;
}

/// <summary>One item's changeover and the production that follows it without a break, other than closed time.</summary>
internal sealed class Run(int item, int day, double hour, double changeoverHours)
{
    public int Item { get; } = item;

    /// <summary>Counted from the first day that was played.</summary>
    public int Day { get; } = day;

    public double Hour { get; } = hour;

    public double ChangeoverHours { get; } = changeoverHours;

    public double Quantity { get; set; }
}
