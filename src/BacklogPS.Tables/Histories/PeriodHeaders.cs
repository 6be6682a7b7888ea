using System.Text.RegularExpressions;

namespace BacklogPS.Tables;

/// <summary>The columns of a file that has one for each period, and the slot that each stands for.</summary>
internal sealed class PeriodHeaders
{
    private readonly Table _table;
    private readonly bool _areDates;

    private PeriodHeaders(Table table, List<ColumnProfile> columns, bool areDates, ColumnProfile? year) =>
        (_table, Columns, _areDates, Year) = (table, columns, areDates, year);

    public List<ColumnProfile> Columns { get; }

    /// <summary>The column that says which year a row's months or weeks belong to, if there is one.</summary>
    public ColumnProfile? Year { get; }

    /// <summary>Headers that are dates; or, beside a column of items or of years, that name months or count up (W1, W2, W3).</summary>
    public static PeriodHeaders? Find(Table table, List<ColumnProfile> columns, bool hasTimes, bool hasItems)
    {
        var named = columns.FindAll(column => column.Name is not null && !column.IsText);
        var dated = named.FindAll(column => table.Options.DateFormat is null
            ? WrittenDate.Read(column.Name) is not null && !(hasTimes && Cell.IsNumber(column.Name))
            : TableDates.Exact(column.Name, table.Options) is not null);
        if (dated.Count > 1)
        {
            return new PeriodHeaders(table, dated, areDates: true, null);
        }

        var year = named.Find(column => Timeline.IsYear(column.Key));
        var counted = named
            .GroupBy(column => WrittenDate.MonthNamed(column.Key) is null ? Regex.Replace(column.Key, "[0-9]+$", "#") : "month")
            .FirstOrDefault(group => group.Count() > 2 && Regex.IsMatch(group.Key, "^(month|(|[wmpdt]|wk|kw|week|month|period|day)#)$"));
        return counted is null || hasTimes || !(hasItems || year is not null)
            ? null
            : new PeriodHeaders(table, [.. counted], areDates: false, year);
    }

    /// <summary>A function that gives a row's slots, one for each column.</summary>
    public Func<TableRow, int[]> SlotsIn(DemandBook book)
    {
        if (Year is { } year)
        {
            return row => [.. Columns.Select(column => book.SlotOf(Within(Timeline.Whole(_table, row, year), column)))];
        }

        var dates = new TableDates(_table.Options, "The header", Columns.Select(column => column.Name), _table.Log);
        int[] slots = [.. Columns.Select((column, place) => _areDates ? book.SlotOf(dates.Read(column.Name)) : place + 1)];
        return _ => slots;
    }

    private PeriodDate Within(int year, ColumnProfile column)
    {
        var number = WrittenDate.MonthNamed(column.Key)
            ?? (int.TryParse(Regex.Match(column.Key, "[0-9]+$").Value, out var counted) ? counted : 0);
        var areWeeks = Regex.IsMatch(column.Key, "^(w|kw)") || Columns.Count > 13;

        // The column for week 53 is there in every year, and joins week 52 in those that have none.
        var date = year < 1000 ? null
            : areWeeks ? WrittenDate.Week(year, number) ?? (number == 53 ? WrittenDate.Week(year, 52) : null)
            : WrittenDate.Month(year, number);
        return date ?? throw ModelErrors.UnreadableValue.Because($"{Year!.Name} {year} and '{column.Name}' are not a month or a week.");
    }
}
