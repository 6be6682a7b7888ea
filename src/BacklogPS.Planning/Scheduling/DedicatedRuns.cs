using BacklogPS.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Scheduling;

/// <summary>
/// A resource with one item and no lots needs no search. Each day it makes what takes the stock to its level, which is raised by the day's
/// customer orders, and by whatever later days cannot make for theirs.
/// </summary>
internal static class DedicatedRuns
{
    /// <summary>What a day's released runs lack by less than this share is the rounding of their printed quantities.</summary>
    private const double Rounding = 1e-6;

    public static List<PlannedRun> Of(OpeningState state, SchedulingProblem problem)
    {
        var (centre, item, days) = (state.Centre, problem.Items[0], problem.Days);
        var path = centre.Expected([.. state.Days.Take(days)]) with { Demand = [state.ForecastLeft(0, days)] };
        var (arriving, decided) = (state.SupplyOf(0, []), state.SupplyOf(0, problem.Released));
        var levels = centre.DailyLevels(state.Policy, path.Steps);
        RaiseForOrders(levels, state, path.Demand[0], arriving);

        var (plant, rule) = (new Simulator(centre, state.Stock, isExact: true), new HedgingPointRule(levels));
        var (stock, runs, started) = (plant.Stocks[0], new List<PlannedRun>(), 0.0);
        var crumb = Rounding * problem.Released.Select(run => run.Quantity).DefaultIfEmpty().Max();
        for (var day = 0; day < days; day++)
        {
            stock.Receive(arriving[day]);
            stock.TakeTotals();
            plant.Play(path, rule, day, day + 1);
            var scale = Math.Abs(stock.Surplus) + started;
            var (wanted, released) = (Numbers.WithoutNoise(stock.TakeTotals().Supply, scale), decided[day] - arriving[day]);
            var allowed = item.MostStartedBy is { } most ? most[Math.Min(day, most.Count - 1)] - started : double.PositiveInfinity;
            var added = wanted - released > crumb ? Math.Max(Math.Min(wanted - released, allowed), 0) : 0;
            runs.AddRange(InFreeHours(problem, day, added));
            started += added;
            stock.Receive(released + added - wanted - state.Demand[0].OrderedOn(day));
        }

        return [.. runs.Concat(problem.Released).OrderBy(run => run.Start)];
    }

    private static void RaiseForOrders(double[] levels, OpeningState state, double[] forecast, double[] arriving)
    {
        var (ahead, ordered) = (0.0, 0.0);
        for (var day = levels.Length - 1; day >= 0; day--)
        {
            ahead += state.Demand[0].OrderedOn(day);
            ordered += state.Demand[0].OrderedOn(day);
            levels[day] += ahead;
            var spare = state.Hours.On(day) * state.Centre.Items[0].UnitsPerHour + arriving[day] - forecast[day];
            ahead = Math.Min(Math.Max(ahead - spare, 0), ordered);
        }
    }

    private static IEnumerable<PlannedRun> InFreeHours(SchedulingProblem problem, int day, double quantity)
    {
        var (rate, free, end) = (problem.Items[0].UnitsPerHour, problem.Hours.Before(day), problem.Hours.Before(day + 1));
        var taken = problem.Released.Where(run => run.Start < end && problem.EndOf(run) > free)
            .Select(run => (run.Start, End: problem.EndOf(run)));
        foreach (var (from, to) in taken.Append((end, end)).ToList())
        {
            var room = (from - free) * rate;
            var part = quantity <= room * (1 + Rounding) ? quantity : room;
            if (part > 0 && from > free + LineHours.Tolerance)
            {
                yield return new PlannedRun(0, free, part);
                quantity -= part;
            }

            free = to;
        }
    }
}
