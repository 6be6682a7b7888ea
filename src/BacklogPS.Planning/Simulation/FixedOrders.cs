using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// Follows a list of orders to the letter, a day at a time, whatever demand does. A run starts when it says, or as soon after as the
/// resource is free. An order that is due arrives as its day starts.
/// </summary>
internal sealed class FixedOrders : IOrderSource
{
    private readonly Queue<(int Item, SupplyOrder Order)> _runs, _arrivals;
    private readonly WorkCentre _centre;

    /// <summary>Orders for other items than the centre's are passed over.</summary>
    public FixedOrders(WorkCentre centre, IEnumerable<SupplyOrder> orders)
    {
        var own = orders.Select(order => (Item: centre.IndexOf(order.Name), Order: order))
            .Where(one => one.Item != Simulator.NoItem).ToList();
        _centre = centre;
        _runs = new(own.Where(one => one.Order.Due is null).OrderBy(one => (one.Order.Date, one.Order.Hour)));
        _arrivals = new(own.Where(one => one.Order.Due is not null).OrderBy(one => one.Order.Due));
    }

    /// <summary>The runs that have not begun are dropped for these, which are in order of time.</summary>
    public void ReplaceRuns(IEnumerable<SupplyOrder> runs)
    {
        _runs.Clear();
        foreach (var run in runs)
        {
            _runs.Enqueue((_centre.IndexOf(run.Name), run));
        }
    }

    public void BeginStep(Simulator plant)
    {
        while (_arrivals.Count > 0 && _arrivals.Peek().Order.Due <= plant.Step.Date)
        {
            var (item, order) = _arrivals.Dequeue();
            plant.Stocks[item].Receive(order.Quantity);
        }
    }

    public void Decide(Simulator plant)
    {
        plant.EndRun();
        var (item, next) = _runs.Count > 0 ? _runs.Peek() : default;
        if (next is null || next.Date > plant.Step.Date)
        {
            plant.WaitUntil(plant.Hours);
        }
        else if (next.Date == plant.Step.Date && next.Hour > plant.Hour + SimulatorSettings.Rounding)
        {
            plant.WaitUntil(next.Hour);
        }
        else
        {
            plant.BeginRun(item, _runs.Dequeue().Order.Quantity, next.ChangeoverHours);
        }
    }
}
