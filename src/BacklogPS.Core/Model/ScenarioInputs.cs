namespace BacklogPS.Model;

/// <summary>A plant as the user describes it, not yet checked. <see cref="BacklogScenario"/> checks it.</summary>
internal sealed record ScenarioInputs
{
    public string? Name { get; init; }

    /// <summary>What else the row called the product, such as its Sku, by column. They serve only to join it to other rows.</summary>
    public IReadOnlyList<(string Column, string Name)> OtherNames { get; init; } = [];

    /// <summary>The paper's two states. It is ignored if <see cref="Demand"/> is set.</summary>
    public TwoStateDemand? TwoStates { get; init; }

    public DemandModel? Demand { get; init; }

    /// <summary>Whether demand was fitted to a history, whose period is then the unit of time.</summary>
    public bool IsFitted { get; init; }

    public required double Capacity { get; init; }

    public required double UnitProfit { get; init; }

    public required double HoldingCost { get; init; }

    public double BacklogCost { get; init; }

    public double LostSalePenalty { get; init; }

    public required DefectionFunction Defection { get; init; }

    public double? FailureRate { get; init; }

    public double? RepairRate { get; init; }

    public string? TimeUnit { get; init; }

    public Goal Goal { get; init; } = Goal.None;
}
