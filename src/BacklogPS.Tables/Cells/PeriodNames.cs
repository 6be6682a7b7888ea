using System.Globalization;
using System.Text.RegularExpressions;

namespace BacklogPS.Tables.Cells;

/// <summary>Reads the names of periods that are no dates: years, quarters, and counted ones such as Week 3.</summary>
internal static class PeriodNames
{
    private const string QuarterWord = "(?:q|qtr|quarter|quartal|t|trim|trimestre|kw?artaal|кв|квартал)";

    private static readonly Regex YearName = new(@"^\p{L}*\.?\s?((?:19|20)[0-9]{2})\s?\p{L}*\.?$");

    private static readonly Regex QuarterName = new(
        $"^(?:fy)?(?<year>(?:19|20)[0-9]{{2}})?(?:{QuarterWord}(?<quarter>[1-4])|(?<quarter>[1-4]){QuarterWord})"
        + "(?:fy)?(?<year>(?:19|20)[0-9]{2})?$");

    private static readonly Regex CountedName = new(
        "^(?:([wmpdt]|wk|kw|cw|week|woche|month|monat|period|periode|day|tag)[ _.#-]*)?([0-9]{1,6})$");

    /// <summary>From 2024, FY 2024 or 2024 год, but not from 2024 Total.</summary>
    public static int? Year(object? cell) =>
        YearName.Match(Cell.Text(cell)) is { Success: true } match && !Names.Words(match.Value).Any(Totals.IsLabel)
            ? Whole(match.Groups[1])
            : null;

    /// <summary>From Q3, 2024-Q3 or Q3 2024.</summary>
    public static (int? Year, int Quarter)? Quarter(object? cell) =>
        cell is string text && QuarterName.Match(Names.Key(text)) is { Success: true } match
            ? (match.Groups["year"].Success ? Whole(match.Groups["year"]) : null, Whole(match.Groups["quarter"]))
            : null;

    /// <summary>A quarter with its year, as a number that runs on from year to year.</summary>
    public static int? QuarterNumber(object? cell) => Quarter(cell) is ({ } year, var quarter) ? 4 * year + quarter : null;

    /// <summary>The word, if any, and the number of W3, Period 3 or 3.</summary>
    public static (string Word, int Number)? Counted(object? cell) =>
        CountedName.Match(Cell.Text(cell).ToLowerInvariant()) is { Success: true } match
            ? (match.Groups[1].Value, Whole(match.Groups[2]))
            : null;

    /// <summary>The length of the periods that a word counts, if it says.</summary>
    public static DemandPeriod? LengthOf(string word) => word switch
    {
        "day" or "tag" or "jour" or "dia" or "día" or "dag" or "день" => DemandPeriod.Day,
        "month" or "monat" or "mois" or "mes" or "mês" or "mese" or "maand" or "mon" or "месяц" => DemandPeriod.Month,
        _ => word == "w" || ColumnWords.IsWeek(word) ? DemandPeriod.Week : null,
    };

    private static int Whole(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
}
