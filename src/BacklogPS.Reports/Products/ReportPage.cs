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
        return Markup.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>{title}</title>
            <style>{Resource("report.css")}</style>
            </head>
            <body>
            <main>
            <h1>{title}</h1>
            {body}
            {Assumptions.Section(items)}
            </main>
            {(items.Count > 1 ? Markup.Of($"<script>{Resource("report.js")}</script>") : Markup.Empty)}
            </body>
            </html>

            """).ToString();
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

    private static Markup Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(name));
        return Markup.Trusted(reader.ReadToEnd());
    }
}
