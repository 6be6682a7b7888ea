namespace BacklogPS.Planning.Model;

/// <summary>Everything that a plan is made from.</summary>
internal sealed record Factory(PlanFrame Frame, IReadOnlyList<PlanItem> Items)
{
    /// <summary>Every line that an item names is here, and has hours.</summary>
    public IReadOnlyList<ProductionLine> Lines { get; init; } = [];

    public double? MaximumSpace { get; init; }

    public double? MaximumStockValue { get; init; }

    /// <summary>What went wrong while the inputs were read.</summary>
    public IReadOnlyList<StockPlanProblem> Problems { get; init; } = [];

    /// <summary>How each file, sheet and column was read.</summary>
    public IReadOnlyList<StockPlanInput> Inputs { get; init; } = [];

    /// <summary>The files that it was read from, which no output may replace.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>Whether the history has real dates. If not, it is taken to end on the day before the plan starts.</summary>
    public bool HasDates { get; init; } = true;
}
