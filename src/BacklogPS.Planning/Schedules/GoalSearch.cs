using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Schedules;

/// <summary>
/// Bends the most profitable schedule to a goal. Service is bought by charging for every unit that is not delivered at once, so the extra
/// stock goes to the dates on which it serves most.
/// </summary>
internal sealed class GoalSearch(Trials trials, Goal goal, WorkMonitor monitor)
{
    /// <summary>A target out of reach is still pursued as far as this charge goes: a unit on time is worth four months' holding.</summary>
    private const double EffortDays = 128;

    /// <summary>A charge below this share of what a lost sale costs already would hardly move a level.</summary>
    private const double Noticeable = 0.25;

    /// <summary>Of the way between two schedules. It is finer than the trials can tell.</summary>
    private const double Tolerance = 2e-3;

    /// <summary>The charge for a late unit is tried at these days of holding. A target that needs more is out of reach.</summary>
    private static readonly double[] ChargeDays = [8, 32, 128, 512, 2048];

    public bool Meets(double[] levels) => !goal.HasTargets || Meets(Judge(levels));

    /// <summary>The cheapest schedule that meets the targets, which the given one misses; or else the one that comes nearest.</summary>
    public (double[] Levels, bool IsMet) Raise(double[] levels, Scheduler scheduler, Stakes stakes)
    {
        var charges = Array.ConvertAll(ChargeDays, days => Charge(days, stakes));
        foreach (var charge in charges.Where(charge => charge >= Math.Min(Noticeable * stakes.Lost, charges.Max())))
        {
            var higher = scheduler.Levels(stakes with { Late = charge }, monitor);
            if (Meets(higher))
            {
                return (FirstBetween(levels, higher, Meets), true);
            }

            levels = higher;
        }

        return (levels, false);
    }

    /// <summary>A schedule that leans towards a target which it cannot meet, without endless stock.</summary>
    public double[] Effort(Scheduler scheduler, Stakes stakes) =>
        scheduler.Levels(stakes with { Late = Charge(EffortDays, stakes) }, monitor);

    /// <summary>The levels raised until they meet the targets, but no further than <see cref="Effort"/> would go.</summary>
    public double[] Approach(double[] levels, Scheduler scheduler, Stakes stakes)
    {
        if (Meets(levels))
        {
            return levels;
        }

        double[] most = [.. Effort(scheduler, stakes).Zip(levels, Math.Max)];
        return Meets(most) ? FirstBetween(levels, most, Meets) : most;
    }

    /// <summary>The levels scaled down as far as the targets allow.</summary>
    public double[] Least(double[] levels) => FirstBetween(new double[levels.Length], levels, Meets);

    /// <summary>The levels scaled down as far as the targets allow, giving up no more than a share of profit.</summary>
    public double[] Lower(double[] levels, double profitShare)
    {
        var best = Judge(levels).Profit;
        var floor = best - profitShare * Math.Abs(best);
        return FirstBetween(new double[levels.Length], levels, measures => measures.Profit >= floor && Meets(measures));
    }

    /// <summary>With free stock, any scale will do for the charge.</summary>
    private static double Charge(double days, Stakes stakes) =>
        days * (stakes.Holding > 0 ? stakes.Holding : Math.Max(stakes.Lost, 1) / TimeSpans.Year);

    private bool Meets(Measures measures) => goal.Targets().All(target => target.ValueIn(measures) >= target.Minimum);

    private Measures Judge(double[] levels)
    {
        monitor.ThrowIfStopped();
        return trials.Judge(levels).Measures;
    }

    /// <summary>The first schedule on the way from one to another that is good enough, as the other is.</summary>
    private double[] FirstBetween(double[] from, double[] to, Func<Measures, bool> isEnough)
    {
        // The way runs from 1 to 2, so that the search's relative tolerance is an absolute one.
        double[] At(double way) => way == 2 ? to : [.. from.Zip(to, (first, last) => first + (way - 1) * (last - first))];
        return At(Bisection.Least(1, 2, way => isEnough(Judge(At(way))), Tolerance));
    }
}
