using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Valuation;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>The schedules from which the search sets out.</summary>
internal static class Starts
{
    /// <summary>Puts runs in order around the released ones, each as near its start as it fits. What fits nowhere is left out.</summary>
    public static Schedule Load(LineValuation line, IEnumerable<PlannedRun> wanted)
    {
        var schedule = new Schedule(line);
        var (runs, after) = (schedule.Runs, RunList.Head);
        foreach (var run in wanted.Where(run => !run.IsReleased && run.Start < line.Problem.LastHour))
        {
            while (runs[after].Next != RunList.Tail && runs[runs[after].Next].Start <= run.Start)
            {
                after = runs[after].Next;
            }

            var item = line.Items[run.Item].Item;
            for (var place = after; place != RunList.Tail; place = runs[place].Next)
            {
                var start = Math.Max(run.Start, runs[place].End);
                var room = line.Problem.LastHour - start - line.Problem.Changeover(runs[place].Item, run.Item).Hours;
                var isLast = runs[place].Next == RunList.Tail;
                var added = TryAdd(schedule, run with { Start = start, Quantity = item.RoundUp(run.Quantity) }, place)
                    ?? (isLast ? TryAdd(schedule, run with { Start = start, Quantity = item.RoundUp(room * item.UnitsPerHour) }, place) : null);
                if (added is { } number)
                {
                    after = number;
                    break;
                }
            }
        }

        return schedule;
    }

    /// <summary>A run for what each day's customer orders lack, the earliest due first (Jackson's rule), and the dearest hours first.</summary>
    public static IEnumerable<PlannedRun> ByDueDate(LineValuation line)
    {
        var runs = new List<(double Due, double MarginPerHour, PlannedRun Run)>();
        for (var index = 0; index < line.Items.Length; index++)
        {
            var (item, book) = (line.Items[index].Item, line.Items[index].Book);
            var released = line.Problem.Released.Where(run => run.Item == index).ToList();
            var made = 0.0;
            for (var order = 0; order < book.Orders.Length; order++)
            {
                var due = book.DueHour(order);
                var coming = released.Sum(run => Math.Min(Math.Max(due - run.ProductionStart, 0) * item.UnitsPerHour, run.Quantity));
                var lacking = book.NeededFor(order) - made - coming;
                var isLastOfDay = order + 1 == book.Orders.Length || book.DueHour(order + 1) > due;
                if (lacking > book.Slack && isLastOfDay)
                {
                    made += item.RoundUp(lacking);
                    runs.Add((due, item.Margin * item.UnitsPerHour, new PlannedRun(index, 0, item.RoundUp(lacking))));
                }
            }
        }

        return runs.OrderBy(one => one.Due).ThenByDescending(one => one.MarginPerHour).Select(one => one.Run);
    }

    /// <summary>Two schedules' runs in one sequence, by their starts.</summary>
    public static IEnumerable<PlannedRun> Merged(IEnumerable<PlannedRun> first, IEnumerable<PlannedRun> second) =>
        second.Concat(first).OrderBy(run => run.Start);

    private static int? TryAdd(Schedule schedule, PlannedRun run, int after)
    {
        var number = schedule.Runs.Add(run.Item, run.Quantity, after, run.Start);
        if (!schedule.Settle(Push.Later))
        {
            schedule.Undo();
            return null;
        }

        schedule.Keep(schedule.Gain());
        return number;
    }
}
