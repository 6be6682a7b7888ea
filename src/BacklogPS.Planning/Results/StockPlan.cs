using BacklogPS.Planning.Model;
using BacklogPS.Planning.Results;

namespace BacklogPS;

/// <summary>What a factory should hold and make. Totals that some item has no figure for are over the items that have one.</summary>
public sealed class StockPlan
{
    internal StockPlan()
    {
    }

    /// <summary>The day after the history ends.</summary>
    public DateTime Start { get; internal init; }

    public DemandPeriod Period { get; internal init; }

    public double ProfitPerYear { get; internal init; }

    /// <summary>An item with no CurrentLevel counts with its proposed profit. Null if no item has one.</summary>
    public double? CurrentProfitPerYear { get; internal init; }

    public double? GainPerYear { get; internal init; }

    public double DemandFillRate { get; internal init; }

    public double? CurrentDemandFillRate { get; internal init; }

    /// <summary>The sum of the first period's levels, at unit cost.</summary>
    public double? StockValue { get; internal init; }

    public double? PeakStockValue { get; internal init; }

    public double? CurrentStockValue { get; internal init; }

    public double? Space { get; internal init; }

    public double? PeakSpace { get; internal init; }

    /// <summary>What one more unit of MaximumSpace would earn in a year.</summary>
    public double? WorthOfExtraSpace { get; internal init; }

    /// <summary>What one more unit of MaximumStockValue would earn in a year.</summary>
    public double? WorthOfExtraStockValue { get; internal init; }

    public IReadOnlyList<StockPlanItem> Items { get; internal init; } = [];

    /// <summary>Item by item. A large plan has millions of these rows, so they are made only when they are first asked for.</summary>
    public IReadOnlyList<SchedulePeriod> Schedule => field ??= Items.SelectMany(item => ScheduleRows.Of(item, Factory.Frame)).ToArray();

    public IReadOnlyList<ProductionOrder> Orders { get; internal init; } = [];

    /// <summary>A row for every customer order, by due date.</summary>
    public IReadOnlyList<Delivery> Deliveries { get; internal init; } = [];

    /// <summary>By date, and then by supplier.</summary>
    public IReadOnlyList<Purchase> Purchases { get; internal init; } = [];

    public IReadOnlyList<StockPlanLine> Lines { get; internal init; } = [];

    /// <summary>The most costly first.</summary>
    public IReadOnlyList<StockPlanProblem> Problems { get; internal init; } = [];

    /// <summary>A row for each file or sheet that was given, and after it one for each of its columns.</summary>
    public IReadOnlyList<StockPlanInput> Inputs => Factory.Inputs;

    /// <summary>What differs from the previous plan, the largest in money first.</summary>
    public IReadOnlyList<PlanChange> Changes { get; internal set; } = [];

    /// <summary>The first day of the plan that it was compared with. Null if there was none.</summary>
    public DateTime? PreviousStart { get; internal set; }

    internal Factory Factory { get; init; } = null!;
}
