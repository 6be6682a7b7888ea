namespace BacklogPS.Planning.Simulation;

/// <summary>What adds up for one item as time goes by.</summary>
internal struct StockTotals
{
    /// <summary>Units that were asked for, made or received, lost, and not delivered at once.</summary>
    public double Demand, Supply, Lost, Late;

    /// <summary>Stock and backlog, in units times days.</summary>
    public double Inventory, Backlog;

    /// <summary>Days in all, and those on which not every order was filled at once.</summary>
    public double Days, ShortTime;

    /// <summary>What changeovers and the placing of orders cost.</summary>
    public double OrderingCost;

    public void Add(in StockTotals other)
    {
        (Demand, Supply, Lost, Late) = (Demand + other.Demand, Supply + other.Supply, Lost + other.Lost, Late + other.Late);
        (Inventory, Backlog) = (Inventory + other.Inventory, Backlog + other.Backlog);
        (Days, ShortTime, OrderingCost) = (Days + other.Days, ShortTime + other.ShortTime, OrderingCost + other.OrderingCost);
    }
}
