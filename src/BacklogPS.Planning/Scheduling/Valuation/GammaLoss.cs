using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace BacklogPS.Planning.Scheduling.Valuation;

/// <summary>
/// The loss function E[(Z − z)⁺] of a gamma distribution with mean 0 and deviation 1, as a table. The gamma is the usual model of demand
/// over some days (Burgin, 1975): it is never negative, and leans to the right as real sales do.
/// </summary>
internal sealed class GammaLoss
{
    /// <summary>The largest deviation that is told apart, as a multiple of the mean.</summary>
    public const int MostVariation = 3;

    /// <summary>
    /// The table's range in deviations, and its points in each. Beyond the range no chance is left that could change a run.
    /// </summary>
    private const int Lowest = -4, Highest = 12, PointsPerDeviation = 16;

    /// <summary>There is a table for each twentieth of variation.</summary>
    private const int ShapesPerUnit = 20, Shapes = MostVariation * ShapesPerUnit;

    private static readonly GammaLoss?[] Known = new GammaLoss?[Shapes + 1];

    private readonly double[] _loss = new double[(Highest - Lowest) * PointsPerDeviation + 1];

    private GammaLoss(double variation)
    {
        // For X with shape k and scale 1, E[(X − x)⁺] = k Q(k + 1, x) − x Q(k, x).
        var (shape, deviation) = (1 / (variation * variation), 1 / variation);
        for (var point = 0; point < _loss.Length; point++)
        {
            var x = shape + deviation * (Lowest + (double)point / PointsPerDeviation);
            var loss = x <= 0 ? shape - x
                : shape * SpecialFunctions.GammaUpperRegularized(shape + 1, x) - x * SpecialFunctions.GammaUpperRegularized(shape, x);
            _loss[point] = loss / deviation;
        }

        Outcomes = [.. Enumerable.Range(2 * Lowest, 2 * (Highest - Lowest) + 1).Select(half => OutcomeAt(half / 2.0)).Where(IsLikely)];

        // Second differences of the loss are the chances that keep it, and so the mean, exact at every half deviation.
        (double, double) OutcomeAt(double z) => (z, 2 * (Beyond(z - 0.5, 1) - 2 * Beyond(z, 1) + Beyond(z + 0.5, 1)));
        static bool IsLikely((double, double Chance) outcome) => outcome.Chance > 1e-5;
    }

    /// <summary>The distribution as a few points, for an expectation of any other function.</summary>
    public (double Deviations, double Chance)[] Outcomes { get; }

    /// <summary>The shape for demand whose deviation is this share of its mean.</summary>
    public static GammaLoss For(double variation)
    {
        var shape = (int)Math.Max(Math.Min(Math.Round(variation * ShapesPerUnit), Shapes), 1);
        return Known[shape] ??= new GammaLoss((double)shape / ShapesPerUnit);
    }

    /// <summary>By how much such demand exceeds its mean on average, as a share of it. For shape k that is kᵏ e⁻ᵏ / Γ(k + 1).</summary>
    public static double MeanExcess(double variation)
    {
        var shape = 1 / (variation * variation);
        return shape > 1e6
            ? variation * Constants.InvSqrt2Pi
            : Math.Exp(shape * (Math.Log(shape) - 1) - SpecialFunctions.GammaLn(shape + 1));
    }

    /// <summary>The expected demand beyond a cover, which is counted from the mean.</summary>
    public double Beyond(double cover, double deviation) => Beyond(cover, deviation, out _);

    /// <summary>Also gives the chance that there is any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Beyond(double cover, double deviation, out double chance)
    {
        if (cover >= Highest * deviation || cover <= Lowest * deviation)
        {
            chance = cover < 0 ? 1 : 0;
            return cover < 0 ? -cover : 0;
        }

        var place = (cover / deviation - Lowest) * PointsPerDeviation;
        var point = Math.Min((int)place, _loss.Length - 2);
        var fall = _loss[point] - _loss[point + 1];
        chance = fall * PointsPerDeviation;
        return deviation * (_loss[point] - (place - point) * fall);
    }
}
