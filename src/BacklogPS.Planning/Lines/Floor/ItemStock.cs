using BacklogPS.Model.Defection;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Lines.Floor;

/// <summary>
/// One item's surplus through the day, by the rules of Core's plant. It moves only when it is asked to, so that a run costs nothing for
/// the items that it does not make.
/// </summary>
internal sealed class ItemStock(StepCurve customers, double surplus)
{
    /// <summary>Its time is not kept: every item's is the line's.</summary>
    public Tally Tally = new() { Lowest = surplus };

    /// <summary>The share of the day that has been played.</summary>
    private double _time;

    public double Surplus { get; private set; } = surplus;

    public double Opening { get; } = surplus;

    /// <summary>Today's, per day. It is negative where returns exceed sales.</summary>
    public double Demand { get; private set; }

    public double Made { get; private set; }

    /// <summary>All demand so far, whether it was sold or lost.</summary>
    public double Asked => Tally.Sold + Tally.Lost;

    public int Changeovers { get; set; }

    /// <summary>The orders per day that come in at the present surplus.</summary>
    public double Orders => Surplus > 0 || Demand <= 0 ? Demand : Demand * (1 - customers.Fraction(0 - Surplus));

    public void BeginDay(double demand) => (Demand, _time) = (demand, 0);

    /// <summary>Goes on to a time of day, producing at a rate per day.</summary>
    public void MoveTo(double time, double production = 0)
    {
        var left = time - _time;
        _time = time;
        Made += production * left;
        var end = Surplus + (production - Demand) * left;
        if (Surplus >= 0 && end >= 0)
        {
            // By far the most common case.
            Tally.Sold += Demand * left;
            Tally.Filled += Demand * left;
            Tally.Inventory += (Surplus + end) / 2 * left;
            Tally.Lowest = end < Tally.Lowest ? end : Tally.Lowest;
            Surplus = end;
            return;
        }

        while (left > 0)
        {
            var hasStock = Surplus > 0 || (Surplus == 0 && production >= Demand);
            left -= hasStock ? Straight(left, production, Demand, production < Demand ? 0 : double.PositiveInfinity)
                : Demand <= 0 ? Straight(left, production, Demand, 0)
                : InBacklog(left, production);
        }
    }

    private double InBacklog(double left, double production)
    {
        var step = customers.StepAt(0 - Surplus);
        var orders = Demand * (1 - customers.FractionOn(step));
        if (orders > production)
        {
            return Straight(left, production, orders, -customers.EndOf(step));
        }

        // On the edge between two steps the backlog falls only if production also beats the orders on the shallower one.
        if (step > 0 && -Surplus == customers.StartOf(step))
        {
            orders = Demand * (1 - customers.FractionOn(--step));
        }

        return Surplus < 0 && production > orders
            ? Straight(left, production, orders, 0 - customers.StartOf(step))
            : Straight(left, production, production, Surplus);
    }

    /// <summary>Goes at constant rates until the time is up or the target is reached, and returns the time that took.</summary>
    private double Straight(double left, double production, double orders, double target)
    {
        var drift = production - orders;
        var untilTarget = drift == 0 ? double.PositiveInfinity : Math.Max((target - Surplus) / drift, 0);
        var (duration, end) = untilTarget <= left ? (untilTarget, target) : (left, Surplus + drift * left);
        var (area, sold) = ((Surplus + end) / 2 * duration, orders * duration);
        var inBacklog = area < 0;
        Tally.Sold += sold;
        Tally.Lost += (Demand - orders) * duration;
        Tally.Filled += inBacklog && sold > 0 ? 0 : sold;
        Tally.ShortTime += inBacklog || orders < Demand ? duration : 0;
        Tally.Inventory += inBacklog ? 0 : area;
        Tally.Backlog -= inBacklog ? area : 0;
        Tally.Lowest = end < Tally.Lowest ? end : Tally.Lowest;
        Surplus = end;
        return duration;
    }
}
