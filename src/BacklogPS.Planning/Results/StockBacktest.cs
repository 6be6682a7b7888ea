namespace BacklogPS;

/// <summary>What a plan's method would have earned, planning again and again from the past alone. Totals are per year.</summary>
public sealed class StockBacktest
{
    internal StockBacktest()
    {
    }

    public DateTime From { get; internal init; }

    /// <summary>The last day that was played.</summary>
    public DateTime To { get; internal init; }

    public int Plans { get; internal init; }

    public double ProfitPerYear { get; internal init; }

    public double PromisedProfitPerYear { get; internal init; }

    /// <summary>Like the next two, it counts an item that has no such figure with its own profit, and is null if none has.</summary>
    public double? CurrentProfitPerYear { get; internal init; }

    public double? TextbookProfitPerYear { get; internal init; }

    public double? HindsightProfitPerYear { get; internal init; }

    public double DemandFillRate { get; internal init; }

    public double PromisedDemandFillRate { get; internal init; }

    public IReadOnlyList<BacktestItem> Items { get; internal init; } = [];

    public IReadOnlyList<BacktestPeriod> Periods { get; internal init; } = [];

    public IReadOnlyList<ProductionOrder> Runs { get; internal init; } = [];

    /// <summary>The items that could not be tested, and why.</summary>
    public IReadOnlyList<StockPlanProblem> Problems { get; internal init; } = [];

    public StockPlan Plan { get; internal init; } = null!;
}
