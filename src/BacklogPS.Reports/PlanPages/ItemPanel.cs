using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What an item opens to: its decision, its problems, and its history, stock and profit curve.</summary>
internal sealed class ItemPanel(PlanReport report, ItemReport item, PlanPlots plots)
{
    private StockPlanItem Row => item.Row;

    public Markup ToMarkup()
    {
        var carried = item.Carried.Select(column => column.Text == item.Description ? column.Text : $"{column.Name}: {column.Text}");
        var basis = Row.IsExact ? "The figures are exact for this model of demand." : "The figures are estimates.";
        return Markup.Of($"""
            <h2>{item.Name}</h2>
            {Html.Note(string.Join(" · ", carried))}
            <p class="decision">{Decision()} {Band()} {Restraint()}</p>
            {Html.Figures(Figures())}
            {ProblemSection.OfItem(report, item)}
            {Html.Abreast([.. plots.Ahead(item), Profit().ToMarkup()])}
            {Backtest()}
            {Html.Note($"Demand: {Row.Pattern.TrimEnd('.')}. {basis}")}
            """);
    }

    private Markup Decision()
    {
        var (level, due) = (item.Units(Row.HedgingPoint), item.Units(Row.ReorderPoint));
        var today = Row.CurrentLevel is { } current ? $" Today's level is {item.Units(current)}." : "";
        var peak = item.Peaks ? $" The level moves with the calendar, up to {item.Units(Row.PeakHedgingPoint)}." : "";
        var keepsNone = Row.Details.Outcome.IsMadeToOrder || Row.PeakHedgingPoint == 0;
        var action = Row.Line switch
        {
            _ when keepsNone => Markup.Of($"Keep <strong>no stock</strong>, and make to order."),
            { } line => Markup.Of($"Run it on {line} when stock falls below <strong>{due}</strong>, up to <strong>{level}</strong>."),
            _ => Markup.Of($"Produce until stock reaches <strong>{level}</strong>."),
        };
        return Markup.Of($"{action}{today}{peak}");
    }

    private string Band()
    {
        var (low, high) = (item.Units(Row.LowestGoodLevel), Row.HighestGoodLevel is { } highest ? item.Units(highest) : null);
        var range = high is null ? $"from {low} up" : $"from {low} to {high}";
        return low == high ? "" : $"Any level {range} earns at most 1% less.";
    }

    /// <summary>Why the level is not at the top of its own profit curve.</summary>
    private string? Restraint()
    {
        var (level, profit) = Row.Details.Curve.Points.OrderByDescending(point => point.Profit).FirstOrDefault();
        var isNearTop = profit - Row.Profit <= ProfitCurve.BandShare * Math.Abs(profit);
        var hasCeiling = item.Inputs.ShelfLife is not null || item.Inputs.Goal.MaximumHedgingPoint is not null;
        var isLimited = hasCeiling || new Findings(report).Limits().Any();
        return (level > Row.HedgingPoint) switch
        {
            _ when isNearTop => null,
            true when isLimited => "A higher level would earn more, but a limit holds it down.",
            false when item.Inputs.Goal.HasTargets => "A lower level would earn more, but would miss the service target.",
            _ => null,
        };
    }

    private IEnumerable<Figure> Figures()
    {
        static string? Today(double? value, Func<double, string> text) => value is { } known ? $"{text(known)} today" : null;

        string?[] notes = [new Findings(report).Precision(Row.ProfitHalfWidth), Today(item.CurrentProfitPerYear, report.Money)];
        yield return new("Profit per year", report.Money(item.ProfitPerYear), string.Join("\n", notes.OfType<string>()));
        yield return new("Delivered at once", Share(Row.DemandFillRate), Today(Row.CurrentDemandFillRate, Share));
        if (Row.DaysOfCover is { } days)
        {
            yield return new("Days of cover", Fixed(days), $"demand is {Brief(Row.MeanDemand)} a day");
        }

        if (Row.StockValue is { } value)
        {
            yield return new("Stock value", report.Money(value), Today(Row.CurrentStockValue, report.Money));
        }

        if (Row.ToMake is { } quantity)
        {
            yield return new("To make this week", item.Units(quantity), Row.OnHand is { } stock ? $"{item.Units(stock)} on hand" : null);
        }
    }

    private Plot Profit()
    {
        var curve = Row.Details.Curve.Points.Select(point => (point.Level, TimeSpans.Year * point.Profit)).ToList();
        var reach = curve.Select(point => point.Level).Append(Row.HedgingPoint).Max();
        double[] band = [Row.LowestGoodLevel, Math.Min(Row.HighestGoodLevel ?? reach, reach)];
        List<Trace> marks = [new("Within 1%", Role.Band, Shape.Span, []) { Places = band }];
        if (Row.CurrentLevel is { } today && item.CurrentProfitPerYear is { } profit)
        {
            marks.Add(Plot.Dot(Row.IsExact ? "Today" : "Today, held fixed", Role.Today, today, profit));
        }

        marks.Add(Plot.Dot("Proposed", Role.Level, Row.HedgingPoint, item.ProfitPerYear));
        return Plot.OfProfit("Profit per year, by level", curve, marks);
    }

    private Markup Backtest()
    {
        if (item.Tested is not { } tested)
        {
            return Markup.Empty;
        }

        (string Name, double? Profit, double? FillRate)[] rules =
        [
            ("The plans promised", tested.PromisedProfit, tested.PromisedDemandFillRate),
            ("The plans delivered", tested.Profit, tested.DemandFillRate),
            ("Today's level", tested.CurrentProfit, tested.CurrentDemandFillRate),
            ("The textbook safety stock", tested.TextbookProfit, null),
            ($"The best fixed level in hindsight, {item.Units(tested.HindsightLevel ?? 0)}", tested.HindsightProfit, null),
        ];
        var rows = rules.Where(rule => rule.Profit is not null).Select(rule => new object[]
        {
            rule.Name, report.Money(TimeSpans.Year * rule.Profit!.Value), rule.FillRate is { } share ? Share(share) : "",
        });
        var table = Html.Part("On past sales", Html.Table(["", "Profit per year", "Delivered at once"], rows));
        return Markup.Of($"{table}{Html.Abreast(plots.Played([tested]))}");
    }
}
