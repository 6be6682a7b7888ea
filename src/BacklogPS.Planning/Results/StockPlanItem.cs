using BacklogPS.Planning.Results;

namespace BacklogPS;

/// <summary>One item of a plan. Profit and demand are per day, over the coming year.</summary>
public sealed class StockPlanItem
{
    internal StockPlanItem()
    {
    }

    public string Name { get; internal init; } = "";

    /// <summary>The level to produce up to in the first period.</summary>
    public double HedgingPoint { get; internal init; }

    public double ReorderPoint { get; internal init; }

    /// <summary>How long that level lasts at the expected demand. Null if none is expected.</summary>
    public double? DaysOfCover { get; internal init; }

    public double Profit { get; internal init; }

    public double DemandFillRate { get; internal init; }

    /// <summary>The level at its unit cost.</summary>
    public double? StockValue { get; internal init; }

    public double? CurrentLevel { get; internal init; }

    public double? CurrentProfit { get; internal init; }

    public double? GainPerYear { get; internal init; }

    public double? OnHand { get; internal init; }

    /// <summary>The sum of the next seven days' orders.</summary>
    public double? ToMake { get; internal init; }

    /// <summary>The kinds of its problems, and MadeToOrder, with commas between.</summary>
    public string Flags { get; internal init; } = "";

    /// <summary>The band of levels that earn at most 1% less.</summary>
    public double LowestGoodLevel { get; internal init; }

    public double? HighestGoodLevel { get; internal init; }

    /// <summary>The highest level of the coming year.</summary>
    public double PeakHedgingPoint { get; internal init; }

    public double MeanDemand { get; internal init; }

    public double ServiceLevel { get; internal init; }

    public double AverageInventory { get; internal init; }

    public double? AverageStockValue { get; internal init; }

    public double? Space { get; internal init; }

    public double? CurrentDemandFillRate { get; internal init; }

    public double? CurrentStockValue { get; internal init; }

    public double? CurrentAverageStockValue { get; internal init; }

    public string? Line { get; internal init; }

    /// <summary>What was found in its demand, in words.</summary>
    public string Pattern { get; internal init; } = "";

    /// <summary>Whether the figures are the exact solver's for the demand model. If not, they are estimates.</summary>
    public bool IsExact { get; internal init; }

    public double? ProfitHalfWidth { get; internal init; }

    /// <summary>The sum of its purchases. Null for an item that is made.</summary>
    public double? ToBuy { get; internal init; }

    /// <summary>Why the level is what it is, and what it gains over today's.</summary>
    public string Reason { get; internal init; } = "";

    internal ItemDetails Details { get; init; } = null!;
}
