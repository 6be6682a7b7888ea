using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Results;
using BacklogPS.Planning.Scheduling;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Plans;

/// <summary>What one work centre adds to the plan.</summary>
internal sealed record CentrePlan(List<StockPlanItem> Items, CentreSchedule Schedule, StockPlanLine? Line, List<StockPlanProblem> Problems)
{
    /// <summary><paramref name="known"/> are the problems that were found before, by name.</summary>
    public static CentrePlan Of(ChosenPolicy chosen, CentreSchedule schedule, ILookup<string?, StockPlanProblem> known, WorkMonitor monitor)
    {
        var (centre, evaluator) = (chosen.Centre, chosen.Method.NewEvaluator(monitor));
        var (projection, curves) = (schedule.Projection, evaluator.Curves(chosen.Policy, chosen.Estimate));
        var line = centre.Resource.Name is { } name ? LineRow.Of(name, chosen, projection, monitor.WithoutProgress()) : null;
        var details = centre.Items.Select((_, item) => DetailsOf(chosen, item, projection, curves[item], schedule.Demand[item])).ToArray();

        var capacity = new CapacityAlerts(chosen, line);
        var ofItems = centre.Items.Select(
            (item, index) => new StockAlerts(item, details[index], projection.Lost[index]).All().Concat(InputAlerts.Of(item.Forecast)));
        ofItems = ofItems.Concat(details.Select((own, item) => new EventAlerts(chosen, item, own, monitor.WithoutProgress()).All()));
        var targets = new TargetAlerts(chosen, evaluator, capacity.IsLineShort);
        List<StockPlanProblem> problems = [.. capacity.All(), .. targets.All(), .. ofItems.SelectMany(own => own)];
        problems.AddRange(schedule.Problems);
        var purchases = schedule.Purchases.ConvertAll(Purchase.Of);
        problems.AddRange(centre.Bought is null ? [] : new PurchaseAlerts(chosen, purchases).All());

        var (ordersOf, problemsOf) = (schedule.Orders.ToLookup(order => order.Name), problems.ToLookup(problem => problem.Name));
        var reasons = new LevelReasons(chosen, monitor.WithoutProgress());
        StockPlanItem RowOf(ItemDetails own, int index)
        {
            var isKnown = schedule.Days > 0 && (centre.Bought is null || own.Item.OnHand is not null);
            var ordered = centre.Bought is null ? SumOf(ordersOf[own.Item.Name]) : purchases.Sum(purchase => purchase.Quantity);
            var flags = known[own.Item.Name].Concat(problemsOf[own.Item.Name]).Select(problem => problem.Kind);
            return ItemRow.Of(chosen, index, own, isKnown ? ordered : null, flags, reasons);
        }

        return new CentrePlan([.. details.Select(RowOf)], schedule, line, problems);
    }

    [MethodImpl(Hot.Loop)]
    private static ItemDetails DetailsOf(ChosenPolicy chosen, int index, Projection projection, ProfitCurve curve, OrderedDemand demand)
    {
        var (item, frame) = (chosen.Centre.Items[index], chosen.Centre.Frame);
        double[] ByPeriod() => new double[frame.Periods];
        var (forecast, low, high, levels, reorderPoints) = (ByPeriod(), ByPeriod(), ByPeriod(), ByPeriod(), ByPeriod());
        var (ordered, isBought) = (ByPeriod(), item.Item.Operation.IsBought);
        for (var period = 0; period < forecast.Length; period++)
        {
            var own = chosen.Policy.Shown(period, index);
            var (left, band) = (demand.ShareLeftIn(period), item.Forecast.Band(period));
            var firm = demand.OrderedIn(period);
            ordered[period] = demand.OrderedByCustomersIn(period);
            forecast[period] = firm + left * item.Forecast.Expected(period);
            (low[period], high[period]) = (firm + left * band.Low, firm + left * band.High);
            (levels[period], reorderPoints[period]) = (own.HedgingPoint, own.ReorderPoint);
        }

        return new ItemDetails(item.Item, curve.MovedBy(levels[0] - chosen.Policy.In(0)[index].HedgingPoint))
        {
            Forecast = forecast,
            Ordered = ordered,
            Low = low,
            High = high,
            HedgingPoints = levels,
            ReorderPoints = reorderPoints,
            SoldShare = 1 - (item.Forecast.Parents?.Share ?? 0),
            Stocked = isBought ? [.. levels.Select((_, period) => chosen.Policy.Stocked(period, index))] : [],
            Production = projection.Production[index],
            Stock = projection.Stock[index],
            Availability = item.Noise.Availability,
            BacklogPerDayOfWait = isBought ? item.Mean : item.Capacity * item.Noise.Availability,
            Surprises = item.Forecast.Surprises,
            Events = item.Forecast.Events,
            OrdinarySales = item.Forecast.OrdinarySales,
            IsMadeToOrder = item.Mean > 0 && !isBought && chosen.Policy.In(0)[index].IsMade
                && levels.Take(frame.YearPeriods).All(level => level == 0),
        };
    }

    /// <summary>Seven sevenths of a week's capacity should add up to it, and not to its neighbour in the last digit.</summary>
    private static double SumOf(IEnumerable<SupplyOrder> orders) =>
        ProductionOrder.Tidy(orders.Where(order => order.Due is null).Sum(order => order.Quantity / order.Yield));
}
