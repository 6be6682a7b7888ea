using System.Text.RegularExpressions;
using BacklogPS.Model;

namespace BacklogPS.Tables.Cells;

/// <summary>A year and a week as bare numbers: 202403, 2024-03 or 03.2024. Months are written the same way.</summary>
internal static class WeekCodes
{
    /// <summary>This many different codes are more than a year of weeks, so the rest cannot change the answer.</summary>
    private const int Conclusive = 60;

    /// <summary>Ledgers have up to four closing periods after December.</summary>
    private const int MostLedgerPeriods = 16;

    /// <summary>Fewer numbers above 12 than this share are typing errors among months.</summary>
    private const double LeastShareBeyondMonths = 0.2;

    private static readonly Regex Code = new(
        "^(?:(?<year>(?:19|20)[0-9]{2})(?:[-/. ](?<week>[0-9]{1,2})|(?<week>[0-9]{2}))"
        + "|(?<week>[0-9]{1,2})[-/. ](?<year>(?:19|20)[0-9]{2}))$");

    /// <summary>The week that a cell names, if it is known to name one.</summary>
    public static PeriodDate? Read(object? cell) => Parts(cell) is var (year, week) ? WrittenDate.Week(year, week) : null;

    /// <summary>
    /// Whether the cells' numbers run too far for months. A 13 alone may be a fiscal calendar's last period, and 2023-24 a fiscal year.
    /// </summary>
    public static bool AreWeeks(IEnumerable<object?> cells)
    {
        var codes = cells.Distinct().Take(Conclusive).Select(Parts).OfType<(int Year, int Week)>().ToList();
        var beyond = codes.FindAll(code => code.Week is > 12 and <= 53 && code.Week != (code.Year + 1) % 100);
        return beyond.Select(code => code.Week).Distinct().Count() > 1 && beyond.Count >= LeastShareBeyondMonths * codes.Count
            && (beyond.Any(code => code.Week > MostLedgerPeriods) || codes.All(code => code.Year == codes[0].Year));
    }

    private static (int Year, int Week)? Parts(object? cell) => Code.Match(Cell.Text(cell)) is { Success: true } match
        ? ((int)Numbers.Parse(match.Groups["year"].Value, "year"), (int)Numbers.Parse(match.Groups["week"].Value, "week"))
        : null;
}
