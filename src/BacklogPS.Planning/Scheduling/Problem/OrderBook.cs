namespace BacklogPS.Planning.Scheduling.Problem;

/// <summary>A run as its item's stock sees it: the hour at which output begins, and how much comes.</summary>
internal readonly record struct Output(double From, double Quantity);

/// <summary>
/// One item's customer orders against its supply. They are served in order and before all other demand, so only supply decides when each
/// is complete.
/// </summary>
internal sealed class OrderBook
{
    /// <summary>An order that lacks less than this share of all that is ordered is complete.</summary>
    private const double Rounding = 1e-9;

    private readonly ScheduleItem _item;
    private readonly LineHours _hours;
    private readonly double[] _needs;

    /// <summary>It holds the orders that are due within some days.</summary>
    public OrderBook(ScheduleItem item, LineHours hours, int days)
    {
        (_item, _hours) = (item, hours);
        Orders = [.. item.Orders.TakeWhile(order => order.Day < days)];
        _needs = new double[Orders.Length];
        var ordered = 0.0;
        for (var order = 0; order < Orders.Length; order++)
        {
            ordered += Orders[order].Quantity;
            var due = Orders[order].Day;
            _needs[order] = ordered - item.Opening - item.Arrivals.Where(arrival => arrival.Day <= due).Sum(arrival => arrival.Quantity);
        }

        Slack = Rounding * ordered;
        MostNeeded = _needs.Append(0).Max();
    }

    public DayQuantity[] Orders { get; }

    /// <summary>What must be made in all for every order to be on time.</summary>
    public double MostNeeded { get; }

    /// <summary>A shortfall that is only rounding.</summary>
    public double Slack { get; }

    /// <summary>What must have been made in all for an order to be on time. It is 0 or less if stock and arrivals cover it.</summary>
    public double NeededFor(int order) => _needs[order];

    public double DueHour(int order) => _hours.Before(Orders[order].Day + 1);

    /// <summary>The last hour at which a run's output may begin, if the orders that it serves are to be on time.</summary>
    public double LatestOutput(double madeBefore, double quantity)
    {
        var latest = double.PositiveInfinity;
        for (var order = 0; order < _needs.Length; order++)
        {
            var lacking = _needs[order] - madeBefore;
            if (lacking > Slack)
            {
                latest = Math.Min(latest, DueHour(order) - Math.Min(lacking, quantity) / _item.UnitsPerHour);
                if (lacking >= quantity)
                {
                    break;
                }
            }
        }

        return latest;
    }

    /// <summary>
    /// The day by whose end an order can be complete, and not before it is due. It is <see cref="LineHours.Days"/> if never.
    /// </summary>
    public int CompletionDay(int order, Output[] outputs, int count)
    {
        var (due, needed) = (Orders[order].Day, _needs[order]);
        var day = DayMade(needed, outputs, count);
        for (var index = 0; index < _item.Arrivals.Count && day > due; index++)
        {
            var arrival = _item.Arrivals[index];
            if (arrival.Day > due && arrival.Day < day)
            {
                needed -= arrival.Quantity;
                day = Math.Max(DayMade(needed, outputs, count), arrival.Day);
            }
        }

        return Math.Max(day, due);
    }

    /// <summary>The hour by which so much has been made in all. It is infinite if the runs make less.</summary>
    public double HourMade(double quantity, Output[] outputs, int count)
    {
        for (var run = 0; run < count; run++)
        {
            if (quantity <= outputs[run].Quantity + Slack)
            {
                return outputs[run].From + quantity / _item.UnitsPerHour;
            }

            quantity -= outputs[run].Quantity;
        }

        return double.PositiveInfinity;
    }

    private int DayMade(double quantity, Output[] outputs, int count) =>
        quantity <= Slack ? 0 : _hours.DayEnding(HourMade(quantity, outputs, count));
}
