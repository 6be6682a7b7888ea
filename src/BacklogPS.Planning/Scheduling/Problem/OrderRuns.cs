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

    /// <summary>Cuts runs into the parts that their materials allow, each with its first day. Earlier runs have taken theirs.</summary>
    public static List<(int Day, PlannedRun Run)> AsMaterialsCome(
        SchedulingProblem problem, IEnumerable<PlannedRun> runs, IEnumerable<PlannedRun> earlier)
    {
        var (parts, started) = (new List<(int, PlannedRun)>(), new double[problem.Items.Count]);
        foreach (var run in earlier.Where(run => !run.IsReleased))
        {
            started[run.Item] += run.Quantity;
        }

        foreach (var run in runs)
        {
            var item = problem.Items[run.Item];
            for (var left = run.Quantity; left > item.Step / 2;)
            {
                var day = item.FirstDayWith(started[run.Item] + item.SmallestRun);
                var most = day < item.MostStartedBy?.Count ? item.MostStartedBy[day] - started[run.Item] : double.PositiveInfinity;
                var part = most < left ? Math.Max(item.RoundDown(most), item.SmallestRun) : item.RoundUp(left);
                parts.Add((item.FirstDayWith(started[run.Item] += part), run with { Quantity = part }));
                left -= part;
            }
        }

        return parts;
    }

    /// <summary>
    /// The days to search: those that are printed, and on to the last released run, and to the last customer order that the later days
    /// could not easily make by themselves. Nor may it be too much for the days from <paramref name="materialDays"/> on, when new
    /// materials come.
    /// </summary>
    /// <remarks>Releasing runs never makes them fewer. Otherwise the same week would be valued differently once it is released.</remarks>
    public static int DaysToSearch(SchedulingProblem problem, int materialDays) => problem.Released.Count == 0
        ? DaysNeeded(problem, materialDays)
        : Math.Max(DaysNeeded(problem, materialDays), DaysNeeded(problem with { Released = [] }, materialDays));

    /// <summary>
    /// The days until the last order that the hours from some day on could not make in a share of them. It is 0 if there is
    /// none.
    /// </summary>
    public static int DaysOfTightOrders(SchedulingProblem problem, int from, double share = SchedulingSettings.EasyShare)
    {
        var (days, later) = (0, 0.0);
        foreach (var (day, needed) in HoursLacking(problem).Where(order => order.Day >= from))
        {
            later += needed;
            days = later > share * (problem.Hours.Before(day + 1) - problem.Hours.Before(from)) ? day + 1 : days;
        }

        return days;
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
        var ready = AsMaterialsCome(problem, Lacking(problem, int.MaxValue, runs, onlyInTime: false).Select(one => one.Run), runs);
        foreach (var (day, run) in ready.Where(one => one.Day < hours.Days).OrderBy(one => Math.Max(one.Day, problem.Days)))
        {
            later.Add(run with { Start = Math.Max(free, hours.Before(day)), ChangeoverHours = problem.Changeover(last, run.Item).Hours });
            (free, last) = (problem.EndOf(later[later.Count - 1]), run.Item);
        }

        return later;
    }

    private static int DaysNeeded(SchedulingProblem problem, int materialDays)
    {
        var (hours, all, released) = (problem.Hours, 0.0, problem.Released.Sum(run => problem.EndOf(run) - run.Start));
        var forMaterials = materialDays > problem.Days ? DaysOfTightOrders(problem, materialDays) : 0;
        var days = Math.Max(DaysOfTightOrders(problem, problem.Days), forMaterials);
        foreach (var (day, needed) in HoursLacking(problem))
        {
            all += needed;
            var isWaiting = all + released > hours.Before(day + 1);
            days = isWaiting ? Math.Max(Math.Max(days, day + 1), Math.Min(hours.DayEnding(all) + 1, MostDays(problem))) : days;
        }

        var lastReleased = problem.Released.Select(run => hours.DayStarting(run.Start) + 1).DefaultIfEmpty().Max();
        return Math.Min(Math.Max(Math.Max(days, problem.Days), lastReleased), hours.Days - 1);
    }

    private static int MostDays(SchedulingProblem problem) => Math.Max(problem.Days, SchedulingSettings.MostDaysForOrders);

    /// <summary>The hours that each day's orders need beyond stock and released runs, with their changeovers.</summary>
    private static IEnumerable<(int Day, double Hours)> HoursLacking(SchedulingProblem problem)
    {
        var last = SchedulingProblem.OpeningSetUp;
        foreach (var (day, run) in Lacking(problem, MostDays(problem), problem.Released, onlyInTime: false))
        {
            yield return (day, problem.Changeover(last, run.Item).Hours + run.Quantity / problem.Items[run.Item].UnitsPerHour);
            last = run.Item;
        }
    }
}
