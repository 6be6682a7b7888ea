namespace BacklogPS.Tables.Scenarios;

/// <summary>Every name under which a row can give a value. A name is also its text: renaming one breaks users' files.</summary>
internal enum Column
{
    Name, Item, Sku, Product,
    LowDemand, MuL, HighDemand, MuH, LowToHighRate, LambdaLH, MeanLowDuration, HighToLowRate, LambdaHL, MeanHighDuration,
    Capacity, UnitProfit, HoldingCost, BacklogCost, LostSalePenalty,
    Defection, MedianWait, MedianBacklog, Demand,
    FailureRate, MeanTimeToFailure, RepairRate, MeanTimeToRepair, TimeUnit,
    MinimumFillRate, MinimumDemandFillRate, MinimumServiceLevel, MaximumHedgingPoint, ProfitTolerance, SingleLevel,
    HedgingPoint, Thresholds, HighDemandThreshold, Surplus, DemandState,
}
