using System.Diagnostics;
using BacklogPS;
using BacklogPS.Model;
using BacklogPS.Solving;
using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>The general solver on three demand states. Each call starts from the scenario, with nothing kept.</summary>
public class ManyStates
{
    private readonly BacklogScenario _fiftySteps = Plants.ThreeStates("Sigmoid Median=5 Steps=50");
    private readonly BacklogScenario _moreSteps = Plants.ThreeStates("Sigmoid Median=5 Steps=500");
    private readonly BacklogScenario _manySteps = Plants.ThreeStates("Sigmoid Median=5 Steps=5000");
    private readonly BacklogScenario _smooth = Plants.ThreeStates("Sigmoid Median=5");

    /// <summary>These take too long to repeat many times, so each is timed once.</summary>
    public static void TimeTheLargest()
    {
        foreach (var defection in new[] { "Sigmoid Median=5 Steps=50", "Sigmoid Median=5" })
        {
            var clock = Stopwatch.StartNew();
            Plants.Largest(defection).Optimize();
            Console.WriteLine($"32 states and a failing machine, {defection}: optimized in {clock.Elapsed.TotalSeconds:F1} s");
        }
    }

    [Benchmark(Baseline = true)]
    public HedgingResult MeasureAt50Steps() => Measure(_fiftySteps);

    [Benchmark]
    public HedgingResult MeasureAt500Steps() => Measure(_moreSteps);

    [Benchmark]
    public HedgingResult MeasureAt5000Steps() => Measure(_manySteps);

    [Benchmark]
    public HedgingResult OptimizeAt50Steps() => _fiftySteps.Optimize();

    [Benchmark]
    public HedgingResult OptimizeSmooth() => _smooth.Optimize();

    private static HedgingResult Measure(BacklogScenario plant) => new ExactSolver(plant, WorkMonitor.None).Measure(Policy.WithThresholds(plant, [0.5, 2.7, 8]));
}
