using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.DynamicProgramme.ProgrammeSettings;

namespace BacklogPS.Planning.Policies.DynamicProgramme;

/// <summary>
/// The levels that an item wants when they have a price. A price on the level acts like dearer holding, so each rung is the schedule for
/// a holding cost a few times that of the rung below. Rungs are made as they are asked for.
/// </summary>
internal sealed class PriceLadder
{
    private readonly Lazy<float[]>[] _rungs;
    private readonly double[] _own, _floor;
    private readonly double _unit;

    /// <param name="centre">The item and its resource.</param>
    /// <param name="own">Its levels at no price.</param>
    /// <param name="leastShare">The share of those that it keeps at any price.</param>
    /// <param name="monitor">Only for stopping.</param>
    public PriceLadder(WorkCentre centre, double[] own, double leastShare, WorkMonitor monitor)
    {
        var costs = centre.Items[0].Costs;
        (_own, _floor) = (own, Array.ConvertAll(own, level => leastShare * level));
        _unit = Math.Max(Math.Max(costs.Holding, (costs.Lost + costs.Backlog * TimeSpans.Month) / LongestPricedHoldDays), double.Epsilon);
        float[] Rung(int rung)
        {
            var price = _unit * (Math.Pow(PriceRatio, rung) - 1);
            var levels = new LevelSchedule(centre).Levels(costs with { Holding = costs.Holding + price }, monitor);
            return [.. levels.Select((level, period) => (float)Math.Min(level, At(rung - 1, period)))];
        }

        _rungs = [.. Enumerable.Range(1, Prices - 1).Select(rung => new Lazy<float[]>(() => Rung(rung)))];
    }

    public double LevelAt(int period, double price)
    {
        var height = Math.Log(1 + price / _unit) / Math.Log(PriceRatio);
        if (height >= Prices || _own[period] <= _floor[period])
        {
            return _floor[period];
        }

        var below = At((int)height, period);
        return below + (height - (int)height) * (At((int)height + 1, period) - below);
    }

    private double At(int rung, int period) => rung == 0 ? _own[period]
        : rung == Prices ? _floor[period]
        : Math.Min(Math.Max(_rungs[rung - 1].Value[period], _floor[period]), _own[period]);
}
