namespace BacklogPS.Simulation;

/// <summary>Integrates dw/dt = demand·(1 − B(w)) − capacity along a smooth curve, by Cash and Karp's embedded Runge–Kutta pair.</summary>
internal struct BacklogMotion(SmoothCurve curve, double demand, double capacity, double backlog)
{
    private const double Tolerance = 1e-8;

    /// <summary>A backlog within this share of the level where it stops moving has arrived. Going on would only be stiff.</summary>
    private const double Arrived = 1e-6;

    private static readonly double[][] Stages =
    [
        [], [1.0 / 5], [3.0 / 40, 9.0 / 40], [3.0 / 10, -9.0 / 10, 6.0 / 5], [-11.0 / 54, 5.0 / 2, -70.0 / 27, 35.0 / 27],
        [1631.0 / 55296, 175.0 / 512, 575.0 / 13824, 44275.0 / 110592, 253.0 / 4096],
    ];

    private static readonly double[] FifthOrder = [37.0 / 378, 0, 250.0 / 621, 125.0 / 594, 0, 512.0 / 1771];
    private static readonly double[] FourthOrder = [2825.0 / 27648, 0, 18575.0 / 48384, 13525.0 / 55296, 277.0 / 14336, 1.0 / 4];

    private readonly double[] _growth = new double[Stages.Length];
    private double _nextStep = double.PositiveInfinity;

    public double Backlog { get; private set; } = backlog;

    /// <summary>One step of at most the given time. It ends at a backlog of 0 and never passes it.</summary>
    public (double Duration, double Lost, double BacklogIntegral) Step(double longest)
    {
        var start = Backlog;
        var growth = Growth(start);
        var scale = start + Arrived * curve.Spread;
        var ahead = Growth(start + Math.Sign(growth) * Arrived * scale);
        if (growth == 0 || Math.Sign(ahead) != Math.Sign(growth))
        {
            return (longest, Math.Max(demand - capacity, 0) * longest, start * longest);
        }

        // A shrinking backlog slows down as customers return, so it takes at least this long to clear.
        var untilClear = growth < 0 ? start / -growth : double.PositiveInfinity;
        if (untilClear <= longest && (Growth(0) <= growth * (1 - Tolerance) || (start <= Tolerance * scale && Growth(0) <= 0)))
        {
            Backlog = 0;
            return (untilClear, demand * curve.Fraction(start / 2) * untilClear, start / 2 * untilClear);
        }

        // On a flat stretch the error estimate is blind to the rise ahead, so a step covers only part of the way there.
        var stride = Math.Max(curve.Spread, Math.Abs(start - curve.Median) / 4);
        while (true)
        {
            var duration = Math.Min(Math.Min(_nextStep, longest), Math.Min(untilClear, stride / Math.Abs(growth)));
            double change = 0, error = 0, fraction = 0, mean = 0;
            for (var stage = 0; stage < Stages.Length; stage++)
            {
                var at = start;
                for (var earlier = 0; earlier < stage; earlier++)
                {
                    at += duration * Stages[stage][earlier] * _growth[earlier];
                }

                var leaving = curve.Fraction(Math.Max(at, 0));
                _growth[stage] = demand * (leaving < 0.5 ? 1 - leaving : curve.Staying(at)) - capacity;
                change += duration * FifthOrder[stage] * _growth[stage];
                error += duration * (FifthOrder[stage] - FourthOrder[stage]) * _growth[stage];
                fraction += FifthOrder[stage] * leaving;
                mean += FifthOrder[stage] * at;
            }

            var excess = Math.Abs(error) / (Tolerance * (scale + Math.Abs(change)));
            _nextStep = duration * Math.Min(Math.Max(0.9 * Math.Pow(excess, -0.2), 0.1), 5);
            if (excess <= 1)
            {
                Backlog = Math.Max(start + change, 0);
                return (duration, demand * fraction * duration, mean * duration);
            }
        }
    }

    private readonly double Growth(double at) => demand * curve.Staying(Math.Max(at, 0)) - capacity;
}
