namespace BacklogPS.Reports.Pages;

/// <summary>The few building blocks of a page.</summary>
internal static class Html
{
    public static Markup Section(string heading, params IEnumerable<Markup> content) =>
        Markup.Of($"<section><h2>{heading}</h2>\n{content}\n</section>");

    public static Markup Paragraph(FormattableString text) => Markup.Of($"<p>{Markup.Of(text)}</p>");

    /// <summary>The first cell of each row is its heading. A cell is text, or markup.</summary>
    public static Markup Table(string[] headings, IEnumerable<object[]> rows)
    {
        var head = headings.Select(heading => Markup.Of($"<th scope=\"col\">{heading}</th>"));
        return Markup.Of($"""
            <table>
            {(headings.Length == 0 ? Markup.Empty : Markup.Of($"<thead><tr>{head}</tr></thead>"))}
            <tbody>{rows.Select(row => Row(row[0], row.Skip(1).Select(Cell)))}</tbody>
            </table>
            """);
    }

    public static Markup Row(object heading, IEnumerable<Markup> cells) => Markup.Of($"<tr><th scope=\"row\">{heading}</th>{cells}</tr>");

    public static Markup Cell(object? content) => Markup.Of($"<td>{content}</td>");

    public static Markup Figures(params (string Label, string Value)[] figures)
    {
        var entries = figures.Select(figure => Markup.Of($"<div><dt>{figure.Label}</dt><dd>{figure.Value}</dd></div>"));
        return Markup.Of($"<dl class=\"figures\">{entries}</dl>");
    }
}
