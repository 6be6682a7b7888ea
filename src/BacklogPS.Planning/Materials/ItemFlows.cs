using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Materials;

/// <summary>One item's schedule as its materials and its parents see it: by day, what is started and what there is.</summary>
internal sealed class ItemFlows
{
    private readonly CentreSchedule _schedule;
    private readonly int _index;
    private readonly List<SupplyOrder> _released;

    /// <param name="centre">The item's.</param>
    /// <param name="index">Its place there.</param>
    /// <param name="schedule">The centre's, with its projection.</param>
    /// <param name="released">The planner's rows for the item.</param>
    public ItemFlows(WorkCentre centre, int index, CentreSchedule schedule, IEnumerable<SupplyOrder> released)
    {
        (Centre, _index, _schedule, _released) = (centre, index, schedule, [.. released]);
        var runs = schedule.Runs.Where(run => run.Name == Item.Name).ToLookup(run => run.IsReleased);
        Runs = [.. runs[false]];

        // A run that began before the plan has taken its materials.
        ReleasedStarts = ByDay(runs[true].Skip(_released.Count(order => order.Due is null && order.Date < Frame.Start)));
        Starts = ByDay(Runs);
        AddExpectedProduction();
    }

    public WorkCentre Centre { get; }

    public ItemModel Model => Centre.Items[_index];

    public PlanItem Item => Model.Item;

    public OrderedDemand Demand => _schedule.Demand[_index];

    /// <summary>The first days, in which it has runs, and not only expected production.</summary>
    public int DaysOfRuns => _schedule.Days;

    /// <summary>Those that are not released.</summary>
    public List<SupplyOrder> Runs { get; }

    /// <summary>Those runs, and then the expected production.</summary>
    public double[] Starts { get; }

    public double[] ReleasedStarts { get; }

    /// <summary>What is on hand, on order or released, whenever it comes.</summary>
    public double Decided => (Item.OnHand ?? 0) + _released.Sum(order => order.Quantity);

    public IEnumerable<DeliveryDate> Deliveries => _schedule.Deliveries.Where(date => date.Order.Name == Item.Name);

    private PlanFrame Frame => Centre.Frame;

    /// <summary>The last day whose customer orders cannot count on materials that come on another.</summary>
    public int LastUrgentDay(int materialsCome) =>
        Math.Max(materialsCome, _schedule.DaysOfTightOrders(materialsCome, SchedulingSettings.EasyShare) - 1);

    /// <summary>Whether its resource has the hours for all orders that are due from some day on, if it begins only then.</summary>
    public bool CanWaitUntil(int day) => _schedule.DaysOfTightOrders(day, 1) == 0;

    public int DayOf(DateTime date) => Frame.DayOf(date);

    /// <summary>
    /// For some days, the opening stock and all that has come as each starts. What a run makes is there from the next day on.
    /// </summary>
    public double[] SuppliedBy(int days)
    {
        var supply = new double[days];
        var arrivals = Item.Operation.LeadDays is { } lead
            ? _released.Concat(Runs).Select(order => (Day: DayOf(order.Due ?? order.Date.AddDays(lead)), order.Quantity))
            : _released.Where(order => order.Due is not null).Select(order => (Day: DayOf(order.Due!.Value), order.Quantity))
                .Concat(_schedule.Made.ElementAtOrDefault(_index)?.Take(days).Select((made, day) => (Day: day + 1, Quantity: made)) ?? []);
        foreach (var (day, quantity) in arrivals.Prepend((Day: 0, Quantity: Item.OnHand ?? 0)).Where(arrival => arrival.Day < days))
        {
            supply[day] += quantity;
        }

        for (var day = 1; day < days; day++)
        {
            supply[day] += supply[day - 1];
        }

        return supply;
    }

    private double[] ByDay(IEnumerable<SupplyOrder> runs)
    {
        var starts = new double[Centre.FirstDayOf(Frame.Periods)];
        foreach (var run in runs.Where(run => DayOf(run.Date) < starts.Length))
        {
            starts[DayOf(run.Date)] += run.Quantity;
        }

        return starts;
    }

    /// <summary>A period's production, less what runs and released orders bring in it, is spread over its days that have no runs.</summary>
    private void AddExpectedProduction()
    {
        for (var period = 0; period < Frame.Periods; period++)
        {
            var (first, end) = (Centre.FirstDayOf(period), Centre.FirstDayOf(period + 1));
            var from = Math.Max(first, DaysOfRuns);
            if (from < end)
            {
                var made = _schedule.Made.ElementAtOrDefault(_index)?.Skip(first).Take(end - first).Sum() ?? 0;
                var arriving = _released.Where(order => order.Due is { } due && DayOf(due) >= first && DayOf(due) < end)
                    .Sum(order => order.Quantity);
                var perDay = Math.Max(_schedule.Projection.Production[_index][period] - made - arriving, 0) / (end - from);
                for (var day = from; day < end; day++)
                {
                    Starts[day] += perDay;
                }
            }
        }
    }
}
