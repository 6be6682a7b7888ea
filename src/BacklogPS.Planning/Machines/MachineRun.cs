using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Machines;

/// <summary>An item's own machine under known demand, on Core's path of surplus. One that fails runs at its mean capacity.</summary>
internal sealed class MachineRun(BacklogScenario plant, double opening)
{
    private readonly SurplusPath _path = new(plant.BacklogCurve, 0, opening);

    public Performance SoFar => Performance.Of(_path.Tally.ToMeasures(plant));

    /// <summary>Meets a quantity of demand over some days, producing up to a level at a multiple of the usual capacity.</summary>
    public PlayedPeriod Play(double days, double demand, double capacityFactor, double level)
    {
        var (before, surplus) = (_path.Tally, _path.Surplus);
        var capacity = plant.MeanCapacity * capacityFactor;
        _path.Run(new Spell(days, 0, demand / days, capacity, level));

        // Production is what balances the stock. An idle period must give 0, and not that sum's rounding.
        var sold = _path.Tally.Sold - before.Sold;
        var made = Balance.Drift(_path.Surplus + _path.Tally.Sold, surplus + before.Sold) == 0 ? 0 : _path.Surplus - surplus + sold;
        return new PlayedPeriod(Math.Min(Math.Max(made, 0), capacity * days), _path.Surplus, _path.Tally.Lost - before.Lost);
    }
}
