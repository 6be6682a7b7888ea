using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>The runs for some days, from a plant as the first of them begins.</summary>
internal delegate IEnumerable<SupplyOrder> OrderPrinter(Simulator plant, int days);

/// <summary>A plant that prints its orders every so many days, and follows them to the letter until it prints again.</summary>
internal sealed class PrintedOrders(WorkCentre centre, int everyDays, int daysInAll, OrderPrinter print) : IOrderSource
{
    private readonly FixedOrders _printed = new(centre, []);

    /// <summary>Prints what a rule would make if demand were as expected.</summary>
    public static OrderPrinter ByRule(WorkCentre centre, IOrderSource rule, DemandPath expected)
    {
        var ahead = new Simulator(centre, new double[centre.Items.Length]) { Orders = [] };
        return (plant, days) =>
        {
            ahead.Orders.Clear();
            ahead.TakeOverFrom(plant);
            ahead.Play(expected, rule, plant.Step.Index, plant.Step.Index + days);
            return ahead.Orders;
        };
    }

    public void BeginStep(Simulator plant)
    {
        if (plant.Step.Index % everyDays == 0)
        {
            _printed.ReplaceRuns(print(plant, Math.Min(everyDays, daysInAll - plant.Step.Index)));
        }
    }

    public void Decide(Simulator plant) => _printed.Decide(plant);
}
