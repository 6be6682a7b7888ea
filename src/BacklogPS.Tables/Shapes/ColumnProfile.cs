using System.Globalization;
using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>What some rows show of one column.</summary>
internal sealed class ColumnProfile
{
    /// <summary>A few bad cells do not change what a column is.</summary>
    private const double Most = 0.6;

    /// <summary>This many filled cells show a column's type.</summary>
    private const int Judged = 300;

    private readonly List<TableRow> _rows;
    private readonly List<object> _cells;

    private ColumnProfile(Table table, List<TableRow> rows, int index)
    {
        (Index, Name, Label, _rows) = (index, table.NameOf(index), table.LabelOf(index), rows);
        Key = Names.Key(Name ?? "");
        _cells = FilledCells(rows, index);
        IsNumeric = Mostly(cell => cell is UnstoredFormula || Cell.IsNumber(cell));
        IsDate = HoldsDates(table.Options);
        var isYesOrNo = !IsNumeric && Mostly(cell => Cell.YesOrNo(cell) is not null && Cell.Text(cell).Length > 1);
        IsText = !IsNumeric && !IsDate && IsFull && !isYesOrNo && !Mostly(WrittenDate.IsTime);
    }

    public int Index { get; }

    public string? Name { get; }

    /// <summary>What to call it in a message.</summary>
    public string Label { get; }

    public string Key { get; }

    public bool IsDate { get; }

    public bool IsNumeric { get; }

    public bool IsText { get; }

    public bool IsEmpty => _cells.Count == 0;

    /// <summary>The number of rows that have a value in it.</summary>
    public int Filled => _cells.Count;

    /// <summary>Whether most rows have a value in it.</summary>
    public bool IsFull => 2 * _cells.Count > _rows.Count;

    public bool IsMoney => IsNumeric
        && Mostly(cell => Cell.Text(cell).Any(sign => char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol));

    /// <summary>Its different values, in the order in which they come.</summary>
    public List<string> Kinds => field ??= [.. _cells.Select(Cell.Text).Distinct(Names.ItemComparer)];

    public bool HasRepeats => Kinds.Count < _cells.Count;

    public NumberProfile Numbers => field ??= new NumberProfile(IsNumeric ? _cells : []);

    /// <summary>For each row, a number from 0 that is the same wherever the cell is.</summary>
    public int[] Ids => field ??= Number(_rows.Select(row => Cell.Text(row[Index])), Names.ItemComparer);

    /// <summary>Leaves out totals, and notes of a single cell.</summary>
    public static List<ColumnProfile> AllOf(Table table)
    {
        var least = table.Sample.Any(row => row.Filled > 1) ? 2 : 1;
        return AllOf(table, table.Sample.FindAll(row => row.Filled >= least && !row.IsTotal));
    }

    public static List<ColumnProfile> AllOf(Table table, List<TableRow> rows) =>
        [.. table.Columns.Select(index => new ColumnProfile(table, rows, index))];

    /// <summary>Numbers values from 0, in the order in which they first come.</summary>
    public static int[] Number<T>(IEnumerable<T> values, IEqualityComparer<T>? comparer = null)
    {
        var ids = new Dictionary<T, int>(comparer);
        return [.. values.Select(value => ids.TryGetValue(value, out var id) ? id : ids[value] = ids.Count)];
    }

    /// <summary>It looks only as far as it takes to know.</summary>
    [MethodImpl(Hot.Loop)]
    public bool Mostly(Func<object, bool> holds)
    {
        var count = Math.Min(_cells.Count, Judged);
        var (needed, found) = ((count <= 4 ? 0.5 : Most) * count, 0);
        for (var place = 0; found < needed && found + count - place >= needed; place++)
        {
            found += holds(_cells[place]) ? 1 : 0;
        }

        return count > 0 && found >= needed;
    }

    [MethodImpl(Hot.Loop)]
    private static List<object> FilledCells(List<TableRow> rows, int column)
    {
        var cells = new List<object>(rows.Count);
        foreach (var row in rows)
        {
            if (row[column] is { } cell && !Cell.IsMissing(cell))
            {
                cells.Add(cell);
            }
        }

        return cells;
    }

    /// <summary>Bare numbers are dates only under a name that says so, or when they have all eight digits of one.</summary>
    private bool HoldsDates(TableOptions options)
    {
        if (options.DateFormat is not null && Mostly(cell => TableDates.Exact(cell, options) is not null))
        {
            return true;
        }

        if (!ColumnWords.IsDate(Name) && !ColumnWords.IsWeek(Name))
        {
            var couldBeCompact = !ColumnWords.IsLabel(Name) && !ColumnWords.IsQuantity(Name) && !ColumnWords.IsItem(Name);
            return IsNumeric
                ? couldBeCompact && Mostly(cell => Cell.Text(cell).Length == 8 && WrittenDate.Read(cell) is not null)
                : Mostly(cell => WrittenDate.IsPlainly(cell, options.Culture));
        }

        var couldBeWeeks = ColumnWords.IsWeek(Name) || WeekCodes.AreWeeks(_cells);
        return (couldBeWeeks && Mostly(cell => WeekCodes.Read(cell) is not null))
            || Mostly(cell => WrittenDate.Read(cell, options.Culture) is not null || TableDates.IsSerial(cell));
    }
}
