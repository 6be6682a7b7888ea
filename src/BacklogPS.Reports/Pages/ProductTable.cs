namespace BacklogPS.Reports;

/// <summary>The totals and the sortable table that open a report on many products.</summary>
internal static class ProductTable
{
    public static string NameOf(ReportItem item, int index) => item.Result.Name ?? $"Product {index + 1}";

    public static Markup Of(IReadOnlyList<ReportItem> items)
    {
        // Rates in different units of time cannot be added, so each unit has totals of its own.
        var byUnit = items.GroupBy(item => item.Result.TimeUnit, StringComparer.OrdinalIgnoreCase).ToList();
        var columns = Columns(items[0].Replay is not null);
        var earnings = byUnit.Select(
            group => $"{Readable.Number(group.Sum(item => item.Result.Profit))} {Units.Per(group.First().Result.Scenario)}");
        var isSweep = items.Count(item => item.Result.Name is { } name && SweepNames.ProductOf(name) != name) > 1;
        Markup UnitCell(string? unit) => byUnit.Count > 1 ? Markup.Of($"<td>{unit}</td>") : Markup.Empty;

        var headings = columns.Select(column => column.Heading).Prepend("Product").Concat(byUnit.Count > 1 ? ["Time unit"] : [])
            .Select(heading => Markup.Of($"<th scope=\"col\"><button type=\"button\">{heading}</button></th>"));
        var rows = items.Select((item, index) => Markup.Of(
            $"<tr><th scope=\"row\">{NameOf(item, index)}</th>{columns.Select(column => column.Cell(column.Value(item)))}{UnitCell(item.Result.TimeUnit)}</tr>"));
        var totals = byUnit.Select(group => Markup.Of(
            $"<tr><th scope=\"row\">Total</th>{columns.Select(column => column.Total is null ? Markup.Of($"<td></td>") : column.Cell(column.Total([.. group])))}{UnitCell(group.Key)}</tr>"));
        return Markup.Of($"""
            <p class="decision">These levels keep <strong>{Units.Stock(items.Sum(item => item.Result.AverageInventory))}</strong> in stock on average, and earn <strong>{string.Join(" plus ", earnings)}</strong>.</p>
            {(isSweep ? Html.Paragraph($"<strong>Some rows are alternatives for one product,</strong> so compare them, and do not rely on their totals.") : Markup.Empty)}
            <p class="screen">Select a heading to sort by it, and scroll for more.
            Profit, sales and waits are in {(byUnit.Count > 1 ? "each product's own unit of time" : $"the unit of time ({byUnit[0].Key ?? "not named"})")}.</p>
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

        return
        [
            Summed("Stock level", item => item.Result.HedgingPoint),
            Summed("Profit", item => item.Result.Profit),
            OfDemand("Delivered at once", result => result.DemandFillRate),
            OfDemand("Demand sold", result => result.ServiceLevel),
            Summed("Average stock", item => item.Result.AverageInventory),
            Summed("Lost sales", item => item.Result.LostSalesRate),
            new("Longest wait", item => item.LongestWait, null),
            .. hasReplays
                ? [Summed("Best level in hindsight", item => item.Replay!.Best.HedgingPoint), Summed("Profit lost to hindsight", item => item.Replay!.Best.Profit - item.Replay.Replayed.Profit)]
                : Array.Empty<Column>(),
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
