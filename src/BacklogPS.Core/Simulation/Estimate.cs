using BacklogPS.Model;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Simulation;

/// <summary>Measures pooled over replications. Their intervals come from the jackknife, which also suits those that are ratios.</summary>
internal sealed class Estimate
{
    private const double Confidence = 0.95;

    private readonly Measures[] _leavingOneOut;
    private readonly double _quantile;

    public Estimate(BacklogScenario scenario, Tally[] replications, double duration)
    {
        var whole = replications.Aggregate((sum, tally) => sum.Plus(tally));
        Pooled = whole.ToMeasures(scenario);
        Replications = replications.Length;
        Duration = duration;
        _leavingOneOut = Replications > 1 ? Array.ConvertAll(replications, tally => whole.Plus(tally, -1).ToMeasures(scenario)) : [];
        _quantile = Replications > 1 ? StudentT.InvCDF(0, 1, Replications - 1, (1 + Confidence) / 2) : 0;
    }

    public Measures Pooled { get; }

    public int Replications { get; }

    public double Duration { get; }

    public double? HalfWidth(Func<Measures, double?> measure)
    {
        var deviation = _leavingOneOut.Select(measures => measure(measures) ?? double.NaN).PopulationStandardDeviation();
        return Numbers.FiniteOrNull(_quantile * Math.Sqrt(Replications - 1) * deviation);
    }
}
