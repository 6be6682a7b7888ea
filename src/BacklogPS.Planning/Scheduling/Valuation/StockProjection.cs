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

    /// <summary>The present moment. Its shortages are those of all demand so far against all supply so far.</summary>
    private double _time, _supply, _demandArea, _shortfall, _shortChance, _unfilledSoFar, _lostSoFar, _lossChance;

    /// <summary>The lost demand that has been given back to the supply, which it never used.</summary>
    private double _returned;

    public StockProjection(StockCosts costs, CumulativeDemand demand, double opening)
    {
        (_costs, _demand) = (costs, demand);
        Arrive(0, opening);
    }

    public double Lost { get; private set; }

    /// <summary>The demand that was not delivered at once.</summary>
    public double Unfilled { get; private set; }

    /// <summary>What stock and backlog have cost.</summary>
    public double CarryingCost { get; private set; }

    public readonly double Cost => CarryingCost + _costs.LostSale * Lost + _costs.Unfilled * Unfilled;

    /// <summary>Supply so far less mean demand so far.</summary>
    public double Surplus { get; private set; }

    /// <summary>Goes on to a time, while the supply changes evenly by some amount.</summary>
    [MethodImpl(Hot.Loop)]
    public void MoveTo(double time, double added)
    {
        // Once demand is surely lost, a run need not make up for it. A rare loss stays with its own rare outcomes.
        var returned = added > 0 ? (Lost - _returned) * _lossChance * _lossChance : 0;
        _returned += returned;

        double days = time - _time, supply = _supply + returned, area = _demandArea, surplus = Surplus;
        double shortfall = _shortfall, chance = _shortChance, lost = _lostSoFar, unfilled = _unfilledSoFar;
        Arrive(time, supply + added);
        Lost += Positive(_lostSoFar - lost);
        Unfilled += Positive(_unfilledSoFar - unfilled);
        if (_costs.BelowSafety > 0)
        {
            CarryingCost += _costs.BelowSafety * Positive(Positive(_costs.SafetyStock - Surplus) - Positive(_costs.SafetyStock - surplus));
        }

        if (days <= 0)
        {
            return;
        }

        var (change, backlogDays) = (Math.Abs(Surplus - surplus), 0.0);
        if (shortfall + _shortfall > 0)
        {
            var isDeeper = _shortfall > shortfall;
            backlogDays = days * MeanOfBend(shortfall, _shortfall, (isDeeper ? _shortChance : chance) * change);
            CarryingCost += _costs.Backlog * backlogDays * (isDeeper ? 1 - _lostSoFar / _shortfall : 1 - lost / shortfall);
        }

        CarryingCost += _costs.Holding * Positive(days * (supply + _supply) / 2 - (_demandArea - area) + backlogDays);
        if (_costs.BelowSafety > 0)
        {
            var below = MeanOfBend(Positive(_costs.SafetyStock - surplus), Positive(_costs.SafetyStock - Surplus), change);
            CarryingCost += _costs.BelowSafety * days * below;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Positive(double value) => value > 0 ? value : 0;

    /// <summary>The mean of a line that is flat at its lower end, and rises to its higher one with a slope for the whole stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double MeanOfBend(double first, double last, double slope)
    {
        var rise = Math.Abs(last - first);
        return (first < last ? first : last) + rise / 2 * (slope > rise ? rise / slope : 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Arrive(double time, double supply)
    {
        var demand = _demand.At(time);
        (_time, _supply, Surplus, _demandArea) = (time, supply, supply - demand.Mean, demand.Area);
        _shortfall = demand.Shape.Beyond(Surplus, demand.Deviation, out _shortChance);
        _unfilledSoFar = _lostSoFar = _lossChance = 0;
        if (_shortChance > 0 && demand.Mean > 0)
        {
            // A supply below nothing is owed to customers who have ordered, and they do not leave.
            _unfilledSoFar = _shortfall - Positive(-supply);
            _lostSoFar = _costs.ExpectedLost(Surplus, demand.Shape, demand.Deviation, out _lossChance);
            _lostSoFar -= supply < 0 ? _costs.LostOf(-supply) : 0;
        }
    }
}
