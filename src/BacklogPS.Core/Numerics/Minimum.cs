using MathNet.Numerics.Optimization;

namespace BacklogPS.Numerics;

internal static class Minimum
{
    private const int GridPoints = 48;
    private const double LogTolerance = 1e-7;

    /// <summary>
    /// The positive argument with the least value: a scan on a logarithmic grid finds the right dip, and golden section its bottom.
    /// </summary>
    public static double Between(double low, double high, Func<double, double> function)
    {
        var step = Math.Log(high / low) / GridPoints;
        double At(double steps) => function(low * Math.Exp(steps * step));

        var values = Enumerable.Range(0, GridPoints + 1).Select(index => At(index)).ToList();
        var best = values.IndexOf(values.Min());
        if (best is 0 or GridPoints || values[best] == values[best + 1])
        {
            return low * Math.Exp(best * step);
        }

        // The minimizer starts from a point of its own, and would widen the bracket if that were no better than the ends.
        double Walled(double steps) => steps <= best - 1 || steps >= best + 1 ? double.MaxValue : At(steps);
        var found = GoldenSectionMinimizer.Minimum(ObjectiveFunction.ScalarValue(Walled), best - 1, best + 1, LogTolerance / step);
        return low * Math.Exp((found.FunctionInfoAtMinimum.Value <= values[best] ? found.MinimizingPoint : best) * step);
    }
}
