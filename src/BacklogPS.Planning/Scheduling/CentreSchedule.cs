using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Search;
using BacklogPS.Planning.Scheduling.Valuation;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Scheduling;

/// <summary>What a work centre should make in the order horizon, and what follows from that.</summary>
/// <param name="Orders">To be printed: new runs that start within the horizon, and all that is released.</param>
/// <param name="Deliveries">One for each customer order.</param>
/// <param name="Demand">By item.</param>
/// <param name="Projection">By period.</param>
/// <param name="Problems">Of released rows and late deliveries.</param>
internal sealed record CentreSchedule(
    List<SupplyOrder> Orders, List<DeliveryDate> Deliveries, OrderedDemand[] Demand, Projection Projection, List<StockPlanProblem> Problems)
{
    /// <summary>For a bought item, the orders to place within the horizon.</summary>
    public List<PlannedPurchase> Purchases { get; init; } = [];

    /// <summary>The days that were scheduled. They may go on after the horizon. An own machine whose stock is not known has none.</summary>
    public int Days { get; init; }

    /// <summary>All runs of those days, in order. For a bought item they are its new orders.</summary>
    public List<SupplyOrder> Runs { get; init; } = [];

    /// <summary>By item and day, what those runs make. Empty for a bought item.</summary>
    public double[][] Made { get; init; } = [];

    /// <summary>The days until the last customer order that needs more than a share of the hours from some day on.</summary>
    public Func<int, double, int> DaysOfTightOrders { get; init; } = (_, _) => 0;

    public static CentreSchedule Of(ChosenPolicy chosen, FactoryOrders given, WorkMonitor monitor)
    {
        var (centre, item) = (chosen.Centre, chosen.Centre.Items[0].Item);
        if (centre.Bought is not null)
        {
            return new Purchasing(centre, chosen.Policy, given).Schedule();
        }

        if (centre.Resource.Name is null && item.OnHand is null && !given.Released.Contains(item.Name))
        {
            return new CentreSchedule(
                [], [], [new OrderedDemand(centre.Items[0].Forecast, [])], chosen.Method.NewEvaluator(monitor).Project(chosen.Policy), []);
        }

        var state = new OpeningState(centre, chosen.Policy, given);
        var (problem, runs) = Solve(state, monitor.Part(0, 0.9));
        var (later, byItem) = (OrderRuns.Afterwards(problem, runs), runs.ToLookup(run => run.Item));
        var reasons = centre.Items.Select((_, index) => new OrderReasons(state, problem, index)).ToArray();
        var supply = centre.Items.Select((_, index) => state.SupplyOf(index, byItem[index])).ToArray();

        var orders = new SupplyOrders(state, problem).Of(runs, reasons);
        var (deliveries, problems) = (new List<DeliveryDate>(), state.Released.Problems);
        List<PlannedRun> all = [.. runs, .. later];
        foreach (var index in Enumerable.Range(0, centre.Items.Length).Where(index => state.Demand[index].Orders.Count > 0))
        {
            var dates = DeliveryDates.Of(
                centre.Frame.Start,
                state.Stock[index],
                state.Demand[index].Orders,
                state.SupplyOf(index, all.Where(run => run.Item == index)),
                (day, lacking) => reasons[index].ForShortage(day, lacking, all)).FindAll(date => !date.Order.IsForParents);
            deliveries.AddRange(dates);
            problems.AddRange(dates.Select(date => date.AsProblem(centre.Items[index].Item)).OfType<StockPlanProblem>());
        }

        var end = centre.Frame.Start.AddDays(given.Factory.OrderDays);
        var projection = new OrderProjection(state, problem, runs).Play(orders, supply, monitor);
        var printed = given.Firm.Count == 0 ? orders
            : new SupplyOrders(state, problem)
                .Of([.. runs.Select(run => state.Released.IsFirm(run) ? run with { IsReleased = false } : run)], reasons);
        return new CentreSchedule(
            printed.FindAll(order => order.IsReleased || order.Date < end), deliveries, state.Demand, projection, problems)
        {
            Days = problem.Days,
            DaysOfTightOrders = (from, share) => OrderRuns.DaysOfTightOrders(problem, from, share),
            Runs = orders.FindAll(order => order.Due is null),
            Made = [.. supply.Select((all, index) => all.Zip(state.SupplyOf(index, []), (sum, arriving) => sum - arriving).ToArray())],
        };
    }

    /// <summary>
    /// The runs that a plan would print on a later day, for items that take turns. They are for the days until the next plan.
    /// <paramref name="opening"/> has that day, counted from the centre's start, each item's surplus, and the item that was made last.
    /// </summary>
    public static List<SupplyOrder> Printed(
        WorkCentre centre, StockPolicy policy, Factory factory, (int Day, double[] Stock, int SetUpFor) opening, int days,
        WorkMonitor monitor)
    {
        var state = new OpeningState(centre, policy, new FactoryOrders(factory with { OrderDays = days, ReplanEveryDays = days }), opening);
        var (problem, runs) = Solve(state, monitor);
        return [.. runs.Select(new SupplyOrders(state, problem).Dated)];
    }

    private static (SchedulingProblem Problem, IReadOnlyList<PlannedRun> Runs) Solve(OpeningState state, WorkMonitor monitor)
    {
        var (centre, builder) = (state.Centre, new ProblemBuilder(state));
        var problem = builder.Decided();
        if (centre.IsDedicated)
        {
            // Its rule is played by whole periods, so the days are scheduled to the end of one.
            problem = problem with { Days = Math.Min(centre.FirstDayOf(state.Days[problem.Days - 1].Period + 1), state.Days.Length - 1) };
            return (problem, DedicatedRuns.Of(state, problem));
        }

        problem = builder.ForSearch(problem);
        return (problem, new ScheduleSearch(new LineValuation(problem, monitor)).Solve(monitor).Runs);
    }
}
