using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Scheduling.Valuation;

/// <summary>
/// What an item's stock is worth as the days searched end: the relative value of a renewal process. Stock saves the hours to make it, and
/// puts off the next run, from which on the item costs what its economic cycle does. Until then it is held, and may run short.
/// </summary>
internal sealed class ClosingWorth
{
    private readonly StockCosts _costs;
    private readonly CumulativeDemand _ahead;
    private readonly CumulativeDemand.Day _sold;
    private readonly double _unitCost, _cycleCost, _firstRun, _builtAhead, _aheadPrice;
    private readonly double[] _reserves;
    private readonly Table _known, _expected;

    /// <param name="item">The item.</param>
    /// <param name="costs">Its costs.</param>
    /// <param name="within">Its demand in the days searched.</param>
    /// <param name="ahead">Its demand after them.</param>
    /// <param name="cycles">Its cycles after them.</param>
    /// <param name="hourPrice">What an hour of the line is worth then.</param>
    /// <param name="firstRun">The days after their end before which it cannot count on a run.</param>
    public ClosingWorth(
        ScheduleItem item,
        StockCosts costs,
        CumulativeDemand within,
        CumulativeDemand ahead,
        CycleChoices cycles,
        double hourPrice,
        double firstRun)
    {
        (_costs, _ahead, _sold, _firstRun) = (costs, ahead, within.At(within.Days), Math.Min(firstRun, ahead.Days));
        var (cycle, cost) = cycles.Best(costs, hourPrice);

        // An item that does not pay for its hours and changeovers is worth its sales and no more.
        var most = costs.LostSale + costs.Unfilled;
        _unitCost = Math.Min(hourPrice / item.UnitsPerHour, most);
        _cycleCost = cycles.DemandPerDay > 0 ? Math.Min(cost / cycles.DemandPerDay, most - _unitCost) : 0;
        (Reserve, Lot, CycleCost) = (cycle.Reserve, cycle.Days * cycles.DemandPerDay, _cycleCost * cycle.Days * cycles.DemandPerDay);
        (_builtAhead, _aheadPrice) = (item.BuiltAhead, _unitCost + _cycleCost + costs.Holding * within.Days);

        var lowest = Math.Min(Reserve, costs.SafetyStock > 0 ? Reserve : -Math.Min(costs.Thresholds.DefaultIfEmpty(0).First(), Lot));
        var steps = Enumerable.Range(0, 7).Select(step => lowest + step * (Reserve + cycles.Deviation / 2 - lowest) / 6);
        _reserves = [.. steps.Append(Reserve).Distinct()];

        var scale = Math.Max(Lot + _sold.Deviation + Math.Abs(Reserve), item.SmallestRun);
        (_known, _expected) = (new Table(scale, WithBuiltAhead), new Table(scale, Expected));
    }

    /// <summary>The stock at which the economic cycle starts a run.</summary>
    public double Reserve { get; }

    /// <summary>What that run makes.</summary>
    public double Lot { get; }

    /// <summary>What the changeover, stock and shortages of one cycle cost.</summary>
    public double CycleCost { get; }

    /// <summary>The worth on average, where all supply exceeds the mean demand by this surplus.</summary>
    public double Of(double surplus) => _expected.At(surplus);

    private double Expected(double surplus)
    {
        var owed = _costs.LostOf(-(surplus + _sold.Mean));
        double After(double left) => _known.At(left + Math.Max(_costs.LostOf(-left) - owed, 0));
        return _sold.Deviation > 0
            ? _sold.Shape.Outcomes.Sum(outcome => outcome.Chance * After(surplus - outcome.Deviations * _sold.Deviation))
            : After(surplus);
    }

    /// <summary>
    /// Stock for a peak or a closure comes after what is needed at once, and is worth enough to be made if there are hours.
    /// </summary>
    private double WithBuiltAhead(double stock)
    {
        var putBy = Math.Min(Math.Max(stock - Math.Max(Reserve, 0) - _ahead.At(_firstRun).Mean, 0), _builtAhead);
        return _aheadPrice * putBy + UntilNextRun(stock - putBy);
    }

    private double UntilNextRun(double stock)
    {
        var best = double.NegativeInfinity;
        foreach (var reserve in _reserves)
        {
            var time = Math.Max(_ahead.TimeOf(stock - reserve), _firstRun);
            var projection = new StockProjection(_costs, _ahead, stock);
            projection.MoveTo(time, 0);
            best = Math.Max(best, _cycleCost * _ahead.At(time).Mean - projection.Cost + _unitCost * projection.Lost);
        }

        return best + _unitCost * Math.Min(stock, _ahead.Total);
    }

    /// <summary>
    /// A function that is worked out where it is asked for, at points that lie closest around 0, and is straight between them.
    /// </summary>
    private sealed class Table(double scale, Func<double, double> function)
    {
        /// <summary>
        /// Point n lies at n² units, with twenty points within the scale. Beyond the last, the function goes straight on.
        /// </summary>
        private const int UnitsInScale = 400, LastPoint = 200;

        private readonly double _unit = scale / UnitsInScale;
        private readonly double?[] _values = new double?[2 * LastPoint + 1];

        public double At(double x)
        {
            var units = Math.Abs(x) / _unit;
            var (point, side) = ((int)Math.Min(Math.Sqrt(units), LastPoint - 1), x < 0 ? -1 : 1);
            var (near, far) = (Value(side * point), Value(side * (point + 1)));
            return near + (far - near) * (units - point * point) / (2 * point + 1);
        }

        private double Value(int point) => _values[point + LastPoint] ??= function(_unit * point * Math.Abs(point));
    }
}
