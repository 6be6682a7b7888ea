using System.Globalization;
using System.Text.RegularExpressions;

namespace BacklogPS.Tables.Cells;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>The first day of a day, week or month.</summary>
internal readonly record struct PeriodDate(DateTime Start, DemandPeriod Length);

/// <summary>A date as people write it. <c>01/02/24</c> has up to three readings, so this keeps all until the column settles it.</summary>
internal readonly record struct WrittenDate(PeriodDate? DayFirst, PeriodDate? MonthFirst, PeriodDate? YearFirst)
{
    private const int LongestDate = 64;

    /// <summary>A two-digit year from here on is in the 1900s.</summary>
    private const int CenturyPivot = 60;

    private static readonly HashSet<string> WeekWords = Names.Set("w wk week kw cw");

    private static readonly HashSet<string> Fillers = Names.Set(
        "st nd rd th of de m mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday "
        + "mo di mi do fr sa so montag dienstag mittwoch donnerstag freitag samstag sonntag г год года р r 年 月 日 년 월 일");

    private static readonly Regex Time = new(
        @"^[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?\s*([ap]\.?m\.?)?\s*(z|utc|gmt)?\s*([+-][0-9:]{2,5})?$", RegexOptions.IgnoreCase);

    private static readonly Regex WeekLabel = new(
        @"^(?:(?<end>w/?e|(?:week|wk)\W*end(?:ing|ed)?)|w/?c|(?:week|wk)\W*(?:of|commencing|beginning|starting))[\s.:]+",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex Tokens = new(@"[0-9]+|[\p{L}\p{M}]+|[^\s,./-]");

    public bool DependsOnOrder => DayFirst != MonthFirst || DayFirst != YearFirst;

    public PeriodDate? In(DateOrder order) =>
        order == DateOrder.DayFirst ? DayFirst : order == DateOrder.MonthFirst ? MonthFirst : YearFirst;

    /// <summary>Whether a cell is a date and could not be an ordinary number.</summary>
    public static bool IsPlainly(object? cell, CultureInfo? culture = null) =>
        cell is DateTime || (cell is string text && !Cell.IsNumber(text) && Read(text, culture) is not null);

    public static bool IsTime(object? cell) => cell is TimeSpan || (cell is string text && Time.IsMatch(text));

    /// <summary>Null if the cell is no date. A time of day, and its zone, are dropped: the day is the one that is written.</summary>
    public static WrittenDate? Read(object? cell, CultureInfo? culture = null)
    {
        if (cell is DateTime typed)
        {
            return Fixed(new PeriodDate(typed.Date, DemandPeriod.Day));
        }

        var text = DayIn(Cell.Text(cell));
        if (text.Length is 0 or > LongestDate || text[0] == '-' || !text.Any(char.IsDigit))
        {
            return null;
        }

        string[] tokens = [.. Tokens.Matches(text.ToLowerInvariant())
            .Cast<Match>()
            .Select(token => token.Value)
            .Where(token => !Fillers.Contains(token))];
        var shape = string.Concat(tokens.Select(token => KindOf(token, culture)));
        var n = Array.ConvertAll(tokens, token => ValueOf(token, culture));
        var date = shape switch
        {
            "8" => Fixed(Day(n[0] / 10000, n[0] / 100 % 100, n[0] % 100) is { Start.Year: >= 1900 and < 2200 } day ? day : null),
            "6" => Fixed(n[0] is >= 190000 and < 220000 ? Month(n[0] / 100, n[0] % 100) : null),
            "Ynn" or "YMn" => Fixed(Day(n[0], n[1], n[2])),
            "Yn" or "YM" => Fixed(Month(n[0], n[1])),
            "nY" or "MY" => Fixed(Month(n[1], n[0])),
            "Mn" when tokens[1].Length == 2 => Fixed(Month(FullYear(n[1]), n[0])),
            "nMY" => Fixed(Day(n[2], n[1], n[0])),
            "MnY" => Fixed(Day(n[2], n[0], n[1])),
            "nMn" => Fixed(Day(FullYear(n[2]), n[1], n[0])),
            "Mnn" => Fixed(Day(FullYear(n[2]), n[0], n[1])),
            "YWn" => Fixed(Week(n[0], n[2])),
            "WnY" => Fixed(Week(n[2], n[1])),
            "YWnn" when n[3] is >= 1 and <= 7 && Week(n[0], n[2]) is { } week =>
                Fixed(new PeriodDate(week.Start.AddDays(n[3] - 1), DemandPeriod.Day)),
            "nnY" => new WrittenDate(Day(n[2], n[1], n[0]), Day(n[2], n[0], n[1]), null),
            "nnn" => new WrittenDate(
                tokens[2].Length == 2 ? Day(FullYear(n[2]), n[1], n[0]) : null,
                tokens[2].Length == 2 ? Day(FullYear(n[2]), n[0], n[1]) : null,
                tokens[0].Length == 2 ? Day(FullYear(n[0]), n[1], n[2]) : null),
            _ => default,
        };
        return date == default ? null : date;
    }

    /// <summary>Whether a date is written as W/E 7 Jan 2024 or Week ending 2024-01-07.</summary>
    public static bool EndsWeek(object? cell) => cell is string text && WeekLabel.Match(text).Groups["end"].Success;

    /// <summary>The text without a time of day after it, or words such as Week of before it.</summary>
    public static string DayIn(string written)
    {
        var text = written is ['W' or 'w', ..] ? WeekLabel.Replace(written, "") : written;
        var start = text.IndexOf(':');
        while (start > 0 && char.IsDigit(text[start - 1]))
        {
            start--;
        }

        return start > 0 && text[start - 1] is ' ' or 'T' or '\u00A0' ? text.Substring(0, start - 1) : text;
    }

    public static PeriodDate? Day(int year, int month, int day) =>
        year is >= 1 and <= 9998 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new PeriodDate(new DateTime(year, month, day), DemandPeriod.Day)
            : null;

    public static PeriodDate? Month(int year, int month) =>
        Day(year, month, 1) is { } first ? first with { Length = DemandPeriod.Month } : null;

    /// <summary>An ISO week: the first is the one with 4 January in it, and each belongs to the year of its Thursday.</summary>
    public static PeriodDate? Week(int year, int week) =>
        year > 1 && week is >= 1 and <= 53 && Day(year, 1, 4) is { } fourth && MondayOf(fourth.Start).AddDays(7 * (week - 1)) is var monday
        && monday.AddDays(3).Year == year
            ? new PeriodDate(monday, DemandPeriod.Week)
            : null;

    public static DateTime MondayOf(DateTime day) => day.AddDays(-(((int)day.DayOfWeek + 6) % 7));

    private static WrittenDate Fixed(PeriodDate? date) => new(date, date, date);

    private static int FullYear(int twoDigits) => twoDigits + (twoDigits < CenturyPivot ? 2000 : 1900);

    private static int ValueOf(string token, CultureInfo? culture) =>
        int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : MonthNames.Find(token, culture) ?? 0;

    /// <summary>n for one or two digits, Y for four, the count for six or eight; M for a month's name and W for a word for week.</summary>
    private static char KindOf(string token, CultureInfo? culture) => token[0] is >= '0' and <= '9'
        ? token.Length switch { 1 or 2 => 'n', 4 => 'Y', 6 => '6', 8 => '8', _ => '?' }
        : WeekWords.Contains(token) ? 'W' : MonthNames.Find(token, culture) is null ? '?' : 'M';
}
