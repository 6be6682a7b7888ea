using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Valuation;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>The schedules from which the search sets out.</summary>
internal static class Starts
{
    /// <summary>Puts runs in order around the released ones, each as near its start as it fits. What fits nowhere is left out.</summary>
    public static Schedule Load(LineValuation line, IEnumerable<PlannedRun> wanted, bool isCalm = false)
    {
        var schedule = new Schedule(line, isCalm);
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
                var whole = run with { Start = start, Quantity = item.RoundUp(run.Quantity) };
                var cutShort = whole with { Quantity = item.RoundUp(room * item.UnitsPerHour) };
                var added = TryAdd(schedule, whole, place) ?? (runs[place].Next == RunList.Tail ? TryAdd(schedule, cutShort, place) : null);
                if (added is { } number)
                {
                    after = number;
                    break;
                }
            }
        }

        return schedule;
    }

    /// <summary>The same sequence with each run as early as it can be, and the last one going on until the hours are used up.</summary>
    public static IEnumerable<PlannedRun> WithoutWaiting(LineValuation line, IReadOnlyList<PlannedRun> runs)
    {
        var free = 0.0;
        for (var index = 0; index < runs.Count; index++)
        {
            var run = runs[index].IsReleased ? runs[index] : runs[index] with { Start = free };
            var spare = index + 1 == runs.Count ? Math.Max(line.Problem.LastHour - line.Problem.EndOf(run), 0) : 0;
            free = line.Problem.EndOf(run);
            yield return run with { Quantity = run.Quantity + spare * line.Items[run.Item].Item.UnitsPerHour };
        }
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
