using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Numbers a file's periods from first to last, whether or not its own numbers start again each year.</summary>
internal sealed class YearAndPeriod
{
    private const int December = 12;
    private const int LongYear = 53;

    private readonly Table _table;
    private readonly ColumnProfile _year;
    private readonly ColumnProfile _period;

    /// <summary>For each year, the number of periods before it.</summary>
    private readonly Dictionary<int, int> _before = [];

    /// <summary>The calendar month or week that ends a fiscal year, such as 3 for April to March. Null if years start at 1.</summary>
    private readonly int? _yearEnd;

    public YearAndPeriod(Table table, ColumnProfile year, ColumnProfile period, bool mayFollowCalendar)
    {
        (_table, _year, _period) = (table, year, period);
        var periods = table.Rows().Select(PartsOf).OfType<(int Year, int Number)>().Distinct().ToList();
        _yearEnd = mayFollowCalendar ? YearEnd([.. periods.GroupBy(own => own.Year, own => own.Number).Select(Enumerable.ToList)]) : null;
        var spans = periods.Select(InCalendar).GroupBy(own => own.Year, own => own.Number)
            .ToDictionary(numbers => numbers.Key, numbers => (First: numbers.Min(), Last: numbers.Max()));
        var inOrder = spans.OrderBy(span => span.Key).Select(span => span.Value).ToList();

        // Every year is as long as the longest, except that only some have a 53rd week.
        var startsAgain = inOrder.Zip(inOrder.Skip(1), (earlier, later) => later.First <= earlier.Last).Contains(true);
        var longest = inOrder.Select(span => span.Last).DefaultIfEmpty().Max() + (inOrder.Any(span => span.First == 0) ? 1 : 0);
        var usual = longest == LongYear ? LongYear - 1 : longest;
        foreach (var own in spans.Keys)
        {
            var longYears = spans.Count(other => other.Key < own && other.Value.Last > usual);
            _before[own] = startsAgain ? (own - spans.Keys.Min()) * usual + longYears : 0;
        }
    }

    public string? Caution => _yearEnd is { } end
        ? $"Going by the order of the rows, each '{_year.Label}' ends with '{_period.Label}' {end}. If it starts with 1, sort the rows so."
        : null;

    public int NumberOf(TableRow row) => PartsOf(row) is { } parts && InCalendar(parts) is var (year, number)
        ? _before[year] + number
        : throw ModelErrors.UnreadableValue.Because(
            $"{_year.Label} {Cell.Shown(row[_year.Index])}, {_period.Label} {Cell.Shown(row[_period.Index])} is not a year and a period.");

    /// <summary>Takes each year's numbers in the order of their first rows. No year may run straight through the supposed end.</summary>
    private static int? YearEnd(List<List<int>> years)
    {
        var turning = years.FindAll(numbers => YearColumns.TurnIn(numbers) is { } turn && numbers[turn - 1] >= December);
        var end = turning.Max(numbers => (int?)numbers.Last());
        return years.Except(turning).Any(numbers => numbers.Min() <= end && numbers.Max() > end) ? null : end;
    }

    private (int Year, int Number) InCalendar((int Year, int Number) own) => own.Number <= _yearEnd ? (own.Year + 1, own.Number) : own;

    private (int Year, int Number)? PartsOf(TableRow row)
    {
        var number = NumberProfile.ValueOf(row[_period.Index]) ?? PartValues.NamedPart(row[_period.Index], _table);
        var isPeriod = number is >= 0 and <= DemandHistory.MaximumPeriods && number % 1 == 0;
        return isPeriod && YearColumns.YearIn(row[_year.Index]) is { } year ? (year, (int)number!) : null;
    }
}
