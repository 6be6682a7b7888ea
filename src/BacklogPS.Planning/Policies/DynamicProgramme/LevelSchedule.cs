using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.DynamicProgramme.ProgrammeSettings;

namespace BacklogPS.Planning.Policies.DynamicProgramme;

/// <summary>Finds an item's most profitable level in every period of a plan, at given costs.</summary>
internal sealed class LevelSchedule
{
    private readonly PlanFrame _frame;
    private readonly ItemModel _item;
    private readonly ProgrammeInputs _inputs;
    private readonly int _year, _lookaheadYears;

    public LevelSchedule(WorkCentre centre)
    {
        (_frame, _item, _year) = (centre.Frame, centre.Items[0], centre.Frame.YearPeriods);
        _lookaheadYears = _item.Costs.Backlog > 0 && double.IsInfinity(_item.Motion.Deepest) ? YearsOfEndlessBacklog : 1;
        _inputs = new ProgrammeInputs(centre, ((_frame.Periods + _year - 1) / _year + _lookaheadYears) * _year);
    }

    /// <summary>Each year is solved by itself, from the same distance beyond it, so that the horizon changes no level.</summary>
    public double[] Levels(CostRates costs, WorkMonitor monitor)
    {
        var dearest = costs.Lost + costs.Late + costs.Backlog * TimeSpans.Year;
        var levels = new double[_frame.Periods];
        if (dearest == 0)
        {
            return levels;
        }

        costs = costs with { Holding = Math.Max(costs.Holding, dearest / LongestHoldDays) };
        var longestHold = costs.Backlog > 0 ? LongestHoldDays : (costs.Lost + costs.Late) / costs.Holding;
        var matteringDays = Math.Min(Math.Max(2 * longestHold, LeastLookaheadDays), LongestHoldDays);
        var lookahead = Math.Min(_frame.PeriodsIn(matteringDays), _lookaheadYears * _year);
        var startsInPeak = _inputs.Shortfall(0) > 0;
        for (var first = 0; first < levels.Length; first += _year)
        {
            var (start, end) = (Math.Max(first - 1, 0), first + _year + lookahead);
            var thresholds = _inputs.DemandChain.IsConstant && _inputs.MachineChain.IsConstant
                ? new CertainStockValue(_inputs, costs, end).Solve(start, monitor)
                : UnderNoise(costs, start, end, monitor);
            for (var period = first; period < Math.Min(first + _year, levels.Length); period++)
            {
                levels[period] = period > 0 ? thresholds.LevelIn(period) : thresholds.Opening(startsInPeak);
            }
        }

        return Attainable(levels);
    }

    /// <summary>
    /// Cuts the levels to what stock can be if demand stays at its lowest. That changes no decision, and it keeps a level from jumping to
    /// a height that the machine will never reach.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private double[] Attainable(double[] levels)
    {
        var (lowest, cut) = (_inputs.DemandChain.Values.Min(), new double[levels.Length]);
        var stock = Math.Max(levels[0], _item.Item.OnHand ?? 0);
        for (var period = 0; period < levels.Length; period++)
        {
            var (demand, capacity) = (_inputs.Swing(period, lowest) * _inputs.Demand[period], _inputs.Capacity[period]);
            StockTotals unused = default;
            var end = Math.Max(_item.Motion.Move(stock, demand, capacity, levels[period], _inputs.Days, ref unused), 0);
            (cut[period], stock) = (Math.Min(levels[period], Math.Max(stock, end)), end);
        }

        return cut;
    }

    private Thresholds UnderNoise(CostRates costs, int first, int end, WorkMonitor monitor)
    {
        var reach = Reach(costs, first, end);
        if (reach == 0)
        {
            return new Thresholds(end);
        }

        var columns = _year * _item.Noise.StepsPerPeriod * _inputs.DemandChain.Values.Length * _inputs.MachineChain.Values.Length;
        var cells = Math.Min(Math.Max(CellsPerYear / columns, LeastCells), MostCells);

        // A low ceiling leaves the whole grid for the stock that is allowed.
        var allowed = new ArraySegment<double>(_inputs.Ceiling, first, end - first).Max() / UsableGrid;
        for (var enlargements = 0; ; enlargements++, reach *= 2)
        {
            var highest = allowed > 0 ? Math.Min(reach, allowed) : reach;
            var grid = new StockGrid(Math.Min(_item.Motion.Deepest, 2 * reach), highest, cells);
            var thresholds = new StockValue(_inputs, costs, grid).Solve(first, EndOfInfluence(first + 1 + _year, end, grid), monitor);
            if (reach >= allowed || thresholds.Fill.Max() <= UsableGrid * highest || enlargements == MostEnlargements)
            {
                return thresholds;
            }
        }
    }

    /// <summary>
    /// Once the machine has had the spare capacity to fill the whole grid twice, it has been at its level whatever stock it began with.
    /// Nothing after that bears on the periods before <paramref name="from"/>.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private int EndOfInfluence(int from, int end, StockGrid grid)
    {
        var (enough, spare) = (2 * (grid.Points[grid.Points.Length - 1] - grid.Points[0]), 0.0);
        for (var period = from; period < end; period++)
        {
            spare = Math.Max(spare - _inputs.Shortfall(period) * _inputs.Days, 0);
            if (spare >= enough && (period - from) * _inputs.Days >= LeastLookaheadDays)
            {
                return period + 1;
            }
        }

        return end;
    }

    /// <summary>
    /// A guess at the highest threshold: what the calendar calls for while holding pays, and the σ·√(days of holding) that noise
    /// calls for on a fully loaded machine.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private double Reach(CostRates costs, int first, int end)
    {
        var shortageCost = costs.Lost + costs.Late + costs.Backlog * LeastLookaheadDays;
        var hold = Math.Min(shortageCost / costs.Holding, (end - first) * _inputs.Days);
        double needed = 0, mostNeeded = 0, steepest = 0, squares = 0, demand = 0;
        for (var period = end - 1; period >= first; period--)
        {
            var shortfall = _inputs.Shortfall(period);
            needed = Math.Max(needed * Math.Max(1 - _inputs.Days / hold, 0) + shortfall * _inputs.Days, 0);
            (mostNeeded, steepest) = (Math.Max(mostNeeded, needed), Math.Max(steepest, shortfall));
            (squares, demand) = (squares + Math.Pow(_inputs.Demand[period], 2), demand + _inputs.Demand[period]);
        }

        if (demand == 0)
        {
            return 0;
        }

        var (typical, capacity) = (squares / demand, _item.Capacity);
        var variance = _inputs.StepDays
            * (typical * typical * _inputs.DemandChain.LongRunVariance() + capacity * capacity * _inputs.MachineChain.LongRunVariance());
        return mostNeeded / UsableGrid + Math.Sqrt(variance * Math.Max(hold, _inputs.Days));
    }
}
