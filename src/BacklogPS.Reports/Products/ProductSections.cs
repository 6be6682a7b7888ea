using BacklogPS.Model;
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
    private const int MostServiceSteps = 4;

    private static readonly double[] ServiceSteps = [0.25, 0.5, 0.75, 0.9, 0.95, 0.98, 0.99, 0.999];

    private readonly ExactSolver _solver = new(item.Result.Scenario, monitor);

    private HedgingResult Result => item.Result;

    private BacklogScenario Scenario => Result.Scenario;

    private string Per => Units.Per(Scenario);

    public Markup All()
    {
        Markup[] sections =
        [
            Gain(), Flatness(), PriceOfService(), Sensitivity.Section(item, monitor), Distribution(), States(), Replay(),
            Assumptions.Inputs(Scenario),
        ];
        return Markup.Of($"{new Decision(item).ToMarkup()}\n<div class=\"sections\">\n{sections}\n</div>");
    }

    private Markup Gain()
    {
        var none = _solver.Measure(Policy.AtLevel(0));
        var gain = Denoised(Result.Profit - none.Profit, none.Profit);
        object[] Row(string label, Func<HedgingResult, string> value) => [label, value(none), value(Result)];

        var verdict = gain == 0
            ? "Keeping no stock earns the same."
            : $"Against keeping no stock, this level earns {Difference(gain, none.Profit, Per)}.";
        return Section(
            "What the stock gains",
            Paragraph($"{verdict}"),
            Table(["", "No stock", "This level"],
            [
                Row($"Profit {Per}", result => Number(result.Profit)),
                Row("Delivered at once", result => Percent(result.DemandFillRate)),
                Row($"Units lost {Per}", result => Number(Denoised(result.LostSalesRate, result.MeanDemand))),
                Row($"Holding cost {Per}", result => Number(Denoised(result.AverageInventory * result.HoldingCost, result.Profit))),
                Row("Average wait", result => Number(Denoised(result.AverageLeadTime, 1))),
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
            SvgChart.Inline(StandardCharts.ProfitAround(family, item.IsBest ? null : item.Best), $"{id}-profit"));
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
            rows.Add([Percent(reached), Number(better.HedgingPoint), Signed(Denoised(better.Profit - Result.Profit, Result.Profit))]);
        }

        var isServedAlready = Result.DemandFillRate >= ServiceSteps.Last() - ServiceResolution;
        Markup[] content = (isServedAlready, Scenario.HoldingCost) switch
        {
            (true, _) => [Paragraph($"Practically all demand is delivered at once already.")],
            (_, 0) => [Paragraph($"Stock costs nothing to hold here, so higher service takes only room.")],
            _ => [Paragraph($"{remark}"), Table(["Delivered at once", "Stock level", $"Change in profit {Per}"], rows)],
        };
        return Section("The price of higher service", content);
    }

    private Markup Distribution() => DistributionSection.Of(Result, _solver.Distribute(Result.Policy), $"{id}-distribution", monitor);

    private Markup States()
    {
        var statesMatter = !Scenario.IsPaperPlant && Scenario.States > 1;
        HedgingResult? Best(bool singleLevel) => Alternative(Scenario.Goal with { SingleLevel = singleLevel });
        if (!statesMatter || Best(singleLevel: true) is not { } single || Best(singleLevel: false) is not { } byState)
        {
            return Markup.Empty;
        }

        var (demand, worth) = (Scenario.GetDemand(), Denoised(byState.Profit - single.Profit, single.Profit));
        var gain = worth == 0 ? "no more" : Difference(worth, single.Profit, Per);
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

    private Markup Replay() => item.Replay is { } replay
        ? ReplaySection.Of(Result, replay, SvgChart.Inline(ReplaySection.DemandAndStock(Result, replay, monitor), $"{id}-history"))
        : Markup.Empty;

    private HedgingResult? Alternative(Goal goal) => Sensitivity.TryOptimize(Scenario.Inputs with { Goal = goal }, monitor);
}
