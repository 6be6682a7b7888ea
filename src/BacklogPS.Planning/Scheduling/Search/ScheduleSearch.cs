using BacklogPS.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Valuation;
using static BacklogPS.Planning.Scheduling.Search.SearchSettings;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>Finds a line's sequence, sizes and starts: first for its customer orders alone, and then for all its demand.</summary>
internal sealed class ScheduleSearch(LineValuation line)
{
    private readonly Annealing _annealing = new(line);

    private SchedulingProblem Problem => line.Problem;

    private bool IsAllToOrder =>
        Array.TrueForAll(line.Items, item => item.IsMadeToOrder && item.Item.Forecast.All(expected => expected <= 0));

    public Solution Solve(WorkMonitor monitor)
    {
        var (forOrders, byRule) = (ForCustomerOrders(monitor.Part(0, 0.2)), Valued(Problem.RuleRuns));
        var best = Best([byRule, Valued(forOrders), Valued(Starts.Merged(Problem.RuleRuns, forOrders))]);
        var cooling = CoolingFor(best);
        var (start, searching) = (best, monitor.Part(0.2, Problem.SettledDays > 0 ? 0.6 : 1));
        var passes = IsAllToOrder ? Math.Min(Math.Floor(MostMovesForOrders / cooling.Moves), MostPasses) : 1;
        for (var pass = 0; pass < passes; pass++)
        {
            var progress = searching.Part(pass / passes, (pass + 1) / passes);
            best = Best([best, _annealing.Improve(Starts.Load(line, start.Runs), cooling, progress)]);
        }

        if (line.IsOverloaded && Valued(Starts.WithoutWaiting(line, best.Runs)) is var busy)
        {
            var isLater = _annealing.IsBetter(best.Score, busy.Score, by: double.PositiveInfinity);
            best = isLater || _annealing.IsBetter(byRule.Score, busy.Score) ? best : busy;
        }

        best = best with { Runs = PrintedRuns.Of(Problem, best.Runs) };
        return Problem.SettledDays > 0 ? Calmed(best, cooling, monitor.Part(0.6, 1)) : best;
    }

    /// <summary>Some runs as they fit around the released ones, with their score.</summary>
    public Solution Valued(IEnumerable<PlannedRun> runs, bool isCalm = false)
    {
        var schedule = Starts.Load(line, runs, isCalm);
        return new Solution(schedule.Runs.ToList(), schedule.Score);
    }

    private static double MovesFor(double wanted, double most = MostMoves) => Math.Min(Math.Max(wanted, LeastMoves), most);

    private static bool AreSame(List<PlannedRun> some, IReadOnlyList<PlannedRun> others)
    {
        static bool IsSame(PlannedRun one, PlannedRun other) =>
            one.Item == other.Item && Math.Abs(one.Start - other.Start) + Math.Abs(one.Quantity / other.Quantity - 1) < LineHours.Tolerance;
        return some.Count == others.Count && !some.Zip(others, IsSame).Contains(false);
    }

    private Solution Best(Solution[] solutions) =>
        solutions.Aggregate((best, next) => _annealing.IsBetter(next.Score, best.Score) ? next : best);

    /// <summary>
    /// Weighs a fresh solution against the days as they were planned before, and against a few changes to those. The changes are searched
    /// below the temperature at which the earlier runs would go.
    /// </summary>
    private Solution Calmed(Solution fresh, Cooling cooling, WorkMonitor monitor)
    {
        var settledHour = Problem.Hours.Before(Problem.SettledDays) - LineHours.Tolerance;
        IEnumerable<PlannedRun> Kept(Solution later) => Problem.Previous.Concat(later.Runs.Where(run => run.Start >= settledHour));

        if (Problem.Previous.Count > 0
            && AreSame([.. fresh.Runs.Where(run => !run.IsReleased && run.Start < settledHour)], Problem.Previous))
        {
            return fresh;
        }

        var unchanged = Valued(Kept(fresh), isCalm: true);
        if (Problem.Days > Problem.SettledDays)
        {
            var rest = Starts.Load(line, unchanged.Runs);
            rest.Runs.PinUntil(Problem.Hours.Before(Problem.SettledDays));
            var searched = _annealing.Improve(rest, cooling with { Moves = cooling.Moves / 2 }, monitor.Part(0, 0.5));
            unchanged = Best([unchanged, Valued(Kept(searched), isCalm: true)]);
        }

        var gentle = new Cooling(cooling.Moves / 2, ClearGain / 5, Cold);
        var adjusted = _annealing.Improve(Starts.Load(line, unchanged.Runs, isCalm: true), gentle, monitor.Part(0.5, 1));
        var best = Best([Valued(fresh.Runs, isCalm: true), adjusted]);
        best = _annealing.IsBetter(best.Score, unchanged.Score, by: ClearGain * line.RunCost) ? best : unchanged;
        return best with { Runs = PrintedRuns.Of(Problem, best.Runs) };
    }

    private Cooling CoolingFor(Solution start)
    {
        double RunsOf(ItemValuation item) => Math.Min(item.Demand.Total / Math.Max(item.Closing.Lot, item.Item.SmallestRun), Problem.Days);
        var orders = line.Items.Sum(item => item.Book.Orders.Length);

        // A move values all runs of the items that it touches. Beyond a run a day of each item, more runs get fewer moves, not more.
        var daily = (double)line.Items.Length * Problem.Days;
        var runs = Math.Max(start.Runs.Count, line.Items.Sum(RunsOf));
        runs = runs > daily ? daily * daily / runs : runs;
        return IsAllToOrder
            ? new Cooling(MovesFor(MovesPerOrder * orders, MostMovesForOrders), HotForOrders, ColdForOrders)
            : new Cooling(MovesFor(MovesPerRun * runs), HotForForecast, Cold);
    }

    /// <summary>Runs for the customer orders alone, with as little lateness as can be found.</summary>
    private IReadOnlyList<PlannedRun> ForCustomerOrders(WorkMonitor monitor)
    {
        var lacking = OrderRuns.Lacking(Problem, Problem.Days, Problem.Released, onlyInTime: true).Select(one => one.Run).ToList();
        var byDueDate = Valued(lacking);
        if (byDueDate.Score.Lateness > 0 && Problem.Items.Any(item => item.MostStartedBy is not null))
        {
            var parts = OrderRuns.AsMaterialsCome(Problem, lacking, []).OrderBy(part => part.Day);
            byDueDate = Best([byDueDate, Valued(parts.Select(part => part.Run))]);
        }

        if (byDueDate.Score.Lateness <= 0)
        {
            return byDueDate.Runs;
        }

        var items = Problem.Items.Select(item => item with { Forecast = new double[item.Forecast.Count], SafetyStock = 0, BuiltAhead = 0 });
        var ordersOnly = new LineValuation(Problem with { Items = [.. items] }, monitor);
        var margins = line.Items.SelectMany(item => item.Book.Orders.Select(order => order.Quantity * item.Item.Margin)).ToList();
        var cooling = new Cooling(MovesFor(MovesPerRun * margins.Count) / 2, HotForForecast, Cold, margins.Average());
        return new Annealing(ordersOnly).Improve(Starts.Load(ordersOnly, byDueDate.Runs), cooling, monitor).Runs;
    }
}
