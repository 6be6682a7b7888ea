using System.Globalization;

namespace BacklogPS.Tables.Files;

/// <summary>What the first rows show of one column.</summary>
internal sealed class ColumnProfile
{
    /// <summary>A few bad cells do not change what a column is.</summary>
    private const double Most = 0.6;

    /// <summary>It takes this many different values to see that numbers count up.</summary>
    private const int LeastRun = 4;

    private readonly List<object> _cells;
    private readonly int _rows;
    private List<string>? _kinds;

    private ColumnProfile(Table table, List<TableRow> rows, int index)
    {
        (Index, Name, _rows) = (index, table.NameOf(index), rows.Count);
        _cells = [.. rows.Select(row => row[index]).OfType<object>().Where(cell => cell is not "-")];
        IsNumeric = Mostly(Cell.IsNumber);
        var isNamedDate = ColumnWords.IsDate(Name);
        var couldBeWeeks = ColumnWords.IsWeek(Name) || (isNamedDate && WeekCodes.AreWeeks(_cells));
        IsDate = (table.Options.DateFormat is not null && Mostly(cell => TableDates.Exact(cell, table.Options) is not null))
            || (couldBeWeeks && Mostly(cell => WeekCodes.Read(cell) is not null))
            || Mostly(
                cell => WrittenDate.IsPlainly(cell) || (isNamedDate && (WrittenDate.Read(cell) is not null || TableDates.IsSerial(cell))))
            || (!ColumnWords.IsLabel(Name) && !ColumnWords.IsQuantity(Name)
                && Mostly(cell => Cell.Text(cell).Length == 8 && WrittenDate.Read(cell) is not null));
        IsText = !IsNumeric && !IsDate && 2 * _cells.Count > _rows && !Mostly(WrittenDate.IsTime)
            && !Mostly(cell => Cell.YesOrNo(cell) is not null && Cell.Text(cell).Length > 1);
    }

    public int Index { get; }

    public string? Name { get; }

    public string Key => Names.Key(Name ?? "");

    public bool IsDate { get; }

    public bool IsNumeric { get; }

    public bool IsText { get; }

    public bool IsEmpty => _cells.Count == 0;

    public bool IsMoney => IsNumeric
        && Mostly(cell => Cell.Text(cell).Any(sign => char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol));

    /// <summary>Its different values.</summary>
    public List<string> Kinds => _kinds ??= [.. _cells.Select(Cell.Text).Distinct(Names.ItemComparer)];

    public bool HasRepeats => _cells.Distinct().Count() < _cells.Count;

    /// <summary>Whether it holds whole numbers that creep up, as those of rows and receipts do.</summary>
    public bool CountsUp
    {
        get
        {
            double[] values = [.. _cells.Select(cell => Numbers.TryParse(Cell.Text(cell), out var value) ? value : double.NaN)];
            double[] steps = [.. values.Skip(1).Zip(values, (next, value) => next - value)];
            return values.All(value => value == Math.Floor(value)) && steps.All(step => step >= 0)
                && values.Distinct().Count() >= Math.Min(LeastRun, Math.Max(_rows, 2))
                && steps.Count(step => step <= 1) >= Most * steps.Length;
        }
    }

    /// <summary>Leaves out totals, and notes of a single cell.</summary>
    public static List<ColumnProfile> AllOf(Table table)
    {
        var least = table.Sample.Any(row => row.Filled > 1) ? 2 : 1;
        var rows = table.Sample.Where(row => row.Filled >= least && !row.IsTotal).ToList();
        return [.. table.Columns.Select(index => new ColumnProfile(table, rows, index))];
    }

    public bool Mostly(Func<object, bool> holds) =>
        _cells.Count > 0 && _cells.Count(holds) >= (_cells.Count <= 4 ? 0.5 : Most) * _cells.Count;
}
