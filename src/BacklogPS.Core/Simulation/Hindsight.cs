using BacklogPS.Model;
using BacklogPS.Solving.Common;

namespace BacklogPS.Simulation;

/// <summary>How hard a search in hindsight works. Whichever level it finds is then measured in full.</summary>
/// <param name="Precision">The search may end once it knows the level to this share of itself.</param>
/// <param name="StepTolerance">Of each step along a smooth curve.</param>
internal sealed record SearchEffort(double Precision, double StepTolerance)
{
    public static readonly SearchEffort Full = new(0, BacklogMotion.FullTolerance);

    /// <summary>Several times as quick, and enough for the four digits of a page.</summary>
    public static readonly SearchEffort ForDisplay = new(2e-4, 1e-5);
}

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

    /// <summary>A profit may be out by this many times a step's tolerance, so a bound on it must clear the best by more.</summary>
    private const double BoundSlack = 100;

    public SearchEffort Effort { get; init; } = SearchEffort.Full;

    public HedgingResult Best()
    {
        // The full replay comes first, since it is what refuses a history that does not suit the scenario.
        var (highest, bestProfit) = (HighestUsefulLevel(), Measure(0).Profit);
        var earningsAt = Remembered(highest);
        var (low, high, best) = (0.0, highest, 0.0);
        for (var intervals = FirstGrid; high - low > Math.Max(LevelTolerance * highest, Effort.Precision * best); intervals = LaterGrids)
        {
            var spacing = (high - low) / intervals;
            var grid = Scan(intervals, index => earningsAt(low + index * spacing));
            for (var index = 0; index <= intervals; index++)
            {
                var (level, profit) = (low + index * spacing, grid[index]?.Profit);
                var margin = SameProfit * Math.Abs(bestProfit);
                (best, bestProfit) = profit > bestProfit + (level < best ? -margin : margin) ? (level, profit.Value) : (best, bestProfit);
            }

            monitor.Report(Math.Log((high - low) / highest) / Math.Log(LevelTolerance));
            (low, high) = (Math.Max(best - spacing, 0), Math.Min(best + spacing, highest));
        }

        var chosen = new LevelSearch(Measure, highest) { CanBePerfect = true, Tolerance = LevelTolerance }.Find(scenario.Goal, best);
        return new HedgingResult(scenario, Policy.AtLevel(chosen), Measure(chosen));
    }

    public Measures Measure(double level) => Measure(Policy.AtLevel(level));

    public Measures Measure(Policy policy) =>
        new Replay(scenario, policy, new SimulationSettings { Seed = 0, History = history }).Estimate(monitor.WithoutProgress()).Pooled;

    /// <summary>
    /// The earnings on a grid, from coarse to fine, and null where they cannot be the best. A higher level sells no less and holds no
    /// less, so no level between two others earns more than the upper one would with the lower one's cost of holding.
    /// </summary>
    private Earnings?[] Scan(int intervals, Func<int, Earnings> earningsAt)
    {
        var grid = new Earnings?[intervals + 1];
        var top = double.NegativeInfinity;
        void Try(int index) => top = Math.Max(top, (grid[index] = earningsAt(index)).Value.Profit);

        Try(0);
        Try(intervals);
        for (var stride = intervals / 2; stride > 0; stride /= 2)
        {
            for (var index = stride; index < intervals; index += 2 * stride)
            {
                var (lower, upper) = (grid[index - stride], grid[index + stride]);
                var bound = upper?.Profit + upper?.Holding - lower?.Holding;
                if (bound >= top - BoundSlack * Effort.StepTolerance * Math.Abs(top))
                {
                    Try(index);
                }
            }
        }

        return grid;
    }

    /// <summary>Each zoom meets some levels of the last again, up to rounding.</summary>
    private Func<double, Earnings> Remembered(double highest)
    {
        const double DistinctLevels = 1L << 40;
        var (quick, known) = (LevelReplay.For(scenario, history), new Dictionary<long, Earnings>());
        return level =>
        {
            monitor.ThrowIfStopped();
            var key = (long)Math.Round(level / highest * DistinctLevels);
            if (!known.TryGetValue(key, out var earnings))
            {
                known[key] = earnings = quick?.At(level, Effort.StepTolerance) ?? Earnings.Of(Measure(level), scenario);
            }

            return earnings;
        };
    }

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
