using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What the plans promised beside what they delivered, and beside other ways of setting levels.</summary>
internal static class BacktestSection
{
    public const string Missed = "Missed in backtest";

    private const string Heading = "Would it have worked?";

    public static Markup Of(PlanReport report, PlanPlots plots)
    {
        if (report.Backtest is not { } backtest)
        {
            return Markup.Empty;
        }

        if (report.Promises is not { } kept)
        {
            return Html.Section(Heading, Html.Paragraph($"No item could be tested on past sales."));
        }

        var promises = Html.Table(["", "Promised", "Delivered"],
        [
            ["Profit per year", report.Money(backtest.PromisedProfitPerYear), report.Money(backtest.ProfitPerYear)],
            ["Delivered at once", Share(backtest.PromisedDemandFillRate), Share(backtest.DemandFillRate)],
        ]);
        object[] RowOf(Rival rival)
        {
            var lead = backtest.ProfitPerYear - rival.Profit;
            var share = rival.Profit > 0 ? Signed(100 * lead / rival.Profit, 1) + "%" : null;
            return [Html.Noted(rival.Name, rival.Scope), report.Money(rival.Profit), Html.Noted(report.Gain(lead), share)];
        }

        var sold = backtest.Items.Where(item => report.Find(item.Name)?.IsSold == true).ToList();
        var rivals = new Findings(report).Rivals().Select(RowOf).ToList();
        var comparison = Html.Table(["On the same demand", "Profit per year", "The plans' lead"], rivals);
        return Html.Section(
            Heading,
            Html.Paragraph($"{Findings.Method(backtest)} {kept.Verdict}"),
            Html.Abreast(
                Html.Part("Against the promises", promises),
                rivals.Count > 0 ? Html.Part("Against other rules", comparison) : Markup.Empty),
            Html.Part(kept.Tally, RankedList.Of(kept.Misses, EntryOf), Html.Note(Promises.Rule)),
            Html.Abreast(plots.Played(sold.Count > 0 ? sold : backtest.Items)));
    }

    private static Markup EntryOf(Miss miss) =>
        Markup.Of($"<li><div>{PlanPage.Described(miss.Item)}</div><p>{Html.Noted(miss.What, miss.Why)}</p></li>");
}
