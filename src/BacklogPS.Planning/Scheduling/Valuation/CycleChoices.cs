using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Scheduling.Valuation;

/// <summary>An item made again and again at a steady pace.</summary>
/// <param name="Days">From one run to the next.</param>
/// <param name="Reserve">The stock that is expected as a run starts.</param>
/// <param name="CarryingCost">Of stock and backlog, for a day.</param>
/// <param name="Lost">Demand a day.</param>
/// <param name="Unfilled">Demand a day that is not delivered at once.</param>
internal readonly record struct Cycle(double Days, double Reserve, double CarryingCost, double Lost, double Unfilled);

/// <summary>The cycles that an item could keep after the days searched, from which the cheapest is taken for a price of hours.</summary>
internal sealed class CycleChoices
{
    private readonly ScheduleItem _item;
    private readonly Changeover _changeover;
    private readonly Cycle[] _cycles;

    public CycleChoices(ScheduleItem item, StockCosts costs, CumulativeDemand ahead, Changeover usual, int replanDays)
    {
        (_item, _changeover) = (item, usual);
        var days = Math.Min(Math.Max(ValuationSettings.PaceDays, ahead.TimeOf(item.SmallestRun)), ahead.Days);
        DemandPerDay = ahead.At(days).Mean / days;
        var first = ahead.At(Math.Min(replanDays, ahead.Days));
        Deviation = first.Deviation;
        _cycles = DemandPerDay > 0 ? [.. Lengths().SelectMany(length => WithEachReserve(length, costs, first))] : [];
    }

    public double DemandPerDay { get; }

    /// <summary>Of the demand from one plan to the next.</summary>
    public double Deviation { get; }

    /// <summary>The cheapest cycle, and its cost for a day without that of its running hours.</summary>
    public (Cycle Cycle, double Cost) Best(StockCosts costs, double hourPrice)
    {
        var perRun = _changeover.Cost + hourPrice * _changeover.Hours;
        var perLost = Math.Max(costs.LostSale - hourPrice / _item.UnitsPerHour, 0);
        var best = (Cycle: new Cycle(ValuationSettings.PaceDays, 0, 0, 0, 0), Cost: _cycles.Length == 0 ? 0 : double.PositiveInfinity);
        foreach (var cycle in _cycles)
        {
            var cost = perRun / cycle.Days + cycle.CarryingCost + perLost * cycle.Lost + costs.Unfilled * cycle.Unfilled;
            best = cost < best.Cost ? (cycle, cost) : best;
        }

        return best;
    }

    /// <summary>The hours that the item takes in a day. It takes none if selling it would not pay at this price.</summary>
    public double HoursPerDay(StockCosts costs, double hourPrice)
    {
        var (cycle, cost) = Best(costs, hourPrice);
        var pays = cost < DemandPerDay * (costs.LostSale + costs.Unfilled - hourPrice / _item.UnitsPerHour);
        return pays ? DemandPerDay / _item.UnitsPerHour + _changeover.Hours / cycle.Days : 0;
    }

    /// <summary>The hours that the opening stock saves, as far as it is above the reserve and will be sold while the price holds.</summary>
    public double HoursInStock(StockCosts costs) =>
        Math.Min(_item.Opening - Best(costs, 0).Cycle.Reserve, DemandPerDay * ValuationSettings.PriceDays) / _item.UnitsPerHour;

    /// <summary>Raises the prices of shortage until the cheapest cycle meets the item's service targets, as far as any does.</summary>
    public StockCosts PricedForTargets(StockCosts costs, double hourPrice)
    {
        for (var raise = 0; raise < ValuationSettings.MostTargetRaises; raise++)
        {
            var cycle = Best(costs, hourPrice).Cycle;
            var least = _item.HoldingCost;
            if (cycle.Unfilled > (1 - _item.FillTarget) * DemandPerDay && _item.FillTarget > 0)
            {
                costs = costs with { Unfilled = ValuationSettings.TargetRaise * Math.Max(costs.Unfilled, least) };
            }
            else if (cycle.Lost > (1 - _item.SalesTarget) * DemandPerDay && _item.SalesTarget > 0)
            {
                costs = costs with { LostSale = ValuationSettings.TargetRaise * Math.Max(costs.LostSale, least) };
            }
            else
            {
                break;
            }
        }

        return costs;
    }

    private IEnumerable<double> Lengths()
    {
        var days = Math.Max(_item.SmallestRun / DemandPerDay, ValuationSettings.ShortestCycleDays);
        do
        {
            yield return days;
            days *= ValuationSettings.CycleRatio;
        }
        while (days < ValuationSettings.LongestCycleDays && days * DemandPerDay <= _item.Ceiling);
    }

    private IEnumerable<Cycle> WithEachReserve(double days, StockCosts costs, CumulativeDemand.Day demand)
    {
        var lot = days * DemandPerDay;
        var depths = costs.Thresholds.Append(0).Append(lot * costs.Holding / (costs.Holding + costs.Backlog)).Where(depth => depth <= lot);
        var deepest = Math.Min(costs.Thresholds.DefaultIfEmpty(0).First(), lot);
        var guarded = Enumerable.Range(-2, Deviation > 0 ? 20 : 0).Select(third => third * Deviation / 3 - deepest);
        var lowest = costs.SafetyStock > 0 ? costs.SafetyStock : double.NegativeInfinity;
        var highest = Math.Max(_item.Ceiling - lot, 0);
        foreach (var reserve in depths.Select(depth => -depth).Concat(guarded).Select(one => Math.Max(Math.Min(one, highest), lowest)))
        {
            var unfilled = Math.Min(demand.Shape.Beyond(reserve, Deviation, out var chance), lot);
            var lost = Math.Min(costs.ExpectedLost(reserve, demand.Shape, Deviation, out _), lot);
            var backlog = chance > 0 ? unfilled * Math.Min(unfilled / (chance * lot), 1) / 2 : 0;
            var stock = Math.Max(reserve + lot / 2 + backlog, 0);
            yield return new Cycle(days, reserve, costs.Holding * stock + costs.Backlog * backlog, lost / days, unfilled / days);
        }
    }
}
