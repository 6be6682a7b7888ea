using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>
/// Repeats the labels that a report or a pivot table writes once for a group of rows. A column that repeats its labels anywhere
/// does not work that way, so an empty cell in it stays an error.
/// </summary>
internal sealed class GroupLabels
{
    /// <summary>With fewer empty cells than this share, they are more likely omissions.</summary>
    private const double LeastEmpty = 0.25;

    private const int LeastEmptyCells = 2;

    /// <summary>The least number that is more likely a code or a year than a quantity.</summary>
    private const int LeastCode = 1000;

    private readonly List<int> _columns;

    /// <summary>The column after the labels. A row with nothing in it is a heading or a sum, and belongs to no group.</summary>
    private readonly int _detail;

    /// <summary>Whether each group starts with a row of its own.</summary>
    private readonly bool _hasHeadings;

    private GroupLabels(List<int> columns, List<TableRow> rows, bool hasDetail)
    {
        (_columns, _detail) = (columns, hasDetail ? columns[columns.Count - 1] + 1 : -1);
        _hasHeadings = hasDetail && rows.All(row => !HasLabel(row) || row[_detail] is null);
    }

    public static void Apply(Table table)
    {
        static bool IsSum(TableRow row) => row.IsTotal || row.Cells.OfType<string>().Any(text => Totals.GroupOf(text) is not null);

        var rows = table.Sample.Take(table.Sample.FindLastIndex(row => row.Filled > 1) + 1).Where(row => !IsSum(row)).ToList();
        var columns = new List<int>();
        foreach (var column in table.Columns.Take(table.Columns.Count() - 1).TakeWhile(column => HoldsLabels(table, rows, column)))
        {
            columns.AddRange(IsWrittenOnce(table, rows, column, columns) ? [column] : []);
        }

        if (columns.Count > 0)
        {
            table.Log.Detected($"{Names.Listed(columns.Select(table.LabelOf))}: a label holds for the empty cells below it.");
            table.Reshape(new GroupLabels(columns, rows, HoldsLabels(table, rows, columns[columns.Count - 1] + 1)).Fill);
        }
    }

    private static bool HoldsLabels(Table table, List<TableRow> rows, int column)
    {
        var (name, cells) = (table.NameOf(column), rows.Select(row => row[column]).OfType<object>().ToList());
        var isNamedLabel = ColumnWords.IsItem(name) || ColumnWords.IsLabel(name);
        var couldBeCodes = column == 0 && !ColumnWords.IsQuantity(name) && cells.All(cell => NumberProfile.ValueOf(cell) >= LeastCode);
        var leadsWords = column == 0 && rows.Count > 0 && rows.TrueForAll(row => row[1] is string && !Cell.IsNumber(row[1]));
        return isNamedLabel || couldBeCodes || (leadsWords && !WrittenDate.IsPlainly(rows[0][1]))
            || 2 * cells.Count(cell => Cell.IsNumber(cell) || Cell.IsMissing(cell)) <= cells.Count;
    }

    private static bool IsWrittenOnce(Table table, List<TableRow> rows, int column, List<int> outer)
    {
        var name = table.NameOf(column);
        var isMark = ColumnWords.IsNote(name) || ColumnWords.IsCancellation(name) || ColumnWords.IsKind(name);
        var empty = rows.Count(row => row[column] is null && row.Filled > 1);
        var firstFull = rows.FindIndex(row => row[column] is not null || row.Filled > 1);
        var isOnePair = rows.Count == 2 && rows.Exists(row => ColumnWords.IsMeasure(row[column + 1] as string));
        if (isMark || empty < Math.Max(isOnePair ? 1 : LeastEmptyCells, LeastEmpty * rows.Count) || rows[firstFull][column] is null)
        {
            return false;
        }

        // Where the columns before it already tell all rows apart, it remarks on a few of them.
        var keys = rows.Select(row => string.Join("\n", row.Cells.Take(column).Select(Cell.Text)));
        if (column > 0 && !ColumnWords.IsItem(name) && keys.Distinct().Count() == rows.Count)
        {
            return false;
        }

        object? previous = null;
        foreach (var row in rows)
        {
            previous = outer.Any(other => row[other] is not null) ? null : previous;
            if (row[column] is { } label && label.Equals(previous))
            {
                return false;
            }

            previous = row[column] ?? previous;
        }

        return !AreSums(table, rows, column);
    }

    /// <summary>Whether the rows with no label all sum the labelled rows just above them. Then they are no part of a group.</summary>
    private static bool AreSums(Table table, List<TableRow> rows, int column)
    {
        var (above, summed) = (new List<TableRow>(), new List<int>());
        foreach (var row in rows)
        {
            bool IsSumIn(int other) => NumberProfile.ValueOf(row[other]) is { } own and not 0
                && NumberProfile.IsSame(own, above.Sum(part => NumberProfile.ValueOf(part[other]) ?? 0));

            if (row[column] is not null)
            {
                above.Add(row);
            }
            else if (above.Count > 0)
            {
                summed.Add(table.Columns.Any(IsSumIn) ? above.Count : 0);
                above.Clear();
            }
        }

        return summed.Exists(parts => parts > 1) && summed.TrueForAll(parts => parts > 0);
    }

    private bool HasLabel(TableRow row) => _columns.Exists(column => row[column] is not null);

    private IEnumerable<TableRow> Fill(IEnumerable<TableRow> rows)
    {
        var labels = new object?[_columns.Count];
        foreach (var row in rows)
        {
            var endsGroup = labels.Where((label, level) => row[_columns[level]] is string text && Totals.GroupOf(text) == Cell.Text(label));
            if (row.IsTotal || endsGroup.Any())
            {
                // Under the group's own label, the table sees it for the subtotal that it is.
                yield return row;
                continue;
            }

            for (var level = 0; level < labels.Length; level++)
            {
                labels[level] = row[_columns[level]] ?? labels[level];
            }

            var isDetail = _detail < 0 ? row.Cells.Any(Cell.IsNumber) : row[_detail] is not null;
            if (isDetail)
            {
                var cells = (object?[])row.Cells.Clone();
                foreach (var level in Enumerable.Range(0, labels.Length).Where(level => _columns[level] < cells.Length))
                {
                    cells[_columns[level]] = labels[level];
                }

                yield return row with { Cells = cells };
            }
            else if (!(_hasHeadings && HasLabel(row)))
            {
                yield return row;
            }
        }
    }
}
