using BacklogPS.Model;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What needs attention, the most costly first.</summary>
internal static class ProblemSection
{
    public static Markup Of(PlanReport report)
    {
        const string Heading = "What needs attention";
        var problems = report.Problems;
        if (problems.Count == 0)
        {
            return Html.Section(Heading, Html.Paragraph($"Nothing: the plan found no problem."));
        }

        var kinds = problems.GroupBy(problem => problem.Kind)
            .Select(kind => $"{Amounts.Words(kind.Key)}: {Numbers.Grouped(kind.Count())}");
        var list = RankedList.Of(problems, problem => Entry(report, problem, NameOf(report, problem)));
        return Html.Section(Heading, Html.Note(string.Join(" · ", kinds)), list);
    }

    public static Markup Tag(string words) => Markup.Of($"<span class=\"tag\">{words}</span>");

    /// <summary>Without their names, for the panel of the item that they are about.</summary>
    public static Markup OfItem(PlanReport report, ItemReport item) => item.Problems.Count == 0
        ? Markup.Empty
        : Markup.Of($"<ul class=\"problems\">{item.Problems.Select(problem => Entry(report, problem, Markup.Empty))}</ul>");

    /// <summary>What an item with no plan opens to.</summary>
    public static Markup PanelOf(PlanReport report, IGrouping<string?, StockPlanProblem> problems) => Markup.Of($"""
        <h2>{problems.Key}</h2>
        <p class="decision">It has <strong>no plan</strong>, and counts in none of the totals.</p>
        <ul class="problems">{problems.Select(problem => Entry(report, problem, Markup.Empty))}</ul>
        """);

    private static Markup NameOf(PlanReport report, StockPlanProblem problem)
    {
        var name = report.Find(problem.Name) is { } item ? PlanPage.Link(item) : Markup.Of($"{problem.Name}");
        return problem.Name is null ? Markup.Empty : Markup.Of($"<strong>{name}</strong> ");
    }

    private static Markup Entry(PlanReport report, StockPlanProblem problem, Markup name)
    {
        var stake = problem.MoneyAtStake is { } money && report.Shows(money) ? $"{report.Money(money)} at stake" : "";
        var message = Html.Noted(problem.Message, Remedies.For(problem));
        return Markup.Of($"<li><div>{name}{Tag(Amounts.Words(problem.Kind))}</div><p>{message}</p><b>{stake}</b></li>");
    }
}
