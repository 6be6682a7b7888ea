using BacklogPS.Model;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;

namespace BacklogPS.Reports.PlanPages;

/// <summary>A plan for the planner's manager: the decision first, then the reasons, then every item.</summary>
internal static class PlanPage
{
    public static string Of(PlanReport report, WorkMonitor monitor) => Page.Of(report.Title, Sections(report, monitor));

    /// <summary>An item's name, which opens its panel.</summary>
    public static Markup Link(ItemReport item) => ItemTable.Link(item.Name, item.Rank);

    private static IEnumerable<Markup> Sections(PlanReport report, WorkMonitor monitor)
    {
        var (findings, plots) = (new Findings(report), new PlanPlots(report, monitor));
        yield return Markup.Of($"<p class=\"dateline\">{findings.Dateline}</p>");
        yield return new Opening(report).ToMarkup();
        yield return BacktestSection.Of(report, plots);
        yield return ProblemSection.Of(report);
        yield return new MoneySection(report).ToMarkup();
        yield return Html.Section("Looking ahead", Html.Note("All items together, in units."), Html.Abreast(plots.AheadOfAll()));
        foreach (var line in report.Plan.Lines)
        {
            yield return new LineSection(report, line).ToMarkup();
        }

        yield return new ItemSection(report).ToMarkup();
        yield return Html.Section("How to read the figures", Html.List(findings.Caveats()));
        yield return Panels.Of(report.Ranked.Count, rank => new ItemPanel(report, report.Ranked[rank], plots).ToMarkup(), monitor);
    }
}
