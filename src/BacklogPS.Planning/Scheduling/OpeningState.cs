using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Scheduling;

/// <summary>A factory's rows by item, so that each work centre finds its own at once.</summary>
internal sealed record FactoryOrders(Factory Factory)
{
    public ILookup<string, CustomerOrder> Customers { get; } = Factory.CustomerOrders.ToLookup(order => order.Name);

    public ILookup<string, SupplyOrder> Released { get; init; } = Factory.Released.ToLookup(order => order.Name);

    /// <summary>Runs that the plan itself has fixed for customer orders. They are among the released ones until they are printed.</summary>
    public HashSet<SupplyOrder> Firm { get; private init; } = [];

    public ILookup<string, SupplyOrder> Previous { get; } = Factory.PreviousOrders.ToLookup(order => order.Name);

    /// <summary>
    /// For an item, by day, the most that its new runs may have started in all, for want of materials. The last figure holds for all later
    /// days. Null if there is no such limit.
    /// </summary>
    public Func<PlanItem, double[]?> MostStartedBy { get; init; } = _ => null;

    /// <summary>The names of the materials behind that limit.</summary>
    public Func<PlanItem, IEnumerable<string>> ScarceIn { get; init; } = _ => [];

    /// <summary>The days that it may take to get more of an item's materials.</summary>
    public Func<PlanItem, int> MaterialDays { get; init; } = _ => 0;

    /// <summary>For a component, what the items that it goes into take of it. Null for any other item.</summary>
    public Func<PlanItem, MaterialNeeds?> NeedsOf { get; init; } = _ => null;

    public FactoryOrders WithFirm(List<SupplyOrder> runs) =>
        this with { Firm = [.. runs], Released = Factory.Released.Concat(runs).ToLookup(order => order.Name) };

    public string LackOfMaterials(PlanItem item) =>
        $"Materials for more are not there in time{(ScarceIn(item).Any() ? $": {string.Join(", ", ScarceIn(item))}" : "")}.";
}

/// <summary>
/// What is decided at a work centre before it is scheduled: stock, customer orders, released work, and the hours that it has.
/// </summary>
internal sealed class OpeningState
{
    /// <summary>A backtest opens on a later day than its levels did, with the stock that it has come to.</summary>
    public OpeningState(WorkCentre centre, StockPolicy policy, FactoryOrders orders, (int Day, double[] Stock, int SetUpFor)? later = null)
    {
        (Centre, Policy, Orders) = (centre, policy, orders);
        Demand = Array.ConvertAll(
            centre.Items, item => new OrderedDemand(item.Forecast, orders.Customers[item.Item.Name], orders.NeedsOf(item.Item)));
        Stock = later?.Stock ?? Projection.Opening(centre, policy);
        Arrivals = Array.ConvertAll(centre.Items, item => orders.Released[item.Item.Name].Where(order => order.Due is not null)
            .OrderBy(order => (order.Due, order.Quantity)).ToArray());

        var isDecided = Demand.Any(demand => demand.Orders.Count > 0) || centre.Items.Any(item => orders.Released.Contains(item.Item.Name));
        var after = isDecided ? SchedulingSettings.DeliveryDays
            : centre.IsDedicated ? SchedulingSettings.MachineDaysAhead
            : SchedulingSettings.DaysAhead;
        Days = [.. centre.Days((later?.Day ?? 0) + orders.Factory.OrderDays + after).Skip(later?.Day ?? 0)];
        Hours = new LineHours(Array.ConvertAll(Days, day => day.Hours * centre.Items[0].Noise.Availability));
        var setUp = later is { SetUpFor: not Simulator.NoItem and var last }
            ? SetUp.For(centre.Items[last].Item)
            : centre.Resource.SetUpFor;
        Released = new ReleasedRuns(centre, setUp, Hours, orders.Released, orders.Firm);
    }

    public WorkCentre Centre { get; }

    public StockPolicy Policy { get; }

    public FactoryOrders Orders { get; }

    /// <summary>By item, as are <see cref="Stock"/> and <see cref="Arrivals"/>.</summary>
    public OrderedDemand[] Demand { get; }

    public double[] Stock { get; }

    /// <summary>Released rows that take no hours.</summary>
    public SupplyOrder[][] Arrivals { get; }

    /// <summary>The order horizon, and as many days after it as anything here looks at.</summary>
    public TimeStep[] Days { get; }

    public DateTime Start => Days[0].Date;

    public LineHours Hours { get; }

    public ReleasedRuns Released { get; }

    /// <summary>What should have come already comes on the first day.</summary>
    public int DayOf(DateTime date) => Math.Max((date - Start).Days, 0);

    /// <summary>For the first days, the expected demand that is not yet ordered.</summary>
    public double[] ForecastLeft(int item, int days)
    {
        var (left, period, perDay) = (new double[Math.Min(days, Days.Length)], -1, 0.0);
        for (var day = 0; day < left.Length; day++)
        {
            if (Days[day].Period != period)
            {
                period = Days[day].Period;
                perDay = Centre.Items[item].ExpectedPerDay(period, Days[day].PeriodDays) * Demand[item].ShareLeftIn(period);
            }

            left[day] = perDay;
        }

        return left;
    }

    /// <summary>By day, what an item's arrivals and some of its runs add to its stock.</summary>
    public double[] SupplyOf(int item, IEnumerable<PlannedRun> runs)
    {
        var supply = new double[Days.Length];
        foreach (var arrival in Arrivals[item].Where(arrival => DayOf(arrival.Due!.Value) < supply.Length))
        {
            supply[DayOf(arrival.Due!.Value)] += arrival.Quantity;
        }

        foreach (var (day, made) in runs.SelectMany(run => Hours.OutputOf(run, Centre.Items[item].UnitsPerHour)))
        {
            supply[day] += made;
        }

        return supply;
    }
}
