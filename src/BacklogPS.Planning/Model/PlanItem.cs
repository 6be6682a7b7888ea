using BacklogPS.Model;

namespace BacklogPS.Planning.Model;

/// <summary>Demand that the user expects over some dates, in all.</summary>
internal readonly record struct KnownDemand(DateRange Dates, double Quantity);

/// <summary>All that is known of an item. Every rate, cost and wait is in days.</summary>
internal sealed record PlanItem
{
    public required string Name { get; init; }

    /// <summary>Its last period is the one before the plan starts. It may begin with the zeros from before a launch.</summary>
    public DemandHistory? History { get; init; }

    /// <summary>A scenario's own demand, which is used in place of a fit.</summary>
    public DemandModel? Demand { get; init; }

    /// <summary>The user's own figures, in order of time and without overlap. They replace what the history suggests.</summary>
    public IReadOnlyList<KnownDemand> Forecast { get; init; } = [];

    /// <summary>Items of one family, in any case of letters, learn their season from each other.</summary>
    public string? Family { get; init; }

    /// <summary>The item whose history and demand this one takes over, as its <see cref="Name"/> is spelt.</summary>
    public string? Replaces { get; init; }

    /// <summary>The first day of sale.</summary>
    public DateTime? From { get; init; }

    /// <summary>The last day of sale.</summary>
    public DateTime? Until { get; init; }

    public required double UnitProfit { get; init; }

    public required double HoldingCost { get; init; }

    public double BacklogCost { get; init; }

    public double LostSalePenalty { get; init; }

    public required DefectionFunction Defection { get; init; }

    public Goal Goal { get; init; } = Goal.None;

    public required Operation Operation { get; init; }

    public double? UnitCost { get; init; }

    public double? OnHand { get; init; }

    /// <summary>What customers have ordered and not yet got. <see cref="OnHand"/> still includes it.</summary>
    public double? Committed { get; init; }

    /// <summary>Supply that arrives after the item's lead time. The reader turns it into a row of <see cref="Factory.Released"/>.</summary>
    public double? OnOrder { get; init; }

    /// <summary>A floor that the planner sets: no level or reorder point is lower, and orders keep the expected stock above it.</summary>
    public double? SafetyStock { get; init; }

    public double? CurrentLevel { get; init; }

    public double? SpacePerUnit { get; init; }

    public double? ShelfLife { get; init; }

    /// <summary>The user's other columns, which go into the result as they came.</summary>
    public IReadOnlyList<(string Name, object? Value)> Carried { get; init; } = [];

    /// <summary>The item as Core's plant, with some demand and capacity per day.</summary>
    public BacklogScenario AsScenario(DemandModel demand, double capacity) => new(new ScenarioInputs
    {
        Name = Name,
        Demand = demand,
        Capacity = capacity,
        UnitProfit = UnitProfit,
        HoldingCost = HoldingCost,
        BacklogCost = BacklogCost,
        LostSalePenalty = LostSalePenalty,
        Defection = Defection,
        FailureRate = Operation.FailureRate,
        RepairRate = Operation.RepairRate,
        TimeUnit = "day",
        Goal = Goal,
    });
}
