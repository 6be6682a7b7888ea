using System.Text.RegularExpressions;

namespace BacklogPS.Tables.Histories;

/// <summary>The columns of a file that has one for each period, and the slot that each stands for.</summary>
internal sealed class PeriodHeaders
{
    /// <summary>The name of a quarter, a half or a year.</summary>
    private static readonly Regex Subtotal = new("^([0-9]{4})?((q|qtr|quarter|h|fy|ytd)[0-9]*)?$");

    private readonly Table _table;
    private readonly bool _areDates;

    private PeriodHeaders(Table table, List<ColumnProfile> columns, bool areDates, ColumnProfile? year) =>
        (_table, Columns, _areDates, Year) = (table, columns, areDates, year);

    public List<ColumnProfile> Columns { get; }

    /// <summary>The column that says which year a row's months or weeks belong to, if there is one.</summary>
    public ColumnProfile? Year { get; }

    /// <summary>A reason to doubt the periods, if there is one.</summary>
    public string? Caution => Year is { } year && !YearColumns.IsFiscal(year) && Turn < Columns.Count
        ? $"The columns from '{Columns[Turn].Name}' on are taken to lie in the year after '{year.Name}'. "
            + "If they do not, put the columns in calendar order."
        : null;

    /// <summary>The place of the first column in the next calendar year, such as January in a row from April to March.</summary>
    private int Turn => YearColumns.TurnIn(Columns.ConvertAll(NumberOf)) ?? Columns.Count;

    /// <summary>Headers that are dates; or, beside a column of items or of years, that name months or count up (W1, W2, W3).</summary>
    public static PeriodHeaders? Find(Table table, List<ColumnProfile> columns, bool hasTimes, bool hasItems)
    {
        var named = columns.FindAll(column => column.Name is not null && !column.IsText);

        // Beside dates, with no column of items, headers like 2010-14 are part numbers.
        var areWeeks = (hasItems || !hasTimes) && WeekCodes.AreWeeks(named.Select(column => column.Name));
        bool IsDate(string? name) => table.Options.DateFormat is not null
            ? TableDates.Exact(name, table.Options) is not null
            : (WrittenDate.Read(name) is not null || (areWeeks && WeekCodes.Read(name) is not null)) && !(hasTimes && Cell.IsNumber(name));

        var dated = named.FindAll(column => IsDate(column.Name));
        if (dated.Count > 1)
        {
            return new PeriodHeaders(table, dated, areDates: true, null);
        }

        var year = named.Find(YearColumns.IsYear);
        var counted = named
            .GroupBy(column => MonthNames.Find(column.Key, null) is null ? Regex.Replace(column.Key, "[0-9]+$", "#") : "month")
            .FirstOrDefault(group => group.Count() > 2 && Regex.IsMatch(group.Key, "^(month|(|[wmpdt]|wk|kw|week|month|period|day)#)$"));
        return counted is null || hasTimes || !(hasItems || year is not null)
            ? null
            : new PeriodHeaders(table, [.. counted], areDates: false, year);
    }

    /// <summary>Whether another column that is no total stands among these, or after them with a number in its name.</summary>
    public bool SeemsToInclude(ColumnProfile other) =>
        other.Index > Columns[0].Index && other.Name is { } name && !Names.Words(name).Any(Table.IsTotalLabel)
        && !Subtotal.IsMatch(other.Key) && (other.Index < Columns[Columns.Count - 1].Index || name.Any(char.IsDigit));

    /// <summary>A function that gives a row's slots, one for each column.</summary>
    public Func<TableRow, int[]> SlotsIn(DemandBook book)
    {
        if (Year is { } year)
        {
            var turn = Turn;
            return row =>
            {
                var first = Timeline.Whole(_table, row, year);
                return [.. Columns.Select((column, place) => book.SlotOf(Within(place < turn ? first : first + 1, column)))];
            };
        }

        var dates = new TableDates(_table.Options, "The header", Columns.Select(column => column.Name), _table.Log);
        int[] slots = [.. Columns.Select((column, place) => _areDates ? book.SlotOf(dates.Read(column.Name)) : place + 1)];
        return _ => slots;
    }

    private static int NumberOf(ColumnProfile column) =>
        MonthNames.Find(column.Key, null) ?? (int.TryParse(Regex.Match(column.Key, "[0-9]+$").Value, out var counted) ? counted : 0);

    private PeriodDate Within(int year, ColumnProfile column)
    {
        var number = NumberOf(column);
        var areWeeks = Regex.IsMatch(column.Key, "^(w|kw)") || Columns.Count > 13;

        // The column for week 53 is there in every year, and joins week 52 in those that have none.
        var date = year < 1000 ? null
            : areWeeks ? WrittenDate.Week(year, number) ?? (number == 53 ? WrittenDate.Week(year, 52) : null)
            : WrittenDate.Month(year, number);
        return date ?? throw ModelErrors.UnreadableValue.Because($"{Year!.Name} {year} and '{column.Name}' are not a month or a week.");
    }
}
