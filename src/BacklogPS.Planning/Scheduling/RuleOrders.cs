using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Scheduling;

/// <summary>The orders that a policy's own rule gives on the first days, if demand is as expected.</summary>
internal static class RuleOrders
{
    /// <summary>A dedicated resource has one order a day. Without today's stock an own machine has none, and a line starts at its levels.</summary>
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
        plant.Play(path, centre.IsDedicated ? new HedgingPointRule(DailyLevels(centre, policy, path.Steps)) : centre.RuleFor(policy, path.Steps, path.Hours.Sum()));
        return plant.Orders;
    }

    /// <summary>The levels of a week or a month take its capacity as even. Each day adds the stock that makes it so through the days off.</summary>
    public static double[] DailyLevels(WorkCentre centre, StockPolicy policy, TimeStep[] days)
    {
        var (item, frame, last) = (centre.Items[0], centre.Frame, days[days.Length - 1].Period);
        var (ceilings, capacity) = (item.Ceilings(0, last + 1), item.Capacity * item.Noise.Availability);
        var ahead = frame.Period == DemandPeriod.Day ? [] : centre.Days(centre.FirstDayOf(last + 2));
        var shortfalls = Array.ConvertAll(ahead, day =>
            Math.Min(item.ExpectedPerDay(day.Period, day.PeriodDays), capacity * frame.CapacityFactor(day.Period)) - capacity * frame.Calendar.CapacityFactor(day.Date));
        double ForDaysOffAfter(TimeStep day) => ahead.Skip(day.Index + 1).TakeWhile(later => later.Period <= day.Period + 1).Reverse()
            .Aggregate(0.0, (needed, later) => Math.Max(needed + shortfalls[later.Index], 0));

        return Array.ConvertAll(days, day => Math.Min(policy.In(day.Period)[0].HedgingPoint + ForDaysOffAfter(day), ceilings[day.Period]));
    }
}
