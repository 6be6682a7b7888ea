using BacklogPS.Model.Defection;

namespace BacklogPS.Planning.Lines.Floor;

/// <summary>
/// A line at work, a day at a time. This is the one place where the policy is carried out: for the search, the estimates, the week's
/// orders and the backtest. A day's hours are spread evenly over it, as its demand is, so hour 2 of 8 is when a quarter of that has come.
/// </summary>
internal sealed class ShopFloor
{
    /// <summary>Hours, or shares of a batch, that are only rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>A long run looks up for a more urgent item this often, as a share of what made it long.</summary>
    private const double LookUpEvery = 0.125;

    private readonly LineItem[] _items;
    private readonly DueList _due;

    /// <summary>The time of day at which each item was last entered in the due list.</summary>
    private readonly double[] _listedAt;

    private Instruction[] _told = [];
    private double _hoursToday, _hour;
    private bool _isListed;

    private int _setUpFor = DueList.Nobody, _running = DueList.Nobody;
    private double _changeoverLeft, _workLeft, _runQuantity;

    public ShopFloor(LineItem[] items, IReadOnlyList<double> surplus, IReadOnlyList<StepCurve>? customers = null)
    {
        _items = items;
        Stocks = [.. items.Select((item, index) => new ItemStock(customers?[index] ?? item.Customers, surplus[index]))];
        (_due, _listedAt) = (new DueList(items.Length), new double[items.Length]);
    }

    public ItemStock[] Stocks { get; }

    /// <summary>Receives every run, if it is given.</summary>
    public List<Run>? Runs { get; init; }

    /// <summary>The open hours from the start of today until the play ends. Nothing is begun that would not be done by then.</summary>
    public double HoursLeft { get; set; } = double.PositiveInfinity;

    public int Days { get; private set; }

    public double HoursOpen { get; private set; }

    public double HoursRunning { get; private set; }

    public double HoursChangingOver { get; private set; }

    private double Time => _hour / _hoursToday;

    public void PlayDay(double hours, double[] demand, Instruction[] told)
    {
        (_hoursToday, _hour, _told, _isListed) = (hours, 0, told, false);
        for (var item = 0; item < Stocks.Length; item++)
        {
            Stocks[item].BeginDay(demand[item]);
        }

        while (_hour < hours)
        {
            if (_changeoverLeft > 0)
            {
                HoursChangingOver += Spend(ref _changeoverLeft);
            }
            else if (_workLeft > 0)
            {
                Produce();
            }
            else if (_running == DueList.Nobody || !GoOn())
            {
                BeginNextRun();
            }
        }

        foreach (var stock in Stocks)
        {
            stock.MoveTo(1);
        }

        (Days, HoursOpen, HoursLeft) = (Days + 1, HoursOpen + hours, HoursLeft - hours);
    }

    private double Spend(ref double hours)
    {
        var spent = Math.Min(hours, _hoursToday - _hour);
        (_hour, hours) = spent < hours ? (_hoursToday, hours - spent) : (_hour + spent, 0);
        return spent;
    }

    private void Produce()
    {
        Stocks[_running].MoveTo(Time);
        HoursRunning += Spend(ref _workLeft);
        Stocks[_running].MoveTo(Time, _items[_running].UnitsPerHour * _hoursToday);
    }

    private void BeginNextRun()
    {
        var next = MostUrgent();
        if (next == DueList.Nobody)
        {
            _hour = Math.Min(Math.Max(_due.NextChange * _hoursToday, _hour + Rounding), _hoursToday);
            return;
        }

        var item = _items[next];
        var changeover = next == _setUpFor ? 0 : item.ChangeoverHours;
        var least = item.LeastRun(Stocks[next].Demand, _told[next].HedgingPoint - Stocks[next].Surplus);
        _due.Remove(next);
        if (_hour + changeover + least / item.UnitsPerHour > HoursLeft + Rounding)
        {
            return;
        }

        Stocks[next].Changeovers += next == _setUpFor ? 0 : 1;
        Runs?.Add(new Run(next, Days, _hour, changeover));
        (_setUpFor, _running, _changeoverLeft, _runQuantity) = (next, next, changeover, 0);
        Commit(least);
    }

    /// <summary>Takes on the run's next stretch, or ends it.</summary>
    private bool GoOn()
    {
        var (item, stock, told) = (_items[_running], Stocks[_running], _told[_running]);
        var isLong = _runQuantity >= told.LongRun;
        var netShare = 1 - stock.Demand / (item.UnitsPerHour * _hoursToday);
        var missing = told.HedgingPoint - stock.Surplus;
        var toLevel = netShare > 0 ? missing / netShare : missing >= 0 ? double.PositiveInfinity : 0;
        var possible = Math.Min(toLevel, (HoursLeft - _hour) * item.UnitsPerHour);
        var isDone = possible < (item.BatchSize * (1 - Rounding) ?? Rounding * item.UnitsPerHour);
        if (isDone || told.UrgencyPerUnit == 0 || (isLong && IsOutranked(told.UrgencyAt(stock.Surplus))))
        {
            var ended = _running;
            _running = DueList.Nobody;
            if (_isListed)
            {
                List(ended);
            }

            return false;
        }

        // A stretch ends with the day, since tomorrow brings other demand and perhaps other levels.
        var least = item.LeastRun(stock.Demand, missing);
        var untilLookUp = Math.Max(isLong ? LookUpEvery * told.LongRun : told.LongRun - _runQuantity, least);
        var quantity = Math.Min(Math.Min(possible, untilLookUp), (_hoursToday - _hour) * item.UnitsPerHour);
        Commit(item.BatchSize is { } batch ? batch * Math.Max(Math.Floor(quantity / batch + Rounding), 1) : quantity);
        return true;
    }

    private void Commit(double quantity)
    {
        _workLeft = Math.Max(quantity / _items[_running].UnitsPerHour, Rounding * Rounding * Rounding);
        _runQuantity += quantity;
        Runs?[Runs.Count - 1].Quantity = _runQuantity;
    }

    private bool IsOutranked(double urgency) => MostUrgent() is var rival and not DueList.Nobody && _due.UrgencyOf(rival, Time) > urgency;

    private int MostUrgent()
    {
        for (var item = 0; !_isListed && item < _items.Length; item++)
        {
            List(item);
        }

        // Customers who leave slow an item's fall, so the list may overrate it. The winner is checked until it stands.
        _isListed = true;
        int best;
        while ((best = _due.MostUrgent(Time)) != DueList.Nobody && _listedAt[best] != Time)
        {
            var wasInStock = Stocks[best].Surplus > 0;
            Stocks[best].MoveTo(Time);
            if (wasInStock && Stocks[best].Surplus > 0)
            {
                break;
            }

            List(best);
        }

        return best;
    }

    private void List(int item)
    {
        var (stock, told, time) = (Stocks[item], _told[item], Time);
        _listedAt[item] = time;
        if (item == _running || told.UrgencyPerUnit == 0)
        {
            _due.Remove(item);
            return;
        }

        stock.MoveTo(time);
        var above = stock.Surplus - told.ReorderPoint;
        var fall = stock.Orders;

        // An item that sits on its reorder point is due if there is demand, even if all of that is being lost.
        var isDue = stock.Demand > 0 ? above <= Rounding * stock.Demand : above < 0;
        var dueAt = isDue ? time : fall > 0 ? time + above / fall : double.PositiveInfinity;
        var growth = fall * told.UrgencyPerUnit;
        _due.Set(item, dueAt, told.UrgencyAt(stock.Surplus) - growth * time, growth);
    }
}
