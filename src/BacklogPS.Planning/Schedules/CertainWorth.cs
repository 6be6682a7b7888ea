using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Planning.Schedules;

/// <summary>
/// The thresholds where nothing is random, with no grid. Going backwards, one more unit is followed through the later periods, whose levels
/// are known by then, until it is sold or made up for. The threshold is the stock at which it just pays.
/// </summary>
internal sealed class CertainWorth(Conditions conditions, Motion motion, Stakes stakes, int end)
{
    /// <summary>The extra unit, as a share of the largest stock that could be of use. It is also the error of a threshold.</summary>
    private const double Sliver = 1e-10;

    private readonly Thresholds _thresholds = new(end);

    public Thresholds Solve(int first, WorkMonitor monitor)
    {
        var useful = 0.0;
        for (var period = end - 1; period >= first; period--)
        {
            monitor.ThrowIfStopped();
            var shortfall = (conditions.Demand[period] - conditions.Capacity[period]) * conditions.Days;
            var (ceiling, held) = (conditions.Ceiling[period], conditions.Days * (shortfall < 0 ? 1 : 0.5));
            var (highest, unit) = (Math.Min(useful, ceiling), Sliver * useful);
            bool IsEnough(double stock) => Saving(period + 1, stock, unit) <= stakes.Holding * held * unit;

            // If the last unit pays, all do, and the threshold has no error at all.
            var fill = highest <= unit || !IsEnough(highest - 2 * unit) ? highest : Bisection.Least(0, highest, IsEnough, Sliver);
            (_thresholds.Fill[period], _thresholds.Keep[period]) = (fill, Math.Min(fill + Math.Max(shortfall, 0), ceiling));
            useful = Math.Max(useful + shortfall, 0);
        }

        return _thresholds;
    }

    [MethodImpl(Hot.Loop)]
    private double Saving(int period, double stock, double unit)
    {
        var (more, saving) = (stock + unit, 0.0);
        for (; period < end && more > stock; period++)
        {
            var (demand, capacity, level) = (conditions.Demand[period], conditions.Capacity[period], _thresholds.Keep[period]);
            Totals without = default, with = default;
            stock = motion.Move(stock, demand, capacity, level, conditions.Days, ref without);
            more = motion.Move(more, demand, capacity, level, conditions.Days, ref with);
            saving += stakes.CostOf(without) - stakes.CostOf(with);
        }

        return saving;
    }
}
