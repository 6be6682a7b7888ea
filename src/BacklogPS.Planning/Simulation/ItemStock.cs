using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// One item's surplus through a step of time. It moves only when it is asked to, so that a run costs nothing for the items that it does
/// not make. Times are shares of the step.
/// </summary>
internal sealed class ItemStock(StockMotion motion, double surplus)
{
    private StockTotals _totals;
    private double _days, _time;

    public double Surplus { get; private set; } = surplus;

    public double Lowest { get; private set; } = surplus;

    /// <summary>Per day, in this step.</summary>
    public double Demand { get; private set; }

    /// <summary>The orders per day that come in at the present surplus.</summary>
    public double Orders => Surplus > 0 || Demand <= 0 ? Demand : Demand * motion.Staying(0 - Surplus);

    /// <summary>What has added up since this was last asked for.</summary>
    public StockTotals TakeTotals()
    {
        var totals = _totals;
        _totals = default;
        return totals;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeginStep(double demand, double days)
    {
        (Demand, _days, _time) = (demand, days, 0);
        _totals.Demand += demand * days;
        _totals.Days += days;
    }

    public void Receive(double quantity)
    {
        Surplus += quantity;
        _totals.Supply += quantity;
    }

    /// <summary>Hands a customer order over. That customer does not leave, whatever the backlog.</summary>
    public void Deliver(double quantity) => Surplus -= quantity;

    /// <summary>Sets the surplus, as if it had always been there.</summary>
    public void Recount(double found) => Surplus = found;

    public void Charge(double orderingCost) => _totals.OrderingCost += orderingCost;

    /// <summary>Goes on to a time, producing at a rate per day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(double time, double production = 0)
    {
        var days = (time - _time) * _days;
        if (days > 0)
        {
            _totals.Supply += production * days;
            Arrive(motion.Move(Surplus, Demand, production, double.PositiveInfinity, days, ref _totals), time);
        }
    }

    /// <summary>
    /// Goes through the whole step, producing flat out below a level and just the demand at it. It returns what was made.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ProduceUpTo(double level, double capacity)
    {
        var (before, lost) = (Surplus, _totals.Lost);
        Arrive(motion.Move(before, Demand, capacity, level, _days, ref _totals), 1);
        var made = Surplus > level && before >= level ? 0 : Surplus - before + Demand * _days - (_totals.Lost - lost);
        _totals.Supply += made;
        return made;
    }

    /// <summary>The same through some steps of a path, for an item that has its resource to itself. It returns their hours.</summary>
    [MethodImpl(Hot.Loop)]
    public double Follow(double[] levels, double unitsPerHour, DemandPath path, int first, int end)
    {
        var (steps, hours, demand, own) = (path.Steps, path.Hours, path.Demand[0], motion);
        double now = Surplus, lowest = Lowest, lost = _totals.Lost, allDemand = 0, allDays = 0, allHours = 0;
        for (var step = first; step < end; step++)
        {
            var days = steps[step].Days;
            var level = hours[step] > 0 ? levels[step] : double.PositiveInfinity;
            now = own.Move(now, demand[step], unitsPerHour * hours[step] / days, level, days, ref _totals);
            lowest = now < lowest ? now : lowest;
            allDemand += demand[step] * days;
            allDays += days;
            allHours += hours[step];
        }

        _totals.Supply += Math.Max(Numbers.WithoutNoise(now - Surplus + allDemand - (_totals.Lost - lost), Math.Abs(now) + allDemand), 0);
        _totals.Demand += allDemand;
        _totals.Days += allDays;
        (Surplus, Lowest) = (now, lowest);
        return allHours;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Arrive(double surplus, double time) => (Surplus, Lowest, _time) = (surplus, surplus < Lowest ? surplus : Lowest, time);
}
