using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies.LineTuning;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Scheduling;

/// <summary>Puts a work centre's opening state and levels into the terms of the search.</summary>
internal sealed class ProblemBuilder(OpeningState state)
{
    private WorkCentre Centre => state.Centre;

    private Factory Factory => state.Orders.Factory;

    /// <summary>What is decided already, over as many days as that needs. It is all that a dedicated resource asks for.</summary>
    public SchedulingProblem Decided()
    {
        ScheduleItem[] items = [.. Centre.Items.Select(ItemOf)];
        var problem = new SchedulingProblem(state.Hours, Factory.OrderDays, items, state.Released.ChangeoverBetween)
        {
            Released = state.Released.Runs,
        };
        return problem with { Days = OrderRuns.DaysToSearch(problem, Centre.Items.Max(item => state.Orders.MaterialDays(item.Item))) };
    }

    /// <summary>
    /// The same with all that the search weighs: demand and its uncertainty, what the levels ask for, and where to start.
    /// </summary>
    public SchedulingProblem ForSearch(SchedulingProblem problem)
    {
        var replanDays = (int)Math.Ceiling(
            (Centre.Resource.ReplanEveryDays ?? Factory.ReplanEveryDays ?? TimeSpans.Week) - LineHours.Tolerance);
        replanDays = Math.Max(replanDays, 1);
        var variation = DemandVariation.Of(Centre, replanDays);
        var (year, lastPeriod) = (new LineYear(Centre, 0), Math.Min(state.Days[problem.Days - 1].Period, Centre.Frame.YearPeriods - 1));
        var items = problem.Items.Select((item, index) => item with
        {
            Forecast = state.ForecastLeft(index, problem.Days + SchedulingSettings.DaysAhead),
            Variation = variation[index],
            Defection = Staircase(Centre.Items[index]),
            BuiltAhead = Math.Min(year.AheadIn(index, lastPeriod), state.Policy.In(lastPeriod)[index].HedgingPoint),
            Ceiling = Math.Max(CeilingIn(index, state.Days[0].Period), CeilingIn(index, lastPeriod)),
        });
        var previous = RunsOf(Centre.Items.SelectMany(item => state.Orders.Previous[item.Item.Name]))
            .Where(run => !problem.Released.Any(released => IsSameRun(released, run)));
        return problem with
        {
            Items = [.. items],
            ReplanDays = replanDays,
            PrintedDays = Factory.OrderDays,
            RuleRuns = state.Start == Centre.Frame.Start ? [.. RunsOf(RuleOrders.Of(Centre, state.Policy, problem.Days))] : [],
            Previous = [.. previous],
            SettledDays = problem.Released.Count > 0 ? Factory.OrderDays : Math.Min(Factory.PreviousOrderDays, Factory.OrderDays),
        };
    }

    /// <summary>The item's own curve if that has few steps, and otherwise a few that follow it.</summary>
    private static StepCurve Staircase(ItemModel item)
    {
        var rises = SchedulingSettings.DefectionSteps;
        if (item.Curve is StepCurve few && few.Count <= rises.Length)
        {
            return few;
        }

        var (first, last) = (item.Curve.Fraction(0), item.Curve.FinalFraction);
        double[] starts = [.. rises.Select(rise => rise == 0 ? 0 : item.BacklogWhereLeaving(first + rise * (last - first))).Distinct()];
        return new StepCurve(starts, [.. starts.Zip(starts.Skip(1), (from, to) => item.Curve.Fraction((from + to) / 2)), last]);
    }

    /// <summary>Whole units as they are started, unless so few are needed that tenths or less matter.</summary>
    public static double UnitOf(Operation operation, double perDay, IEnumerable<double> ordered)
    {
        var ofForecast = perDay > 0 ? perDay * TimeSpans.Week : double.PositiveInfinity;
        var ofOrders = ordered.Where(quantity => quantity % 1 != 0).Append(ofForecast).Min();
        var digits = Math.Floor(Math.Log10(ofOrders / SchedulingSettings.LeastStepsInRun));
        return Math.Pow(10, Math.Max(Math.Min(digits, 0), -9)) * operation.Yield;
    }

    private ScheduleItem ItemOf(ItemModel model, int index)
    {
        var (item, demand) = (model.Item, state.Demand[index]);
        var orders = demand.Orders.Select(order => new DayQuantity(demand.DayOf(order), order.Quantity));
        var byDay = orders.GroupBy(order => order.Day).Select(day => new DayQuantity(day.Key, day.Sum(order => order.Quantity)));
        return new ScheduleItem
        {
            UnitsPerHour = model.UnitsPerHour,
            Step = model.BatchSize ?? UnitOf(item.Operation, model.Mean, demand.Orders.Select(order => order.Quantity)),
            MinimumOrder = item.Operation.MinimumOrder ?? 0,
            Margin = Math.Max(model.Costs.Margin, SchedulingSettings.LeastMargin),

            // An item that the levels give up is still made for its customer orders.
            LostSaleCost = state.Policy.In(0)[index].IsMade ? Math.Max(model.Costs.Lost, 0) : 0,
            HoldingCost = model.Costs.Holding,
            BacklogCost = model.Costs.Backlog,
            FillTarget = Math.Max(item.Goal.MinimumDemandFillRate ?? 0, item.Goal.MinimumFillRate ?? 0),
            SalesTarget = item.Goal.MinimumServiceLevel ?? 0,
            SafetyStock = item.SafetyStock ?? 0,
            Opening = state.Stock[index],
            Orders = [.. (demand.Orders.Count > SchedulingSettings.MostOrdersApart ? byDay : orders).Where(order => order.Quantity > 0)],
            Arrivals = [.. state.Arrivals[index].Select(arrival => new DayQuantity(state.DayOf(arrival.Due!.Value), arrival.Quantity))],
            MostStartedBy = state.Orders.MostStartedBy(item),
        };
    }

    /// <summary>Space and money are shared out among the levels, so under such a limit no run goes beyond its level.</summary>
    private double CeilingIn(int item, int period)
    {
        var isLimited = (Factory.MaximumSpace ?? Factory.MaximumStockValue) is not null;
        var level = isLimited ? state.Policy.In(period)[item].HedgingPoint : double.PositiveInfinity;
        return Math.Min(level, Centre.Items[item].Forecast.CeilingIn(period));
    }

    private IEnumerable<PlannedRun> RunsOf(IEnumerable<SupplyOrder> orders) =>
        from order in orders
        let day = state.DayOf(order.Date)
        let run = new PlannedRun(
            Centre.IndexOf(order.Name), state.Hours.Before(day) + Math.Min(order.Hour, state.Hours.On(day)), order.Quantity)
        orderby run.Start, run.Item
        select run;

    private bool IsSameRun(PlannedRun one, PlannedRun other) =>
        one.Item == other.Item && state.Hours.DayStarting(one.Start) == state.Hours.DayStarting(other.Start);
}
