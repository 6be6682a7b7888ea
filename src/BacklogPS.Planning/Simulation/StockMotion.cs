using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Simulation;

/// <summary>Moves an item's surplus through a time of constant demand and capacity, by the rules of Core's plant.</summary>
internal abstract class StockMotion
{
    /// <summary>The share of customers who still order at a backlog.</summary>
    public abstract double Staying(double backlog);

    /// <summary>Whether a move meets neither the level nor a backlog, as most do. If so, this is where it ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsStraight(double surplus, double demand, double capacity, double level, double days, out double end)
    {
        end = surplus + (surplus > level ? -demand : capacity - demand) * days;
        return surplus >= 0 && end >= 0 && surplus > level == end > level;
    }

    /// <summary>Produces up to a level for some days, adds what that costs to the totals, and returns the surplus then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Move(double surplus, double demand, double capacity, double level, double days, ref StockTotals totals)
    {
        if (IsStraight(surplus, demand, capacity, level, days, out var end))
        {
            totals.Inventory += (surplus + end) * (days / 2);
            return end;
        }

        return Turning(surplus, demand, capacity, level, days, ref totals);
    }

    /// <summary>A move that meets the level or a backlog on its way.</summary>
    protected abstract double Turning(double surplus, double demand, double capacity, double level, double days, ref StockTotals totals);
}

/// <summary>Core's own path along the defection curve as it is given. It is for real demand, and for orders.</summary>
internal sealed class ExactMotion(Curve curve) : StockMotion
{
    public override double Staying(double backlog) => 1 - curve.Fraction(backlog);

    protected override double Turning(double surplus, double demand, double capacity, double level, double days, ref StockTotals totals)
    {
        var path = new SurplusPath(curve, level, surplus);
        path.Run(new Spell(days, 0, demand, capacity, level));
        var tally = path.Tally;
        totals.Inventory += tally.Inventory;
        totals.Backlog += tally.Backlog;
        totals.Lost += tally.Lost;
        totals.Late += tally.Sold + tally.Lost - tally.Filled;
        totals.ShortTime += tally.ShortTime;
        return path.Surplus;
    }
}
