namespace BacklogPS.Reports.Pages;

/// <summary>The few building blocks of a page.</summary>
internal static class Html
{
    public static Markup Section(string heading, params IEnumerable<Markup> content) =>
        Markup.Of($"<section><h2>{heading}</h2>\n{content}\n</section>");

    /// <summary>A heading within a section or a panel, and what stands under it.</summary>
    public static Markup Part(string heading, params IEnumerable<Markup> content) =>
        Markup.Of($"<div class=\"part\"><h3>{heading}</h3>\n{content}\n</div>");

    /// <summary>Two abreast where there is room.</summary>
    public static Markup Abreast(params IEnumerable<Markup> parts) => Markup.Of($"<div class=\"abreast\">{parts}</div>");

    public static Markup Folded(string summary, params IEnumerable<Markup> content) =>
        Markup.Of($"<details><summary>{summary}</summary>\n{content}</details>");

    public static Markup Paragraph(FormattableString text) => Markup.Of($"<p>{Markup.Of(text)}</p>");

    public static Markup Note(string text) => Markup.Of($"<p class=\"note\">{text}</p>");

    /// <summary>Text or markup, with a quiet line beneath it if there is a note.</summary>
    public static Markup Noted(object content, string? note) =>
        string.IsNullOrEmpty(note) ? Markup.Of($"{content}") : Markup.Of($"{content}<small>{note}</small>");

    /// <summary>An entry is text, or markup.</summary>
    public static Markup List(IEnumerable<object> entries) =>
        Markup.Of($"<ul>{entries.Select(entry => Markup.Of($"<li>{entry}</li>"))}</ul>");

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

    public static Markup Figures(params IEnumerable<Figure> figures)
    {
        static Markup Card(Figure figure) => Markup.Of($"<div><dt>{figure.Label}</dt><dd>{Noted(figure.Value, figure.Note)}</dd></div>");
        return Markup.Of($"<dl class=\"figures\">{figures.Select(Card)}</dl>");
    }
}

/// <summary>A number that stands on a card of its own.</summary>
internal sealed record Figure(string Label, string Value, string? Note = null);
