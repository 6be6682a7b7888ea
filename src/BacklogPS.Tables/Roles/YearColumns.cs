using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Recognizes columns of calendar and fiscal years.</summary>
internal static class YearColumns
{
    /// <summary>Short numbers that lie further apart than this are quantities.</summary>
    private const int MostYears = 20;

    /// <summary>Numbers outside these are no years of sales, unless a header says so.</summary>
    private const int FirstYear = 1950, LastYear = 2060;

    private static readonly HashSet<string> PlainNames = Names.Set("year yr jahr année annee año ano anno jaar år rok год");
    private static readonly Regex CalendarName = new("^(calendar|kalender|iso|order|sales|posting|invoice)?(years?|yr|jahr)$");
    private static readonly Regex FiscalName = new("^((fiscal|financial|fisc|fin)(year|yr)|fy|geschäftsjahr|gjahr|gj)$");
    private static readonly Regex Year = new(@"^\p{L}*\s?([0-9]{1,4})([/.-][0-9]+)?$");

    public static bool IsName(string key) => PlainNames.Contains(key) || CalendarName.IsMatch(key) || FiscalName.IsMatch(key);

    public static bool IsYear(ColumnProfile column) => IsCalendar(column) || IsFiscal(column);

    /// <summary>Years may as well be an age, so any but the plainest name needs years under it.</summary>
    public static bool IsCalendar(ColumnProfile column) =>
        PlainNames.Contains(column.Key) || (CalendarName.IsMatch(column.Key) && HasFullYears(column));

    public static bool IsFiscal(ColumnProfile column) => FiscalName.IsMatch(column.Key) && (HasFullYears(column)
        || (column.Kinds.Select(YearIn).OfType<int>().ToList() is { Count: > 0 } years && years.Max() - years.Min() < MostYears));

    /// <summary>By its name, or by values that are a run of recent years, each in several rows.</summary>
    public static bool CouldHoldYears(ColumnProfile column)
    {
        var numbers = column.Numbers;
        var isUnnamed = !ColumnWords.IsQuantity(column.Name) && !ColumnWords.IsItem(column.Name);
        bool Repeats() => 2 * numbers.Kinds <= numbers.Values.Length;
        return IsYear(column) || (isUnnamed && numbers.IsWithin(FirstYear, LastYear) && numbers.IsConsecutive && Repeats());
    }

    /// <summary>From 2023, FY23 or 2023/24.</summary>
    public static int? YearIn(object? cell) =>
        Year.Match(Cell.Text(cell)) is { Success: true } match ? (int)Numbers.Parse(match.Groups[1].Value, "The year") : null;

    /// <summary>Where months or weeks that go once round the calendar start again: 2 for 11, 12, 1, 2. Null in any other order.</summary>
    public static int? TurnIn(List<int> numbers) =>
        Enumerable.Range(1, numbers.Count - 1).Where(place => numbers[place] < numbers[place - 1]).ToList() is [var only]
        && numbers[numbers.Count - 1] < numbers[0]
            ? only
            : null;

    private static bool HasFullYears(ColumnProfile column) => column.Mostly(cell => YearIn(cell) is >= 1900 and < 2100);
}
