using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Schedules;

/// <summary>What comes off the margin on all demand: costs per unit and day of stock and of backlog, and per unit lost or late.</summary>
internal readonly record struct Stakes(double Holding, double Backlog, double Lost, double Late = 0)
{
    public static Stakes Of(PlanItem item) => new(item.HoldingCost, item.BacklogCost, item.UnitProfit + item.LostSalePenalty);

    /// <summary>No unit is worth holding for longer. A cost of backlog has no such bound.</summary>
    public double LongestHold => Backlog > 0 ? double.PositiveInfinity : (Lost + Late) / Holding;

    public double CostOf(in Totals totals) =>
        Holding * totals.Inventory + Backlog * totals.Backlog + Lost * totals.Lost + Late * totals.Late;
}
