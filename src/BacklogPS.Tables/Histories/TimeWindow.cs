using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Histories;

/// <summary>What -From and -To keep of a file. Each is a date, read as the file's cells are, or the number of a period.</summary>
internal sealed class TimeWindow
{
    /// <summary>In a file with dates, a number from here on is a year, and a smaller one counts periods.</summary>
    private const int FirstYear = 1900, LastYear = 2199;

    private readonly Table _table;
    private readonly DateOrder? _order;
    private readonly DemandPeriod? _precision;
    private readonly Bound? _from;
    private readonly Bound? _to;

    /// <summary>The file's dates have been read by <paramref name="dates"/> to a <paramref name="precision"/>, if it has any.</summary>
    public TimeWindow(HistoryOptions options, Table table, TableDates? dates, DemandPeriod? precision)
    {
        (_table, _order, _precision) = (table, dates?.Order, precision);

        // The bounds choose among the dates as they are written, but a week is booked on its first day.
        var lead = dates?.Ended == DemandPeriod.Week ? 6 : 0;
        Bound? AsBooked(Bound? bound) => bound is null ? null : new(bound.FirstDay - lead, bound.LastDay - lead, bound.Number);
        (_from, _to) = (AsBooked(Read(options.From, "From")), AsBooked(Read(options.To, "To")));
    }

    /// <summary>Refuses a value that no file could make sense of.</summary>
    public static void RequireReadable(object? value, string parameter, TableOptions options)
    {
        var isExact = options.DateFormat is not null && TableDates.Exact(value, options) is not null;
        var isReadable = value is null || isExact || NumberIn(value) is not null || WeekCodes.Read(value) is not null
            || GivenDate.TryRead(value, options.Culture, DateOrder.DayFirst) is not null;
        if (!isReadable)
        {
            throw Unreadable(value, parameter);
        }
    }

    /// <summary>Whether a day lies before -From or after -To.</summary>
    public bool Excludes(int day) => day < _from?.FirstDay || day > _to?.LastDay;

    /// <summary>Whether -From or -To names a day this close to another, which shows that the user knows of it.</summary>
    public bool Reaches(int day, int within) => day - _from?.FirstDay <= within || _to?.LastDay - day <= within;

    /// <summary>The first and last slot to keep. A number counts from the first period, unless the file has its own numbers.</summary>
    public (int From, int To) Slots(PeriodGrid grid, int first, bool hasOwnNumbers, IReadOnlyCollection<int> slots)
    {
        var offset = hasOwnNumbers ? 0 : grid.IndexOf(first) - 1;
        int SlotAt(long index) => slots.Where(slot => grid.IndexOf(slot) >= index).DefaultIfEmpty(int.MaxValue).Min();

        return (
            _from?.Number is { } from ? SlotAt((long)offset + from) : _from?.FirstDay ?? 0,
            _to?.Number is { } to ? SlotAt(offset + 1L + to) - 1 : _to?.LastDay ?? int.MaxValue);
    }

    private static int? NumberIn(object? value) =>
        int.TryParse(Cell.Text(value), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static BacklogException Unreadable(object? value, string parameter) => ModelErrors.UnreadableValue.Because(
        $"-{parameter} has {Cell.Shown(value)}, which is not a date or a period's number. Write one like 2024-01-31, or like 13.");

    private static Bound Days(DateTime first, DateTime next) => new(DemandBook.SlotOf(first), DemandBook.SlotOf(next) - 1, null);

    private Bound? Read(object? value, string parameter)
    {
        var number = NumberIn(value);
        if (value is null || _precision is null || number < FirstYear)
        {
            return value is null ? null : new Bound(null, null, number ?? throw TableErrors.NoData.Because(
                $"The file has no dates for -{parameter} to choose by. Give a period's number, such as -{parameter} 13."));
        }

        if (number is { } year and <= LastYear)
        {
            return Days(new DateTime(year, 1, 1), new DateTime(year + 1, 1, 1));
        }

        var (start, length) = DateIn(value, parameter) ?? throw Unreadable(value, parameter);
        var days = length == DemandPeriod.Month ? DateTime.DaysInMonth(start.Year, start.Month) : length == DemandPeriod.Week ? 7 : 1;
        return new Bound(DemandBook.SlotOf(start), DemandBook.SlotOf(start) + days - 1, null);
    }

    private PeriodDate? DateIn(object value, string parameter)
    {
        var options = _table.Options;
        var asCell = (options.DateFormat is null || Cell.AsDate(value) is not null ? null : TableDates.Exact(value, options))
            ?? (_precision == DemandPeriod.Week ? WeekCodes.Read(value) : null)
            ?? TableDates.Serial(value);
        if (asCell is not null)
        {
            return asCell;
        }

        var date = GivenDate.TryRead(value, options.Culture, _order ?? GivenDate.OrderOf(options.Culture ?? CultureInfo.CurrentCulture));
        if (options.Culture is null && WrittenDate.Read(value) is { DayFirst: { } one, MonthFirst: { } other } && one != other)
        {
            _table.Log.Warn($"-{parameter} {Cell.Shown(value)} is read as {Cell.Text(date?.Start)}. Write it so, or give -Culture.");
        }

        return date;
    }

    private sealed record Bound(int? FirstDay, int? LastDay, int? Number);
}
