namespace BacklogPS;

/// <summary>What plans made from the past alone did for one item. Profit is per day.</summary>
public sealed class BacktestItem
{
    internal BacktestItem()
    {
    }

    public string Name { get; internal init; } = "";

    public double OpeningStock { get; internal init; }

    public double Profit { get; internal init; }

    public double DemandFillRate { get; internal init; }

    public double PromisedProfit { get; internal init; }

    public double PromisedDemandFillRate { get; internal init; }

    /// <summary>At today's level, held fixed.</summary>
    public double? CurrentProfit { get; internal init; }

    public double? TextbookProfit { get; internal init; }

    /// <summary>At the fixed level that turned out best. Null on a line.</summary>
    public double? HindsightProfit { get; internal init; }

    public double? HindsightLevel { get; internal init; }

    public double? CurrentDemandFillRate { get; internal init; }

    public double MeanDemand { get; internal init; }

    public double AverageInventory { get; internal init; }

    public string? Line { get; internal init; }

    internal IReadOnlyList<BacktestPeriod> Periods { get; init; } = [];
}
