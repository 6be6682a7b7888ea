using BacklogPS.Model;

namespace BacklogPS;

/// <summary>
/// A scenario's row with a policy and its measures added. It repeats the scenario's columns and does not
/// inherit them, because PowerShell would export inherited properties last.
/// </summary>
public sealed class HedgingResult
{
    internal HedgingResult(BacklogScenario scenario, Policy policy, Measures measures)
    {
        Scenario = scenario;
        Policy = policy;
        Measures = measures;
    }

    public string? Name => Scenario.Name;

    public double? LowDemand => Scenario.LowDemand;

    public double? HighDemand => Scenario.HighDemand;

    public double? LowToHighRate => Scenario.LowToHighRate;

    public double? HighToLowRate => Scenario.HighToLowRate;

    public double Capacity => Scenario.Capacity;

    public double UnitProfit => Scenario.UnitProfit;

    public double HoldingCost => Scenario.HoldingCost;

    public double BacklogCost => Scenario.BacklogCost;

    public double LostSalePenalty => Scenario.LostSalePenalty;

    public string Defection => Scenario.Defection;

    public string? Demand => Scenario.Demand;

    public double? FailureRate => Scenario.FailureRate;

    public double? RepairRate => Scenario.RepairRate;

    public string? TimeUnit => Scenario.TimeUnit;

    public double HedgingPoint => Policy.HedgingPoint;

    #region Columns written from Measures by ./build.ps1 Generate
    public double Profit => Measures.Profit;

    public double Throughput => Measures.Throughput;

    public double ServiceLevel => Measures.ServiceLevel;

    public double FillRate => Measures.FillRate;

    public double DemandFillRate => Measures.DemandFillRate;

    public double AverageInventory => Measures.AverageInventory;

    public double AverageBacklog => Measures.AverageBacklog;

    public double AverageLeadTime => Measures.AverageLeadTime;

    public double LostSalesRate => Measures.LostSalesRate;

    public double? LowerBound => Measures.LowerBound;

    public double? ProbabilityAtHedgingPoint => Measures.ProbabilityAtHedgingPoint;

    public double? ProbabilityAtLowerBound => Measures.ProbabilityAtLowerBound;

    public double? MeanStockoutDuration => Measures.MeanStockoutDuration;
    #endregion

    public double? HighDemandThreshold => Policy.HighDemandThreshold;

    public double MeanDemand => Scenario.MeanDemand;

    public string CapacityRegime => Scenario.Regime.ToString();

    public string? Thresholds => GetThresholds()?.ToCell();

    public double? MinimumFillRate => Scenario.MinimumFillRate;

    public double? MinimumDemandFillRate => Scenario.MinimumDemandFillRate;

    public double? MinimumServiceLevel => Scenario.MinimumServiceLevel;

    public double? MaximumHedgingPoint => Scenario.MaximumHedgingPoint;

    public double? ProfitTolerance => Scenario.ProfitTolerance;

    public bool SingleLevel => Scenario.SingleLevel;

    internal BacklogScenario Scenario { get; }

    internal Policy Policy { get; }

    internal Measures Measures { get; }

    public DefectionFunction GetDefection() => Scenario.GetDefection();

    public DemandModel GetDemand() => Scenario.GetDemand();

    /// <summary>The threshold of each demand state; null where the paper's plant has one hedging point.</summary>
    public NumberList? GetThresholds() =>
        Policy.Thresholds ?? (Scenario.IsPaperPlant ? null : new NumberList(Enumerable.Repeat(HedgingPoint, Scenario.States)));
}
