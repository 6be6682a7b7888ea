using BacklogPS.Model;
using BacklogPS.Reports.Pages;
using static BacklogPS.Reports.Readable;

namespace BacklogPS.Reports.Products;

/// <summary>The totals and the table that open a report on many products. Alternatives for one product are never added up.</summary>
internal sealed class ProductTable(IReadOnlyList<ReportItem> items)
{
    /// <summary>Rates in different units of time cannot be added, so each unit has totals of its own.</summary>
    private readonly ILookup<string?, ReportItem> _byUnit = items.ToLookup(item => item.Result.TimeUnit, StringComparer.OrdinalIgnoreCase);

    private readonly int _products = items.Select(item => item.Product).Distinct().Count();

    public bool HasAlternatives => _products < items.Count;

    public static string NameOf(ReportItem item, int index) => item.Result.Name ?? $"Product {index + 1}";

    public Markup ToMarkup()
    {
        var unit = _byUnit.Count > 1 ? "each product's own unit of time" : $"the unit of time ({items[0].Result.TimeUnit ?? "not named"})";
        return Markup.Of($"""
            <p class="decision">{(HasAlternatives ? Choice() : Totals())}</p>
            <p class="note"><span class="screen">Select a row to open it, or a heading to sort.</span>
            Profit, sales and waits are in {unit}.</p>
            {Table().ToMarkup()}
            """);
    }

    private Markup Totals()
    {
        static string Earnings(IEnumerable<ReportItem> same) =>
            $"{Number(same.Sum(item => item.Result.Profit))} {Units.Per(same.First().Result.Scenario)}";

        var stock = Units.Stock(items.Sum(item => item.Result.AverageInventory));
        var earnings = string.Join(" plus ", _byUnit.Select(Earnings));
        var given = items.Count(item => item is { IsBest: false, Best: not null });
        var caution = given > 0 ? $" For {Numbers.Grouped(given)} of them the table shows a better level." : "";
        return Markup.Of($"These levels keep <strong>{stock}</strong> in stock on average, and earn <strong>{earnings}</strong>.{caution}");
    }

    private Markup Choice()
    {
        var products = _products == 1 ? "one product" : $"{Numbers.Grouped(_products)} products";
        var opening = $"These {Numbers.Grouped(items.Count)} rows are alternatives for {products}, so they have no total.";
        if (_products > 1 || _byUnit.Count > 1)
        {
            return Markup.Of($"{opening}");
        }

        var index = Enumerable.Range(0, items.Count).OrderByDescending(row => items[row].Result.Profit).First();
        var top = items[index].Result;
        return Markup.Of($"""
            {opening} Of them, {ItemTable.Link(NameOf(items[index], index), index)} earns most:
            <strong>{Number(top.Profit)} {Units.Per(top.Scenario)}</strong> at a level of <strong>{Units.Stock(top.HedgingPoint)}</strong>.
            """);
    }

    private ItemTable Table()
    {
        var columns = Columns();
        var hasUnits = _byUnit.Count > 1;
        IEnumerable<Markup> Cells(Func<Column, Markup> cell, string? unit) =>
            columns.Select(cell).Concat(hasUnits ? [ItemTable.TextCell(unit)] : []);
        ItemRow RowOf(ReportItem item, int index) => new(NameOf(item, index), Cells(column => column.CellOf(item), item.Result.TimeUnit))
        {
            Groups = [.. GroupsOf(item)],
        };

        var headings = columns.Select(column => column.Heading).Prepend("Product").Concat(hasUnits ? ["Time unit"] : []);
        var totals = _byUnit.Select(same => Html.Row("Total", Cells(column => column.TotalOf([.. same]), same.Key)));
        return new ItemTable(HasAlternatives ? "rows" : "products", [.. headings], [.. items.Select(RowOf)])
        {
            Totals = HasAlternatives ? [] : totals,
        };
    }

    private static IEnumerable<string> GroupsOf(ReportItem item)
    {
        yield return item.Result.HedgingPoint > 0 ? "Kept in stock" : "Made to order";
        if (item.Replay?.Caution is not null)
        {
            yield return "Demand is not steady";
        }
    }

    private List<Column> Columns()
    {
        static Column Summed(string heading, Func<ReportItem, double?> value) => new(heading, value, same => same.Sum(value));
        static Column OfDemand(string heading, Func<HedgingResult, double> share)
        {
            double? Weighted(List<ReportItem> same)
            {
                var demand = same.Sum(item => item.Result.MeanDemand);
                return demand > 0 ? same.Sum(item => share(item.Result) * item.Result.MeanDemand) / demand : 1;
            }

            return new(heading, item => share(item.Result), Weighted) { IsShare = true };
        }

        static double? Lead(double? best, double profit) => best is { } known ? Denoised(known - profit, known) : null;

        List<Column> columns =
        [
            Summed("Stock level", item => item.Result.HedgingPoint),
            Summed("Profit", item => item.Result.Profit),
            OfDemand("Delivered at once", result => result.DemandFillRate),
            OfDemand("Demand sold", result => result.ServiceLevel),
            Summed("Average stock", item => Denoised(item.Result.AverageInventory, item.Result.HedgingPoint)),
            Summed("Lost sales", item => Denoised(item.Result.LostSalesRate, item.Result.MeanDemand)),
            new("Longest wait", item => item.LongestWait ?? double.PositiveInfinity, _ => null),
        ];
        if (items.Any(item => item is { IsBest: false, Best: not null }))
        {
            columns.Insert(2, Summed("Best level", item => item.Best?.HedgingPoint));
            columns.Insert(3, Summed("Gain at the best level", item => Lead(item.Best?.Profit, item.Result.Profit)));
        }

        if (items[0].Replay is not null)
        {
            columns.Add(Summed("Best level in hindsight", item => item.Replay!.Best.HedgingPoint));
            columns.Add(Summed("Profit lost to hindsight", item => Lead(item.Replay!.Best.Profit, item.Replay.Replayed.Profit)));
        }

        return columns;
    }

    private sealed record Column(string Heading, Func<ReportItem, double?> Value, Func<List<ReportItem>, double?> Total)
    {
        public bool IsShare { get; init; }

        public Markup CellOf(ReportItem item) => Cell(Value(item));

        public Markup TotalOf(List<ReportItem> same) => Cell(Total(same));

        private Markup Cell(double? value) => value switch
        {
            null => Html.Cell(null),
            double.PositiveInfinity => Html.Cell("no limit"),
            { } number => Html.Cell(IsShare ? Percent(number) : Number(number)),
        };
    }
}
