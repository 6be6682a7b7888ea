using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Solving.TwoStates;

/// <summary>The backlog side under a step curve: a closed form for each step, and no allocation.</summary>
internal static class SteppedBacklog
{
    /// <summary>
    /// The steps on which the backlog both grows and shrinks: from the first where low demand falls short of
    /// capacity, to just before the first where high demand does not exceed it.
    /// </summary>
    public static (int First, int End) RecurrentSteps(StepCurve curve, TwoStateDemand demand, double capacity)
    {
        var end = 0;
        while (end < curve.Count && Balance.Exceeds(demand.High * (1 - curve.FractionOn(end)), capacity))
        {
            end++;
        }

        var first = 0;
        while (first < end && !Balance.Exceeds(capacity, demand.Low * (1 - curve.FractionOn(first))))
        {
            first++;
        }

        return (first, end);
    }

    public static Stockout Solve(StepCurve curve, TwoStateDemand demand, double capacity)
    {
        var (first, end) = RecurrentSteps(curve, demand, capacity);
        double flux = 1, logEntryFlux = 0, duration = 0, backlog = 0, lostSales = 0;
        for (var step = first; step < end; step++)
        {
            var fraction = curve.FractionOn(step);
            var drifts = Drifts.At(fraction, demand, capacity);
            double perUp = 1 / drifts.Up, perDown = 1 / drifts.Down;
            var exponent = demand.HighToLow * perDown - demand.LowToHigh * perUp;
            double start = curve.StartOf(step), width = curve.EndOf(step) - start;

            // The integrals of the flux over the step, plain and weighted by the backlog.
            double integral, moment;
            if (double.IsPositiveInfinity(width))
            {
                integral = flux / exponent;
                moment = integral * (start + 1 / exponent);
            }
            else if (exponent >= 0)
            {
                var decay = Exponentials.Decay(-exponent * width);
                integral = flux * width * decay.Mass;
                moment = start * integral + flux * width * width * decay.Moment;
                flux *= decay.End;
            }
            else
            {
                // The flux is still growing, so its value at the far end becomes the new unit.
                var decay = Exponentials.Decay(exponent * width);
                logEntryFlux += exponent * width;
                (duration, backlog, lostSales) = (duration * decay.End, backlog * decay.End, lostSales * decay.End);
                integral = width * decay.Mass;
                moment = start * integral + width * width * (decay.Mass - decay.Moment);
            }

            duration += integral * (perUp + perDown);
            backlog += moment * (perUp + perDown);
            lostSales += integral * fraction * (demand.Low * perUp + demand.High * perDown);
        }

        var stockout = new Stockout
        {
            Shallowest = curve.StartOf(first),
            Deepest = double.PositiveInfinity,
            LogEntryFlux = logEntryFlux,
            Duration = duration,
            Backlog = backlog,
            LostSales = lostSales,
        };
        if (end < curve.Count)
        {
            stockout.EndAt(curve.StartOf(end), flux, demand, capacity);
        }

        return stockout;
    }
}
