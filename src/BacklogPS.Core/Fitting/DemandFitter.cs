using BacklogPS.Model;
using BacklogPS.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace BacklogPS.Fitting;

/// <summary>Fits a demand model that keeps a history's mean and matches its <see cref="WindowMoments"/>.</summary>
internal static class DemandFitter
{
    public const int LeastPeriods = 4;

    /// <summary>Switching this many times a period already looks like no memory at all.</summary>
    private const double FastestFading = 20;

    /// <summary>Demand that differs by less than this share of its mean is constant, apart from rounding.</summary>
    private const double Constant = 1e-9;

    /// <summary>Below this the closed form of the third moment cancels, and its limit is as good.</summary>
    private const double SlowFading = 1e-2;

    public static DemandModel Fit(DemandHistory history, int states)
    {
        var quantities = history.Quantity;
        RequireFittable(history);
        var moments = new WindowMoments(quantities);
        var isConstant = moments.Variances[0] <= Math.Pow(Constant * moments.Mean, 2);
        var chain = states switch
        {
            1 => new Chain([moments.Mean], [], _ => 0),
            _ when isConstant => new Chain([moments.Mean, moments.Mean], [[0, 1], [1, 0]], _ => 0),
            2 => TwoStates(moments, quantities.Count),
            _ => ManyStates(moments, new DemandClasses(quantities, states), quantities.Count),
        };
        return new DemandModel(chain.Rates, chain.Transitions, history.Name, history.TimeUnit)
        {
            Fit = new DemandFit(
                quantities.Count,
                new NumberList(moments.Windows.Select(window => (double)window)),
                new NumberList(moments.Variances),
                new NumberList(moments.Windows.Select(chain.Variance)),
                isConstant ? null : Unsteadiness.Describe(history)),
        };
    }

    private static void RequireFittable(DemandHistory history)
    {
        if (history.Periods < LeastPeriods)
        {
            throw FitErrors.CannotFit.Because(
                $"The history has {history.Periods} periods, and a fit needs at least {LeastPeriods}. "
                + "Use a longer history or a shorter -Period.");
        }

        var largest = history.Quantity.Max(Math.Abs);
        var total = Numbers.WithoutNoise(history.Total, largest);
        if (total <= 0 && largest > 0)
        {
            throw FitErrors.CannotFit.Because(
                $"Demand adds up to {Numbers.Brief(total)}: returns cancel or exceed sales. Are sales written as negative numbers?");
        }
    }

    /// <summary>
    /// For each speed of switching, the skewness gives the share of high periods and the variances give the gap between the rates.
    /// </summary>
    private static Chain TwoStates(WindowMoments moments, int periods)
    {
        var mean = moments.Mean;
        (double Share, double Variance, double Error) At(double fading)
        {
            // A two-point distribution with a high share e has skewness (1 − 2e)/√(e(1 − e)).
            // The low rate reaches 0 at the variance limit.
            var skewness = moments.Pooled(index => moments.Skewness[index] / SkewnessKept(fading * moments.Windows[index]));
            var share = 0.5 - 0.5 * skewness / Math.Sqrt(4 + skewness * skewness);
            var (variance, error) = moments.Match(window => WindowMoments.UnitVariance(fading, window), mean * mean * (1 - share) / share);
            return (share, variance, error);
        }

        var best = Minimum.Between(1.0 / periods, FastestFading, fading => At(fading).Error);
        var (high, spread, _) = At(best);
        var low = RateNear(mean, -Math.Sqrt(spread * high / (1 - high)));
        return new Chain(
            [low, low + (mean - low) / high],
            [[0, best * high], [best * (1 - high), 0]],
            window => spread * WindowMoments.UnitVariance(best, window));
    }

    /// <summary>
    /// The classes give the shape of the rates and of the switching. Their spread and speed are then fitted as for two states.
    /// </summary>
    private static Chain ManyStates(WindowMoments moments, DemandClasses classes, int periods)
    {
        // The chain is reversible, so scaling by √share makes it symmetric, and its memory is a sum of exponentials.
        var count = classes.Shares.Length;
        var roots = Array.ConvertAll(classes.Shares, Math.Sqrt);
        double Entry(int from, int to) =>
            from == to ? classes.Switching[from].Sum() : -Math.Sqrt(classes.Switching[from][to] * classes.Switching[to][from]);

        var modes = Matrix<double>.Build.Dense(count, count, Entry).Evd(Symmetricity.Symmetric);
        var weights = modes.EigenVectors.TransposeThisAndMultiply(
            Vector<double>.Build.Dense(count, state => roots[state] * classes.Scores[state]));
        double UnitVariance(double speed, int window) => Enumerable.Range(0, count).Sum(
            mode => weights[mode] * weights[mode] * WindowMoments.UnitVariance(speed * Math.Max(modes.EigenValues[mode].Real, 0), window));
        (double Variance, double Error) At(double speed) =>
            moments.Match(window => UnitVariance(speed, window), Math.Pow(moments.Mean / classes.Scores[0], 2));

        var best = Minimum.Between(1.0 / periods, FastestFading, speed => At(speed).Error);
        var spread = At(best).Variance;
        return new Chain(
            Array.ConvertAll(classes.Scores, score => RateNear(moments.Mean, Math.Sqrt(spread) * score)),
            Array.ConvertAll(classes.Switching, row => Array.ConvertAll(row, rate => rate * best)),
            window => spread * UnitVariance(best, window));
    }

    /// <summary>At the limit of variance the lowest rate is 0, and not what rounding leaves of it.</summary>
    private static double RateNear(double mean, double deviation) => Math.Max(Numbers.WithoutNoise(mean + deviation, mean), 0);

    /// <summary>The share of a two-state rate's skewness that is left in its sum over x fading times.</summary>
    private static double SkewnessKept(double x) =>
        x < SlowFading ? 1 : 6 * (x - 2 + (x + 2) * Math.Exp(-x)) / Math.Pow(x, 3) / Math.Pow(WindowMoments.UnitVariance(x, 1), 1.5);

    private sealed record Chain(double[] Rates, double[][] Transitions, Func<int, double> Variance);
}
