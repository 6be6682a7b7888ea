using BacklogPS.Model.Defection;
using BacklogPS.Numerics;

namespace BacklogPS.Planning.Lines.Floor;

/// <summary>Defection curves as steps, along which a surplus moves in straight lines.</summary>
internal static class Customers
{
    /// <summary>For a search, which moves through a backlog millions of times.</summary>
    public const int CoarseSteps = 16;

    /// <summary>For real demand, where lost sales should agree with the smooth curve's to about six digits.</summary>
    public const int FineSteps = 1024;

    private const double Tolerance = 1e-9;

    /// <summary>
    /// The curve itself if it has few steps. Otherwise the steps are closest where the first and the last customers leave.
    /// </summary>
    public static StepCurve AsSteps(Curve curve, int steps)
    {
        if (curve is StepCurve given && given.Count <= 2 * steps)
        {
            return given;
        }

        var (first, last) = (curve.Fraction(0), curve.FinalFraction);
        var shares = Enumerable.Range(0, steps).Select(step => first + (last - first) * Math.Pow(Math.Sin(Math.PI / 2 * step / steps), 2));
        var starts = shares.Skip(1).Select(share => BacklogWhereLeaving(curve, share)).Prepend(0).Distinct().ToArray();
        var fractions = starts.Zip(starts.Skip(1), (start, end) => curve.Fraction((start + end) / 2));
        return new StepCurve(starts, [.. fractions, last]);
    }

    /// <summary>The least backlog at which this share of customers leaves. It is infinite if so many never do.</summary>
    public static double BacklogWhereLeaving(Curve curve, double share) => curve switch
    {
        _ when share > curve.FinalFraction => double.PositiveInfinity,
        SmoothCurve smooth => Math.Max(smooth.BacklogWhereStaying(1 - share), 0),
        _ => FirstStepWith((StepCurve)curve, share),
    };

    private static double FirstStepWith(StepCurve curve, double share)
    {
        var beyond = Bisection.Least(0, curve.StartOf(curve.Count - 1), backlog => curve.Fraction(backlog) >= share, Tolerance);
        return curve.StartOf(curve.StepAt(beyond));
    }
}
