using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Scheduling.Valuation;

/// <summary>What one item's runs earn and how late they leave its customer orders. Changeovers are counted by the sequence.</summary>
internal sealed class ItemValuation
{
    private readonly LineHours _hours;
    private readonly int _days;
    private readonly StockCosts _costs;

    /// <summary>
    /// Customer orders that leave and supply that arrives, by the midnight at which they do. The last entry stops the walk.
    /// </summary>
    private readonly DayQuantity[] _jumps;

    private readonly double _ceiling, _runCost;
    private readonly (double Closing, double UnitDays) _withoutRuns;

    public ItemValuation(SchedulingProblem problem, ScheduleItem item, StockCosts costs, CumulativeDemand demand, ClosingWorth closing)
    {
        (_hours, _days, _costs) = (problem.Hours, problem.Days, costs);
        (Item, Demand, Closing, Book) = (item, demand, closing, new OrderBook(item, problem.Hours, problem.Days));
        var leaving = Book.Orders.GroupBy(order => order.Day)
            .Select(day => new DayQuantity(day.Key + 1, -day.Sum(order => order.Quantity)));
        var arriving = item.Arrivals.Select(arrival => arrival with { Day = Math.Min(arrival.Day, _days) });
        _jumps = [.. leaving.Concat(arriving).OrderBy(jump => jump.Day), new(int.MaxValue, 0)];
        _ceiling = Math.Max(item.Ceiling, item.SafetyStock + item.SmallestRun);
        _runCost = costs.Holding * demand.Total / _days * Math.Pow(ValuationSettings.ShortestCycleDays, 2) / 2;
        _withoutRuns = (item.Opening + _jumps.Sum(jump => jump.Quantity),
            item.Opening * _days + _jumps.Sum(jump => jump.Quantity * (_days - jump.Day)));
        IsMadeToOrder = demand.Total <= 0 && item.SafetyStock <= 0 && item.Opening >= 0;
    }

    public ScheduleItem Item { get; }

    /// <summary>What is expected in the days searched, besides customer orders.</summary>
    public CumulativeDemand Demand { get; }

    public ClosingWorth Closing { get; }

    public OrderBook Book { get; }

    /// <summary>Whether only customer orders need it, so that each run is best as late as they allow.</summary>
    public bool IsMadeToOrder { get; }

    /// <summary>The stock that would be expected at a time with no runs, if no customer left.</summary>
    public double SurplusAt(double time)
    {
        var supply = Item.Opening;
        for (var jump = 0; _jumps[jump].Day <= time; jump++)
        {
            supply += _jumps[jump].Quantity;
        }

        return supply - Demand.At(time).Mean;
    }

    /// <summary>
    /// The closing stock's worth, less the expected costs until then. The margin on all demand is left out, as no run changes it.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public double Earnings(Output[] outputs, int count)
    {
        var stock = new StockProjection(_costs, Demand, Item.Opening);
        var (jump, day, afterwards, excess) = (0, 0, 0.0, 0.0);
        for (var run = 0; run < count; run++)
        {
            var (hour, left) = outputs[run];
            for (var isStarted = false; left > 0; isStarted = true)
            {
                while (day < _days && _hours.Before(day + 1) <= hour + LineHours.Tolerance)
                {
                    day++;
                }

                if (day == _days)
                {
                    afterwards += left;
                    break;
                }

                var (open, gone) = (_hours.On(day), hour - _hours.Before(day));
                jump = JumpUntil(ref stock, jump, day);
                if (!isStarted || _hours.On(day - 1) == 0)
                {
                    stock.MoveTo(day + Math.Max(gone, 0) / open, 0);
                }

                var made = Math.Min(left, (open - gone) * Item.UnitsPerHour);
                (hour, left) = (hour + made / Item.UnitsPerHour, left - made);
                stock.MoveTo(day + (hour - _hours.Before(day)) / open, made);
            }

            excess += stock.Surplus + afterwards > _ceiling ? AboveCeiling(stock.Surplus + afterwards, day, outputs[run].Quantity) : 0;
        }

        JumpUntil(ref stock, jump, _days);
        stock.MoveTo(_days, 0);
        var excessCost = ValuationSettings.CeilingCost * (_costs.LostSale + _costs.Unfilled + _costs.Holding) * excess;
        return Closing.Of(stock.Surplus + afterwards) - stock.Cost - excessCost - _runCost * count;
    }

    /// <summary>The same for an item that is made to order and never short, whose stock costs nothing but its holding.</summary>
    [MethodImpl(Hot.Loop)]
    public double EarningsInTime(Output[] outputs, int count)
    {
        var end = count > 0 ? outputs[count - 1].From + outputs[count - 1].Quantity / Item.UnitsPerHour : 0;
        if (end > _hours.Before(_days) + LineHours.Tolerance || _ceiling < double.PositiveInfinity)
        {
            return Earnings(outputs, count);
        }

        var (closing, unitDays) = (_withoutRuns.Closing, _withoutRuns.UnitDays);
        for (var run = 0; run < count; run++)
        {
            var (from, quantity) = outputs[run];
            closing += quantity;
            var madeAt = _hours.TimesUntil(from + quantity / Item.UnitsPerHour) - _hours.TimesUntil(from);
            unitDays += quantity * _days - Item.UnitsPerHour * madeAt;
        }

        return Closing.Of(closing) - _costs.Holding * unitDays;
    }

    /// <summary>
    /// The margin of each late order times its days. What the runs leave unmade is taken to come after the days searched, which needs room
    /// for one more output.
    /// </summary>
    public double Lateness(Output[] outputs, int count)
    {
        var lastHour = _hours.Before(_days);
        var lastEnd = count == 0 ? 0 : outputs[count - 1].From + outputs[count - 1].Quantity / Item.UnitsPerHour;
        outputs[count] = new Output(Math.Max(lastEnd, lastHour + _hours.On(_hours.DayStarting(lastHour))), double.MaxValue);

        var total = 0.0;
        for (var order = 0; order < Book.Orders.Length; order++)
        {
            var (due, quantity) = Book.Orders[order];
            var hoursLate = Book.NeededFor(order) > Book.Slack
                ? Book.HourMade(Book.NeededFor(order), outputs, count + 1) - Book.DueHour(order)
                : 0;
            if (hoursLate > LineHours.Tolerance)
            {
                var daysLate = Book.CompletionDay(order, outputs, count + 1) - due;
                total += quantity * Item.Margin * (daysLate + ValuationSettings.LateHourInDays * hoursLate);
            }
        }

        return total;
    }

    private int JumpUntil(ref StockProjection stock, int jump, int midnight)
    {
        for (; _jumps[jump].Day <= midnight; jump++)
        {
            stock.MoveTo(_jumps[jump].Day, 0);
            stock.MoveTo(_jumps[jump].Day, _jumps[jump].Quantity);
        }

        return jump;
    }

    private double AboveCeiling(double stock, int day, double made)
    {
        foreach (var order in Book.Orders)
        {
            stock -= order.Day >= day ? order.Quantity : 0;
        }

        return Math.Min(Math.Max(stock - _ceiling, 0), made);
    }
}
