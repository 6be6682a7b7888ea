using BacklogPS.Model;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;

namespace BacklogPS.Reports.PlanPages;

/// <summary>A plan with the manager's decision first, and from there one step to what each other reader comes for.</summary>
internal static class PlanPage
{
    public static string Of(PlanReport report, WorkMonitor monitor) => Page.Of(report.Title, Sections(report, monitor));

    /// <summary>An item's name, which opens its panel.</summary>
    public static Markup Link(ItemReport item) => ItemTable.Link(item.Name, item.Rank);

    /// <summary>The same, with what the item is beneath it.</summary>
    public static Markup Described(ItemReport item) => Html.Noted(Link(item), item.Description);

    private static Markup[] Sections(PlanReport report, WorkMonitor monitor)
    {
        var (findings, plots, contents) = (new Findings(report), new PlanPlots(report, monitor), new Contents());
        Markup[] sections =
        [
            new Opening(report).ToMarkup(),
            contents.Add("Backtest", BacktestSection.Of(report, plots)),
            contents.Add("Problems", ProblemSection.Of(report)),
            contents.Add("Changes", ChangeSection.Of(report)),
            new MoneySection(report).ToMarkup(),
            Html.Section("Looking ahead", Html.Note("All that is sold, in units."), Html.Abreast(plots.AheadOfAll())),
            .. report.Plan.Lines.Select(line => new LineSection(report, line).ToMarkup()),
            contents.Add("All items", new ItemSection(report).ToMarkup()),
            contents.AddHandout("Late deliveries", new DeliverySection(report).ToMarkup()),
            .. report.Lines.Select(line => contents.AddHandout($"Runs on {line.Line}", new RunSection(report, line).ToMarkup())),
            contents.AddHandout("Own machines", MachineSection.Of(report)),
            contents.AddHandout("Purchases", new PurchaseSection(report).ToMarkup()),
            contents.Add("Inputs", InputSection.Of(report.Plan)),
            Html.Section("How to read the figures", Html.List(findings.Caveats())),
            Panels.Of(report.Ranked.Count + report.Unplanned.Count, PanelOf, monitor),
        ];
        return [Markup.Of($"<p class=\"dateline\">{findings.Dateline}</p>"), contents.ToMarkup(), .. sections];

        // The items with no plan are the table's last rows.
        Markup PanelOf(int row) => row < report.Ranked.Count
            ? new ItemPanel(report, report.Ranked[row], plots).ToMarkup()
            : ProblemSection.PanelOf(report, report.Unplanned[row - report.Ranked.Count]);
    }
}
