using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>Puts the search's runs into the pieces that a planner would print.</summary>
internal static class PrintedRuns
{
    public static List<PlannedRun> Of(SchedulingProblem problem, IReadOnlyList<PlannedRun> runs) =>
        [.. Joined(problem, runs).SelectMany(run => CutAtHorizon(problem, run))];

    /// <summary>Two new runs of one item with nothing between them are one run, unless the second had to wait for its materials.</summary>
    private static List<PlannedRun> Joined(SchedulingProblem problem, IReadOnlyList<PlannedRun> runs)
    {
        var (joined, started) = (new List<PlannedRun>(), new double[problem.Items.Count]);
        foreach (var run in runs)
        {
            started[run.Item] += run.IsReleased ? 0 : run.Quantity;
            if (!run.IsReleased && joined is [.., { IsReleased: false } last] && last.Item == run.Item && Follows(problem, last, run)
                && problem.Items[run.Item].FirstDayWith(started[run.Item]) <= problem.Hours.DayStarting(last.Start))
            {
                joined[joined.Count - 1] = last with { Quantity = last.Quantity + run.Quantity };
            }
            else
            {
                joined.Add(run);
            }
        }

        return joined;
    }

    private static bool Follows(SchedulingProblem problem, PlannedRun first, PlannedRun second) =>
        second.Start - problem.EndOf(first) < LineHours.Tolerance / 10;

    /// <summary>
    /// A run that makes something within the horizon ends with the batch that passes it. The rest can wait for the next plan, and is kept
    /// only if it starts in the days searched.
    /// </summary>
    private static PlannedRun[] CutAtHorizon(SchedulingProblem problem, PlannedRun run)
    {
        var (item, horizon) = (problem.Items[run.Item], problem.Hours.Before(problem.PrintedDays ?? problem.Days));
        var first = run with { Quantity = item.RoundUp((horizon - run.ProductionStart) * item.UnitsPerHour) };
        var rest = item.RoundDown(run.Quantity - first.Quantity);
        return run.IsReleased || run.ProductionStart >= horizon - LineHours.Tolerance || rest <= 0 ? [run]
            : problem.EndOf(first) < problem.LastHour - LineHours.Tolerance ? [first, new PlannedRun(run.Item, problem.EndOf(first), rest)]
            : [first];
    }
}
