using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Accounting;

/// <summary>Finds the rows that sum others, such as all regions on one day, and that would count them twice.</summary>
internal sealed class Subtotals(HistoryLayout layout)
{
    /// <summary>Labels of totals that are also names of brands and classes.</summary>
    private static readonly HashSet<string> EverydayWords = Names.Set("average result ergebnis");

    private readonly (int Column, bool DescribesItems)[] _labels =
        [.. layout.Unused.Where(column => column.IsText).Select(column => (column.Index, layout.DescribesItems(column)))];

    private readonly Table _table = layout.Survey.Table;
    private int _count;
    private string? _first;

    public string? Warning => _count == 0 ? null
        : $"Rows labelled as totals, such as {_first}, are left out ({_count} of them). If they are demand, change that label.";

    /// <summary>Has the table skip a plain total. A labelled row with an item of its own is left for <see cref="LeaveOut"/>.</summary>
    public void RequireNoPlainTotal(TableRow row)
    {
        var hasItem = layout.Items is [var item, ..] && !row.IsBlank(item.Index) && !Totals.IsLabel(row[item.Index]);
        if (row.IsTotal && !(hasItem && _labels.Any(label => Totals.IsLabel(row[label.Column]))))
        {
            row.RequireNoTotal();
        }
    }

    /// <summary>Whether a row is a subtotal. If so, it is counted for the warning.</summary>
    public bool LeaveOut(TableRow row)
    {
        foreach (var (column, describesItems) in _labels)
        {
            if (Totals.IsLabel(row[column])
                ? !(describesItems && EverydayWords.Contains(Names.Key(Cell.Text(row[column]))))
                : row.IsSubtotalOf(_table.Previous, column) && HasSameItem(row, _table.Previous))
            {
                (_count, _first) = (_count + 1, _first ?? $"{Cell.Shown(row[column])} under '{_table.LabelOf(column)}'");
                return true;
            }
        }

        return false;
    }

    private bool HasSameItem(TableRow row, TableRow other) => layout.ItemOf(row) == layout.ItemOf(other);
}
