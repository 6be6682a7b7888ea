using BacklogPS.Numerics;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Simulation.BuyingSettings;

namespace BacklogPS.Planning.Policies.Buying;

/// <summary>
/// Finds the levels for an order that is placed on one day. Both are for the shelf: the stock that is expected as the order arrives.
/// </summary>
internal sealed class ShelfLevels
{
    private readonly BoughtItem _item;
    private readonly CostRates _costs;
    private readonly int _day, _due;
    private readonly double _reviewDemand, _deviation;

    private ShelfLevels(BoughtItem item, CostRates costs, int day)
    {
        (_item, _costs, _day, _due) = (item, costs, day, day + item.LeadDays);
        _reviewDemand = item.Expected(_due, _due + item.ReviewDays);
        _deviation = item.Deviation(day, _due + item.ReviewDays);
    }

    public static ItemLevels ForOrderOn(int day, BoughtItem item, CostRates costs) => new ShelfLevels(item, costs, day).Best();

    private ItemLevels Best()
    {
        // The best shelf for one review, if any quantity could be ordered at no cost.
        var step = Math.Max(_item.Spread.InWholeUnits ? 1 : 0, SlopeStep * (_reviewDemand + _deviation));
        var found = _reviewDemand > 0 ? WhereCostRises(step, 0) + step / 2 : null;
        if (found is not { } best)
        {
            return ItemLevels.Single(0);
        }

        // With no noise the cost has a corner, which a slope over a step would miss.
        best = _deviation < SamplingSettings.Flat * _reviewDemand ? _reviewDemand : best;
        best = Math.Min(best, Math.Max(_item.MostFor(_day) - _item.InTransit(_day), _reviewDemand));
        var (cycle, smallest) = (CycleDemand(), _item.Item.Operation.SmallestOrder);
        var lot = Math.Max(cycle > _reviewDemand ? cycle : 0, smallest);
        if (!Pays(Math.Max(cycle, smallest)))
        {
            return ItemLevels.Single(0);
        }

        // Zheng's condition: the shelf that a lot lands on costs as much as the one that it makes.
        var reorderPoint = lot > step ? Math.Min(WhereCostRises(lot, Math.Max(lot / _reviewDemand - 1, 0)) ?? step / 2, best) : best;
        var level = Math.Max(best + cycle - _reviewDemand, reorderPoint + smallest - _reviewDemand);
        return ItemLevels.Single(level) with { ReorderPoint = reorderPoint };
    }

    /// <summary>The shelf that costs as much as one a step higher. Null if the step does not pay even from an empty shelf.</summary>
    private double? WhereCostRises(double step, double laterReviews)
    {
        double Rise(double shelf) => Cost(shelf + step, laterReviews) - Cost(shelf, laterReviews);
        if (Rise(0) >= 0)
        {
            return null;
        }

        var (low, high, most) = (0.0, _reviewDemand + _deviation, _reviewDemand + MostDeviations * _deviation);
        for (; Rise(high) < 0; (low, high) = (high, Math.Min(high + 2 * _deviation, most)))
        {
            if (high >= most)
            {
                return most;
            }
        }

        // The search's tolerance is relative, so it is moved away from 0.
        return Bisection.Root(moved => Rise(moved - step), low + step, high + step, LevelTolerance) - step;
    }

    /// <summary>Silver and Meal's rule: cover one more review while that lowers the cost per review of ordering and holding.</summary>
    private double CycleDemand()
    {
        var (cost, reviews, days) = (_item.Item.Operation.ChangeoverCost, 1, _item.ReviewDays);
        for (; cost > 0 && (reviews + 1) * days <= Math.Min(_item.Item.ShelfLife ?? LongestCycleDays, LongestCycleDays); reviews++)
        {
            var holding = _costs.Holding * reviews * days * _item.Expected(_due + reviews * days, _due + (reviews + 1) * days);
            if (holding * reviews >= cost)
            {
                break;
            }

            cost += holding;
        }

        return _item.Expected(_due, _due + reviews * days);
    }

    /// <summary>
    /// Whether a lot earns more than it costs to order and to hold until it is sold. Customers who wait are served anyway.
    /// </summary>
    private bool Pays(double lot)
    {
        var (cost, sold, day) = (_item.Item.Operation.ChangeoverCost, 0.0, _due);
        for (; day < _due + LongestCycleDays && sold < lot; day += _item.ReviewDays)
        {
            sold = Math.Min(_item.Expected(_due, day + _item.ReviewDays), lot);
            cost += _costs.Holding * _item.ReviewDays * (lot - sold);
        }

        var years = sold < lot ? lot / sold : 1;
        return _costs.Backlog > 0 || cost * years < _costs.Lost * lot;
    }

    /// <summary>
    /// The cost of the days that the order is for, if each delivery before it leaves the shelf as safe. A lost sale takes no unit of the
    /// next lot, which is then held through its later reviews.
    /// </summary>
    private double Cost(double shelf, double laterReviews)
    {
        var (review, lead) = (_item.ReviewDays, _item.LeadDays);
        var length = review * ((lead - 1) / (review * MostStretches) + 1);
        var sales = new LeadTimeSales(_item, _day);
        for (var end = _day + (lead - 1) % length + 1; lead > 0 && end <= _due; end += length)
        {
            var expected = _item.Expected(sales.Day, end);
            var safety = (shelf - _reviewDemand) * Math.Sqrt(expected / (end - sales.Day) * review / _reviewDemand);
            sales.MoveTo(end, Math.Max(sales.Sold + expected + safety, 0));
        }

        var last = sales.MoveTo(_due + review, sales.Sold + shelf);
        return _costs.CostOf(
            new StockTotals { Inventory = review * (last.Left + laterReviews * last.Lost), Lost = last.Lost, Backlog = last.Waited });
    }
}
