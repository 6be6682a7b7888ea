namespace BacklogPS.Model;

/// <summary>
/// What a policy earns and what service it gives, per unit of time. The solvers, the simulator and the
/// replay all fill this type. A value that does not exist is null. Each property is a column of both kinds of result:
/// after adding one, run <c>./build.ps1 Generate</c>.
/// </summary>
internal sealed record Measures
{
    private static readonly HashSet<string> Shares =
    [
        nameof(ServiceLevel), nameof(FillRate), nameof(DemandFillRate), nameof(ProbabilityAtHedgingPoint), nameof(ProbabilityAtLowerBound),
    ];

    /// <summary>Takes the averages that must be observed or computed, and derives the rest.</summary>
    /// <param name="scenario">The source of prices and costs.</param>
    /// <param name="throughput">Units sold per time.</param>
    /// <param name="lostSalesRate">Units lost per time.</param>
    /// <param name="filledRate">Units delivered at once per time.</param>
    /// <param name="fillRate">The share of time in which every order is filled at once.</param>
    /// <param name="averageInventory">The time average of stock.</param>
    /// <param name="averageBacklog">The time average of backlog.</param>
    public Measures(
        BacklogScenario scenario,
        double throughput,
        double lostSalesRate,
        double filledRate,
        double fillRate,
        double averageInventory,
        double averageBacklog)
    {
        var demand = throughput + lostSalesRate;
        Profit = scenario.UnitProfit * throughput - scenario.HoldingCost * averageInventory
            - scenario.BacklogCost * averageBacklog - scenario.LostSalePenalty * lostSalesRate;
        if (!Numbers.IsFinite(Profit + filledRate + fillRate))
        {
            throw ModelErrors.OutOfScale();
        }

        Throughput = throughput;
        LostSalesRate = lostSalesRate;
        ServiceLevel = demand > 0 ? throughput / demand : 1;
        FillRate = Math.Min(fillRate, 1);
        DemandFillRate = demand > 0 ? Math.Min(filledRate / demand, ServiceLevel) : 1;
        AverageInventory = averageInventory;
        AverageBacklog = averageBacklog;
    }

    public double Profit { get; }

    public double Throughput { get; }

    public double ServiceLevel { get; }

    public double FillRate { get; }

    public double DemandFillRate { get; }

    public double AverageInventory { get; }

    public double AverageBacklog { get; }

    public double AverageLeadTime => Throughput > 0 ? AverageBacklog / Throughput : 0;

    public double LostSalesRate { get; }

    /// <summary>The lowest surplus in the long run; null if the backlog has no bound.</summary>
    public double? LowerBound { get; init; }

    /// <summary>Null where stock is never built, so that there is no hedging point to be at.</summary>
    public double? ProbabilityAtHedgingPoint { get; init; }

    public double? ProbabilityAtLowerBound { get; init; }

    /// <summary>Null where a stockout never ends, or lasts longer than a double can hold.</summary>
    public double? MeanStockoutDuration { get; init; }

    /// <summary>Whether a measure of this name lies between 0 and 1, and so reads best as a percentage.</summary>
    public static bool IsShare(string name) => Shares.Contains(name);

    /// <summary>Whether a measure of this name is an average, so that a simulation can give it an interval. An extreme is not.</summary>
    public static bool HasInterval(string name) => name != nameof(LowerBound);
}
