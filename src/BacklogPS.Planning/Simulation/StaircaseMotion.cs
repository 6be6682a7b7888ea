using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// A search moves through a backlog millions of times, so this motion takes the defection curve as a short staircase. Demand may not be
/// negative.
/// </summary>
internal sealed class StaircaseMotion : StockMotion
{
    /// <summary>Enough for a step's mean and its edges, beside the error of the staircase itself.</summary>
    private const int SamplesPerStep = 8;
    private const double EdgeTolerance = 1e-6;

    /// <summary>
    /// The shares of the curve's rise at which steps start. They are closest at first, since most backlogs are short. Each step has the
    /// curve's mean over it.
    /// </summary>
    private static readonly double[] Rises = [0, 0.005, 0.015, 0.04, 0.09, 0.18, 0.3, 0.45, 0.6, 0.75, 0.9, 0.995];

    /// <summary>The backlog at which each step starts, and then infinity.</summary>
    private readonly double[] _starts;
    private readonly double[] _staying;

    public StaircaseMotion(Curve curve)
    {
        var starts = StartsOf(curve);
        double Leaving(double from, double to) => double.IsInfinity(to)
            ? curve.FinalFraction
            : Enumerable.Range(0, SamplesPerStep).Average(sample => curve.Fraction(from + (to - from) * (sample + 0.5) / SamplesPerStep));

        _starts = [.. starts, double.PositiveInfinity];
        _staying = [.. starts.Select((start, step) => 1 - Leaving(start, _starts[step + 1]))];
    }

    /// <summary>The backlog beyond which nobody orders; infinite if some always do.</summary>
    public double Deepest => _staying[_staying.Length - 1] > 0 ? double.PositiveInfinity : _starts[_staying.Length - 1];

    public override double Staying(double backlog) => _staying[StepAt(backlog)];

    private static double[] StartsOf(Curve curve)
    {
        if (curve is StepCurve few && few.Count <= Rises.Length)
        {
            return [.. Enumerable.Range(0, few.Count).Select(few.StartOf)];
        }

        var (first, rise) = (curve.Fraction(0), curve.FinalFraction - curve.Fraction(0));
        var far = curve is StepCurve steps
            ? steps.StartOf(steps.Count - 1)
            : ((SmoothCurve)curve).BacklogWhereStaying((1 - Rises.Max()) * rise / 2);
        double Edge(double share) => Bisection.Least(0, far, backlog => curve.Fraction(backlog) >= first + share * rise, EdgeTolerance);
        return [.. Rises.Select(Edge).Distinct()];
    }

    [MethodImpl(Hot.Loop)]
    protected override double Turning(double surplus, double demand, double capacity, double level, double days, ref StockTotals totals)
    {
        var drift = capacity - demand;
        if (surplus > level)
        {
            var idle = (surplus - level) / demand;
            totals.Inventory += (surplus + level) / 2 * idle;
            (surplus, days) = (level, days - idle);
        }

        if (drift < 0)
        {
            var lasts = surplus > 0 ? Math.Min(surplus / -drift, days) : 0;
            totals.Inventory += (surplus + drift * lasts / 2) * lasts;
            return lasts == days
                ? surplus + drift * days
                : 0 - InBacklog(surplus > 0 ? 0 : -surplus, demand, capacity, days - lasts, ref totals).Backlog;
        }

        if (surplus < 0)
        {
            (var backlog, days) = InBacklog(-surplus, demand, capacity, days, ref totals);
            if (backlog > 0)
            {
                return -backlog;
            }

            surplus = 0;
        }

        var rises = drift * days <= level - surplus ? days : (level - surplus) / drift;
        var end = rises < days ? level : surplus + drift * days;
        totals.Inventory += end * days - (end - surplus) / 2 * rises;
        return end;
    }

    [MethodImpl(Hot.Loop | MethodImplOptions.AggressiveInlining)]
    private int StepAt(double backlog)
    {
        var step = 0;
        while (_starts[step + 1] <= backlog)
        {
            step++;
        }

        return step;
    }

    /// <summary>Goes on until the days are up, or the backlog is cleared with capacity to spare.</summary>
    [MethodImpl(Hot.Loop)]
    private (double Backlog, double DaysLeft) InBacklog(
        double backlog, double demand, double capacity, double days, ref StockTotals totals)
    {
        var step = StepAt(backlog);
        var isGrowing = demand * _staying[step] > capacity;
        for (; step >= 0 && days > 0; step += isGrowing ? 1 : -1)
        {
            var (orders, edge) = (demand * _staying[step], _starts[isGrowing ? step + 1 : step]);
            var growth = orders - capacity;
            if (backlog == edge && !isGrowing)
            {
                continue;
            }

            if (isGrowing ? growth <= 0 : growth >= 0)
            {
                break;
            }

            var reachesEdge = Math.Abs(growth) * days >= Math.Abs(edge - backlog);
            var (spent, end) = reachesEdge ? ((edge - backlog) / growth, edge) : (days, backlog + growth * days);
            totals.Backlog += (backlog + end) / 2 * spent;
            totals.Lost += (demand - orders) * spent;
            totals.Late += demand * spent;
            totals.ShortTime += spent;
            (backlog, days) = (end, days - spent);
        }

        if (days <= 0 || (backlog == 0 && demand <= capacity))
        {
            return (backlog, Math.Max(days, 0));
        }

        // It rests where as many order as can be served. With no backlog, those are served at once.
        totals.Backlog += backlog * days;
        totals.Lost += (demand - capacity) * days;
        totals.Late += (backlog > 0 ? demand : demand - capacity) * days;
        totals.ShortTime += days;
        return (backlog, 0);
    }
}
