namespace BacklogPS;

public enum DefectionShape
{
    Sigmoid,
    Exponential,
    Linear,
    Table,
    Limit,
    LostSales,
    Patient,
    ShortestQueue,
}

/// <summary>What a curve's median and thresholds count: units of backlog, or the wait that is quoted.</summary>
public enum DefectionUnit
{
    Backlog,
    LeadTime,
}
