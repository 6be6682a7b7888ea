using BacklogPS.Model;
using BacklogPS.Simulation;

namespace BacklogPS.Core.Tests;

public class HindsightTests
{
    public static TheoryData<string> Curves =>
        ["LostSales", "Limit Threshold=1", "Sigmoid Median=2", "Linear Median=1", "Exponential Median=3", "Sigmoid Median=2 Steps=5"];

    [Theory]
    [MemberData(nameof(Curves))]
    public void The_quick_replay_earns_what_the_full_one_does(string curve)
    {
        foreach (var seed in Enumerable.Range(0, 10))
        {
            var (scenario, history) = Case(curve, seed);
            var (full, quick) = (new Hindsight(scenario, history, WorkMonitor.None), LevelReplay.For(scenario, history));
            Assert.All(new[] { 0, 0.3, 2, 50 }, level =>
                Assert.Equal(full.Measure(level).Profit, quick.At(level, BacklogMotion.FullTolerance).Profit, 1e-9));
        }
    }

    [Theory]
    [MemberData(nameof(Curves))]
    public void Skipping_levels_by_their_bound_loses_no_better_one(string curve)
    {
        var (scenario, history) = Case(curve, 1);
        var hindsight = new Hindsight(scenario, history, WorkMonitor.None);
        var best = hindsight.Best();
        Assert.All(Enumerable.Range(0, 100), step => Assert.InRange(hindsight.Measure(step / 10.0).Profit, 0, best.Profit + 1e-9));

        var shown = new Hindsight(scenario, history, WorkMonitor.None) { Effort = SearchEffort.ForDisplay }.Best();
        Assert.Equal(best.Profit, shown.Profit, 1e-5);
    }

    /// <summary>A season that wraps round the end of the history, so that it starts within a peak.</summary>
    private static (BacklogScenario, DemandHistory) Case(string curve, int seed)
    {
        var random = new Random(seed);
        var demand = Enumerable.Range(0, 120).Select(day => random.NextDouble() * (1 + 0.7 * Math.Cos(day * Math.PI / 60)));
        var inputs = Plants.Paper(curve) with { HoldingCost = 0.02, BacklogCost = 0.01, LostSalePenalty = 0.5 };
        return (new BacklogScenario(inputs), new DemandHistory(null, null, null, demand));
    }
}
