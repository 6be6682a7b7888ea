using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Factories;

/// <summary>Tells the columns of a table of events by what their cells hold.</summary>
internal static class EventCells
{
    /// <summary>A few bad cells do not change what a column is.</summary>
    private const double MostMisfits = 0.1;

    /// <summary>Yes or no, a cross, or a number, of which only 0 is no. Null for an empty cell or anything else.</summary>
    public static bool? FlagIn(object? cell) => PlainFlagIn(cell) ?? (NumberProfile.ValueOf(cell) is { } number ? number != 0 : null);

    /// <summary>Whether a column has only yes and no, so that quantities and prices do not pass.</summary>
    public static bool HoldsFlags(FieldTable table, int column)
    {
        var cells = table.Table.Sample.Select(row => row[column]).Where(cell => !Cell.IsMissing(cell)).ToList();
        return cells.Count(cell => PlainFlagIn(cell) is null) <= MostMisfits * cells.Count;
    }

    public static int? ColumnNamed(FieldTable table, string header) =>
        table.Columns.Where(column => Names.Key(table.Headings[column].Text) == Names.Key(header)).Cast<int?>().FirstOrDefault();

    /// <summary>
    /// Takes the sales' own item columns if the table has them, or else a column of known names under any header. Without that, its events
    /// would be taken for those of all items.
    /// </summary>
    public static void FindNames(FieldTable table, HistoryOptions sales, EventNames names)
    {
        var named = table.ColumnsOf(EventFields.Name);
        var chosen = sales.ItemColumns.Select(header => ColumnNamed(table, header)).ToList();
        if (chosen.Count > 0 && !chosen.Contains(null) && !named.Any(column => table.Headings[column].ChosenBy is not null))
        {
            Array.ForEach(named, column => table.ReadAs(column, null));
            chosen.ForEach(column => table.ReadAs(column!.Value, EventFields.Name));
            return;
        }

        bool CouldName(int column) => table.Headings[column] is { Field: null, ChosenBy: null, Text: var header }
            && !names.IsKnown(header) && !ColumnWords.IsQuantity(header) && !HoldsFlags(table, column);
        int Known(int column) => table.Table.Sample.Select(row => Cell.Text(row[column])).Distinct().Count(names.IsKnown);
        if (named.Length == 0 && table.Columns.Where(CouldName).OrderByDescending(Known).ToList() is [var best, ..] && Known(best) > 0)
        {
            table.ReadAs(best, EventFields.Name);
        }
    }

    private static bool? PlainFlagIn(object? cell) => cell switch
    {
        null => null,
        "0" => false,
        "1" or "x" or "X" => true,
        _ => Cell.YesOrNo(cell),
    };
}
