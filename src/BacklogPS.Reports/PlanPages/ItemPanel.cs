using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What an item opens to: its decision, its problems, and its history, stock and profit curve.</summary>
internal sealed class ItemPanel(PlanReport report, ItemReport item, PlanPlots plots)
{
    private readonly LevelAdvice _advice = new(report, item);

    private StockPlanItem Row => item.Row;

    public Markup ToMarkup()
    {
        var carried = item.Carried.Select(column => column.Text == item.Description ? column.Text : $"{column.Name}: {column.Text}");
        var basis = Row.IsExact ? "The figures are exact for this model of demand." : "The figures are estimates.";
        return Markup.Of($"""
            <h2>{item.Name}</h2>
            {Html.Note(string.Join(" · ", carried))}
            <p class="decision">{_advice.Action()} {_advice.Week()}</p>
            {Html.Figures(Figures())}
            <p>{Sentences(_advice.Today(), _advice.Band(), Restraint())}</p>
            {Html.Paragraph($"{Row.Reason}")}
            {Miss()}
            {ProblemSection.OfItem(report, item)}
            {Orders()}
            {Html.Abreast([.. plots.Ahead(item), Profit().ToMarkup()])}
            {Backtest()}
            {Html.Note($"Demand: {Row.Pattern.TrimEnd('.')}. {basis}")}
            """);
    }

    private Markup Miss() => report.Promises?.Of(item) is { } miss
        ? Html.Paragraph($"{ProblemSection.Tag(BacktestSection.Missed)} {miss.What} {miss.Why}")
        : Markup.Empty;

    private Markup Orders()
    {
        Markup Entry(DateTime date, double quantity, string? reason) =>
            Markup.Of($"<li><div>{Day(date)}: <strong>{item.Units(quantity)}</strong></div><p>{reason}</p></li>");

        List<Markup> orders =
        [
            .. item.Orders.Select(order => Entry(order.Date, order.Quantity, order.Reason)),
            .. item.Purchases.Select(purchase => Entry(purchase.Date, purchase.Quantity, purchase.Reason)),
        ];
        return orders.Count == 0 ? Markup.Empty : Html.Folded("Its orders, and why", Markup.Of($"<ul class=\"problems\">{orders}</ul>"));
    }

    /// <summary>Why the level is not at the top of its own profit curve.</summary>
    private string? Restraint()
    {
        var (level, profit) = Row.Details.Curve.Points.OrderByDescending(point => point.Profit).FirstOrDefault();
        var isNearTop = profit - Row.Profit <= SimulatorSettings.BandShare * Math.Abs(profit);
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
            yield return new("Days of cover", Fixed(days), $"the year's mean demand is {Brief(Row.MeanDemand)} a day");
        }

        if (Row.StockValue is { } value)
        {
            yield return new("Stock value", report.Money(value), Today(Row.CurrentStockValue, report.Money));
        }

        if ((Row.ToMake ?? Row.ToBuy) is { } quantity)
        {
            var onHand = Row.OnHand is { } stock ? $"{item.Units(stock)} on hand" : null;
            yield return new($"To {(item.IsBought ? "buy" : "make")} {report.OrderSpan}", item.Units(quantity), onHand);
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
        var plot = Plot.OfProfit("Profit per year, by level", curve, marks);
        return _advice.Moves ? plot with { Across = $"The first {report.Period}'s level, with all later ones moving along" } : plot;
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
