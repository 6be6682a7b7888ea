using BacklogPS.Numerics;

namespace BacklogPS.Model;

/// <summary>A continuous, rising curve that reaches or tends to 1.</summary>
internal abstract class SmoothCurve(double median) : Curve
{
    /// <summary>The paper's staircase ends where only this share of customers still orders.</summary>
    private const double StaircaseRemainder = 1e-4;

    public double Median { get; } = median;

    public sealed override double FinalFraction => 1;

    /// <summary>A width of backlog over which the curve changes appreciably.</summary>
    public abstract double Spread { get; }

    /// <summary>1 − B(w), without the cancellation of that subtraction.</summary>
    public abstract double Staying(double backlog);

    /// <summary>The backlog at which this share still orders; 0 or less if no more than that order at once.</summary>
    public abstract double BacklogWhereStaying(double share);

    /// <summary>
    /// B(w) − B(w − distance), to full relative precision however small the distance, where
    /// <paramref name="staying"/> is 1 − B(w). Drifts near a level where they vanish are multiples of it.
    /// </summary>
    public abstract double RiseBefore(double staying, double distance);

    /// <summary>The inverse of <see cref="RiseBefore"/>.</summary>
    public abstract double DistanceOfRise(double staying, double rise);

    /// <summary>Equal steps, each at the mean of the curve at its two ends, and then 1.</summary>
    public StepCurve Staircase(int steps)
    {
        var width = BacklogWhereStaying(StaircaseRemainder) / steps;
        var starts = new double[steps + 1];
        var fractions = new double[steps + 1];
        var atStart = Fraction(0);
        for (var step = 0; step < steps; step++)
        {
            starts[step + 1] = width * (step + 1);
            var atEnd = Fraction(starts[step + 1]);
            fractions[step] = (atStart + atEnd) / 2;
            atStart = atEnd;
        }

        fractions[steps] = 1;
        return new StepCurve(starts, fractions);
    }
}

/// <summary>B(w) = 1/(1 + e^(−γ(w − Median))), with γ set so that B(0) = ε.</summary>
internal sealed class SigmoidCurve(double median, double epsilon) : SmoothCurve(median)
{
    private readonly double _steepness = Math.Log((1 - epsilon) / epsilon) / median;

    public override double Spread => 1 / _steepness;

    public override double Fraction(double backlog) => 1 / (1 + Math.Exp(_steepness * (Median - backlog)));

    public override double Staying(double backlog) => 1 / (1 + Math.Exp(_steepness * (backlog - Median)));

    public override double BacklogWhereStaying(double share) => Median + Math.Log((1 - share) / share) / _steepness;

    public override double RiseBefore(double staying, double distance)
    {
        var (decay, decayLessOne) = Exponentials.ExpAndExpM1(-_steepness * distance);
        return -staying * (1 - staying) * decayLessOne / (staying + (1 - staying) * decay);
    }

    public override double DistanceOfRise(double staying, double rise) =>
        (Exponentials.Log1P(rise / staying) - Exponentials.Log1P(-rise / (1 - staying))) / _steepness;

    public override Curve Stretched(double factor) => new SigmoidCurve(Median * factor, epsilon);
}

/// <summary>B(w) = 1 − 2^(−w/Median).</summary>
internal sealed class ExponentialCurve(double median) : SmoothCurve(median)
{
    public override double Spread { get; } = median / Math.Log(2);

    public override double Fraction(double backlog) => -Exponentials.ExpM1(-backlog / Spread);

    public override double Staying(double backlog) => Math.Exp(-backlog / Spread);

    public override double BacklogWhereStaying(double share) => -Math.Log(share) * Spread;

    public override double RiseBefore(double staying, double distance) => staying * Exponentials.ExpM1(distance / Spread);

    public override double DistanceOfRise(double staying, double rise) => Exponentials.Log1P(rise / staying) * Spread;

    public override Curve Stretched(double factor) => new ExponentialCurve(Median * factor);
}

/// <summary>B(w) = min(w/(2·Median), 1).</summary>
internal sealed class LinearCurve(double median) : SmoothCurve(median)
{
    public override double Spread => 2 * Median;

    public override double Fraction(double backlog) => Math.Min(backlog / Spread, 1);

    public override double Staying(double backlog) => 1 - Fraction(backlog);

    public override double BacklogWhereStaying(double share) => (1 - share) * Spread;

    public override double RiseBefore(double staying, double distance) => distance / Spread;

    public override double DistanceOfRise(double staying, double rise) => rise * Spread;

    public override Curve Stretched(double factor) => new LinearCurve(Median * factor);
}
