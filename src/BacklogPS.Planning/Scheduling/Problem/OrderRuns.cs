namespace BacklogPS.Planning.Scheduling.Problem;

/// <summary>Runs for customer orders alone, the earliest due first (Jackson's rule).</summary>
internal static class OrderRuns
{
    /// <summary>
    /// A run for what each day's orders lack after some runs that stand. With <paramref name="onlyInTime"/>, what those make too late for
    /// an order does not count. Of runs for one day, the one whose hours earn most comes first.
    /// </summary>
    public static IEnumerable<(int Day, PlannedRun Run)> Lacking(
        SchedulingProblem problem, int days, IEnumerable<PlannedRun> standing, bool onlyInTime)
    {
        var (runs, byItem) = (new List<(int Day, PlannedRun Run)>(), standing.ToLookup(run => run.Item));
        for (var index = 0; index < problem.Items.Count; index++)
        {
            var (item, made) = (problem.Items[index], 0.0);
            var book = new OrderBook(item, problem.Hours, days);
            for (var order = 0; order < book.Orders.Length; order++)
            {
                var (day, due) = (book.Orders[order].Day, onlyInTime ? book.DueHour(order) : double.PositiveInfinity);
                if (order + 1 < book.Orders.Length && book.Orders[order + 1].Day == day)
                {
                    continue;
                }

                var coming = byItem[index].Sum(run => Math.Min(Math.Max(due - run.ProductionStart, 0) * item.UnitsPerHour, run.Quantity));
                if (book.NeededFor(order) - made - coming is var lacking && lacking > book.Slack)
                {
                    made += item.RoundUp(lacking);
                    runs.Add((day, new PlannedRun(index, 0, item.RoundUp(lacking))));
                }
            }
        }

        return runs.OrderBy(one => one.Day)
            .ThenByDescending(one => problem.Items[one.Run.Item].Margin * problem.Items[one.Run.Item].UnitsPerHour);
    }

    /// <summary>
    /// The days to search: those that are printed, and on to the last released run, and to the last customer order that the later days
    /// could not easily make by themselves.
    /// </summary>
    public static int DaysToSearch(SchedulingProblem problem)
    {
        var (hours, most) = (problem.Hours, Math.Max(problem.Days, SchedulingSettings.MostDaysForOrders));
        var (days, all, later, last) = (problem.Days, 0.0, 0.0, SchedulingProblem.OpeningSetUp);
        foreach (var (day, run) in Lacking(problem, most, problem.Released, onlyInTime: false))
        {
            var needed = problem.Changeover(last, run.Item).Hours + run.Quantity / problem.Items[run.Item].UnitsPerHour;
            (all, later, last) = (all + needed, later + (day >= problem.Days ? needed : 0), run.Item);
            var isTight = later > SchedulingSettings.EasyShare * (hours.Before(day + 1) - problem.LastHour) && day >= problem.Days;
            var isWaiting = all + problem.Released.Sum(one => problem.EndOf(one) - one.Start) > hours.Before(day + 1);
            days = isTight || isWaiting ? Math.Max(days, day + 1) : days;
            days = isWaiting ? Math.Max(days, Math.Min(hours.DayEnding(all) + 1, most)) : days;
        }

        var lastReleased = problem.Released.Select(run => hours.DayStarting(run.Start) + 1).DefaultIfEmpty().Max();
        return Math.Min(Math.Max(days, lastReleased), hours.Days - 1);
    }

    /// <summary>
    /// Runs after the days searched, one behind the other, for the orders that are left. They are not printed: they only show how soon
    /// those orders could be complete.
    /// </summary>
    public static List<PlannedRun> Afterwards(SchedulingProblem problem, IReadOnlyList<PlannedRun> runs)
    {
        var (hours, later) = (problem.Hours, new List<PlannedRun>());
        var free = runs.Select(problem.EndOf).Append(problem.LastHour).Max();
        var last = runs.Count > 0 ? runs[runs.Count - 1].Item : SchedulingProblem.OpeningSetUp;
        var started = new double[problem.Items.Count];
        foreach (var run in runs.Where(run => !run.IsReleased))
        {
            started[run.Item] += run.Quantity;
        }

        var ready = Lacking(problem, int.MaxValue, runs, onlyInTime: false)
            .Select(one => (one.Run, Day: problem.Items[one.Run.Item].FirstDayWith(started[one.Run.Item] += one.Run.Quantity)));
        foreach (var (run, day) in ready.Where(one => one.Day < hours.Days).ToList().OrderBy(one => Math.Max(one.Day, problem.Days)))
        {
            later.Add(run with { Start = Math.Max(free, hours.Before(day)), ChangeoverHours = problem.Changeover(last, run.Item).Hours });
            (free, last) = (problem.EndOf(later[later.Count - 1]), run.Item);
        }

        return later;
    }
}
