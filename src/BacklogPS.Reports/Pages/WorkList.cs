using BacklogPS.Model;

namespace BacklogPS.Reports.Pages;

/// <summary>One thing to do. A cell is text, or markup.</summary>
/// <param name="Cells">The second names the item, and so is the row's heading.</param>
/// <param name="Remark">Stands beneath the cells, where it has their whole width.</param>
/// <param name="Reason">Stands beneath that, and the reader can hide it.</param>
internal sealed record WorkRow(object?[] Cells, string? Remark = null, string? Reason = null);

/// <summary>Rows under a heading of their own, such as a day. The summary stands beside it.</summary>
internal sealed record WorkGroup(string Heading, string Summary, IReadOnlyList<WorkRow> Rows);

/// <summary>A list to work through, on a phone or on paper. It has few columns: when, what, and then figures.</summary>
internal static class WorkList
{
    /// <summary>More rows would make the whole page slow to open, and are some sixty sheets of paper.</summary>
    private const int MostRows = 1500;

    private static readonly Markup Blank = Markup.Trusted("<td class=\"paper\"></td>");

    private static readonly Markup ReasonSwitch =
        Markup.Trusted("<label class=\"reasons screen\"><input type=\"checkbox\" checked> Show the reasons</label>");

    /// <summary><paramref name="toFillIn"/> heads an empty column that only paper has.</summary>
    public static Markup Of(IReadOnlyList<string> headings, string toFillIn, IReadOnlyList<WorkGroup> groups)
    {
        Markup Beneath(string look, string? words) => string.IsNullOrEmpty(words)
            ? Markup.Empty
            : Markup.Of($"<tr class=\"{look}\"><td colspan=\"{headings.Count}\">{words}</td>{Blank}</tr>");
        Markup RowOf(WorkRow row)
        {
            var cells = row.Cells.Select((cell, column) => column == 1 ? Markup.Of($"<th scope=\"row\">{cell}</th>") : Html.Cell(cell));
            return Markup.Of($"<tr>{cells}{Blank}</tr>{Beneath("remark", row.Remark)}{Beneath("remark reason", row.Reason)}");
        }

        Markup GroupOf(WorkGroup group) => Markup.Of($"""
            <tbody><tr class="group"><th scope="rowgroup" colspan="{headings.Count}">{group.Heading} <span>{group.Summary}</span></th>
            {Blank}</tr>
            {group.Rows.Select(RowOf)}</tbody>
            """);

        List<WorkGroup> shown = [];
        var all = 0;
        foreach (var group in groups)
        {
            shown.AddRange(all < MostRows ? [group with { Rows = [.. group.Rows.Take(MostRows - all)] }] : []);
            all += group.Rows.Count;
        }

        var cut = $"Only the first {Numbers.Grouped(MostRows)} of {Numbers.Grouped(all)} rows are here. The plan's workbook has them all.";
        var head = headings.Select(heading => Markup.Of($"<th scope=\"col\">{heading}</th>"));
        return Markup.Of($"""
            {(all > MostRows ? Html.Paragraph($"<strong>{cut}</strong>") : Markup.Empty)}
            {(shown.Exists(group => group.Rows.Any(row => row.Reason is not null)) ? ReasonSwitch : Markup.Empty)}
            <table class="work">
            <thead><tr>{head}<th scope="col" class="paper">{toFillIn}</th></tr></thead>
            {shown.Select(GroupOf)}
            </table>
            """);
    }
}
