namespace BacklogPS.Planning.Simulation;

/// <summary>
/// Follows an item's uncertain sales from one delivery to the next, by their mean and variance. Sales are demand less the customers who
/// find no stock and will not wait, so they depend on when each delivery comes.
/// </summary>
internal struct LeadTimeSales(BoughtItem item, int firstDay)
{
    private readonly int _firstDay = firstDay;
    private double _variance;

    /// <summary>The covariance of sales so far with the share by which the forecast is off on all nearby days.</summary>
    private double _covariance;

    /// <summary>It stands at the start of this day.</summary>
    public int Day { get; private set; } = firstDay;

    /// <summary>Expected sales so far, with those that still wait to be delivered.</summary>
    public double Sold { get; private set; }

    public double Lost { get; private set; }

    /// <summary>The sales that are expected to be lost before an order that is placed on a day can arrive.</summary>
    /// <param name="item">What is bought.</param>
    /// <param name="day">Today.</param>
    /// <param name="stock">Negative for a backlog.</param>
    /// <param name="arrivals">The earliest first. What leaves for certain is negative.</param>
    public static double LostBeforeArrival(BoughtItem item, int day, double stock, IReadOnlyList<Arrival> arrivals)
    {
        var (sales, due) = (new LeadTimeSales(item, day), day + item.LeadDays);
        for (var next = 0; sales.Day < due; next++)
        {
            var until = next < arrivals.Count ? Math.Min(arrivals[next].Day, due) : due;
            if (until > sales.Day)
            {
                sales.MoveTo(until, stock);
            }

            stock += next < arrivals.Count ? arrivals[next].Quantity : 0;
        }

        return sales.Lost;
    }

    /// <summary>Goes on to the start of a later day, with no delivery in between.</summary>
    /// <param name="day">When the next delivery is due.</param>
    /// <param name="supply">The stock on the first day, plus all that has come since.</param>
    public SalesBetweenDeliveries MoveTo(int day, double supply)
    {
        var (spread, expected, uncertain) = (item.Spread, item.Expected(Day, day), item.Uncertain(Day, day));
        var mean = Sold + expected;
        var variance = _variance + item.OwnVariance(Day, day) + uncertain * (uncertain * spread.Persistence + 2 * _covariance);
        var shortfall = Shortfall.Of(mean, variance, supply, spread.InWholeUnits);

        // Those who were waiting already have made their choice.
        var waiting = item.Item.Defection.Curve.Fraction(0) < 1 ? Shortfall.Of(Sold, _variance, supply, spread.InWholeUnits).Mean : 0;
        var late = Math.Min(Math.Max(shortfall.Mean - waiting, 0), expected);

        // With demand spread evenly, the shelf has been empty for the share of the time that the shortfall is of all demand.
        var longestWait = late > 0 ? (day - _firstDay) * shortfall.Depth / (Math.Max(supply, 0) + shortfall.Depth) : 0;
        var shortestWait = Math.Max(longestWait - (day - Day), 0);
        var lost = late > 0 ? late * item.ShareLeaving(shortestWait, longestWait, shortfall.Depth) : 0;

        // Sales are X − b·(X − A)⁺, for demand X, supply A and a share b that leaves.
        var leaving = lost > 0 ? lost / shortfall.Mean : 0;
        var gap = mean - supply;
        _variance = Math.Max(variance - leaving * (2 - leaving) * shortfall.MeanSquare + lost * (2 * gap - lost), 0);
        _covariance = (_covariance + uncertain * spread.Persistence) * (1 - leaving * shortfall.Chance);
        Sold = mean - lost;
        Lost += lost;
        Day = day;
        return new SalesBetweenDeliveries(shortfall.Mean - gap, late, lost, (late - lost) * (shortestWait + longestWait) / 2);
    }
}

/// <summary>What is expected of the days between two deliveries.</summary>
/// <param name="Left">The stock as they end.</param>
/// <param name="Late">Demand that finds no stock.</param>
/// <param name="Lost">The part of that which leaves.</param>
/// <param name="Waited">The rest, times the days that it waits.</param>
internal readonly record struct SalesBetweenDeliveries(double Left, double Late, double Lost, double Waited);
