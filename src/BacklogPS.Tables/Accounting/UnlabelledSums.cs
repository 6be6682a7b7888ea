using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Accounting;

/// <summary>
/// Finds the totals that no word marks. Such a row lacks its date or its item, and its quantity is the sum of the rows that share
/// the labels it does have: of all of them, or of those since the last such total.
/// </summary>
internal sealed class UnlabelledSums(HistoryLayout layout)
{
    /// <summary>Each set of labels costs a pass through the file. A report has few levels, and a damaged file has many.</summary>
    private const int MostLevels = 6;

    private readonly Table _table = layout.Survey.Table;
    private readonly int[] _keys = [.. layout.Timeline.Columns.Concat(layout.Items).Select(column => column.Index)];

    private readonly int[] _labels = [.. layout.Survey.Columns.Except(layout.Values)
        .Except(layout.Unused.Where(column => column.IsNumeric && !ColumnWords.IsMovement(column.Name)))
        .Select(column => column.Index)];

    /// <summary>The numbers of the rows that are totals, by the columns in which they have labels.</summary>
    private readonly Dictionary<string, HashSet<int>> _levels = [];

    public bool Includes(TableRow row)
    {
        if (!LacksKey(row) || row.IsTotal || !layout.Values.Exists(column => Cell.IsNumber(row[column.Index])))
        {
            return false;
        }

        var labelled = LabelledIn(row);
        var level = string.Join(" ", labelled);
        if (!_levels.TryGetValue(level, out var totals) && _levels.Count < MostLevels)
        {
            _levels[level] = totals = Search(labelled);
        }

        return totals?.Contains(row.Number) == true;
    }

    /// <summary>SAP marks the levels of its totals with stars.</summary>
    private static bool IsBlank(object? cell) => cell is null or "*" or "**" or "***";

    private bool LacksKey(TableRow row)
    {
        foreach (var column in _keys)
        {
            if (IsBlank(row[column]))
            {
                return true;
            }
        }

        return false;
    }

    private int[] LabelledIn(TableRow row) => Array.FindAll(_labels, column => !IsBlank(row[column]));

    private double AmountOf(TableRow row, int column)
    {
        try
        {
            return Cell.IsNumber(row[column]) ? _table.Numbers.Amount(row, column) ?? 0 : 0;
        }
        catch (BacklogException)
        {
            // A total may be the only number that is large enough to be grouped. In any other row, the fault is reported later.
            return NumberProfile.ValueOf(row[column]) ?? 0;
        }
    }

    private HashSet<int> Search(int[] labelled)
    {
        var groups = new Dictionary<string, Group>(Names.ItemComparer);
        var suspects = new List<(int Row, double Amount, Group Group, int RowsSummed)>();
        foreach (var row in _table.UnfilteredRows().Where(row => !row.IsTotal))
        {
            var key = string.Join("\n", labelled.Select(column => Cell.Text(row[column])));
            var group = groups.TryGetValue(key, out var known) ? known : groups[key] = new Group();
            var amount = layout.Values.Sum(column => AmountOf(row, column.Index));
            if (!LacksKey(row))
            {
                group.All = (group.All.Sum + amount, group.All.Rows + 1);
                group.Latest = (group.Latest.Sum + amount, group.Latest.Rows + 1);
            }
            else if (LabelledIn(row).SequenceEqual(labelled))
            {
                var summed = NumberProfile.IsSame(amount, group.Latest.Sum) ? group.Latest.Rows : 0;
                suspects.Add((row.Number, amount, group, summed));
                group.Latest = summed > 0 ? default : group.Latest;
            }
        }

        // One row may equal another by chance, so some total must be of several.
        var totals = suspects
            .Select(own => (own.Row, Summed: NumberProfile.IsSame(own.Amount, own.Group.All.Sum) ? own.Group.All.Rows : own.RowsSummed))
            .Where(total => total.Summed > 0).ToList();
        return totals.Exists(total => total.Summed > 1) ? [.. totals.Select(total => total.Row)] : [];
    }

    private sealed class Group
    {
        public (double Sum, int Rows) All { get; set; }

        public (double Sum, int Rows) Latest { get; set; }
    }
}
