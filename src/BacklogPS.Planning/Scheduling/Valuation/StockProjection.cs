using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Scheduling.Valuation;

/// <summary>
/// An item's expected stock and shortages under a fixed supply, from one change of that supply to the next. It is a formula in place of a
/// simulation, since the search asks a million times and needs the same smooth answer each time. For certain demand it follows the stock
/// itself.
/// </summary>
internal struct StockProjection
{
    private readonly StockCosts _costs;
    private readonly CumulativeDemand _demand;
    private Moment _now;

    /// <summary>The lost demand that has been given back to the supply, which it never used.</summary>
    private double _returned;

    public StockProjection(StockCosts costs, CumulativeDemand demand, double opening)
    {
        (_costs, _demand) = (costs, demand);
        _now = At(0, opening);
    }

    public double Lost { get; private set; }

    /// <summary>The demand that was not delivered at once.</summary>
    public double Unfilled { get; private set; }

    /// <summary>What stock and backlog have cost.</summary>
    public double CarryingCost { get; private set; }

    public readonly double Cost => CarryingCost + _costs.LostSale * Lost + _costs.Unfilled * Unfilled;

    /// <summary>Supply so far less mean demand so far.</summary>
    public readonly double Surplus => _now.Surplus;

    /// <summary>Goes on to a time, while the supply changes evenly by some amount.</summary>
    [MethodImpl(Hot.Loop)]
    public void MoveTo(double time, double added)
    {
        // Once demand is surely lost, a run need not make up for it. A rare loss stays with its own rare outcomes.
        var returned = added > 0 ? (Lost - _returned) * _now.LossChance * _now.LossChance : 0;
        var next = At(time, _now.Supply + added + returned);
        _returned += returned;
        Lost += Positive(next.Lost - _now.Lost);
        Unfilled += Positive(next.Unfilled - _now.Unfilled);

        var days = time - _now.Time;
        if (days > 0)
        {
            var change = Math.Abs(next.Surplus - _now.Surplus);
            var (shallow, deep) = next.Shortfall > _now.Shortfall ? (_now.Shortfall, next) : (next.Shortfall, _now);
            var shortfall = days * MeanOfBend(shallow, deep.Shortfall, deep.ShortChance * change);
            var surplus = days * (_now.Supply + returned + next.Supply) / 2 - (next.DemandArea - _now.DemandArea);
            var waiting = deep.Shortfall > 0 ? 1 - deep.Lost / deep.Shortfall : 0;
            CarryingCost += _costs.Holding * Positive(surplus + shortfall) + _costs.Backlog * shortfall * waiting;
            if (_costs.BelowSafety > 0)
            {
                var (first, last) = (Positive(_costs.SafetyStock - _now.Surplus), Positive(_costs.SafetyStock - next.Surplus));
                CarryingCost += _costs.BelowSafety * days * MeanOfBend(Math.Min(first, last), Math.Max(first, last), change);
            }
        }

        _now = next;
    }

    private static double Positive(double value) => value > 0 ? value : 0;

    /// <summary>The mean of a line that is flat at its low end, and then rises to its high end with a slope for the whole stretch.</summary>
    private static double MeanOfBend(double low, double high, double slope) =>
        low + (high - low) / 2 * (slope > high - low ? (high - low) / slope : 1);

    [MethodImpl(Hot.Loop)]
    private readonly Moment At(double time, double supply)
    {
        var demand = _demand.At(time);
        var moment = new Moment { Time = time, Supply = supply, Surplus = supply - demand.Mean, DemandArea = demand.Area };
        moment.Shortfall = demand.Shape.Beyond(moment.Surplus, demand.Deviation, out moment.ShortChance);
        if (moment.ShortChance > 0 && demand.Mean > 0)
        {
            // A supply below nothing is owed to customers who have ordered, and they do not leave.
            moment.Unfilled = moment.Shortfall - Positive(-supply);
            moment.Lost = _costs.ExpectedLost(moment.Surplus, demand, out moment.LossChance) - (supply < 0 ? _costs.LostOf(-supply) : 0);
        }

        return moment;
    }

    /// <summary>Its shortages are those of all demand so far against all supply so far.</summary>
    private struct Moment
    {
        public double Time, Supply, Surplus, DemandArea, Shortfall, ShortChance, Unfilled, Lost, LossChance;
    }
}
