using BacklogPS.Numerics;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Schedules;

/// <summary>
/// Bends the most profitable schedule to a goal. Service is bought by charging for every unit that is not delivered at once, so the extra
/// stock goes to the dates on which it serves most.
/// </summary>
internal sealed class GoalSearch(Scheduler scheduler, Trials trials, Goal goal, WorkMonitor monitor)
{
    /// <summary>The charge for a late unit is tried at these numbers of days of holding. A target that needs more is out of reach.</summary>
    private static readonly double[] ChargeDays = [8, 32, 128, 512, 2048];

    /// <summary>A target out of reach is still pursued as far as this charge goes: a unit on time is worth four months of holding.</summary>
    private const double EffortDays = 128;

    /// <summary>Finer than the trials can tell.</summary>
    private const double Tolerance = 2e-3;

    public static double[] Between(double[] from, double[] to, double share) => [.. from.Zip(to, (low, high) => low + share * (high - low))];

    public bool Meets(double[] levels)
    {
        monitor.ThrowIfStopped();
        if (!goal.HasTargets)
        {
            return true;
        }

        var measures = trials.Judge(levels).Measures;
        return goal.Targets().All(target => target.ValueIn(measures) >= target.Minimum);
    }

    /// <summary>The cheapest schedule that meets the targets, which the given one misses; or else the one that comes nearest.</summary>
    public (double[] Levels, bool IsMet) Raise(double[] levels, Stakes stakes)
    {
        var holding = HoldingOf(stakes);
        foreach (var days in ChargeDays.Where(days => 4 * days * holding >= stakes.Lost || days == ChargeDays[ChargeDays.Length - 1]))
        {
            var (lower, higher) = (levels, scheduler.Levels(stakes with { Late = days * holding }, monitor));
            if (Meets(higher))
            {
                return (Between(lower, higher, Bisection.Least(0, 1, share => Meets(Between(lower, higher, share)), Tolerance)), true);
            }

            levels = higher;
        }

        return (levels, false);
    }

    /// <summary>A schedule that leans towards a target which it cannot meet, without endless stock.</summary>
    public double[] Effort(Stakes stakes) => scheduler.Levels(stakes with { Late = EffortDays * HoldingOf(stakes) }, monitor);

    /// <summary>The levels scaled down as far as the targets and a share of profit allow. With no share, profit does not matter.</summary>
    public double[] Lower(double[] levels, double? profitShare)
    {
        var none = new double[levels.Length];
        var floor = profitShare is { } share && trials.Judge(levels).Measures.Profit is var best ? best - share * Math.Abs(best) : (double?)null;
        bool IsEnough(double[] lower) => (floor is null || trials.Judge(lower).Measures.Profit >= floor) && Meets(lower);
        return Between(none, levels, Bisection.Least(0, 1, scale => IsEnough(Between(none, levels, scale)), Tolerance));
    }

    /// <summary>With free stock, any scale will do for the charge.</summary>
    private static double HoldingOf(Stakes stakes) => stakes.Holding > 0 ? stakes.Holding : Math.Max(stakes.Lost, 1) / TimeSpans.Year;
}
