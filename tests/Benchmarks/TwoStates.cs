using BacklogPS;
using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>The optimum of the paper's plant, with all its measures.</summary>
public class TwoStates
{
    private readonly BacklogScenario _oneStep = Plants.Paper("Limit Threshold=5");
    private readonly BacklogScenario _fiftySteps = Plants.Paper("Sigmoid Median=5 Steps=50");
    private readonly BacklogScenario _manySteps = Plants.Paper("Sigmoid Median=5 Steps=5000");
    private readonly BacklogScenario _sigmoid = Plants.Paper("Sigmoid Median=5");
    private readonly BacklogScenario _exponential = Plants.Paper("Exponential Median=5");
    private readonly BacklogScenario _linear = Plants.Paper("Linear Median=5");

    /// <summary>A baseline that gave another answer would be no baseline.</summary>
    [GlobalSetup]
    public void RequireSameAnswer()
    {
        if (Math.Abs(PapersMethodAt50Steps() - At50Steps().HedgingPoint) > 1e-5)
        {
            throw new InvalidOperationException("The paper's method and the solver disagree.");
        }
    }

    [Benchmark(Baseline = true)]
    public double PapersMethodAt50Steps() => PapersMethod.BestLevel(_fiftySteps);

    [Benchmark]
    public HedgingResult At1Step() => _oneStep.Optimize();

    [Benchmark]
    public HedgingResult At50Steps() => _fiftySteps.Optimize();

    [Benchmark]
    public HedgingResult At5000Steps() => _manySteps.Optimize();

    [Benchmark]
    public HedgingResult SmoothSigmoid() => _sigmoid.Optimize();

    [Benchmark]
    public HedgingResult SmoothExponential() => _exponential.Optimize();

    [Benchmark]
    public HedgingResult SmoothLinear() => _linear.Optimize();
}
