namespace BacklogPS.Planning.Model;

/// <summary>How an item is made: on which resource, how fast, and in what lots.</summary>
/// <param name="Line">As the table of lines spells it. Null for a machine of the item's own.</param>
/// <param name="UnitsPerDay">The output of 24 hours of running. An own machine runs all week, so this is its capacity.</param>
internal sealed record Operation(string? Line, double UnitsPerDay)
{
    public double UnitsPerHour => UnitsPerDay / TimeSpans.HoursPerDay;

    /// <summary>The running time that it takes to change to this item.</summary>
    public double ChangeoverHours { get; init; }

    /// <summary>What that costs besides the time.</summary>
    public double ChangeoverCost { get; init; }

    /// <summary>Orders are whole multiples of it.</summary>
    public double? BatchSize { get; init; }

    /// <summary>Breakdowns of an own machine, per day.</summary>
    public double? FailureRate { get; init; }

    public double? RepairRate { get; init; }

    public static Operation OnOwnMachine(double capacityPerDay) => new(null, capacityPerDay);

    public static Operation OnLine(string line, double unitsPerHour) => new(line, unitsPerHour * TimeSpans.HoursPerDay);
}
