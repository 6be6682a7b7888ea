using System.Runtime.CompilerServices;
using BacklogPS.Fitting;
using BacklogPS.Model;
using BacklogPS.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using static BacklogPS.Planning.Demand.Sampling.SamplingSettings;

namespace BacklogPS.Planning.Demand.Sampling;

/// <summary>A multiplier that keeps its value for one step of time, and may then switch.</summary>
/// <param name="Values">By state.</param>
/// <param name="Shares">The long-run share of each state.</param>
/// <param name="Chances">From each state to each, in one step.</param>
internal sealed record StepChain(double[] Values, double[] Shares, double[][] Chances)
{
    public static readonly StepChain One = new([1], [1], [[1]]);

    public bool IsConstant => Values.Length == 1;

    /// <summary>The variance of one step's share in a long sum, as if memory faded at one rate, which for two states it does.</summary>
    public double LongRunVariance()
    {
        var (mean, variance, covariance) = (Values.Dot(Shares), 0.0, 0.0);
        for (var from = 0; from < Values.Length; from++)
        {
            var swing = Values[from] - mean;
            variance += Shares[from] * swing * swing;
            covariance += Shares[from] * swing * (Chances[from].Dot(Values) - mean);
        }

        return variance > covariance ? variance * (variance + covariance) / (variance - covariance) : 0;
    }

    /// <summary>How fast a model forgets its state, per day. For two states it is the sum of the two rates.</summary>
    public static double FadingOf(DemandModel model)
    {
        double Leaving(int from) => Enumerable.Range(0, model.States).Sum(to => model.Transition(from, to));
        return IsFlat(model.Rate) ? 0 : Enumerable.Range(0, model.States).Max(state => Leaving(state) / (1 - model.TimeShare[state]));
    }

    /// <summary>
    /// A model's rates over a scale, in steps. The chances are (I − Q/2)⁻¹(I + Q/2), which keeps the variance of long sums exactly.
    /// A model too fast for the step is slowed down, and its swings are narrowed to keep that variance.
    /// </summary>
    public static StepChain Of(DemandModel model, double scale, double days)
    {
        if (IsFlat(model.Rate))
        {
            return One;
        }

        var slowing = Math.Min(2 / (FadingOf(model) * days), 1);
        var half = Matrix<double>.Build.Dense(model.States, model.States, (from, to) => model.Transition(from, to) * slowing * days / 2);
        half.SetDiagonal(-half.RowSums());
        var identity = Matrix<double>.Build.DenseIdentity(model.States);
        return new StepChain(
            [.. model.Rate.Select(rate => (model.MeanDemand + Math.Sqrt(slowing) * (rate - model.MeanDemand)) / scale)],
            [.. model.TimeShare],
            (identity - half).Solve(identity + half).PointwiseMaximum(0).ToRowArrays());
    }

    /// <summary>Classes of a forecast's errors, which stay or are drawn afresh. Their spread and memory fit the errors' sums.</summary>
    public static StepChain Of(IReadOnlyList<double> surprises, double days)
    {
        if (IsFlat(surprises))
        {
            return One;
        }

        double[] sorted = [.. surprises];
        Array.Sort(sorted);
        int[] cuts = [.. ClassBorders.Select(share => (int)(share * sorted.Length)).Distinct()];
        double[] shares = [.. cuts.Skip(1).Select((end, own) => (double)(end - cuts[own]) / sorted.Length)];
        double[] swings = [.. cuts.Skip(1).Select((end, own) => sorted.Skip(cuts[own]).Take(end - cuts[own]).ToArray().Average() - 1)];
        var (variance, memory) = Match(Array.ConvertAll([.. surprises], value => value - 1), days);
        var stretch = Math.Min(Math.Sqrt(variance / swings.Zip(shares, (swing, share) => swing * swing * share).Sum()), -1 / swings[0]);
        return new StepChain(
            Array.ConvertAll(swings, swing => Math.Max(1 + stretch * swing, 0)),
            shares,
            [.. shares.Select((_, from) => shares.Select((share, to) => (1 - memory) * share + (from == to ? memory : 0)).ToArray())]);
    }

    public static bool IsFlat(IReadOnlyList<double> values) => values.Count == 0 || values.Max() - values.Min() <= Flat * values.Max();

    [MethodImpl(Hot.Loop)]
    private static double MeanSquare(double[] values)
    {
        var sum = 0.0;
        foreach (var value in values)
        {
            sum += value * value;
        }

        return sum / values.Length;
    }

    /// <summary>A chain with memory ρ has sums over w steps whose variance is w + 2·Σ(w − k)·ρᵏ times its own.</summary>
    private static (double Variance, double Memory) Match(double[] errors, double days)
    {
        var longest = Math.Max(Math.Min(Math.Max(LongestWindowDays / days, 2), errors.Length / LeastRepeats), 1);
        int[] windows = [.. Enumerable.Range(0, (int)Math.Log(longest + 0.5, 2) + 1).Select(power => 1 << power)];
        var seen = Array.ConvertAll(windows, window => MeanSquare(WindowMoments.Sums(errors, window)));

        [MethodImpl(Hot.Loop)]
        (double LogVariance, double Misfit) Fit(double memory)
        {
            var gaps = new double[windows.Length];
            for (var index = 0; index < gaps.Length; index++)
            {
                var spread = windows[index] * (1 - memory * memory) - 2 * memory * (1 - Math.Pow(memory, windows[index]));
                gaps[index] = Math.Log(Math.Max(seen[index], seen[0]) * (1 - memory) * (1 - memory) / spread);
            }

            return (ArrayStatistics.Mean(gaps), ArrayStatistics.PopulationVariance(gaps));
        }

        var best = windows.Length == 1 ? 0 : 1 - Minimum.Between(1.0 / errors.Length, 1, change => Fit(1 - change).Misfit);
        return (Math.Exp(Fit(Math.Max(best, 0)).LogVariance), Math.Max(best, 0));
    }
}
