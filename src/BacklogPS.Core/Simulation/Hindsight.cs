using BacklogPS.Solving;

namespace BacklogPS.Simulation;

/// <summary>The single level that would have earned most on a history, taken as repeating.</summary>
internal sealed class Hindsight(BacklogScenario scenario, DemandHistory history, WorkMonitor monitor)
{
    /// <summary>Replayed profit can have small local peaks, so each zoom looks at a whole grid and not at a slope.</summary>
    private const int FirstGrid = 64, LaterGrids = 8;

    private const double LevelTolerance = 1e-7;

    /// <summary>Profits that agree this well are equal, and the lower level wins.</summary>
    private const double SameProfit = 1e-13;

    /// <summary>A failing machine gets the same failures at every level, and room for this many repairs on top of the peaks.</summary>
    private const double RepairsCovered = 20;

    public HedgingResult Best()
    {
        var highest = HighestUsefulLevel();
        var (low, high, best, bestProfit) = (0.0, highest, 0.0, Measure(0).Profit);
        for (var intervals = FirstGrid; high - low > LevelTolerance * highest; intervals = LaterGrids)
        {
            var spacing = (high - low) / intervals;
            foreach (var level in Enumerable.Range(0, intervals + 1).Select(index => low + index * spacing))
            {
                var profit = Measure(level).Profit;
                var margin = SameProfit * Math.Abs(bestProfit);
                (best, bestProfit) = profit > bestProfit + (level < best ? -margin : margin) ? (level, profit) : (best, bestProfit);
                monitor.Report(Math.Log((high - low) / highest) / Math.Log(LevelTolerance));
            }

            (low, high) = (Math.Max(best - spacing, 0), Math.Min(best + spacing, highest));
        }

        var chosen = new LevelSearch(Measure, highest) { CanBePerfect = true, Tolerance = LevelTolerance }.Find(scenario.Goal, best);
        return new HedgingResult(scenario, Policy.AtLevel(chosen), Measure(chosen));
    }

    public Measures Measure(double level) => Measure(Policy.AtLevel(level));

    public Measures Measure(Policy policy) =>
        new Replay(scenario, policy, new SimulationSettings { Seed = 0, History = history }).Estimate(monitor.WithoutProgress()).Pooled;

    /// <summary>
    /// The deepest run of excess demand, which a higher level never dips into; or, short of capacity, the most stock that can build up.
    /// </summary>
    private double HighestUsefulLevel()
    {
        var sign = history.Total <= scenario.MeanCapacity * history.Periods ? 1 : -1;
        double run = 0, longest = 0;
        foreach (var quantity in history.Quantity.Concat(history.Quantity))
        {
            run = Math.Max(run + sign * (quantity - scenario.MeanCapacity), 0);
            longest = Math.Max(longest, run);
        }

        var forRepairs = scenario.IsReliable
            ? 0
            : RepairsCovered * Math.Max(scenario.Capacity, history.Quantity.Max()) / scenario.RepairRate!.Value;
        return longest * (1 + LevelTolerance) + forRepairs;
    }
}
