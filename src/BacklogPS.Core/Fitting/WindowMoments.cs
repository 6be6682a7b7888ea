using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Fitting;

/// <summary>
/// How much demand varies when summed over 1, 2, 4, 8 and 16 periods. Stock buffers runs of demand, so these, and not the
/// likelihood of single periods, are what a model must get right.
/// </summary>
internal sealed class WindowMoments
{
    private static readonly int[] AllWindows = [1, 2, 4, 8, 16];

    /// <summary>A window beyond the first two is used only if the history holds it this many times.</summary>
    private const int LeastRepeats = 4;

    /// <summary>A strictly periodic series has windows with no variance, whose logarithm would outweigh all else.</summary>
    private const double LeastVarianceRatio = 1e-2;

    public WindowMoments(IReadOnlyList<double> quantities)
    {
        var mean = Mean = quantities.Sum() / quantities.Count;
        double[] deviations = [.. quantities.Select(quantity => quantity - mean)];
        Windows = Array.FindAll(AllWindows, window => window <= 2 || window * LeastRepeats <= quantities.Count);
        var sums = Array.ConvertAll(Windows, window => Sums(deviations, window));
        Variances = Array.ConvertAll(sums, values => values.Average(value => value * value));
        Skewness = [.. sums.Select((values, index) => values.Average(value => value * value * value) / Math.Pow(Floored(index), 1.5))];
    }

    public double Mean { get; }

    public int[] Windows { get; }

    public double[] Variances { get; }

    public double[] Skewness { get; }

    /// <summary>The sums over every run of this many values.</summary>
    [MethodImpl(Hot.Loop)]
    public static double[] Sums(double[] values, int window)
    {
        var sums = new double[values.Length - window + 1];
        sums[0] = values.Take(window).Sum();
        for (var start = 1; start < sums.Length; start++)
        {
            sums[start] = sums[start - 1] + values[start + window - 1] - values[start - 1];
        }

        return sums;
    }

    /// <summary>
    /// The variance of the sum over a window, for a rate of variance 1 whose memory fades at the given rate:
    /// 2(x − 1 + e^(−x))/fading², where x = fading·window.
    /// </summary>
    public static double UnitVariance(double fading, int window)
    {
        var decay = Exponentials.Decay(-fading * window);
        return 2.0 * window * window * (decay.Mass - decay.Moment);
    }

    /// <summary>A mean over the windows, each weighted by how many independent samples of it the history holds.</summary>
    public double Pooled(Func<int, double> value) =>
        Windows.Select((window, index) => value(index) / window).Sum() / Windows.Sum(window => 1.0 / window);

    /// <summary>
    /// The variance of the demand rate, up to a limit, that best scales a model's window variances to these, and the error left.
    /// </summary>
    public (double Variance, double Error) Match(Func<int, double> unitVariance, double limit)
    {
        double[] gaps = [.. Windows.Select((window, index) => Math.Log(Floored(index) / unitVariance(window)))];
        var logVariance = Math.Min(Pooled(index => gaps[index]), Math.Log(limit));
        return (Math.Exp(logVariance), Pooled(index => Math.Pow(gaps[index] - logVariance, 2)));
    }

    private double Floored(int index) => Math.Max(Variances[index], LeastVarianceRatio * Variances[0]);
}
