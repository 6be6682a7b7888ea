using System.Collections.Concurrent;
using BacklogPS.Model;
using BacklogPS.Planning.Materials;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Scheduling;

namespace BacklogPS.Planning.Plans;

/// <summary>Puts a factory's levels and schedules together as a plan, with its rows, totals and problems.</summary>
internal sealed class PlanAssembly(Factory factory, FactoryPolicy policy)
{
    /// <summary>By a centre's method, its part in the last plan, and the problems of its items that were known then.</summary>
    private readonly ConcurrentDictionary<PolicyMethod, (CentrePlan Plan, string Known)> _parts = [];

    /// <summary>What more of each limit would earn. It follows from the levels alone, and is the same in a second try.</summary>
    private (double? Space, double? StockValue)? _worth;

    public StockPlan With(MaterialPlanner orders, WorkMonitor monitor)
    {
        var general = factory.Problems.Concat(policy.Limits.Problems).Concat(InputAlerts.Of(factory)).Concat(orders.Problems).ToList();
        var known = general.ToLookup(problem => problem.Name);
        var scheduled = policy.Centres.FindAll(chosen => orders.Schedules.ContainsKey(chosen.Method));
        var parts = policy.Each(scheduled, (chosen, own) => PartOf(chosen, orders.Schedules[chosen.Method], known, own), monitor);

        // Totals are added up in the plan's own order. Only the rows are put back into the user's.
        StockPlanItem[] items = [.. parts.SelectMany(part => part.Items)];
        var places = Enumerable.Range(0, factory.Items.Count).ToDictionary(index => factory.Items[index].Name);
        parts = [.. parts.OrderBy(part => part.Items.Min(item => places[item.Name]))];
        var problems = StockPlanProblem.MostCostlyFirst(general.Concat(policy.Failures).Concat(parts.SelectMany(part => part.Problems)));
        if (items.Length == 0)
        {
            throw NothingToPlan(problems);
        }

        double? WorthOf(string limit) => policy.Limits.WorthOf(limit, policy.Centres, monitor.Part(1, 1));
        var worth = _worth ??= (WorthOf(nameof(Factory.MaximumSpace)), WorthOf(nameof(Factory.MaximumStockValue)));
        var hasCurrent = items.Any(item => item.CurrentProfit is not null);
        return new StockPlan
        {
            Start = factory.Frame.Start,
            Period = factory.Frame.Period,
            ProfitPerYear = items.Sum(item => item.Profit) * TimeSpans.Year,
            CurrentProfitPerYear = hasCurrent ? items.Sum(item => item.CurrentProfit ?? item.Profit) * TimeSpans.Year : null,
            GainPerYear = Total(items, item => item.GainPerYear),
            DemandFillRate = OfDemand(items, item => item.DemandFillRate),
            CurrentDemandFillRate = hasCurrent ? OfDemand(items, item => item.CurrentDemandFillRate ?? item.DemandFillRate) : null,
            StockValue = Total(items, item => item.StockValue),
            PeakStockValue = Peak(items, factory.Frame, item => item.UnitCost),
            CurrentStockValue = hasCurrent ? Total(items, item => item.CurrentStockValue ?? item.StockValue) : null,
            Space = Total(items, item => item.Space),
            PeakSpace = Peak(items, factory.Frame, item => item.SpacePerUnit),
            WorthOfExtraSpace = worth.Space,
            WorthOfExtraStockValue = worth.StockValue,
            Items = items.OrderBy(item => places[item.Name]).ToArray(),
            Orders = parts.SelectMany(part => part.Schedule.Orders).OrderBy(order => order.Date).Select(ProductionOrder.Of).ToArray(),
            Deliveries = Delivery.Of(factory, [.. parts.SelectMany(part => part.Schedule.Deliveries)]),
            Purchases = parts.SelectMany(part => part.Schedule.Purchases).Select(Purchase.Of)
                .OrderBy(purchase => purchase.Date).ThenBy(purchase => purchase.Supplier, StringComparer.OrdinalIgnoreCase).ToArray(),
            Lines = parts.Select(part => part.Line).OfType<StockPlanLine>().ToArray(),
            Problems = problems,
            Factory = factory with { PreviousLevels = [] },
        };
    }

    private CentrePlan PartOf(ChosenPolicy chosen, CentreSchedule schedule, ILookup<string?, StockPlanProblem> known, WorkMonitor monitor)
    {
        var kinds = string.Join(";", chosen.Centre.Items.Select(item => string.Join(",", known[item.Item.Name].Select(one => one.Kind))));
        return _parts.TryGetValue(chosen.Method, out var last) && ReferenceEquals(last.Plan.Schedule, schedule) && last.Known == kinds
            ? last.Plan
            : (_parts[chosen.Method] = (CentrePlan.Of(chosen, schedule, known, monitor), kinds)).Item1;
    }

    /// <summary>An empty plan must not pass for one, least of all in a scheduled script.</summary>
    private static BacklogException NothingToPlan(StockPlanProblem[] problems)
    {
        var causes = problems.GroupBy(problem => problem.Cause).OrderBy(same => same.Key).Take(3).Select(same =>
        {
            var (first, others) = (same.First(), same.Count() - 1);
            return (first.Name is null ? "" : $"{first.Name}: ") + first.Message + (others > 0 ? $" ({others} more like it.)" : "");
        });
        return PlanErrors.NothingToPlan.Because($"No item could be planned. {string.Join(" ", causes)}".Trim());
    }

    private static double? Total(StockPlanItem[] items, Func<StockPlanItem, double?> value) =>
        items.Any(item => value(item) is not null) ? items.Sum(value) : null;

    private static double OfDemand(StockPlanItem[] items, Func<StockPlanItem, double> share) =>
        Shares.Weighted(items, share, item => item.MeanDemand * item.Details.SoldShare);

    private static double? Peak(StockPlanItem[] items, PlanFrame frame, Func<PlanItem, double?> weight)
    {
        var weighed = Array.FindAll(items, item => weight(item.Details.Item) is not null);
        double UseIn(int period) => weighed.Sum(item => item.Details.Stocked[period] * weight(item.Details.Item)!.Value);
        return weighed.Length > 0 ? Enumerable.Range(0, frame.YearPeriods).Max(UseIn) : null;
    }
}
