using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Fields;

/// <summary>
/// Tells which columns may be added up to a quantity that <see cref="Field.ComesInParts"/>, so that no hint counts twice.
/// </summary>
internal static class PartColumns
{
    /// <summary>Beside a header with one of these, a bare quantity is that of an order or a recipe.</summary>
    private static readonly HashSet<string> WordsOfPapers = Names.Set("order due customer invoice delivery ship shipped parent component");

    private static readonly HashSet<string> Sites = Names.Set("depot store shop warehouse branch dc lager");

    public static bool IsTotal(FieldTable table, int column) => WordsOf(table, column).Any(Totals.IsLabel);

    /// <summary>Whether it is what remains of another column, as available stock is of that on hand.</summary>
    public static bool IsNet(FieldTable table, int column) => WordsOf(table, column).Any(word => word is "available" or "free" or "net");

    /// <summary>What remains cannot stand for the whole where the table also gives what was taken off.</summary>
    public static bool MayBePart(FieldTable table, int column, Field field)
    {
        var isOfPaper = ColumnWords.IsQuantity(table.Headings[column].Text) && table.Columns.Any(
            other => table.Headings[other].Field is null && WordsOf(table, other).Any(WordsOfPapers.Contains));
        var hasDeduction = table.Kind.Fields.Any(other => other != field && other.ComesInParts && table.Has(other));
        return !isOfPaper && !(hasDeduction && IsNet(table, column));
    }

    /// <summary>A ledger has each entry's quantity and what remains of it. Only what remains is there.</summary>
    public static List<int> Remaining(FieldTable table, List<int> columns) =>
        columns.FindAll(column => WordsOf(table, column).Contains("remaining")) is { Count: > 0 } remaining ? remaining : columns;

    /// <summary>
    /// The columns of amounts whose headers say no more than a site's name would. Under Depot or Store, numbers are amounts only
    /// where each item has one row and they vary, and otherwise they are the codes of places.
    /// </summary>
    public static List<int> Unnamed(FieldTable table, Field field)
    {
        var rows = table.Table.Sample;
        var names = table.Kind.Fields.Where(one => one.Kind == FieldKind.Name).SelectMany(table.ColumnsOf).Take(1);
        var isRowPerName = names.All(name => rows.Select(row => row[name]).Distinct().Count() == rows.Count);
        bool MayBeSite(int column)
        {
            var header = table.Headings[column].Text;
            var varies = rows.Count == 1 || rows.Exists(row => !Equals(row[column], rows[0][column]));
            var saysMore = ColumnWords.IsLabel(header) || table.Kind.Read(header).Field is not null;
            var isOtherAmount = ColumnWords.IsOtherMeasure(header) || Likeness.IsUnlike(header, field);
            return Sites.Contains(Names.Key(header)) ? isRowPerName && varies : !saysMore && !isOtherAmount;
        }

        return HeaderHints.Unread(table).FindAll(column => HeaderHints.Fits(table, column, field) && MayBeSite(column));
    }

    /// <summary>Of several columns, those that are headed as their total, or else one that is the others' sum in the first rows.</summary>
    public static List<int> TotalsAmong(FieldTable table, List<int> columns)
    {
        bool IsSum(int column) => columns.Count > 2 && table.Table.Sample.TrueForAll(
            row => NumberProfile.IsSame(2 * Amount(row[column]), columns.Sum(other => Amount(row[other]))));

        return columns.FindAll(column => IsTotal(table, column)) is { Count: > 0 } headed ? headed : columns.FindAll(IsSum);
    }

    private static double Amount(object? cell) => Cell.IsNumber(cell) ? (double?)NumberProfile.ValueOf(cell) ?? 0 : 0;

    private static string[] WordsOf(FieldTable table, int column) => Names.Words(table.Headings[column].Text);
}
