using BacklogPS.Model;

namespace BacklogPS.Reports.Pages;

/// <summary>A table to search, filter and sort, in which every row opens to a panel. It reads whole with no script, too.</summary>
/// <param name="Noun">What the rows are, in the plural.</param>
/// <param name="Headings">The first is that of the names.</param>
/// <param name="Rows">In the order in which they are first shown, which is that of their panels.</param>
internal sealed record ItemTable(string Noun, IReadOnlyList<string> Headings, IReadOnlyList<ItemRow> Rows)
{
    public IEnumerable<Markup> Totals { get; init; } = [];

    /// <summary>A name anywhere on the page that opens the panel of a row.</summary>
    public static Markup Link(string name, int row) => Markup.Of($"<button type=\"button\" data-open=\"{row}\">{name}</button>");

    public static Markup TextCell(object? content) => Markup.Of($"<td class=\"text\">{content}</td>");

    public Markup ToMarkup()
    {
        // A group that holds every row would filter nothing.
        var groups = Rows.SelectMany(row => row.Groups).GroupBy(group => group).Where(group => group.Count() < Rows.Count).ToList();
        groups.Sort((one, other) => string.CompareOrdinal(one.Key, other.Key));
        var numbers = groups.Select((group, number) => (group.Key, number)).ToDictionary(pair => pair.Key, pair => pair.number);
        var options = groups.Select(
            (group, number) => Markup.Of($"<option value=\"{number}\">{group.Key} ({Numbers.Grouped(group.Count())})</option>"));
        var filter = Markup.Of($"<select aria-label=\"Filter\"><option value=\"\">All {Noun}</option>{options}</select>");

        // Chromium does not repeat a heading that holds a real button on later printed pages.
        var headings = Headings.Select(text => Markup.Of($"<th scope=\"col\"><span role=\"button\" tabindex=\"0\">{text}</span></th>"));
        return Markup.Of($"""
            <div class="items" data-noun="{(Rows.Count == 1 ? Noun.TrimEnd('s') : Noun)}">
            <div class="tools">
            <input type="search" placeholder="Search" aria-label="Search the {Noun}">
            {(groups.Count > 0 ? filter : Markup.Empty)}
            <output></output>
            <button type="button" class="more" hidden>Show all</button>
            </div>
            <div class="wide"><table class="sortable">
            <thead><tr>{headings}</tr></thead>
            <tbody>{Rows.Select(row => RowOf(row, numbers))}</tbody>
            <tfoot>{Totals}</tfoot>
            </table></div>
            </div>
            """);
    }

    private static Markup RowOf(ItemRow row, Dictionary<string, int> groupNumbers)
    {
        static Markup Attribute(string name, string value) => value.Length == 0 ? Markup.Empty : Markup.Of($" {name}=\"{value}\"");

        var groups = string.Join(" ", row.Groups.Where(groupNumbers.ContainsKey).Select(group => groupNumbers[group]));
        var name = Html.Noted(Markup.Of($"<button>{row.Name}</button>"), row.Description);
        var attributes = Markup.Of($"{Attribute("data-groups", groups)}{Attribute("data-words", row.OtherWords)}");
        return Markup.Of($"<tr><th scope=\"row\"{attributes}>{name}</th>{row.Cells}</tr>");
    }
}

/// <summary>A row of an <see cref="ItemTable"/>. Its cells sort by the numbers that they show.</summary>
internal sealed record ItemRow(string Name, IEnumerable<Markup> Cells)
{
    public string? Description { get; init; }

    /// <summary>The choices of the filter under which it is shown.</summary>
    public IReadOnlyList<string> Groups { get; init; } = [];

    /// <summary>What a search finds it by, besides its name and description.</summary>
    public string OtherWords { get; init; } = "";
}
