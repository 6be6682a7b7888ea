using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.DynamicProgramme.ProgrammeSettings;

namespace BacklogPS.Planning.Policies.DynamicProgramme;

/// <summary>
/// The thresholds where nothing is random, with no grid. Going backwards, one more unit is followed through the later periods, whose levels
/// are known by then, until it is sold or made up for. The threshold is the stock at which it just pays.
/// </summary>
internal sealed class CertainStockValue(ProgrammeInputs inputs, CostRates costs, int end)
{
    private readonly Thresholds _thresholds = new(end);

    public Thresholds Solve(int first, WorkMonitor monitor)
    {
        var useful = 0.0;
        for (var period = end - 1; period >= first; period--)
        {
            monitor.ThrowIfStopped();
            var shortfall = inputs.Shortfall(period) * inputs.Days;
            var (ceiling, held) = (inputs.Ceiling[period], inputs.Days * (shortfall < 0 ? 1 : 0.5));
            var (highest, unit) = (Math.Min(useful, ceiling), Sliver * useful);
            bool IsEnough(double stock) => Saving(period + 1, stock, unit) <= costs.Holding * held * unit;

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
            var (demand, capacity, level) = (inputs.Demand[period], inputs.Capacity[period], _thresholds.Keep[period]);
            StockTotals without = default, with = default;
            stock = inputs.Item.Motion.Move(stock, demand, capacity, level, inputs.Days, ref without);
            more = inputs.Item.Motion.Move(more, demand, capacity, level, inputs.Days, ref with);
            saving += costs.CostOf(without) - costs.CostOf(with);
        }

        return saving;
    }
}
