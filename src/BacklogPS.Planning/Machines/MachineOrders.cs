using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Machines;

/// <summary>What an item's own machine makes on each of the next seven days, if demand is as expected.</summary>
internal sealed class MachineOrders(ItemOutcome outcome, BacklogScenario plant)
{
    private PlanFrame Frame => outcome.DemandForecast.Frame;

    public List<ProductionOrder> From(double onHand)
    {
        var run = new MachineRun(plant, onHand);
        var orders = new List<ProductionOrder>();
        foreach (var day in Enumerable.Range(0, TimeSpans.Week).Select(offset => Frame.Start.AddDays(offset)))
        {
            var period = Frame.PeriodOf(day);
            var level = Math.Min(outcome.LevelIn(period) + ForDaysOffAfter(day), outcome.DemandForecast.CeilingIn(period));
            var made = run.Play(1, DailyDemandIn(period), Frame.Calendar.CapacityFactor(day), level).Production;
            if (made > 0)
            {
                orders.Add(new ProductionOrder { Date = day, Name = outcome.DemandForecast.Item.Name, Quantity = made });
            }
        }

        return orders;
    }

    private double DailyDemandIn(int period) => outcome.DemandForecast.Expected(period) / Frame.Days;

    /// <summary>
    /// The levels of a week or a month take its capacity as even. This is the stock that makes it so, through the days off that follow.
    /// </summary>
    private double ForDaysOffAfter(DateTime day)
    {
        if (Frame.Period == DemandPeriod.Day)
        {
            return 0;
        }

        var needed = 0.0;
        for (var later = Frame.DatesOf(Frame.PeriodOf(day) + 1).Last; later > day; later = later.AddDays(-1))
        {
            var period = Frame.PeriodOf(later);
            var evenOutput = Math.Min(DailyDemandIn(period), plant.MeanCapacity * Frame.CapacityFactor(period));
            needed = Math.Max(needed + evenOutput - plant.MeanCapacity * Frame.Calendar.CapacityFactor(later), 0);
        }

        return needed;
    }
}
