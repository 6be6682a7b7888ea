namespace BacklogPS.Reports.Pages;

/// <summary>The links at the top of a page, each to a section that some reader comes for.</summary>
internal sealed class Contents
{
    private readonly List<Markup> _links = [];

    /// <summary>The section as the target of a link. An empty one gets none.</summary>
    public Markup Add(string label, Markup section) => Add(label, section, "chapter", Markup.Empty);

    /// <summary>A section that somebody takes away on paper. It starts a new sheet, and has a button that prints it alone.</summary>
    public Markup AddHandout(string label, Markup section)
    {
        var button = Markup.Of($"<button type=\"button\" class=\"print screen\" aria-label=\"Print: {label}\">Print</button>");
        return Add(label, section, "chapter handout", button);
    }

    public Markup ToMarkup() => Markup.Of($"<nav class=\"screen\" aria-label=\"Sections\">{_links}</nav>");

    private Markup Add(string label, Markup section, string look, Markup tools)
    {
        if (section == Markup.Empty)
        {
            return section;
        }

        var id = $"part-{_links.Count + 1}";
        _links.Add(Markup.Of($"<a href=\"#{id}\">{label}</a>"));
        return Markup.Of($"<div class=\"{look}\" id=\"{id}\" tabindex=\"-1\">{tools}{section}</div>");
    }
}
