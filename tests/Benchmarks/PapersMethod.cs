using BacklogPS;
using BacklogPS.Model;
using MathNet.Numerics.Optimization;

namespace Benchmarks;

/// <summary>The paper's route to the optimum: build the density region by region for a level, and search the levels for the best profit.</summary>
internal static class PapersMethod
{
    private const double HighestLevel = 5, LevelTolerance = 1e-7;

    public static double BestLevel(BacklogScenario plant) =>
        GoldenSectionMinimizer.Minimum(ObjectiveFunction.ScalarValue(level => -Profit(plant, level)), 0, HighestLevel, LevelTolerance).MinimizingPoint;

    private static double Profit(BacklogScenario plant, double level)
    {
        var (curve, demand) = ((StepCurve)plant.BacklogCurve, plant.Inputs.TwoStates!.Value);
        double flux = 1, atTop = 1 / demand.LowToHigh, total = atTop, inventory = level * atTop;
        for (var step = -1; ; step++)
        {
            var (staying, width) = step < 0 ? (1, level) : (1 - curve.FractionOn(step), curve.EndOf(step) - curve.StartOf(step));
            double up = plant.Capacity - demand.Low * staying, down = demand.High * staying - plant.Capacity;
            if (down <= 0)
            {
                total += flux / demand.HighToLow;
                return plant.UnitProfit * (plant.Capacity - (plant.Capacity - demand.Low) * atTop / total) - plant.HoldingCost * inventory / total;
            }

            var exponent = demand.HighToLow / down - demand.LowToHigh / up;
            var below = flux * Math.Exp(-exponent * width);
            total += (flux - below) / exponent * (1 / up + 1 / down);
            inventory += step < 0 ? (level * flux - (flux - below) / exponent) / exponent * (1 / up + 1 / down) : 0;
            flux = below;
        }
    }
}
