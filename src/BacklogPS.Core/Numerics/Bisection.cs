namespace BacklogPS.Numerics;

internal static class Bisection
{
    /// <summary>
    /// The least double in [low, high] at which a condition holds that, once true, stays true. It must hold at
    /// <paramref name="high"/>. Unlike a root finder, this ends on the side that meets the condition, and finds the
    /// near end of a flat stretch or the exact place of a jump.
    /// </summary>
    public static double Least(double low, double high, Func<double, bool> holds, double relativeTolerance = 0)
    {
        if (holds(low))
        {
            return low;
        }

        while (true)
        {
            var middle = low + (high - low) / 2;
            if (middle <= low || middle >= high || high - low <= relativeTolerance * Math.Abs(high))
            {
                return high;
            }

            (low, high) = holds(middle) ? (low, middle) : (middle, high);
        }
    }

    /// <summary>
    /// The root of a costly, continuous function of a positive number, by the Illinois method. It closes in from both sides
    /// until the bracket is narrow. Math.NET's root finders stop on the size of the function, which here has no known scale.
    /// </summary>
    public static double Root(Func<double, double> function, double low, double high, double relativeTolerance)
    {
        var (kept, atKept, latest, atLatest) = (low, function(low), high, function(high));
        while (atLatest != 0 && Math.Abs(latest - kept) > relativeTolerance * Math.Max(latest, kept))
        {
            var least = relativeTolerance / 2 * Math.Max(latest, kept);
            var step = Math.Abs(latest - kept) * atLatest / (atLatest - atKept);
            var next = latest + Math.Sign(kept - latest) * Math.Min(Math.Max(step, least), Math.Abs(latest - kept) - least);
            var atNext = function(next);
            (kept, atKept) = atNext < 0 == atLatest < 0 ? (kept, atKept / 2) : (latest, atLatest);
            (latest, atLatest) = (next, atNext);
        }

        return latest;
    }
}
