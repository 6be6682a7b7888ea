namespace BacklogPS.Planning.Model;

/// <summary>
/// How an item is made or bought: on which resource, how fast, from what, and in what lots. A purchase is an operation with no resource.
/// Rates and quantities count good units, which reach the stock.
/// </summary>
/// <param name="Line">As the table of lines spells it. Null for a machine of the item's own.</param>
/// <param name="UnitsPerDay">The output of 24 hours of running. An own machine runs all week, so this is its capacity.</param>
internal sealed record Operation(string? Line, double UnitsPerDay)
{
    public double UnitsPerHour => UnitsPerDay / TimeSpans.HoursPerDay;

    /// <summary>The running time that it takes to change to this item.</summary>
    public double ChangeoverHours { get; init; }

    /// <summary>What that costs besides the time. For a bought item it is the cost of placing an order.</summary>
    public double ChangeoverCost { get; init; }

    /// <summary>Orders are whole multiples of it.</summary>
    public double? BatchSize { get; init; }

    /// <summary>The least that one run makes, or one purchase brings.</summary>
    public double? MinimumOrder { get; init; }

    /// <summary>
    /// The good share of what is started. A quantity divided by it is what the printed order says, and takes materials for.
    /// </summary>
    public double Yield { get; private init; } = 1;

    /// <summary>The least order that is also whole batches. It is 0 where any quantity will do.</summary>
    public double SmallestOrder => BatchSize is { } batch
        ? batch * Math.Max(Math.Ceiling(Math.Round((MinimumOrder ?? 0) / batch, 9)), 1)
        : MinimumOrder ?? 0;

    /// <summary>Breakdowns of an own machine, per day.</summary>
    public double? FailureRate { get; init; }

    public double? RepairRate { get; init; }

    /// <summary>A purchase arrives as the day starts that is this many after its own. Null for an item that is made.</summary>
    public int? LeadDays { get; private init; }

    public bool IsBought => LeadDays.HasValue;

    public string? Supplier { get; init; }

    /// <summary>What it takes from stock as it starts. No item is among its own components, at any depth.</summary>
    public IReadOnlyList<Component> Components { get; init; } = [];

    public static Operation Bought(int leadDays) => new(null, double.PositiveInfinity) { LeadDays = leadDays };

    public static Operation OnOwnMachine(double capacityPerDay) => new(null, capacityPerDay);

    public static Operation OnLine(string line, double unitsPerHour) => new(line, unitsPerHour * TimeSpans.HoursPerDay);

    /// <summary>The operation in good units, from a rate and lots that count all that is started.</summary>
    public Operation WithYield(double share) =>
        this with { UnitsPerDay = UnitsPerDay * share, BatchSize = BatchSize * share, MinimumOrder = MinimumOrder * share, Yield = share };
}
