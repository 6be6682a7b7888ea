using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Schedules;

/// <summary>Finds an item's most profitable level in every period of a plan, for given stakes.</summary>
internal sealed class Scheduler
{
    /// <summary>The value of stock needs this long to forget that it started from nothing.</summary>
    private const double LeastLookaheadDays = 91;

    /// <summary>One year ahead is enough, except where a costly backlog has no bound and may take years to clear.</summary>
    private const int YearsOfEndlessBacklog = 4;

    /// <summary>Stock that costs nothing would be wanted without end, so a unit's worth is taken to last no longer than this.</summary>
    private const double LongestHoldDays = 100 * TimeSpans.Year;

    /// <summary>A threshold above this share of the grid feels its edge, and the grid is made larger.</summary>
    private const double UsableGrid = 0.9;

    /// <summary>The work of a year's programme. An item with few states or few steps spends it on a finer grid.</summary>
    private const int CellsPerYear = 65_000, LeastCells = 32, MostCells = 96;

    private const int MostEnlargements = 6;

    private readonly DemandForecast _outlook;
    private readonly Noise _noise;
    private readonly Motion _motion;
    private readonly int _year, _lookaheadYears;

    public Scheduler(DemandForecast outlook, Noise noise, Motion motion)
    {
        (_outlook, _noise, _motion, _year) = (outlook, noise, motion, outlook.Frame.YearPeriods);
        _lookaheadYears = outlook.Item.BacklogCost > 0 && double.IsInfinity(motion.Deepest) ? YearsOfEndlessBacklog : 1;
        var years = (outlook.Frame.Periods + _year - 1) / _year;
        Conditions = new Conditions(outlook, (years + _lookaheadYears) * _year);
    }

    public Conditions Conditions { get; }

    /// <summary>Each year is solved by itself, from the same distance beyond it, so that the horizon changes no level.</summary>
    public double[] Levels(Stakes stakes, WorkMonitor monitor)
    {
        var dearest = stakes.Lost + stakes.Late + stakes.Backlog * TimeSpans.Year;
        var levels = new double[_outlook.Frame.Periods];
        if (dearest == 0)
        {
            return levels;
        }

        stakes = stakes with { Holding = Math.Max(stakes.Holding, dearest / LongestHoldDays) };
        var matteringDays = Math.Min(Math.Max(2 * stakes.LongestHold, LeastLookaheadDays), LongestHoldDays);
        var lookahead = Math.Min(_outlook.Frame.PeriodsIn(matteringDays), _lookaheadYears * _year);
        var startsInPeak = Conditions.Demand[0] > Conditions.Capacity[0] * _noise.Availability;
        for (var first = 0; first < levels.Length; first += _year)
        {
            var (start, end) = (Math.Max(first - 1, 0), first + _year + lookahead);
            var thresholds = _noise.IsCertain
                ? new CertainWorth(Conditions, _motion, stakes, end).Solve(start, monitor)
                : UnderNoise(stakes, start, end, monitor);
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
    private double[] Attainable(double[] levels)
    {
        var (lowest, cut) = (_noise.Demand.Values.Min(), new double[levels.Length]);
        var stock = Math.Max(levels[0], _outlook.Item.OnHand ?? 0);
        for (var period = 0; period < levels.Length; period++)
        {
            var (demand, capacity) = (Conditions.Swing(period, lowest) * Conditions.Demand[period], Conditions.Capacity[period]);
            Totals unused = default;
            var end = Math.Max(_motion.Move(stock, demand, capacity, levels[period], Conditions.Days, ref unused), 0);
            (cut[period], stock) = (Math.Min(levels[period], Math.Max(stock, end)), end);
        }

        return cut;
    }

    private Thresholds UnderNoise(Stakes stakes, int first, int end, WorkMonitor monitor)
    {
        var reach = Reach(stakes, first, end);
        if (reach == 0)
        {
            return new Thresholds(end);
        }

        var columns = _year * _noise.Steps * _noise.Demand.Values.Length * _noise.Machine.Values.Length;
        var cells = Math.Min(Math.Max(CellsPerYear / columns, LeastCells), MostCells);

        // A low ceiling leaves the whole grid for the stock that is allowed.
        var allowed = new ArraySegment<double>(Conditions.Ceiling, first, end - first).Max() / UsableGrid;
        for (var enlargements = 0; ; enlargements++, reach *= 2)
        {
            var highest = allowed > 0 ? Math.Min(reach, allowed) : reach;
            var grid = new StockGrid(Math.Min(_motion.Deepest, 2 * reach), highest, cells);
            var thresholds = new StockWorth(Conditions, _noise, _motion, stakes, grid).Solve(first, end, monitor);
            if (reach >= allowed || thresholds.Fill.Max() <= UsableGrid * highest || enlargements == MostEnlargements)
            {
                return thresholds;
            }
        }
    }

    /// <summary>
    /// A guess at the highest threshold: what the calendar calls for while holding pays, and the σ·√(days of holding) that noise
    /// calls for on a fully loaded machine.
    /// </summary>
    private double Reach(Stakes stakes, int first, int end)
    {
        var shortageCost = stakes.Lost + stakes.Late + stakes.Backlog * LeastLookaheadDays;
        var hold = Math.Min(shortageCost / stakes.Holding, (end - first) * Conditions.Days);
        double needed = 0, mostNeeded = 0, steepest = 0, squares = 0, demand = 0;
        for (var period = end - 1; period >= first; period--)
        {
            var shortfall = Conditions.Demand[period] - Conditions.Capacity[period] * _noise.Availability;
            needed = Math.Max(needed * Math.Max(1 - Conditions.Days / hold, 0) + shortfall * Conditions.Days, 0);
            (mostNeeded, steepest) = (Math.Max(mostNeeded, needed), Math.Max(steepest, shortfall));
            (squares, demand) = (squares + Math.Pow(Conditions.Demand[period], 2), demand + Conditions.Demand[period]);
        }

        if (demand == 0)
        {
            return 0;
        }

        var variance = _noise.Variance(squares / demand, _outlook.Item.Operation.UnitsPerDay, Conditions.Days / _noise.Steps);
        return mostNeeded / UsableGrid + Math.Sqrt(variance * Math.Max(hold, Conditions.Days));
    }
}
