using BacklogPS.Reports.Pages;

namespace BacklogPS.Reports.Products;

/// <summary>The totals and the sortable table that open a report on many products.</summary>
internal static class ProductTable
{
    public static string NameOf(ReportItem item, int index) => item.Result.Name ?? $"Product {index + 1}";

    public static Markup Of(IReadOnlyList<ReportItem> items)
    {
        // Rates in different units of time cannot be added, so each unit has totals of its own.
        var byUnit = items.GroupBy(item => item.Result.TimeUnit, StringComparer.OrdinalIgnoreCase).ToList();
        return Markup.Of($"{Summary(items, byUnit)}\n{Table(items, byUnit)}");
    }

    private static Markup Summary(IReadOnlyList<ReportItem> items, List<IGrouping<string?, ReportItem>> byUnit)
    {
        var stock = Units.Stock(items.Sum(item => item.Result.AverageInventory));
        var earnings = string.Join(" plus ", byUnit.Select(
            group => $"{Readable.Number(group.Sum(item => item.Result.Profit))} {Units.Per(group.First().Result.Scenario)}"));
        var isSweep = items.Count(item => item.Result.Name is { } name && SweepNames.ProductOf(name) != name) > 1;
        var caution = Html.Paragraph(
            $"<strong>Some rows are alternatives for one product,</strong> so compare them, and do not rely on their totals.");
        var unit = byUnit.Count > 1 ? "each product's own unit of time" : $"the unit of time ({byUnit[0].Key ?? "not named"})";
        return Markup.Of($"""
            <p class="decision">These levels keep <strong>{stock}</strong> in stock on average, and earn <strong>{earnings}</strong>.</p>
            {(isSweep ? caution : Markup.Empty)}
            <p class="screen">Select a heading to sort by it, and scroll for more. Profit, sales and waits are in {unit}.</p>
            """);
    }

    private static Markup Table(IReadOnlyList<ReportItem> items, List<IGrouping<string?, ReportItem>> byUnit)
    {
        var columns = Columns(items[0].Replay is not null);
        Markup Row(string heading, Func<Column, Markup> cell, string? unit) =>
            Html.Row(heading, columns.Select(cell).Concat(byUnit.Count > 1 ? [Html.Cell(unit)] : []));

        var headings = columns.Select(column => column.Heading).Prepend("Product").Concat(byUnit.Count > 1 ? ["Time unit"] : [])
            .Select(heading => Markup.Of($"<th scope=\"col\"><button type=\"button\">{heading}</button></th>"));
        var rows = items.Select((item, index) => Row(NameOf(item, index), column => column.Cell(column.Value(item)), item.Result.TimeUnit));
        var totals = byUnit.Select(
            group => Row("Total", column => column.Total is { } total ? column.Cell(total([.. group])) : Html.Cell(null), group.Key));
        return Markup.Of($"""
            <div class="wide"><table class="sortable">
            <thead><tr>{headings}</tr></thead>
            <tbody>{rows}</tbody>
            <tfoot>{totals}</tfoot>
            </table></div>
            """);
    }

    private static List<Column> Columns(bool hasReplays)
    {
        static Column Summed(string heading, Func<ReportItem, double> value) =>
            new(heading, item => value(item), items => items.Sum(value));

        static Column OfDemand(string heading, Func<HedgingResult, double> share) => new(
            heading,
            item => share(item.Result),
            items => items.Sum(item => item.Result.MeanDemand) is > 0 and var demand
                ? items.Sum(item => share(item.Result) * item.Result.MeanDemand) / demand
                : 1,
            IsShare: true);

        Column[] hindsight =
        [
            Summed("Best level in hindsight", item => item.Replay!.Best.HedgingPoint),
            Summed("Profit lost to hindsight", item => item.Replay!.Best.Profit - item.Replay.Replayed.Profit),
        ];
        return
        [
            Summed("Stock level", item => item.Result.HedgingPoint),
            Summed("Profit", item => item.Result.Profit),
            OfDemand("Delivered at once", result => result.DemandFillRate),
            OfDemand("Demand sold", result => result.ServiceLevel),
            Summed("Average stock", item => item.Result.AverageInventory),
            Summed("Lost sales", item => item.Result.LostSalesRate),
            new("Longest wait", item => item.LongestWait, null),
            .. hasReplays ? hindsight : [],
        ];
    }

    private sealed record Column(
        string Heading, Func<ReportItem, double?> Value, Func<List<ReportItem>, double>? Total, bool IsShare = false)
    {
        public Markup Cell(double? value) => value is { } number
            ? Markup.Of(
                $"<td data-value=\"{Numbers.Brief(number, 9)}\">{(IsShare ? Readable.Percent(number) : Readable.Number(number))}</td>")
            : Markup.Of($"<td data-value=\"1e308\">no limit</td>");
    }
}
