using BacklogPS.Model;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What needs attention, the most costly first.</summary>
internal static class ProblemSection
{
    private const int ShownAtFirst = 5;

    /// <summary>Nobody reads more on a page. An item's own problems are in its panel, and the workbook has them all.</summary>
    private const int MostListed = 300;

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
        List<Markup> parts = [Html.Note(string.Join(" · ", kinds)), List(report, problems.Take(ShownAtFirst))];
        if (problems.Count > ShownAtFirst)
        {
            var rest = List(report, problems.Take(MostListed).Skip(ShownAtFirst));
            var leftOut = problems.Count > MostListed
                ? Html.Note($"These are the first {MostListed}. The plan's workbook lists all {Numbers.Grouped(problems.Count)}.")
                : Markup.Empty;
            parts.Add(Html.Folded($"{Numbers.Grouped(problems.Count - ShownAtFirst)} more", rest, leftOut));
        }

        return Html.Section(Heading, parts);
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

    private static Markup List(PlanReport report, IEnumerable<StockPlanProblem> problems)
    {
        Markup NameOf(StockPlanProblem problem)
        {
            var name = report.Find(problem.Name) is { } item ? PlanPage.Link(item) : Markup.Of($"{problem.Name}");
            return problem.Name is null ? Markup.Empty : Markup.Of($"<strong>{name}</strong> ");
        }

        return Markup.Of($"<ul class=\"problems\">{problems.Select(problem => Entry(report, problem, NameOf(problem)))}</ul>");
    }

    private static Markup Entry(PlanReport report, StockPlanProblem problem, Markup name)
    {
        var stake = problem.MoneyAtStake is { } money && report.Shows(money) ? $"{report.Money(money)} at stake" : "";
        var message = Html.Noted(problem.Message, Remedies.For(problem));
        return Markup.Of($"<li><div>{name}{Tag(Amounts.Words(problem.Kind))}</div><p>{message}</p><b>{stake}</b></li>");
    }
}
