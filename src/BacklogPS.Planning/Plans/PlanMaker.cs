using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Plans;

/// <summary>Makes a plan: the factory's <see cref="Solution"/>, and all that a planner wants to know about it.</summary>
internal static class PlanMaker
{
    public static StockPlan Make(Factory factory, WorkMonitor monitor)
    {
        var solution = new Solution(factory, monitor.Part(0, 0.6));
        var general = factory.Problems.Concat(solution.Limits.Problems).Concat(SalesChecks.Of(factory)).ToList();
        var known = general.ToLookup(problem => problem.Name);
        var parts = solution.Each(
            solution.Settlements,
            (settlement, own) => Describe(settlement, known, own),
            settlement => settlement.Items.Select(outcome => outcome.DemandForecast.Item),
            monitor.Part(0.6, 1));
        var rows = parts.SelectMany(part => part.Items).ToDictionary(row => row.Name);
        StockPlanItem[] items = [.. factory.Items.Where(item => rows.ContainsKey(item.Name)).Select(item => rows[item.Name])];
        var problems = MostCostlyFirst(general.Concat(solution.Failures).Concat(parts.SelectMany(part => part.Problems)));
        if (items.Length == 0)
        {
            throw NothingToPlan(problems);
        }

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
            WorthOfExtraSpace = solution.Limits.WorthOf(nameof(Factory.MaximumSpace)),
            WorthOfExtraStockValue = solution.Limits.WorthOf(nameof(Factory.MaximumStockValue)),
            Items = items,
            Orders = parts.SelectMany(part => part.Orders).OrderBy(order => order.Date).ToArray(),
            Lines = parts.Select(part => part.Line).OfType<StockPlanLine>().ToArray(),
            Problems = problems,
            Factory = factory,
        };
    }

    /// <summary>An exceeded limit touches every item, so it leads. Problems with no price come last, the gravest first.</summary>
    public static StockPlanProblem[] MostCostlyFirst(IEnumerable<StockPlanProblem> problems) =>
    [
        .. problems.OrderByDescending(problem => problem.Cause == ProblemKind.LimitTooTight)
            .ThenByDescending(problem => problem.MoneyAtStake ?? 0)
            .ThenBy(problem => problem.Cause),
    ];

    private static Part Describe(Settlement settlement, ILookup<string?, StockPlanProblem> known, WorkMonitor monitor)
    {
        var orders = settlement.Orders(monitor);
        var line = settlement.Line(monitor);
        var details = settlement.Items.Select(one => new ItemDetails(one, one.Expect(monitor), one.Curve(monitor))).ToList();
        var ofItems = details.SelectMany(one => new Attention(one.Outcome, one.Course).All().Concat(SalesChecks.Of(one.Outcome.DemandForecast)));
        var problems = settlement.Problems(monitor).Concat(ofItems).ToList();
        var (ordersOf, problemsOf) = (orders.ToLookup(order => order.Name), problems.ToLookup(problem => problem.Name));

        StockPlanItem RowOf(ItemDetails one)
        {
            var name = one.Item.Name;
            var toMake = one.Item.OnHand is null && line is null ? (double?)null : SumOf(ordersOf[name]);
            var flags = known[name].Concat(problemsOf[name]).Select(problem => problem.Kind);
            return ItemRows.Of(one, one.Outcome.Current(monitor), toMake, flags);
        }

        return new Part(details.ConvertAll(RowOf), orders, line, problems);
    }

    /// <summary>Seven sevenths of a week's capacity should add up to it, and not to its neighbour in the last digit.</summary>
    private static double SumOf(IEnumerable<ProductionOrder> orders) =>
        Numbers.Parse(Numbers.Brief(orders.Sum(order => order.Quantity), digits: 13), nameof(StockPlanItem.ToMake));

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
        Shares.Weighted(items, share, item => item.MeanDemand);

    private static double? Peak(StockPlanItem[] items, PlanFrame frame, Func<PlanItem, double?> weight)
    {
        var weighed = Array.FindAll(items, item => weight(item.Details.Item) is not null);
        double UseIn(int period) => weighed.Sum(item => item.Details.Outcome.LevelIn(period) * weight(item.Details.Item)!.Value);
        return weighed.Length > 0 ? Enumerable.Range(0, frame.YearPeriods).Max(UseIn) : null;
    }

    /// <summary>What one line or machine adds to the plan.</summary>
    private sealed record Part(
        List<StockPlanItem> Items, IReadOnlyList<ProductionOrder> Orders, StockPlanLine? Line, List<StockPlanProblem> Problems);
}
