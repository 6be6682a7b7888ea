using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>
/// Gives all lines of an order the date, customer and status that shops write on its first line only. The first column tells the
/// orders apart: on further lines it is empty, or the same.
/// </summary>
internal sealed class OrderHeads(int[] items, int[] heads)
{
    /// <summary>It takes this many further lines, each lacking this many columns, to rule out cells that were merely forgotten.</summary>
    private const int LeastLines = 2, LeastHeads = 2;

    /// <summary>Whether the table has that form.</summary>
    public static bool Apply(Table table)
    {
        int[] items = [.. table.Columns.Where(column => ColumnWords.IsItem(table.NameOf(column)))];
        var lines = table.Sample.FindAll(row => IsLine(row, items));
        var further = lines.Skip(1).Where((row, above) => Continues(row, lines[above])).ToList();
        var first = lines.Except(further).ToList();
        var lacking = table.Columns.Except(items).Where(column => further.TrueForAll(row => row[column] is null)).ToList();
        var shown = lacking.FindAll(column => first.TrueForAll(row => row[column] is not null));
        if (items.Contains(0) || further.Count < LeastLines || shown.Count < LeastHeads)
        {
            return false;
        }

        // An order's amounts must not count again on each line.
        var columns = ColumnProfile.AllOf(table, first);
        int[] heads = [.. lacking.Where(column => column == 0 || columns[column].IsDate || !columns[column].IsNumeric)];
        table.Log.Detected($"{Names.Listed(shown.Intersect(heads).Select(table.LabelOf))}: an order's first line holds for its others.");
        table.Reshape(new OrderHeads(items, heads).Fill);
        return true;
    }

    private static bool IsLine(TableRow row, int[] items) => row.Filled > 1 && !row.IsTotal
        && items.Any(column => row[column] is { } item && Totals.GroupOf(Cell.Text(item)) is null);

    private static bool Continues(TableRow row, TableRow above) => row[0] is null || Equals(row[0], above[0]);

    private IEnumerable<TableRow> Fill(IEnumerable<TableRow> rows)
    {
        TableRow? head = null;
        foreach (var row in rows)
        {
            var isFurther = head is not null && Continues(row, head);
            if (isFurther && IsLine(row, items))
            {
                var cells = (object?[])row.Cells.Clone();
                foreach (var column in heads.Where(column => column < cells.Length))
                {
                    cells[column] ??= head![column];
                }

                yield return row with { Cells = cells };
            }
            else
            {
                head = isFurther ? head : row;
                yield return row;
            }
        }
    }
}
