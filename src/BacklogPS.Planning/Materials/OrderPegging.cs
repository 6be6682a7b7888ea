using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Materials;

/// <summary>How much of each item must be made for customer orders, its own and those of the items that it goes into.</summary>
/// <param name="factory">As it is scheduled so far.</param>
/// <param name="days">Orders that are due after so many days can wait for new materials, if the hours suffice.</param>
internal sealed class OrderPegging(FactorySchedule factory, int days)
{
    private readonly Dictionary<int, (double Quantity, int Day)> _known = [];

    /// <summary>What its stock and released orders do not cover, and the first day on which some of that is due.</summary>
    public (double Quantity, int Day) Of(int item)
    {
        if (_known.TryGetValue(item, out var known) || factory.Flows[item] is not { } flows)
        {
            return known;
        }

        var last = flows.Demand.Orders.Count > 0 ? flows.LastUrgentDay(days) : days;
        var own = flows.Demand.Orders.Where(order => !order.IsForParents && flows.DayOf(order.Due) <= last)
            .Select(order => (order.Quantity, Day: flows.DayOf(order.Due)));
        var ofParents = factory.Bill.ParentsOf(item)
            .Select(usage => (Quantity: Of(usage.Parent).Quantity * usage.PerUnit, Of(usage.Parent).Day));
        var (lacking, first) = (-flows.Decided, (int?)null);
        foreach (var (quantity, day) in own.Concat(ofParents).Where(one => one.Quantity > 0).OrderBy(one => one.Day))
        {
            lacking += quantity;
            first ??= lacking > 0 ? day : null;
        }

        // An order that could just be made from new materials comes after all that could not.
        var canWait = first >= days && !factory.Bill.IsComponent(item) && flows.CanWaitUntil(days);
        return _known[item] = (Math.Max(lacking, 0), (first ?? 0) + (canWait ? SchedulingSettings.DeliveryDays : 0));
    }
}
