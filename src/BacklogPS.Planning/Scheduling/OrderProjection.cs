using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Scheduling;

/// <summary>
/// Production and stock by period. For the days scheduled they are exactly what the orders give if demand is as expected. From there on
/// they are the mean of several futures under the rule.
/// </summary>
internal sealed class OrderProjection(OpeningState state, SchedulingProblem problem, IReadOnlyList<PlannedRun> runs)
{
    private readonly Projection _result = Projection.Empty(state.Centre);

    private WorkCentre Centre => state.Centre;

    /// <summary>
    /// <paramref name="orders"/> are the runs and arrivals, and <paramref name="supply"/> what they give by item and day.
    /// </summary>
    public Projection Play(List<SupplyOrder> orders, double[][] supply, WorkMonitor monitor)
    {
        var closing = FollowOrders(orders, supply);
        var steps = Centre.StepsOf(Centre.Frame.Periods);
        if (Array.FindIndex(steps, step => state.DayOf(step.Date) >= problem.Days) is >= 0 and var first)
        {
            var (futures, rule) = (Projection.FuturesOf(Centre, steps), Centre.SourceFor(state.Policy, steps, catchesUp: true));
            var ordered = Enumerable.Range(0, closing.Length)
                .Where(item => problem.Items[item] is not { Orders.Count: 0, Arrivals.Count: 0 })
                .ToList();
            foreach (var future in futures)
            {
                monitor.ThrowIfStopped();
                var plant = Resumed(closing);
                void Serve(int period) => ordered.ForEach(item => ServeOrders(plant.Stocks[item], item, period));
                _result.Add(plant, WithoutOrdered(future), rule, first, 1.0 / futures.Length, ordered.Count > 0 ? Serve : null);
            }
        }

        return _result;
    }

    private double[] FollowOrders(List<SupplyOrder> orders, double[][] supply)
    {
        var path = Centre.Expected([.. state.Days.Take(problem.Days)]);
        path = path with { Demand = [.. Centre.Items.Select((_, item) => state.ForecastLeft(item, problem.Days))] };
        var (plant, source) = (new Simulator(Centre, state.Stock, isExact: true), new FixedOrders(Centre, orders));
        foreach (var day in path.Steps.TakeWhile(day => day.Period < Centre.Frame.Periods))
        {
            var (changingOver, isLastOfPeriod) = (plant.HoursChangingOver, state.Days[day.Index + 1].Period > day.Period);
            plant.Play(path, source, day.Index, day.Index + 1);
            _result.HoursChangingOver[day.Period] += plant.HoursChangingOver - changingOver;
            for (var item = 0; item < plant.Stocks.Length; item++)
            {
                var (stock, ordered) = (plant.Stocks[item], state.Demand[item].OrderedOn(day.Index));
                stock.Deliver(ordered);
                _result.Production[item][day.Period] += supply[item][day.Index];
                _result.Lost[item][day.Period] += stock.TakeTotals().Lost;
                var scale = ordered + supply[item][day.Index] + path.Demand[item][day.Index];
                _result.Stock[item][day.Period] = isLastOfPeriod && Math.Abs(stock.Surplus) > LineHours.Tolerance * scale
                    ? stock.Surplus
                    : 0;
            }
        }

        // A backlog that is only rounding would start a whole run.
        return [.. plant.Stocks.Select((stock, item) => Numbers.WithoutNoise(stock.Surplus, state.Stock[item] + supply[item].Sum()))];
    }

    /// <summary>The resource as the days scheduled end, with what is left of its last run.</summary>
    private Simulator Resumed(double[] closing)
    {
        var plant = new Simulator(Centre, closing) { SetUpFor = runs.Count > 0 ? runs[runs.Count - 1].Item : Simulator.NoItem };
        if (runs is [.., var last]
            && problem.EndOf(last) - Math.Max(last.ProductionStart, problem.LastHour) is > LineHours.Tolerance and var hours)
        {
            plant.BeginRun(last.Item, hours * Centre.Items[last.Item].UnitsPerHour, Math.Max(last.ProductionStart - problem.LastHour, 0));
        }

        return plant;
    }

    private DemandPath WithoutOrdered(DemandPath path) => path with
    {
        Demand = [.. path.Demand.Select((demand, item) => state.Demand[item].Orders.Count == 0
            ? demand
            : Array.ConvertAll(path.Steps, step => demand[step.Index] * state.Demand[item].ShareLeftIn(step.Period)))],
    };

    /// <summary>
    /// The rule knows no customer orders. Those after the days scheduled take the stock that is spare, and the rest is made for them.
    /// </summary>
    private void ServeOrders(ItemStock stock, int item, int period)
    {
        var (arrivals, ordered) = (problem.Items[item].Arrivals, 0.0);
        for (int day = Math.Max(Centre.FirstDayOf(period), problem.Days), end = Centre.FirstDayOf(period + 1); day < end; day++)
        {
            ordered += state.Demand[item].OrderedOn(day);
            for (var index = 0; index < arrivals.Count; index++)
            {
                stock.Receive(arrivals[index].Day == day ? arrivals[index].Quantity : 0);
            }
        }

        if (ordered > 0)
        {
            var spare = Math.Max(stock.Surplus - Math.Max(state.Policy.In(period)[item].ReorderPoint, 0), 0);
            stock.Receive(Math.Max(ordered - spare, 0));
            stock.Deliver(ordered);
        }
    }
}
