namespace BacklogPS.Reports;

/// <summary>The few building blocks of a page.</summary>
internal static class Html
{
    public static Markup Section(string heading, params IEnumerable<Markup> content) =>
        Markup.Of($"<section><h2>{heading}</h2>\n{content}\n</section>");

    public static Markup Paragraph(FormattableString text) => Markup.Of($"<p>{Markup.Of(text)}</p>");

    /// <summary>The first cell of each row is its heading. A cell is text, or markup.</summary>
    public static Markup Table(string[] headings, IEnumerable<object[]> rows) => Markup.Of($"""
        <table>
        {(headings.Length == 0 ? Markup.Empty : Markup.Of($"<thead><tr>{headings.Select(heading => Markup.Of($"<th scope=\"col\">{heading}</th>"))}</tr></thead>"))}
        <tbody>{rows.Select(row => Markup.Of($"<tr><th scope=\"row\">{row[0]}</th>{row.Skip(1).Select(cell => Markup.Of($"<td>{cell}</td>"))}</tr>"))}</tbody>
        </table>
        """);

    public static Markup Figures(params (string Label, string Value)[] figures) =>
        Markup.Of(
            $"<dl class=\"figures\">{figures.Select(figure => Markup.Of($"<div><dt>{figure.Label}</dt><dd>{figure.Value}</dd></div>"))}</dl>");
}
