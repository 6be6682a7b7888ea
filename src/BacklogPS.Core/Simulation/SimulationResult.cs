using BacklogPS.Model;
using BacklogPS.Simulation;

namespace BacklogPS;

/// <summary>Simulated measures, each with the half-width of its 95% confidence interval. One replication has no interval.</summary>
public sealed class SimulationResult
{
    private readonly Measures _measures;

    internal SimulationResult(BacklogScenario scenario, Policy policy, Estimate estimate, long seed)
    {
        Name = scenario.Name;
        HedgingPoint = policy.HedgingPoint;
        Thresholds = policy.Thresholds?.ToCell();
        _measures = estimate.Pooled;
        Duration = estimate.Duration;
        Replications = estimate.Replications;
        Seed = seed;
        TimeUnit = scenario.TimeUnit;

        #region HalfWidths written from Measures by ./build.ps1 Generate
        ProfitHalfWidth = estimate.HalfWidth(measures => measures.Profit);
        ThroughputHalfWidth = estimate.HalfWidth(measures => measures.Throughput);
        ServiceLevelHalfWidth = estimate.HalfWidth(measures => measures.ServiceLevel);
        FillRateHalfWidth = estimate.HalfWidth(measures => measures.FillRate);
        DemandFillRateHalfWidth = estimate.HalfWidth(measures => measures.DemandFillRate);
        AverageInventoryHalfWidth = estimate.HalfWidth(measures => measures.AverageInventory);
        AverageBacklogHalfWidth = estimate.HalfWidth(measures => measures.AverageBacklog);
        AverageLeadTimeHalfWidth = estimate.HalfWidth(measures => measures.AverageLeadTime);
        LostSalesRateHalfWidth = estimate.HalfWidth(measures => measures.LostSalesRate);
        ProbabilityAtHedgingPointHalfWidth = estimate.HalfWidth(measures => measures.ProbabilityAtHedgingPoint);
        ProbabilityAtLowerBoundHalfWidth = estimate.HalfWidth(measures => measures.ProbabilityAtLowerBound);
        MeanStockoutDurationHalfWidth = estimate.HalfWidth(measures => measures.MeanStockoutDuration);
        #endregion
    }

    public string? Name { get; }

    public double HedgingPoint { get; }

    #region Columns written from Measures by ./build.ps1 Generate
    public double Profit => _measures.Profit;

    public double? ProfitHalfWidth { get; }

    public double Throughput => _measures.Throughput;

    public double? ThroughputHalfWidth { get; }

    public double ServiceLevel => _measures.ServiceLevel;

    public double? ServiceLevelHalfWidth { get; }

    public double FillRate => _measures.FillRate;

    public double? FillRateHalfWidth { get; }

    public double DemandFillRate => _measures.DemandFillRate;

    public double? DemandFillRateHalfWidth { get; }

    public double AverageInventory => _measures.AverageInventory;

    public double? AverageInventoryHalfWidth { get; }

    public double AverageBacklog => _measures.AverageBacklog;

    public double? AverageBacklogHalfWidth { get; }

    public double AverageLeadTime => _measures.AverageLeadTime;

    public double? AverageLeadTimeHalfWidth { get; }

    public double LostSalesRate => _measures.LostSalesRate;

    public double? LostSalesRateHalfWidth { get; }

    public double? ProbabilityAtHedgingPoint => _measures.ProbabilityAtHedgingPoint;

    public double? ProbabilityAtHedgingPointHalfWidth { get; }

    public double? ProbabilityAtLowerBound => _measures.ProbabilityAtLowerBound;

    public double? ProbabilityAtLowerBoundHalfWidth { get; }

    public double? MeanStockoutDuration => _measures.MeanStockoutDuration;

    public double? MeanStockoutDurationHalfWidth { get; }

    public double? LowerBound => _measures.LowerBound;
    #endregion

    /// <summary>The measured time of each replication.</summary>
    public double Duration { get; }

    public int Replications { get; }

    public long Seed { get; }

    public string? Thresholds { get; }

    public string? TimeUnit { get; }
}
