using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Simulation.BuyingSettings;

namespace BacklogPS.Planning.Policies.Buying;

/// <summary>The levels of a bought item. Those of a period are for the shelf, as the delivery that serves it arrives.</summary>
internal sealed class BuyingMethod : PolicyMethod
{
    private readonly BoughtItem _item;

    /// <summary>By period, the day on which that delivery is ordered, and the most that its shelf may hold.</summary>
    private readonly int[] _orderDays;
    private readonly double[] _ceilings;

    public BuyingMethod(WorkCentre centre, WorkMonitor monitor)
        : base(centre)
    {
        _item = centre.Bought!;
        _orderDays = [.. Enumerable.Range(0, centre.IsSteady ? 1 : centre.Frame.Periods).Select(OrderDayFor)];
        _ceilings = Array.ConvertAll(_orderDays, CeilingFor);
        var byDay = _orderDays.Distinct().ToDictionary(day => day, day => AboveSafetyStock(day, BestFor(day)));
        MostProfitable = WithinTolerance(PolicyOf(day => byDay[day]), monitor);
    }

    public override StockPolicy MostProfitable { get; }

    /// <summary>The same number of deviations more in every period, which leaves all as likely to run out.</summary>
    public override IEnumerable<PolicyRange> WaysToRaise(WorkMonitor monitor)
    {
        yield return positions => MostProfitable.With((period, _, own) =>
        {
            var (item, day) = AsSeenOn(_orderDays[period]);
            var due = day + item.LeadDays;
            var demand = item.Expected(due, due + item.ReviewDays);
            var top = demand > 0 ? demand + MostDeviations * item.Deviation(day, due + item.ReviewDays) : 0;
            return Capped(own.Raised(positions[0] * (top - own.ReorderPoint), isUrgent: true), period);
        });
    }

    /// <summary>All periods are about as likely to run out, so a price takes the same share of each one's level.</summary>
    public override PricedLevel AtPrice(StockPolicy chosen, double[] leastShares, WorkMonitor monitor)
    {
        var (evaluator, levels) = (NewEvaluator(monitor), chosen.HedgingPoints(0, Centre.Frame.YearPeriods));
        var (mean, lot) = (levels.Average(), _item.Item.Operation.SmallestOrder);

        // Below the smallest order, a level would hold that order all the same.
        double ProfitAt(double level) =>
            evaluator.Estimate(chosen.Scaled(level > 0 && level < Math.Min(lot, mean) ? 0 : level / mean)).Profit;
        var priced = new LevelAtPrice(ProfitAt, leastShares[0] * mean, mean, PriceSteps);
        return (_, period, price) =>
        {
            var (own, share) = (chosen.In(period)[0].HedgingPoint, mean > 0 ? priced.At(price) / mean : 0);
            return share * own >= Math.Min(lot, own) ? share * own : leastShares[0] > 0 ? Math.Min(lot, own) : 0;
        };
    }

    /// <summary>
    /// The level of demand does not stray in these years: each review follows it, and the forecast's errors hold the rest.
    /// </summary>
    public override PolicyEvaluator NewEvaluator(WorkMonitor monitor) => new(Centre, new Sample(0, Years, Caution.None), monitor);

    /// <summary>A target that binds must nearly hold even in years whose level of demand strays, and which no review follows.</summary>
    public override StressTest? NewStressTest(WorkMonitor monitor) => Centre.Items[0].Forecast.LevelDoubt > 0
        ? new StressTest(new(Centre, new Sample(0, Years), monitor), TargetSettings.Leeway)
        : null;

    /// <summary>The order that arrives first in a period, or else last before it. For the first periods, its day is in the past.</summary>
    private int OrderDayFor(int period)
    {
        var (first, end, review) =
            (Centre.FirstDayOf(period) - _item.LeadDays, Centre.FirstDayOf(period + 1) - _item.LeadDays, _item.ReviewDays);
        var next = review * (int)Math.Ceiling((double)first / review);
        var isTodays = Centre.IsSteady || (first <= 0 && end > 0);
        return isTodays ? 0 : next < end ? next : Math.Max(next - review, -_item.LeadDays);
    }

    /// <summary>An order of the past is taken to be one at the end of the coming year, for a year that begins as this one does.</summary>
    private (BoughtItem Item, int Day) AsSeenOn(int day) =>
        day >= 0 ? (_item, day) : (_item.YearAfterYear, (day % TimeGrid.YearDays + TimeGrid.YearDays) % TimeGrid.YearDays);

    private ItemLevels BestFor(int orderDay)
    {
        var (item, day) = AsSeenOn(orderDay);
        return ShelfLevels.ForOrderOn(day, item, Centre.Items[0].Costs);
    }

    /// <summary>What sells within the shelf life, and before the last day of sale.</summary>
    private double CeilingFor(int day)
    {
        var (due, item) = (day + _item.LeadDays, _item.Item);
        var fresh = item.ShelfLife is { } life and <= LongestCycleDays
            ? _item.Expected(due, due + (int)Math.Ceiling(life)) * life / Math.Ceiling(life)
            : item.ShelfLife * Centre.Items[0].Mean;
        var lastDay = (item.Until - Centre.Frame.Start)?.Days;
        var unsold = lastDay < _item.Days ? _item.Expected(due, _item.Days) : double.PositiveInfinity;
        return Math.Min(Math.Min(fresh ?? double.PositiveInfinity, unsold), item.Goal.MaximumHedgingPoint ?? double.PositiveInfinity);
    }

    /// <summary>The planner's floor is for the stock that is expected just before the next delivery.</summary>
    private ItemLevels AboveSafetyStock(int day, ItemLevels levels)
    {
        var demand = _item.Expected(day + _item.LeadDays, day + _item.LeadDays + _item.ReviewDays);
        return _item.Item.SafetyStock is > 0 and var floor ? levels.Raised(floor + demand - levels.ReorderPoint, isUrgent: true) : levels;
    }

    private ItemLevels Capped(ItemLevels levels, int period) => levels with
    {
        HedgingPoint = Math.Min(levels.HedgingPoint, _ceilings[period]),
        ReorderPoint = Math.Min(levels.ReorderPoint, _ceilings[period]),
    };

    private StockPolicy PolicyOf(Func<int, ItemLevels> byOrderDay) =>
        new(Centre, Centre.IsSteady, (period, _) => Capped(byOrderDay(_orderDays[period]), period));
}
