using MathNet.Numerics;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// How far a random demand X exceeds a supply A: the chance that it does, and the mean of (X − A)⁺ and of its square.
/// </summary>
internal readonly record struct Shortfall(double Chance, double Mean, double MeanSquare)
{
    /// <summary>Beyond this supply, whole units are too fine to matter and too many to add up one by one.</summary>
    private const double MostCounted = 40;

    /// <summary>A gamma distribution with a larger shape is as good as normal, which is quicker.</summary>
    private const double NormalShape = 400;

    /// <summary>A variance below this share of the squared mean is rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The size of the shortfall that the typical missing unit is part of.</summary>
    public double Depth => Mean > 0 ? MeanSquare / Mean : 0;

    /// <summary>
    /// Fits a distribution to the demand's mean and variance: a negative binomial, Poisson or binomial one for a few whole units, and
    /// otherwise a gamma distribution.
    /// </summary>
    public static Shortfall Of(double mean, double variance, double supply, bool inWholeUnits)
    {
        if (mean <= 0 || variance <= Rounding * mean * mean)
        {
            var missing = Math.Max(mean - supply, 0);
            return new Shortfall(missing > 0 ? 1 : 0, missing, missing * missing);
        }

        if (supply <= 0)
        {
            return new Shortfall(1, mean - supply, variance + (mean - supply) * (mean - supply));
        }

        // A binomial distribution with less variance has so few trials that their number would have to be whole.
        var isCounted = inWholeUnits && supply <= MostCounted && variance >= mean / 2;
        var (chance, missed, square) = isCounted ? Counted(mean, variance, supply)
            : mean * mean > NormalShape * variance ? Normal(mean, variance, supply)
            : Gamma(mean, variance, supply);
        return missed > 0 ? new Shortfall(chance, missed, Math.Max(square, missed * missed)) : default;
    }

    /// <summary>Panjer's recursion, P(k) = P(k − 1) · (a + b / k), covers all three distributions.</summary>
    private static Shortfall Counted(double mean, double variance, double supply)
    {
        var a = 1 - mean / variance;
        var b = mean * mean / variance - a;
        var chanceOfCount = Math.Abs(a) < 1e-9 ? Math.Exp(-mean) : Math.Pow(1 - a, (a + b) / a);
        double enough = 0, left = 0, leftSquared = 0;
        for (var count = 0; count <= supply && chanceOfCount > 0; count++)
        {
            enough += chanceOfCount;
            left += chanceOfCount * (supply - count);
            leftSquared += chanceOfCount * (supply - count) * (supply - count);
            chanceOfCount *= a + b / (count + 1);
        }

        var gap = mean - supply;
        return new Shortfall(Math.Max(1 - enough, 0), gap + left, variance + gap * gap - leftSquared);
    }

    private static Shortfall Gamma(double mean, double variance, double supply)
    {
        var scale = variance / mean;
        var (shape, x) = (mean / scale, supply / scale);
        var chance = SpecialFunctions.GammaUpperRegularized(shape, x);
        var edge = scale * Math.Exp(shape * Math.Log(x) - x - SpecialFunctions.GammaLn(shape));
        var gap = mean - supply;
        return new Shortfall(chance, gap * chance + edge, (variance + gap * gap) * chance + (gap + scale) * edge);
    }

    private static Shortfall Normal(double mean, double variance, double supply)
    {
        var (deviation, gap) = (Math.Sqrt(variance), mean - supply);
        var chance = SpecialFunctions.Erfc(-gap / deviation / Constants.Sqrt2) / 2;
        var edge = deviation * Math.Exp(-gap * gap / variance / 2) / Constants.Sqrt2Pi;
        return new Shortfall(chance, gap * chance + edge, (variance + gap * gap) * chance + gap * edge);
    }
}
