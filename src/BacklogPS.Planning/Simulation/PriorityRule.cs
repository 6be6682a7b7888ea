using System.Runtime.CompilerServices;
using BacklogPS.Model;
using static BacklogPS.Planning.Simulation.SimulatorSettings;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// The rule for items that take turns, a day at a time. Of those at or below their reorder points the most urgent runs next, up to its
/// hedging point. A long run gives way to a more urgent item. If none is due, the line waits.
/// </summary>
internal sealed class PriorityRule(WorkCentre centre, StockPolicy policy) : IOrderSource
{
    private readonly DueList _due = new(centre.Items.Length);
    private readonly bool[] _hasChangeover =
        [.. centre.Items.Select((_, item) => centre.ChangeoverBetween(Simulator.NoItem, item) != default)];

    /// <summary>The time of day at which each item was last entered in the due list.</summary>
    private readonly double[] _listedAt = new double[centre.Items.Length];

    private readonly double _mostLostPerDay = centre.Items.Max(item => item.Mean * item.RoundedCosts.Lost);

    private ItemLevels[] _levels = [];
    private bool _isListed;

    /// <summary>
    /// The working hours from the simulator's start until the play ends. Nothing is begun that would not be done by then.
    /// </summary>
    public double LastHour { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// Whether it stands in for the coming weeks' searches, from a stock that may be far below all levels. Those would not fill up one
    /// item while another loses its sales, so a run that is above its reorder point gives way to such an item.
    /// </summary>
    public bool CatchesUp { get; init; }

    public void BeginStep(Simulator plant) => (_levels, _isListed) = (policy.In(plant.Step.Period), false);

    [MethodImpl(Hot.Loop)]
    public void Decide(Simulator plant)
    {
        if (plant.Running != Simulator.NoItem && TryToExtendRun(plant))
        {
            return;
        }

        var next = MostUrgent(plant);
        if (next == DueList.Nobody)
        {
            plant.WaitUntil(_due.NextChange * plant.Hours);
            return;
        }

        var (item, stock) = (centre.Items[next], plant.Stocks[next]);
        var missing = _levels[next].HedgingPoint - stock.Surplus;
        var quantity = Math.Max(item.LeastStretch(stock.Demand, missing, _hasChangeover[next]), item.SmallestRun);
        _due.Remove(next);
        if (plant.ChangeoverTo(next).Hours + quantity / item.UnitsPerHour <= HoursLeft(plant) + Rounding)
        {
            plant.BeginRun(next, quantity);
        }
    }

    private double HoursLeft(Simulator plant) => LastHour - plant.HoursBefore - plant.Hour;

    /// <summary>Takes on the run's next stretch, or ends it.</summary>
    [MethodImpl(Hot.Loop)]
    private bool TryToExtendRun(Simulator plant)
    {
        var index = plant.Running;
        var (item, stock, levels) = (centre.Items[index], plant.Stocks[index], _levels[index]);
        var isLong = plant.RunQuantity >= levels.LongRun;
        var netShare = 1 - stock.Demand / (item.UnitsPerHour * plant.Hours);
        var missing = levels.HedgingPoint - stock.Surplus;
        var ifNeverReached = missing >= 0 ? double.PositiveInfinity : 0;
        var toLevel = netShare > 0 ? missing / netShare : ifNeverReached;
        var possible = Math.Min(toLevel, HoursLeft(plant) * item.UnitsPerHour);
        var isDone = possible < (item.BatchSize * (1 - Rounding) ?? Instant * item.UnitsPerHour);
        var isSafe = CatchesUp && stock.Surplus > Math.Max(levels.ReorderPoint, 0);
        if (isDone || !levels.IsMade || (isLong && IsOutranked(plant, levels.UrgencyAt(stock.Surplus)))
            || (isSafe && LosesSales(plant, possible / item.UnitsPerHour)))
        {
            plant.EndRun();
            if (_isListed)
            {
                List(plant, index);
            }

            return false;
        }

        // A stretch ends with the day, since tomorrow brings other demand and perhaps other levels.
        var least = item.LeastStretch(stock.Demand, missing, _hasChangeover[index]);
        var untilLookUp = Math.Max(isLong ? LookUpEvery * levels.LongRun : levels.LongRun - plant.RunQuantity, least);
        var quantity = Math.Min(Math.Min(possible, untilLookUp), (plant.Hours - plant.Hour + Rounding) * item.UnitsPerHour);
        plant.ExtendRun(item.BatchSize is { } batch ? batch * Math.Max(Math.Floor(quantity / batch + Rounding), 1) : quantity);
        return true;
    }

    /// <summary>
    /// Whether an item that runs out within a day would lose more, in the hours that the run has left, than it costs to break the run
    /// off: one more changeover, whose hours might have earned their margin.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private bool LosesSales(Simulator plant, double hoursLeft)
    {
        var (running, changeover) = (centre.Items[plant.Running], centre.UsualChangeover(plant.Running));
        var cost = changeover.Cost + changeover.Hours * running.UnitsPerHour * running.RoundedCosts.Lost;
        var days = hoursLeft / centre.Hours;
        if (days * _mostLostPerDay <= cost || MostUrgent(plant) is var rival && rival == DueList.Nobody)
        {
            return false;
        }

        var (item, surplus) = (centre.Items[rival], plant.Stocks[rival].Surplus);
        var unserved = days * item.Mean - (surplus - _levels[rival].RunsOutAt);
        return surplus < item.Mean && _levels[rival].Priority > LeftOverPriority * _levels[plant.Running].Priority
            && unserved * item.RoundedCosts.Lost * item.Curve.FinalFraction > cost;
    }

    private bool IsOutranked(Simulator plant, double urgency) =>
        MostUrgent(plant) is var rival and not DueList.Nobody && _due.UrgencyOf(rival, plant.Time) > urgency;

    [MethodImpl(Hot.Loop)]
    private int MostUrgent(Simulator plant)
    {
        var time = plant.Time;
        for (var item = 0; !_isListed && item < _levels.Length; item++)
        {
            // Most items cannot fall due today, whatever the time is.
            var stock = plant.Stocks[item];
            if (stock.Surplus - _levels[item].ReorderPoint > Math.Abs(stock.Demand))
            {
                _due.Remove(item);
            }
            else
            {
                List(plant, item);
            }
        }

        // Customers who leave slow an item's fall, so the list may overrate it. The winner is checked until it stands.
        _isListed = true;
        int best;
        while ((best = _due.MostUrgent(time)) != DueList.Nobody && _listedAt[best] != time)
        {
            var stock = plant.Stocks[best];
            var wasInStock = stock.Surplus > 0;
            stock.MoveTo(time);
            if (wasInStock && stock.Surplus > 0)
            {
                break;
            }

            List(plant, best);
        }

        return best;
    }

    [MethodImpl(Hot.Loop)]
    private void List(Simulator plant, int item)
    {
        var (stock, levels, time) = (plant.Stocks[item], _levels[item], plant.Time);
        _listedAt[item] = time;
        if (item == plant.Running || !levels.IsMade)
        {
            _due.Remove(item);
            return;
        }

        stock.MoveTo(time);
        var (above, fall) = (stock.Surplus - levels.ReorderPoint, stock.Orders);

        // An item that sits on its reorder point is due if there is demand, even if all of that is being lost.
        var isDue = stock.Demand > 0 ? above <= Rounding * stock.Demand : above < 0;
        var untilDue = fall > 0 ? above / fall : double.PositiveInfinity;
        var dueAt = isDue ? time : time + untilDue;
        var growth = fall * levels.UrgencyPerUnit;
        _due.Set(item, dueAt, levels.UrgencyAt(stock.Surplus) - growth * time, growth);
    }
}
