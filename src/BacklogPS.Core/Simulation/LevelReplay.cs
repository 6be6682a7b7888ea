using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Simulation;

/// <summary>What a level earns on a repeating history, per period, and how much of its costs is for holding stock.</summary>
internal readonly record struct Earnings(double Profit, double Holding)
{
    public static Earnings Of(Measures measures, BacklogScenario scenario) =>
        new(measures.Profit, scenario.HoldingCost * measures.AverageInventory);
}

/// <summary>
/// The profit of <see cref="Replay"/>, several times as fast, for a search over many levels. It starts at a period in which stock is at
/// its level whatever that level is, so one pass is enough, and it follows a <see cref="SurplusPath"/> only through stockouts.
/// </summary>
internal sealed class LevelReplay
{
    private readonly BacklogScenario _scenario;
    private readonly double[] _demand;
    private readonly double _total;

    private LevelReplay(BacklogScenario scenario, double[] demand) => (_scenario, _demand, _total) = (scenario, demand, demand.Sum());

    /// <summary>Null where no such period is certain: with failures, with returns, or with no capacity to spare.</summary>
    public static LevelReplay? For(BacklogScenario scenario, DemandHistory history)
    {
        double[] demand = [.. history.Quantity];
        var hasSpareCapacity = Balance.Exceeds(scenario.Capacity * demand.Length, history.Total);
        if (!scenario.IsReliable || !hasSpareCapacity || demand.Min() < 0)
        {
            return null;
        }

        // Where the running sum of excess demand is lowest, no run of periods before has left a shortfall.
        var (excess, lowest, start) = (0.0, 0.0, 0);
        for (var period = 0; period < demand.Length; period++)
        {
            excess += demand[period] - scenario.Capacity;
            (lowest, start) = excess < lowest ? (excess, period + 1) : (lowest, start);
        }

        return new LevelReplay(scenario, [.. demand.Skip(start), .. demand.Take(start)]);
    }

    /// <summary>The <paramref name="tolerance"/> is that of each step along a smooth curve.</summary>
    [MethodImpl(Hot.Loop)]
    public Earnings At(double level, double tolerance)
    {
        var (capacity, surplus, inventory) = (_scenario.Capacity, level, 0.0);
        var path = new SurplusPath(_scenario.BacklogCurve, level, level) { Tolerance = tolerance };
        foreach (var demand in _demand)
        {
            var (drift, room) = (capacity - demand, level - surplus);
            if (surplus < 0 || surplus + drift < 0)
            {
                path.Surplus = surplus;
                path.Run(new Spell(1, 0, demand, capacity, level));
                surplus = path.Surplus;
            }
            else if (drift > room)
            {
                (inventory, surplus) = (inventory + level - room * room / (2 * drift), level);
            }
            else
            {
                (inventory, surplus) = (inventory + surplus + drift / 2, Math.Min(surplus + drift, level));
            }
        }

        var whole = path.Tally with { Time = _demand.Length, Sold = _total - path.Tally.Lost };
        whole.Inventory += inventory;
        return Earnings.Of(whole.ToMeasures(_scenario), _scenario);
    }
}
