using BacklogPS.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Valuation;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>Finds a line's sequence, sizes and starts: first for its customer orders alone, and then for all its demand.</summary>
internal sealed class ScheduleSearch(LineValuation line)
{
    private readonly Annealing _annealing = new(line);

    private SchedulingProblem Problem => line.Problem;

    public Solution Solve(WorkMonitor monitor)
    {
        var forOrders = ForCustomerOrders(monitor.Part(0, 0.2));
        var previous = Valued(Problem.Previous);
        var best = Best([previous, Valued(Problem.RuleRuns), Valued(forOrders), Valued(Starts.Merged(Problem.RuleRuns, forOrders))]);
        var cooling = CoolingFor(best);
        best = _annealing.Improve(Starts.Load(line, best.Runs), cooling, monitor.Part(0.2, 0.9));
        if (Problem.SettledDays > 0)
        {
            // Heat forgets the earlier plan, so its neighbourhood is searched too, below the temperature at which its runs would go.
            var gentle = cooling with { Moves = cooling.Moves / 2, Hot = SchedulingSettings.ClearGain / 5, Cold = SchedulingSettings.Cold };
            best = Best([best, _annealing.Improve(Starts.Load(line, previous.Runs), gentle, monitor.Part(0.9, 1))]);
            best = _annealing.IsBetter(best.Score, previous.Score, SchedulingSettings.ClearGain * line.RunCost) ? best : previous;
        }

        return best;
    }

    public Solution Valued(IEnumerable<PlannedRun> runs)
    {
        var schedule = Starts.Load(line, runs);
        return new Solution(schedule.Runs.ToList(), schedule.Score);
    }

    private Solution Best(Solution[] solutions) =>
        solutions.Aggregate((best, next) => _annealing.IsBetter(next.Score, best.Score) ? next : best);

    private Cooling CoolingFor(Solution start)
    {
        var runs = Math.Max(start.Runs.Count, line.Items.Sum(item => Math.Min(item.Demand.Total / Math.Max(item.Closing.Lot, item.Item.SmallestRun), Problem.Days)));
        if (line.Items.All(item => item.IsMadeToOrder))
        {
            return new Cooling(Math.Min(SchedulingSettings.OrderMoves * runs, 5 * SchedulingSettings.MostMoves), SchedulingSettings.OrderHot, SchedulingSettings.OrderCold);
        }

        var moves = Math.Min(Math.Max(SchedulingSettings.MovesPerRun * runs, SchedulingSettings.LeastMoves), SchedulingSettings.MostMoves);
        return new Cooling(moves, SchedulingSettings.Hot, SchedulingSettings.Cold);
    }

    /// <summary>Runs for the customer orders alone, with as little lateness as can be found.</summary>
    private IReadOnlyList<PlannedRun> ForCustomerOrders(WorkMonitor monitor)
    {
        var byDueDate = Valued(Starts.ByDueDate(line));
        if (byDueDate.Score.Lateness <= 0)
        {
            return byDueDate.Runs;
        }

        var items = Problem.Items.Select(item => item with { Forecast = new double[item.Forecast.Count], SafetyStock = 0, BuiltAhead = 0 });
        var ordersOnly = new LineValuation(Problem with { Items = [.. items], Previous = [], SettledDays = 0 }, monitor);
        var margins = line.Items.SelectMany(item => item.Book.Orders.Select(order => order.Quantity * item.Item.Margin)).ToList();
        var moves = Math.Min(Math.Max(SchedulingSettings.MovesPerRun * margins.Count, SchedulingSettings.LeastMoves), SchedulingSettings.MostMoves / 2);
        var cooling = new Cooling(moves, SchedulingSettings.Hot, SchedulingSettings.Cold, margins.Average());
        return new Annealing(ordersOnly).Improve(Starts.Load(ordersOnly, byDueDate.Runs), cooling, monitor).Runs;
    }
}
