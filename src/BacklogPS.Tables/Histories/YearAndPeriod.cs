using System.Text.RegularExpressions;

namespace BacklogPS.Tables;

/// <summary>Numbers a file's periods from first to last, whether or not its own numbers start again each year.</summary>
internal sealed class YearAndPeriod
{
    private const int LongYear = 53;

    private static readonly Regex Year = new(@"^\p{L}*\s?([0-9]{1,4})([/.-][0-9]+)?$");

    private readonly ColumnProfile _year;
    private readonly ColumnProfile _period;

    /// <summary>For each year, the number of periods before it.</summary>
    private readonly Dictionary<int, int> _before = [];

    public YearAndPeriod(Table table, ColumnProfile year, ColumnProfile period)
    {
        (_year, _period) = (year, period);
        var spans = new SortedDictionary<int, (int First, int Last)>();
        foreach (var row in table.Rows())
        {
            if (PartsOf(row) is var (own, number))
            {
                spans[own] = spans.TryGetValue(own, out var span)
                    ? (Math.Min(span.First, number), Math.Max(span.Last, number))
                    : (number, number);
            }
        }

        // Every year is as long as the longest, except that only some have a 53rd week.
        var startsAgain = spans.Values.Zip(spans.Values.Skip(1), (earlier, later) => later.First <= earlier.Last).Contains(true);
        var longest = spans.Values.Select(span => span.Last).DefaultIfEmpty().Max() + (spans.Values.Any(span => span.First == 0) ? 1 : 0);
        var usual = longest == LongYear ? LongYear - 1 : longest;
        foreach (var own in spans.Keys)
        {
            var longYears = spans.Count(other => other.Key < own && other.Value.Last > usual);
            _before[own] = startsAgain ? (own - spans.Keys.First()) * usual + longYears : 0;
        }
    }

    /// <summary>From 2023, FY23 or 2023/24.</summary>
    public static int? YearIn(object? cell) =>
        Year.Match(Cell.Text(cell)) is { Success: true } match ? (int)Numbers.Parse(match.Groups[1].Value, "The year") : null;

    public int NumberOf(TableRow row) => PartsOf(row) is var (year, number)
        ? _before[year] + number
        : throw ModelErrors.UnreadableValue.Because(
            $"{_year.Name} {Cell.Shown(row[_year.Index])}, {_period.Name} {Cell.Shown(row[_period.Index])} is not a year and a period.");

    private (int Year, int Number)? PartsOf(TableRow row) =>
        YearIn(row[_year.Index]) is { } year && Numbers.TryParse(Cell.Text(row[_period.Index]), out var number)
        && number is >= 0 and <= DemandHistory.MaximumPeriods && number % 1 == 0
            ? (year, (int)number)
            : null;
}
