using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Solving.Common;

/// <summary>Fits one stock level to a goal, given that service rises with the level and that profit has one peak.</summary>
/// <param name="measure">The measures at a level.</param>
/// <param name="endlessLevel">A level beyond which more stock no longer changes service.</param>
internal sealed class LevelSearch(Func<double, Measures> measure, double endlessLevel)
{
    /// <summary>Whether enough stock ends all stockouts, as in a finite history. Under random demand it only makes them rare.</summary>
    public bool CanBePerfect { get; init; }

    /// <summary>The relative precision of a level; 0 for the last bit.</summary>
    public double Tolerance { get; init; }

    public static bool IsNeeded(Goal goal, double best) =>
        goal.HasTargets || goal.ProfitTolerance > 0 || best > (goal.MaximumHedgingPoint ?? double.MaxValue);

    public static double AcceptableProfit(Goal goal, double bestProfit) => bestProfit - (goal.ProfitTolerance ?? 0) * Math.Abs(bestProfit);

    /// <summary>The level for a goal, given the most profitable one, which is infinite where stock is free.</summary>
    public double Find(Goal goal, double best)
    {
        if (double.IsInfinity(best) && goal.MaximumHedgingPoint is null && goal.ProfitTolerance is not > 0)
        {
            throw ModelErrors.NoFiniteOptimum.Because(
                "With a HoldingCost of 0, more stock always earns more, so there is no finite optimum. Give a HoldingCost above 0 or a "
                + "MaximumHedgingPoint, or try a level with Measure-HedgingPoint.");
        }

        var least = LeastMeetingTargets(goal);
        var level = Math.Max(least, Math.Min(best, goal.MaximumHedgingPoint ?? (double.IsInfinity(best) ? endlessLevel : best)));
        if (goal.ProfitTolerance is not > 0)
        {
            return level;
        }

        var acceptable = AcceptableProfit(goal, measure(level).Profit);
        return Bisection.Least(least, level, candidate => measure(candidate).Profit >= acceptable, Tolerance);
    }

    /// <summary>The least level that meets every service target, or an error that gives the best service within reach.</summary>
    public double LeastMeetingTargets(Goal goal)
    {
        var least = 0.0;
        var highest = Math.Min(goal.MaximumHedgingPoint ?? endlessLevel, endlessLevel);
        foreach (var target in goal.Targets().Where(target => target.ValueIn(measure(0)) < target.Minimum))
        {
            var reachable = target.ValueIn(measure(highest));
            if (reachable < target.Minimum || (target.Minimum == 1 && !CanBePerfect))
            {
                throw Unreachable(target, reachable, highest);
            }

            least = Bisection.Least(least, highest, level => target.ValueIn(measure(level)) >= target.Minimum, Tolerance);
        }

        return least;
    }

    private BacklogException Unreachable(ServiceTarget target, double reachable, double highest)
    {
        var asked = $"Minimum{target.Measure} ({Numbers.Exact(target.Minimum)})";
        var ceiling = target.ValueIn(measure(endlessLevel));
        var best = $"the best {target.Measure} is {RoundedDown(reachable)}";
        var reason = reachable < ceiling
                ? $"is at odds with MaximumHedgingPoint ({Numbers.Exact(highest)}), where {best}. Lower the target or raise the maximum."
            : reachable >= target.Minimum
                ? $"is out of reach: more stock brings {target.Measure} ever nearer to 1, but never to it. Ask for less, such as 0.999."
            : $"is out of reach: with any amount of stock, {best}. Lower the target or raise Capacity.";
        return ModelErrors.TargetUnreachable.Because($"{asked} {reason}");
    }

    /// <summary>Rounded down, so that the value in the message is itself within reach.</summary>
    private static string RoundedDown(double share) => Numbers.Brief(Math.Floor(share * 1e6) / 1e6);
}
