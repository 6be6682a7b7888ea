using BacklogPS.Model;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>The first screen: today against proposed, and the few items that matter most.</summary>
internal sealed class Opening(PlanReport report)
{
    private const int FewItems = 5;

    private StockPlan Plan => report.Plan;

    public Markup ToMarkup() => Markup.Of($"""
        <p class="decision{(report.Promises is null ? "" : " long")}">{Record()}{Proof()}{Decision()}</p>
        {Html.Figures(Figures())}
        <div class="foremost">{Html.Part("The items that matter most", Foremost())}</div>
        """);

    private Markup Decision()
    {
        var profit = report.Money(Plan.ProfitPerYear);
        if (Plan is not { GainPerYear: { } gain, CurrentProfitPerYear: { } today })
        {
            return Markup.Of($"The proposed levels are expected to earn <strong>{profit} a year</strong>.");
        }

        if (!report.Shows(gain))
        {
            return Markup.Of($"The proposed levels are expected to earn <strong>the same as today's</strong>, {profit} a year.");
        }

        var change = $"{report.Money(Math.Abs(gain))} a year {(gain > 0 ? "more" : "less")}";
        return Markup.Of($"The proposed levels are expected to earn <strong>{change}</strong> than today's{Relative(gain, today)}.");
    }

    private Markup Record() => report.Promises is { } promises
        ? Markup.Of($"<span><strong>On past sales, {promises.Headline}.</strong> {promises.Tally}.</span>")
        : Markup.Empty;

    private Markup Proof()
    {
        if (report.Backtest is not { Items.Count: > 0 } backtest)
        {
            return Markup.Empty;
        }

        // The past had other sales than the coming year, so only a lead on the same sales can stand beside the plan's figures.
        var (rival, profit) = backtest.CurrentProfitPerYear is { } today
            ? ("today's levels", today)
            : ("the textbook rule", backtest.TextbookProfitPerYear ?? backtest.ProfitPerYear);
        var lead = backtest.ProfitPerYear - profit;
        var change = $"{report.Money(Math.Abs(lead))} a year {(lead >= 0 ? "more" : "less")}";
        var past = $"From {Date(backtest.From)} to {Date(backtest.To)}";
        return Markup.Of($"{past}, such plans would have earned <strong>{change}</strong> than {rival}{Relative(lead, profit)}. ");
    }

    private IEnumerable<Figure> Figures()
    {
        static string? Today(double? value, Func<double, string> text) => value is { } known ? $"{text(known)} today" : null;

        yield return new("Profit per year", report.Money(Plan.ProfitPerYear), Today(Plan.CurrentProfitPerYear, report.Money));
        yield return new("Delivered at once", Share(Plan.DemandFillRate), Today(Plan.CurrentDemandFillRate, Share));
        if (Plan.StockValue is { } value)
        {
            var peak = Plan.PeakStockValue is { } most && report.Shows(most - value) ? $"{report.Money(most)} at the peak" : null;
            string?[] notes = [Today(Plan.CurrentStockValue, report.Money), peak];
            yield return new("Stock value", report.Money(value), string.Join("\n", notes.OfType<string>()));
        }

        var (made, bought) = (Plan.Items.Count(item => item.ToMake > 0), Plan.Items.Count(item => item.ToBuy > 0));
        if (made > 0)
        {
            yield return new($"To make {report.OrderSpan}", Count(made, "item"), bought > 0 ? $"and {Fixed(bought)} to buy" : null);
        }
        else if (bought > 0)
        {
            yield return new($"To buy {report.OrderSpan}", Count(bought, "item"));
        }

        if (Plan.Deliveries.Count > 0)
        {
            var all = Count(Plan.Deliveries.Count, "customer order");
            yield return new("Not on time", Fixed(report.LateDeliveries.Count), $"of {all}");
        }

        var missed = report.Promises is { Misses.Count: > 0 and var count } ? $"and {Count(count, "item")} missed in the backtest" : null;
        yield return new("Problems", Numbers.Grouped(report.Problems.Count), missed);
    }

    private Markup Foremost()
    {
        var knowsToday = Plan.GainPerYear is not null;
        object[] RowOf(ItemReport item)
        {
            var row = item.Row;
            var missed = report.Promises?.Of(item) is null ? Markup.Empty : Markup.Of($" {ProblemSection.Tag(BacktestSection.Missed)}");
            var name = Html.Noted(Markup.Of($"{PlanPage.Link(item)}{missed}"), item.Description);
            var peak = item.Peaks ? $"peak\u00a0{item.Units(row.PeakHedgingPoint)}" : null;
            var money = knowsToday ? report.Gain(row.GainPerYear ?? 0) : report.Money(item.ProfitPerYear);
            return
            [
                name,
                Html.Noted(Change(row.CurrentLevel, row.HedgingPoint, item.Units), peak),
                Change(row.CurrentDemandFillRate, row.DemandFillRate, Share),
                Markup.Of($"<strong>{money}</strong>"),
            ];
        }

        string[] headings = knowsToday
            ? ["Item", "Level", "Delivered at once", "Gain per year"]
            : ["Item", "Level", "Delivered at once", "Profit per year"];
        return Html.Table(headings, report.Ranked.Take(FewItems).Select(RowOf));
    }

    private static string Change(double? today, double proposed, Func<double, string> text) =>
        today is { } known ? $"{text(known)} →\u00a0{text(proposed)}" : text(proposed);
}
