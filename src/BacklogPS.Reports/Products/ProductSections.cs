using BacklogPS.Reports.Charts;
using BacklogPS.Solving;
using static BacklogPS.Reports.Pages.Html;
using static BacklogPS.Reports.Readable;

namespace BacklogPS.Reports.Products;

/// <summary>The decision for one product, and the reasons for it.</summary>
internal sealed class ProductSections(ReportItem item, string id, WorkMonitor monitor)
{
    private const double FlatShare = 0.01;
    private const double ServiceResolution = 1e-4;
    private const int DistributionPoints = 121;
    private const int MostServiceSteps = 4;

    /// <summary>The distribution's chart leaves out a tail with less probability than this, such as stock that is never attained.</summary>
    private const double HiddenTail = 1e-4;

    private static readonly double[] ServiceSteps = [0.25, 0.5, 0.75, 0.9, 0.95, 0.98, 0.99, 0.999];

    private readonly ExactSolver _solver = new(item.Result.Scenario, monitor);

    private HedgingResult Result => item.Result;

    private BacklogScenario Scenario => Result.Scenario;

    private string Per => Units.Per(Scenario);

    private bool IsByState => Result.Policy.Thresholds?.Any(threshold => threshold < Result.HedgingPoint) == true;

    public Markup All()
    {
        Markup[] sections =
        [
            Gain(), Flatness(), PriceOfService(), Sensitivity.Section(Result, monitor), Distribution(), States(), Replay(),
            Assumptions.Inputs(Scenario),
        ];
        return Markup.Of($"{Decision()}\n<div class=\"sections\">\n{sections}\n</div>");
    }

    private Markup Decision()
    {
        var byState = IsByState ? " (less in some states of demand, as listed below)" : "";
        var action = Scenario.Regime == CapacityRegime.Saturated
            ? Markup.Of($"Produce flat out all the time: demand never falls below capacity, so <strong>no stock</strong> builds up")
            : Result.HedgingPoint == 0 ? Markup.Of($"Keep <strong>no stock</strong> and make to order")
            : Markup.Of($"Produce flat out until stock reaches <strong>{Units.Stock(Result.HedgingPoint)}</strong>{byState}");
        var wait = item.LongestWait switch
        {
            null => Markup.Of($"the wait has no fixed limit and averages <strong>{Units.Time(Result.AverageLeadTime, Scenario)}</strong>"),
            0 => Markup.Of($"<strong>nobody waits</strong>"),
            var longest => Markup.Of($"the longest wait is <strong>{Units.Time(longest.Value, Scenario)}</strong>"),
        };
        var figures = Figures(
            new("Time with every order filled at once", Percent(Result.FillRate)),
            new("Demand that is sold", Percent(Result.ServiceLevel)),
            new("Average stock", Units.Stock(Result.AverageInventory)),
            new("Average wait", Units.Time(Result.AverageLeadTime, Scenario)));
        var profit = Markup.Of($"That earns <strong>{Number(Result.Profit)} {Per}</strong>");
        var service = Markup.Of($"<strong>{Percent(Result.DemandFillRate)}</strong> of demand is delivered at once (the fill rate)");
        return Markup.Of($"""
            <p class="decision">{action}. {profit}, {service}, and {wait}.</p>
            {figures}
            """);
    }

    private Markup Gain()
    {
        var none = _solver.Measure(Policy.AtLevel(0));
        var gain = Result.Profit - none.Profit;
        object[] Row(string label, Func<HedgingResult, string> value) => [label, value(none), value(Result)];

        return Section(
            "What the stock gains",
            IsNoChange(gain, none.Profit)
                ? Paragraph($"Keeping no stock earns the same.")
                : Paragraph($"""
                    Against keeping no stock, this level earns
                    {Number(Math.Abs(gain))} {(gain > 0 ? "more" : "less")} {Per}{Relative(gain, none.Profit)}.
                    """),
            Table(["", "No stock", "This level"],
            [
                Row($"Profit {Per}", result => Number(result.Profit)),
                Row("Delivered at once", result => Percent(result.DemandFillRate)),
                Row($"Units lost {Per}", result => Number(result.LostSalesRate)),
                Row($"Holding cost {Per}", result => Number(result.AverageInventory * result.HoldingCost)),
                Row("Average wait", result => Number(result.AverageLeadTime)),
            ]));
    }

    private Markup Flatness()
    {
        var family = new LevelFamily(Result, _solver);
        var (low, high) = family.Within(FlatShare);
        var range = high is null ? $"from {Units.Stock(low)} up" : $"from {Number(low)} to {Units.Stock(high.Value)}";
        return Section(
            "How exact the level must be",
            Paragraph($"Any level {range} earns at most 1% less than this one."),
            Draw(StandardCharts.ProfitAround(family), "profit"));
    }

    private Markup PriceOfService()
    {
        List<object[]> rows = [[$"{Percent(Result.DemandFillRate)} (this level)", Number(Result.HedgingPoint), "0"]];
        var remark = "Each step is the most profitable way to deliver that share of demand at once.";
        var reached = Result.DemandFillRate;
        while (rows.Count <= MostServiceSteps && Array.Find(ServiceSteps, step => step > reached + ServiceResolution) is > 0 and var target)
        {
            if (Alternative(Scenario.Goal with { MinimumDemandFillRate = target, MaximumHedgingPoint = null }) is not { } better)
            {
                remark = $"No amount of stock delivers {Percent(target)} of demand at once: that takes more capacity.";
                break;
            }

            reached = better.DemandFillRate;
            rows.Add([Percent(reached), Number(better.HedgingPoint), Signed(better.Profit - Result.Profit)]);
        }

        Markup[] content =
            Result.DemandFillRate >= ServiceSteps.Last() - ServiceResolution
                ? [Paragraph($"Practically all demand is delivered at once already.")]
            : Scenario.HoldingCost == 0 ? [Paragraph($"Stock costs nothing to hold here, so higher service takes only room.")]
            : [Paragraph($"{remark}"), Table(["Delivered at once", "Stock level", $"Change in profit {Per}"], rows)];
        return Section("The price of higher service", content);
    }

    private Markup Distribution()
    {
        var distribution = _solver.Distribute(Result.Policy);
        double lowest = distribution.Quantile(HiddenTail, null), highest = distribution.Quantile(1 - HiddenTail, null);
        var points = distribution.Grid(DistributionPoints, lowest, highest).Select(surplus =>
        {
            monitor.ThrowIfStopped();
            var point = new SurplusPoint(Scenario, distribution, surplus, null);
            return new DistributionPoint(surplus, point.Density, point.Mass);
        });
        var inBacklog = distribution.Regions.Where(region => region.Lower < 0).Sum(region => region.Probabilities.Sum());
        return Section(
            "Where stock and backlog will be",
            Paragraph($"""
                Stock sits at its level {Percent(Result.ProbabilityAtHedgingPoint ?? 0)} of the time,
                and customers are waiting {Percent(inBacklog)} of the time.
                A dot is a share of time spent at exactly that surplus.
                """),
            Draw(StandardCharts.Distribution([(null, [.. points])]), "distribution"));
    }

    private Markup States()
    {
        if (Scenario.IsPaperPlant || Scenario.States == 1
            || Alternative(Scenario.Goal with { SingleLevel = true }) is not { } single
            || Alternative(Scenario.Goal with { SingleLevel = false }) is not { } byState)
        {
            return Markup.Empty;
        }

        var (demand, worth) = (Scenario.GetDemand(), byState.Profit - single.Profit);
        var gain = IsNoChange(worth, single.Profit) ? "no more" : $"{Number(worth)} more {Per}{Relative(worth, single.Profit)}";
        return Section(
            "What knowing the state of demand is worth",
            Paragraph($"""
                A plant that cannot tell which state it is in does best with one level of {Units.Stock(single.HedgingPoint)}.
                A threshold for each state earns {gain}.
                """),
            Table(["State", "Demand", "Share of time", "Best threshold"], Enumerable.Range(0, demand.States).Select(state => new object[]
            {
                Scenario.StateName(state), Number(demand.Rate[state]), Percent(demand.TimeShare[state]),
                Number((Result.Policy.Thresholds is null ? byState : Result).Policy.ThresholdOf(state)),
            })));
    }

    private Markup Replay() => item.Replay is { } replay ? ReplaySection.Of(Result, replay, $"{id}-history", monitor) : Markup.Empty;

    private HedgingResult? Alternative(Goal goal) => Sensitivity.TryOptimize(Scenario.Inputs with { Goal = goal }, monitor);

    private Markup Draw(Chart chart, string name) => SvgChart.Inline(chart, $"{id}-{name}");
}
