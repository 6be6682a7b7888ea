using BacklogPS.Model;
using BacklogPS.Reports.Pages;

namespace BacklogPS.Reports.Products;

/// <summary>The report on one product, or on a list of them.</summary>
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

        if (items is [var only])
        {
            var name = only.Result.Name is null ? "" : $" for {only.Result.Name}";
            return Page.Of(title ?? $"Stock plan{name}", [new ProductSections(only, "p", monitor).All(), Assumptions.Section(items)]);
        }

        var (table, count) = (new ProductTable(items), Numbers.Grouped(items.Count));
        title ??= table.HasAlternatives ? $"{count} alternatives compared" : $"Stock plan for {count} products";
        var panels = Panels.Of(items.Count, row => ProductPanel.Of(items[row], ProductTable.NameOf(items[row], row), monitor), monitor);
        return Page.Of(title, [table.ToMarkup(), Cautions(items), .. Details(items, monitor), Assumptions.Section(items), panels]);
    }

    private static IEnumerable<Markup> Details(IReadOnlyList<ReportItem> items, WorkMonitor monitor)
    {
        Markup DetailsOf(ReportItem item, int index) =>
            Html.Folded(ProductTable.NameOf(item, index), new ProductSections(item, $"p{index}", monitor).All());

        var advice = $"For all the reasoning behind a level, write a report of that product alone, or of up to {MostDetailed} products.";
        return items.Count > MostDetailed ? [Html.Note(advice)] : items.Select(DetailsOf);
    }

    /// <summary>Otherwise a doubt about a product's history would be folded away with its sections, or left out with them.</summary>
    private static Markup Cautions(IReadOnlyList<ReportItem> items)
    {
        Markup CautionOf(int row) => Markup.Of($"<strong>{ProductTable.NameOf(items[row], row)}:</strong> {items[row].Replay!.Caution}");

        var rows = Enumerable.Range(0, items.Count).Where(row => items[row].Replay?.Caution is not null).ToList();
        var summary = $"Caution: demand is not steady for {rows.Count} of these products";
        return rows.Count == 0 ? Markup.Empty : Html.Folded(summary, Html.List(rows.Select(CautionOf)));
    }
}
