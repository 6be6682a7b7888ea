using BacklogPS.Planning.Model;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>The table of all items. It has few columns, since the rest is in each item's panel, and none that would be empty.</summary>
internal sealed class ItemSection(PlanReport report)
{
    private const string HasProblem = "Has a problem", NotPlanned = "Not planned";

    public Markup ToMarkup()
    {
        var columns = Columns().Where(column => report.Items.Any(item => column.Text(item) is not null)).ToList();
        var hasFlags = report.Unplanned.Count > 0 || report.Items.Any(item => FlagsOf(item).Any());
        ItemRow RowOf(ItemReport item)
        {
            Markup[] flags = hasFlags ? [ItemTable.TextCell(FlagsOf(item).Select(ProblemSection.Tag))] : [];
            return new ItemRow(item.Name, columns.Select(column => Html.Cell(column.Text(item))).Concat(flags))
            {
                Description = item.Description,
                Groups = [.. GroupsOf(item)],
                OtherWords = string.Join(" ", item.Carried.Select(column => column.Text).Where(text => text != item.Description)),
            };
        }

        ItemRow UnplannedRowOf(IGrouping<string?, StockPlanProblem> problems)
        {
            string[] kinds = [.. problems.Select(problem => Words(problem.Kind)).Distinct()];
            var notes = ItemTable.TextCell(kinds.Prepend(NotPlanned).Select(ProblemSection.Tag));
            return new ItemRow(problems.Key!, columns.Select(_ => Html.Cell(null)).Append(notes))
            {
                Groups = [NotPlanned, HasProblem, .. kinds.Select(NoteGroup)],
            };
        }

        string[] headings = ["Item", .. columns.Select(column => column.Heading), .. hasFlags ? ["Notes"] : Array.Empty<string>()];
        return Html.Section(
            "All items",
            Markup.Of($"<p class=\"note screen\">Select an item to see its history, stock and profit curve, or a heading to sort.</p>"),
            new ItemTable("items", headings, [.. report.Ranked.Select(RowOf), .. report.Unplanned.Select(UnplannedRowOf)]).ToMarkup());
    }

    private static string NoteGroup(string flag) => $"Note: {flag.ToLowerInvariant()}";

    private IEnumerable<string> FlagsOf(ItemReport item) =>
        report.Promises?.Of(item) is null ? item.Flags : item.Flags.Append(BacktestSection.Missed);

    private IEnumerable<string> GroupsOf(ItemReport item)
    {
        string?[] groups =
        [
            item.Move is { } move ? $"Level: {move.ToLowerInvariant()}" : null,
            item.Peaks ? "Level: builds up to a peak" : null,
            item.Row.Line is { } line ? $"Line: {line}" : null,
            item.Row.ToMake > 0 ? $"To make {report.OrderSpan}" : null,
            item.Purchases.Count > 0 ? $"To buy {report.OrderSpan}" : null,
            item.IsBought ? $"Supplier: {item.Inputs.Operation.Supplier ?? "none named"}" : null,
            item.Problems.Count > 0 ? HasProblem : null,
        ];
        return groups.OfType<string>().Concat(FlagsOf(item).Select(NoteGroup));
    }

    private static string? Text(double? value, Func<double, string> format) => value is { } known ? format(known) : null;

    private (string Heading, Func<ItemReport, string?> Text)[] Columns()
    {
        var anyPeaks = report.Items.Any(item => item.Peaks);
        return
        [
            ("Today's level", item => Text(item.Row.CurrentLevel, item.Units)),
            ("Proposed level", item => item.Units(item.Row.HedgingPoint)),
            ("Peak level", item => anyPeaks ? item.Units(item.Row.PeakHedgingPoint) : null),
            ("Days of cover", item => Text(item.Row.DaysOfCover, days => Fixed(days))),
            ("Delivered at once", item => Share(item.Row.DemandFillRate)),
            ("Stock value", item => Text(item.Row.StockValue, report.Money)),
            ("Profit per year", item => report.Money(item.ProfitPerYear)),
            ("Gain per year", item => Text(item.Row.GainPerYear, report.Gain)),
            ("Profit in backtest", item => Text(TimeSpans.Year * item.Tested?.Profit, report.Money)),
            ($"To make {report.OrderSpan}", item => Text(item.Row.ToMake, item.Units)),
            ($"To buy {report.OrderSpan}", item => Text(item.Row.ToBuy, item.Units)),
        ];
    }
}
