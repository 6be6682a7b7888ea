using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Scheduling;

/// <summary>The orders that a policy's own rule gives on the first days, if demand is as expected.</summary>
internal static class RuleOrders
{
    /// <summary>
    /// A dedicated resource has one order a day. Without today's stock an own machine has none, and a line starts at its levels.
    /// </summary>
    public static List<SupplyOrder> Of(WorkCentre centre, StockPolicy policy, int days)
    {
        if (centre.Resource.Name is null && centre.Items[0].Item.OnHand is null)
        {
            return [];
        }

        var path = centre.Expected(centre.Days(days));
        var plant = new Simulator(centre, Projection.Opening(centre, policy), isExact: true)
        {
            Orders = [],
            SetUpFor = centre.IndexOf(centre.Resource.SetUpFor.Item),
        };
        plant.Play(path, centre.DailyRule(policy, path.Steps, path.Hours.Sum()));
        return plant.Orders;
    }
}
