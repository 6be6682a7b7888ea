using BacklogPS.Model;
using BacklogPS.Reports.Pages;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What the plan was made from: a line for each file or sheet, which opens to its columns.</summary>
internal static class InputSection
{
    /// <summary>Sales may have a column for each item or day, or come in a file for each day. The workbook lists them all.</summary>
    private const int MostListed = 60;

    public static Markup Of(StockPlan plan)
    {
        var tables = new List<(StockPlanInput Whole, List<StockPlanInput> Columns)>();
        foreach (var input in plan.Inputs)
        {
            if (input.Column is null)
            {
                tables.Add((input, []));
            }
            else
            {
                tables[tables.Count - 1].Columns.Add(input);
            }
        }

        return tables.Count == 0 ? Markup.Empty : Html.Section(
            "What the plan was made from",
            [.. tables.Take(MostListed).Select(table => TableOf(table.Whole, table.Columns)), Rest(tables.Count, "tables")]);
    }

    private static Markup TableOf(StockPlanInput whole, List<StockPlanInput> columns)
    {
        var source = whole.File is null ? "rows from a script" : whole.Sheet is null ? whole.File : $"{whole.File}, sheet {whole.Sheet}";
        var rows = whole.RowsUsed is not > 0 && whole.RowsSkipped is not > 0 ? "not used"
            : $"{Count(whole.RowsUsed)} {(whole.RowsUsed == 1 ? "row" : "rows")} used"
                + (whole.RowsSkipped > 0 ? $", {Count(whole.RowsSkipped)} skipped" : "");
        var note = whole.Note is null ? Markup.Empty : Html.Note(whole.RowsSkipped > 0 ? $"Skipped: {whole.Note}." : whole.Note);
        var table = columns.Count == 0 ? Markup.Empty : Markup.Of($"""
            <table>
            <thead><tr><th scope="col">Column</th><th scope="col" class="text">Read as</th><th scope="col">Rows used</th></tr></thead>
            <tbody>{columns.Take(MostListed).Select(RowOf)}</tbody>
            </table>
            """);
        return Html.Folded(
            $"{(whole.Table is null ? "" : $"{whole.Table}: ")}{source} · {rows}", note, table, Rest(columns.Count, "columns"));
    }

    private static Markup RowOf(StockPlanInput column)
    {
        var readAs = column.ReadAs is null ? "not used" : column.Unit is null ? column.ReadAs : $"{column.ReadAs} ({column.Unit})";
        return Html.Row(
            column.Column!, [Markup.Of($"<td class=\"text\">{Html.Noted(readAs, column.Note)}</td>"), Html.Cell(Count(column.RowsUsed))]);
    }

    private static Markup Rest(int count, string things) => count > MostListed
        ? Html.Note($"These are the first {MostListed} {things}. The plan's workbook lists all {Numbers.Grouped(count)}.")
        : Markup.Empty;

    private static string Count(int? rows) => rows is { } count ? Numbers.Grouped(count) : "";
}
