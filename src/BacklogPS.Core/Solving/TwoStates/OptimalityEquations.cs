using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Solving.TwoStates;

/// <summary>The two scalar equations whose roots are the paper's Z(L) and Z(H). docs/model.md states them.</summary>
internal static class OptimalityEquations
{
    /// <summary>Newton's method doubles its digits, so after a step this small the root is exact to rounding.</summary>
    private const double LastStep = 1e-9;

    private const int MostSteps = 200;

    /// <summary>The root of n·Z + m·(e^(ηZ) − 1 − ηZ)/η² = target, whose left side rises and is convex.</summary>
    public static double HedgingPoint(double n, double m, double eta, double target)
    {
        // The root for η = 0. For η > 0 it is too high, and so is the bound from the exponential alone.
        var level = 2 * target / (n + Math.Sqrt(n * n + 2 * m * target));
        if (eta * level > 1)
        {
            var excess = target * eta * eta / m;
            level = Math.Min(level, Math.Log(1 + excess + Math.Sqrt(2 * excess)) / eta);
        }

        for (var count = 0; count < MostSteps; count++)
        {
            // first = (e^x − 1)/x and second = (e^x − 1 − x)/x², at x = ηZ.
            var decay = Exponentials.Decay(-Math.Abs(eta) * level);
            var (first, second) = eta > 0 ? (decay.Mass / decay.End, decay.Moment / decay.End) : (decay.Mass, decay.Mass - decay.Moment);
            var step = ((n + m * level * second) * level - target) / (n + m * level * first);
            level -= step;
            if (Math.Abs(step) <= LastStep * level)
            {
                return level;
            }
        }

        throw ModelErrors.OutOfScale();
    }

    /// <summary>
    /// How far above the hedging point a unit of stock is still worth making in high demand, given its worth p₀ at the
    /// hedging point: the root y of g·y + λHL·(v·y + (p₀ − v)(1 − e^(−κy))/κ) = p₀·b.
    /// </summary>
    public static double HighDemandMargin(TwoStateDemand demand, double b, double g, double p0)
    {
        if (p0 == 0 || demand.Low == 0)
        {
            return p0 == 0 ? 0 : p0 * b * demand.LowToHigh / (g * demand.Switching);
        }

        double highPart = demand.HighToLow / b, lowPart = demand.LowToHigh / demand.Low, kappa = highPart + lowPart;
        var v = g * (1 / demand.Low - 1 / b) / kappa;
        var finalSlope = g * demand.Switching / (demand.Low * kappa);
        var margin = 0.0;
        for (var count = 0; count < MostSteps; count++)
        {
            // The terms in g are arranged by the sign of v, so that all of them are positive.
            var (end, mass, moment) = Exponentials.Decay(-kappa * margin);
            var (cost, costSlope) = v >= 0
                ? (g + demand.HighToLow * v * kappa * margin * (mass - moment), g + demand.HighToLow * v * kappa * margin * mass)
                : (finalSlope - demand.HighToLow * v * mass, finalSlope - demand.HighToLow * v * end);
            var step = (cost * margin - p0 * b * (lowPart + highPart * end) / kappa) / (costSlope + demand.HighToLow * p0 * end);
            margin -= step;
            if (Math.Abs(step) <= LastStep * margin)
            {
                return margin;
            }
        }

        throw ModelErrors.OutOfScale();
    }
}
