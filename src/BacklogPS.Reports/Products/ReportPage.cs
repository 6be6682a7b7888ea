using BacklogPS.Reports.Pages;

namespace BacklogPS.Reports.Products;

/// <summary>The report as one HTML file that asks nothing of the network.</summary>
internal static class ReportPage
{
    /// <summary>
    /// Up to this many products each get their full sections below the table. More would make the page slow and nobody would read it.
    /// </summary>
    private const int MostDetailed = 10;

    public static string Of(IReadOnlyList<ReportItem> items, string? title, WorkMonitor monitor)
    {
        if (items.Count == 0)
        {
            throw ReportErrors.NothingToShow.Because("No product could be read, so no report was written.");
        }

        title ??= items.Count > 1 ? $"Stock plan for {Numbers.Grouped(items.Count)} products"
            : items[0].Result.Name is { } name ? $"Stock plan for {name}"
            : "Stock plan";
        var body = items.Count == 1 ? new ProductSections(items[0], "p", monitor).All() : Many(items, monitor);
        return Page.Of(title, [body, Assumptions.Section(items)]);
    }

    private static Markup Many(IReadOnlyList<ReportItem> items, WorkMonitor monitor)
    {
        Markup Details(ReportItem item, int index) => Markup.Of($"""
            <details><summary>{ProductTable.NameOf(item, index)}</summary>
            {new ProductSections(item, $"p{index}", monitor).All()}</details>
            """);

        var advice = $"For the reasoning behind a level, write a report of that product alone, or of up to {MostDetailed} products.";
        var details = items.Count > MostDetailed ? [Html.Paragraph($"{advice}")] : items.Select(Details);
        return Markup.Of($"{ProductTable.Of(items)}\n{Cautions(items)}\n{details}");
    }

    /// <summary>Otherwise a doubt about a product's history would be folded away with its sections, or left out with them.</summary>
    private static Markup Cautions(IReadOnlyList<ReportItem> items)
    {
        var cautions = items.Select((item, index) => (Name: ProductTable.NameOf(item, index), Text: item.Replay?.Caution))
            .Where(caution => caution.Text is not null)
            .Select(caution => Markup.Of($"<li><strong>{caution.Name}:</strong> {caution.Text}</li>"))
            .ToList();
        return cautions.Count == 0 ? Markup.Empty : Markup.Of($"""
            <details><summary>Caution: demand is not steady for {cautions.Count} of these products</summary>
            <ul>{cautions}</ul></details>
            """);
    }
}
