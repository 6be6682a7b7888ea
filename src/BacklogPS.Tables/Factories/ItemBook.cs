using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads all tables of items, with their stock, into one record for each item.</summary>
internal static class ItemBook
{
    private static readonly HashSet<string> ResultColumns =
        [.. typeof(HedgingResult).GetProperties().Concat(typeof(StockPlanItem).GetProperties()).Select(property => property.Name)];

    /// <summary>The files and sheets that were given for items. A workbook of items may spread them over sheets of any names.</summary>
    public static List<InputFile> Files(Workbooks workbooks, Input given)
    {
        TableKind[] others = [.. PlanTables.All.Where(kind => kind != PlanTables.Items)];
        List<InputFile> SheetsOf(InputFile file) => workbooks.IsFactory(file) ? workbooks.Sheets(file, PlanTables.Items.NamesSheet)
            : workbooks.Sheets(file, _ => true).Count <= 1 ? [file]
            : workbooks.Sheets(file, sheet => !others.Any(kind => kind.NamesSheet(sheet)));

        return given.IsEmpty ? workbooks.Found(PlanTables.Items) : [.. given.Files.SelectMany(SheetsOf)];
    }

    public static RecordBook Read(GivenTables tables, Input given, SalesBook sales)
    {
        var book = new RecordBook();
        tables.Account.NeedsNoHint = NeedsNoHint;
        foreach (var table in Open(tables, given, name => sales.IsSold(name) || book.Find(name) is not null))
        {
            var stock = StockRows.Of(table, tables.Notes);
            var records = new TableRecords(table, tables, stock);

            // 4711 and 004711 are two items if both are sold, or both have prices.
            bool IsOwnName(string name) => book.Find(name) is { } other
                && ((sales.IsSoldAs(name) && sales.IsSoldAs(other.Name)) || (HasPrices(table) && records.Has(other.Name)));
            records.Records.ForEach(part => LotCosts.Settle(part, book.Find(part.Name), tables.Notes));
            var pairs = book.Add(records, IsOwnName);
            if (stock is not null)
            {
                var recounts = new Recounts(table, stock, sales.Start, tables.Notes);
                foreach (var parts in pairs.GroupBy(pair => pair.Whole, pair => pair.Part))
                {
                    recounts.Add(parts.Key, [.. parts]);
                }

                recounts.Report();
            }
        }

        book.Records.ForEach(new UsableStock(sales.Start, tables.Notes).Enter);
        return book;
    }

    public static bool HasPrices(FieldTable table) => table.Has(ItemFields.Price) || table.Has(ItemFields.UnitProfit);

    /// <summary>
    /// Tables with no prices, such as this week's stock, come last. They add to a workbook's own sheet of items, and do not replace it.
    /// </summary>
    private static List<FieldTable> Open(GivenTables tables, Input given, Func<string, bool> isKnown)
    {
        static bool IsSurelyPriced(FieldTable table) =>
            table.Headings.Any(
                heading => !heading.IsTentative && (heading.Field == ItemFields.Price || heading.Field == ItemFields.UnitProfit));

        var opened = tables.Open(PlanTables.Items, Files(tables.Workbooks, given), isKnown, FindPriceUnit);
        if (!given.IsEmpty && !opened.Exists(IsSurelyPriced))
        {
            opened.InsertRange(0, tables.Open(PlanTables.Items, tables.Workbooks.Found(PlanTables.Items), isKnown, FindPriceUnit));
        }

        return [.. opened.OrderBy(table => !IsSurelyPriced(table)).ThenBy(table => !HasPrices(table))];
    }

    /// <summary>
    /// "Price unit" is a price in some systems. Beside a standard price, SAP's says for how many units that is: 1, 10 or 100.
    /// </summary>
    private static void FindPriceUnit(FieldTable table)
    {
        var prices = table.ColumnsOf(ItemFields.Price);
        var isSpare = prices.Length > 1 || table.ColumnsOf(ItemFields.UnitCost).Any(column => table.Headings[column].IsTentative);
        foreach (var column in prices.Where(
            column => table.Headings[column] is { ChosenBy: null } own && Names.Key(own.Text) == "priceunit"))
        {
            var cells = table.Table.Sample.Select(row => Cell.Text(row[column]));
            if (isSpare && cells.All(cell => cell.Trim('0', '.', ',') is "1" or ""))
            {
                table.ReadAs(column, ItemFields.CostedPer);
            }
        }
    }

    /// <summary>
    /// Of a result's own columns, only its level may have been meant as an input. A detail of stock needs stock beside it.
    /// </summary>
    private static bool NeedsNoHint(FieldTable table, int column)
    {
        bool Has(string header) => table.Headings.Any(heading => heading.Text == header);
        var text = table.Headings[column].Text;
        var areResults = Has(nameof(HedgingResult.HedgingPoint)) && Has(nameof(Measures.Profit));
        return (areResults && text != nameof(HedgingResult.HedgingPoint) && ResultColumns.Contains(text))
            || Heading.Read(text, [ItemFields.Name, .. StockFields.Details]).Field is not null;
    }
}
