using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Solving.Common;

namespace BacklogPS.Solving.TwoStates;

/// <summary>The paper's distribution: an exponential on each region, and a point mass at each end.</summary>
internal sealed class TwoStateDistribution
{
    private readonly TwoStateDemand _demand;
    private readonly double _capacity;

    private TwoStateDistribution(BacklogScenario scenario)
    {
        _demand = scenario.Inputs.TwoStates!.Value;
        _capacity = scenario.Capacity;
    }

    public static SurplusDistribution Of(BacklogScenario scenario, double level)
    {
        var plant = new TwoStateDistribution(scenario);
        List<Stretch> stock = scenario.Regime != CapacityRegime.Saturated && level > 0 ? [plant.StretchOf(0, level, 0)] : [];
        return new SurplusDistribution(scenario.BacklogCurve switch
        {
            _ when scenario.Regime == CapacityRegime.Ample => [PointMass(level, plant._demand.LowShare, plant._demand.HighShare)],
            StepCurve steps => plant.Stepped(stock, steps),
            var smooth => plant.Smooth(stock, (SmoothCurve)smooth),
        });
    }

    private static Piece PointMass(double surplus, double low, double high) => new(new Region(surplus, surplus, [low, high]), null);

    private Stretch StretchOf(double lower, double upper, double fraction)
    {
        var drifts = Drifts.At(fraction, _demand, _capacity);
        return new Stretch(lower, upper, fraction, drifts, drifts.Exponent(_demand));
    }

    private List<Piece> Stepped(List<Stretch> stretches, StepCurve curve)
    {
        var (first, end) = SteppedBacklog.RecurrentSteps(curve, _demand, _capacity);
        for (var step = first; step < end; step++)
        {
            stretches.Add(StretchOf(-curve.EndOf(step), 0 - curve.StartOf(step), curve.FractionOn(step)));
        }

        return WithBothEnds(stretches, end < curve.Count ? 0 - curve.StartOf(end) : double.NegativeInfinity);
    }

    private List<Piece> WithBothEnds(List<Stretch> stretches, double bottom)
    {
        // The flux at each boundary, from the top down, worked outwards from the peak so that no logarithm cancels.
        var logFlux = new double[stretches.Count + 1];
        var peak = stretches.Count(stretch => stretch.Exponent < 0);
        for (var index = peak; index < stretches.Count; index++)
        {
            logFlux[index + 1] = logFlux[index] - stretches[index].LogRise;
        }

        for (var index = peak - 1; index >= 0; index--)
        {
            logFlux[index] = logFlux[index + 1] + stretches[index].LogRise;
        }

        List<Piece> pieces =
        [
            PointMass(stretches.Count > 0 ? stretches[0].Upper : bottom, Math.Exp(logFlux[0]) / _demand.LowToHigh, 0),
            .. stretches.Select((stretch, index) => stretch.ToPiece(Math.Max(logFlux[index], logFlux[index + 1]))),
        ];
        if (!double.IsInfinity(bottom))
        {
            pieces.Add(PointMass(bottom, 0, Math.Exp(logFlux[stretches.Count]) / _demand.HighToLow));
        }

        return pieces;
    }

    private List<Piece> Smooth(List<Stretch> stock, SmoothCurve curve)
    {
        if (SmoothBacklog.Of(curve, _demand, _capacity) is not { } side)
        {
            return WithBothEnds(stock, 0 - SmoothBacklog.OnlyBacklog(curve, _demand, _capacity));
        }

        var deeper = new FluxDescent(side, deeper: true, keepPanels: true);
        var shallower = new FluxDescent(side, deeper: false, keepPanels: true);
        var total = deeper.Total + shallower.Total;
        var rise = stock.Sum(stretch => stretch.LogRise);
        var weight = Math.Exp(-Math.Max(rise, 0));

        StateValues[] At(double surplus)
        {
            var isDeep = side.Deepest + surplus <= side.Peak.ToDeepest;
            var (low, high, beyond) = isDeep ? deeper.At(side.Deepest + surplus) : shallower.At(-surplus - side.Shallowest);
            var below = isDeep ? beyond : total - beyond;
            return [new(Scaled(low), 0, weight * below.LowTime), new(Scaled(high), 0, weight * below.HighTime)];
        }

        double Scaled(double density) => double.IsInfinity(density) ? density : weight * density;

        var atTop = PointMass(
            stock.Sum(stretch => stretch.Upper), Math.Exp(shallower.LogEndFlux + Math.Min(rise, 0)) / _demand.LowToHigh, 0);
        return
        [
            .. side.StallsAtShallowest ? [] : new[] { atTop },
            .. stock.Select(stretch => stretch.ToPiece(shallower.LogEndFlux)),
            new Piece(new Region(-side.Deepest, 0 - side.Shallowest, [weight * total.LowTime, weight * total.HighTime]), At),
        ];
    }

    /// <summary>A stretch of constant drifts, on which the flux is one exponential.</summary>
    private sealed record Stretch(double Lower, double Upper, double Fraction, Drifts Drifts, double Exponent)
    {
        public double LogRise => Exponent * (Upper - Lower);

        /// <summary>The piece whose flux has this logarithm at its greater end.</summary>
        public Piece ToPiece(double logPeakFlux)
        {
            StateValues[] At(double surplus)
            {
                var flux = Math.Exp(logPeakFlux + Exponent * (surplus - (Exponent > 0 ? Upper : Lower)));
                var width = surplus - Lower;
                var below = double.IsInfinity(width)
                    ? flux / Exponent
                    : (Exponent > 0 ? flux : Math.Exp(logPeakFlux)) * width * Exponentials.Decay(-Math.Abs(Exponent) * width).Mass;
                return [new(flux / Drifts.Up, 0, below / Drifts.Up), new(flux / Drifts.Down, 0, below / Drifts.Down)];
            }

            var region = new Region(Lower, Upper, Array.ConvertAll(At(Upper), state => state.Cumulative))
            {
                Defection = Fraction,
                Drifts = [Drifts.Up, -Drifts.Down],
                Exponent = Exponent,
            };
            return new Piece(region, At);
        }
    }
}
