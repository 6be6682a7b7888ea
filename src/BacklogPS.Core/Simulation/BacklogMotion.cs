using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Simulation;

/// <summary>Integrates dw/dt = demand·(1 − B(w)) − capacity along a smooth curve, by Cash and Karp's embedded Runge–Kutta pair.</summary>
internal struct BacklogMotion(SmoothCurve curve, double demand, double capacity, double backlog, double tolerance)
{
    /// <summary>The relative error allowed in a step, for results that are reported.</summary>
    public const double FullTolerance = 1e-8;

    /// <summary>A backlog within this share of the level where it stops moving has arrived. Going on would only be stiff.</summary>
    private const double Arrived = 1e-6;

    /// <summary>The last step that was tried, and its error as a multiple of the tolerance. The next one's length follows.</summary>
    private (double Duration, double Excess) _last = (double.PositiveInfinity, 0);

    public double Backlog { get; private set; } = backlog;

    /// <summary>One step of at most the given time. It ends at a backlog of 0 and never passes it.</summary>
    [MethodImpl(Hot.Loop)]
    public (double Duration, double Lost, double BacklogIntegral) Step(double longest)
    {
        var start = Backlog;
        var first = At(start);
        var growth = first.Growth;
        var scale = start + Arrived * curve.Spread;
        if (growth == 0 || (IsNearRest(growth, Arrived * scale) && TurnsWithin(start, growth, Arrived * scale)))
        {
            return (longest, Math.Max(demand - capacity, 0) * longest, start * longest);
        }

        // A shrinking backlog slows down as customers return, so it takes at least this long to clear.
        var untilClear = growth < 0 ? start / -growth : double.PositiveInfinity;
        if (untilClear <= longest && ClearsStraight(growth, isTiny: start <= tolerance * scale))
        {
            Backlog = 0;
            return (untilClear, demand * curve.Fraction(start / 2) * untilClear, start / 2 * untilClear);
        }

        // On a flat stretch the error estimate is blind to the rise ahead, so a step covers only part of the way there.
        var stride = Math.Max(curve.Spread, Math.Abs(start - curve.Median) / 4);
        while (true)
        {
            var duration = Math.Min(Math.Min(NextStep(), longest), Math.Min(untilClear, stride / Math.Abs(growth)));
            var (change, error, fraction, mean) = Try(first, duration);
            _last = (duration, Math.Abs(error) / (tolerance * (scale + Math.Abs(change))));
            if (_last.Excess <= 1)
            {
                Backlog = Math.Max(start + change, 0);
                return (duration, demand * fraction * duration, mean * duration);
            }
        }
    }

    /// <summary>The pair's stages, written out: loops over its table took as long as the curve itself.</summary>
    [MethodImpl(Hot.Loop)]
    private readonly (double Change, double Error, double MeanFraction, double MeanBacklog) Try(Stage a, double duration)
    {
        var start = a.Backlog;
        var b = At(start + duration * (1.0 / 5 * a.Growth));
        var c = At(start + duration * (3.0 / 40 * a.Growth + 9.0 / 40 * b.Growth));
        var d = At(start + duration * (3.0 / 10 * a.Growth - 9.0 / 10 * b.Growth + 6.0 / 5 * c.Growth));
        var e = At(start + duration * (-11.0 / 54 * a.Growth + 5.0 / 2 * b.Growth - 70.0 / 27 * c.Growth + 35.0 / 27 * d.Growth));
        var early = 1631.0 / 55296 * a.Growth + 175.0 / 512 * b.Growth + 575.0 / 13824 * c.Growth;
        var f = At(start + duration * (early + 44275.0 / 110592 * d.Growth + 253.0 / 4096 * e.Growth));

        static double FifthOrder(double a, double c, double d, double f) =>
            37.0 / 378 * a + 250.0 / 621 * c + 125.0 / 594 * d + 512.0 / 1771 * f;
        static double FourthOrder(double a, double c, double d, double e, double f) =>
            2825.0 / 27648 * a + 18575.0 / 48384 * c + 13525.0 / 55296 * d + 277.0 / 14336 * e + 1.0 / 4 * f;

        var growth = FifthOrder(a.Growth, c.Growth, d.Growth, f.Growth);
        return (
            duration * growth,
            duration * (growth - FourthOrder(a.Growth, c.Growth, d.Growth, e.Growth, f.Growth)),
            FifthOrder(a.Leaving, c.Leaving, d.Leaving, f.Leaving),
            FifthOrder(a.Backlog, c.Backlog, d.Backlog, f.Backlog));
    }

    private readonly double NextStep() =>
        _last.Excess == 0 ? 5 * _last.Duration : _last.Duration * Math.Min(Math.Max(0.9 * Math.Pow(_last.Excess, -0.2), 0.1), 5);

    /// <summary>No curve rises by more than 1 over its spread, so a larger growth cannot vanish within the distance.</summary>
    private readonly bool IsNearRest(double growth, double distance) => Math.Abs(growth) <= 2 * demand * distance / curve.Spread;

    private readonly bool TurnsWithin(double start, double growth, double distance) =>
        Math.Sign(At(start + Math.Sign(growth) * distance).Growth) != Math.Sign(growth);

    /// <summary>Whether the rest of the backlog goes at the present rate, to within the tolerance.</summary>
    private readonly bool ClearsStraight(double growth, bool isTiny)
    {
        var atZero = At(0).Growth;
        return atZero <= growth * (1 - tolerance) || (isTiny && atZero <= 0);
    }

    /// <summary>Of those who leave and those who stay, the smaller share comes from the curve, so neither loses digits.</summary>
    [MethodImpl(Hot.Loop)]
    private readonly Stage At(double backlog)
    {
        if (backlog < curve.Median)
        {
            var leaving = curve.Fraction(Math.Max(backlog, 0));
            return new Stage(backlog, leaving, demand * (1 - leaving) - capacity);
        }

        var staying = curve.Staying(backlog);
        return new Stage(backlog, 1 - staying, demand * staying - capacity);
    }

    private readonly record struct Stage(double Backlog, double Leaving, double Growth);
}
