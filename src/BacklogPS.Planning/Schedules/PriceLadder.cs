using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Schedules;

/// <summary>
/// The levels that an item wants when they have a price. A price on the level acts like dearer holding, so each rung is the schedule for
/// a holding cost a few times that of the rung below. Rungs are made as they are asked for.
/// </summary>
internal sealed class PriceLadder
{
    private const double Ratio = 3;
    private const int Rungs = 8;

    /// <summary>The first rungs of an item whose stock is nearly free must still be worth climbing.</summary>
    private const double LongestHoldDays = 4 * TimeSpans.Year;

    private readonly Lazy<float[]>[] _rungs;
    private readonly double[] _own, _floor;
    private readonly double _unit;

    /// <param name="shop">The item.</param>
    /// <param name="own">Its levels at no price.</param>
    /// <param name="floor">Those at any price.</param>
    /// <param name="monitor">Only for stopping.</param>
    public PriceLadder(Workshop shop, double[] own, double[] floor, WorkMonitor monitor)
    {
        var stakes = Stakes.Of(shop.DemandForecast.Item);
        (_own, _floor) = (own, floor);
        _unit = Math.Max(Math.Max(stakes.Holding, (stakes.Lost + stakes.Backlog * TimeSpans.Month) / LongestHoldDays), double.Epsilon);
        float[] Rung(int rung)
        {
            var price = _unit * (Math.Pow(Ratio, rung) - 1);
            var levels = shop.NewScheduler().Levels(stakes with { Holding = stakes.Holding + price }, monitor);
            return [.. levels.Select((level, period) => (float)Math.Min(level, At(rung - 1, period)))];
        }

        _rungs = [.. Enumerable.Range(1, Rungs - 1).Select(rung => new Lazy<float[]>(() => Rung(rung)))];
    }

    public double LevelAt(int period, double price)
    {
        var height = Math.Log(1 + price / _unit) / Math.Log(Ratio);
        if (height >= Rungs || _own[period] <= _floor[period])
        {
            return _floor[period];
        }

        var below = At((int)height, period);
        return below + (height - (int)height) * (At((int)height + 1, period) - below);
    }

    private double At(int rung, int period) => rung == 0 ? _own[period]
        : rung == Rungs ? _floor[period]
        : Math.Min(Math.Max(_rungs[rung - 1].Value[period], _floor[period]), _own[period]);
}
