using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

/// <summary>A unit of time that a user has named. How long a working day is depends on the calendar.</summary>
internal readonly record struct NamedUnit(double Days, bool IsWorkingDay = false)
{
    public static readonly NamedUnit Day = new(1);
    public static readonly NamedUnit Year = new(TimeSpans.Year);

    public double DaysUnder(WorkCalendar calendar) => IsWorkingDay ? (double)TimeSpans.Week / calendar.WorkingDays.Count : Days;
}

/// <summary>The words for units of time. A bare m could be minutes or months, and is not among them.</summary>
internal static class TimeWords
{
    private const double Hour = 1.0 / TimeSpans.HoursPerDay;

    private static readonly Dictionary<string, NamedUnit> Nouns = Spellings(
        (new(Hour / 3600), "s sec secs second seconds"),
        (new(Hour / 60), "min mins minute minutes"),
        (new(Hour), "h hr hrs hour hours"),
        (NamedUnit.Day, "d day days calendarday calendardays"),
        (new(1, IsWorkingDay: true), "workingday workingdays workday workdays businessday businessdays"),
        (new(TimeSpans.Week), "w wk wks week weeks"),
        (new(TimeSpans.Month), "mo mos mth mths month months"),
        (new(TimeSpans.Year / 4), "qtr quarter quarters"),
        (NamedUnit.Year, "y yr yrs year years annum"));

    private static readonly Dictionary<string, NamedUnit> Adverbs = Spellings(
        (new(Hour), "hourly"),
        (NamedUnit.Day, "daily"),
        (new(TimeSpans.Week), "weekly"),
        (new(TimeSpans.Month), "monthly"),
        (NamedUnit.Year, "yearly annual annually pa"));

    private static readonly HashSet<string> PerWords = Names.Set("per a an every");

    /// <summary>What is counted, which says nothing about time.</summary>
    private static readonly HashSet<string> CountWords = Names.Set("unit units case cases pc pcs piece pieces each ea qty");

    /// <summary>The words of a text in lower case, with a slash as "per".</summary>
    public static string[] Of(string text) => Names.Words(text.Replace("/", " per "));

    public static NamedUnit? Adverb(string word) => Adverbs.TryGetValue(word, out var unit) ? unit : null;

    /// <summary>Whether the words are only "units", "per case" or the like. "Stock in" and "Stock A" say more.</summary>
    public static bool SayNothing(IReadOnlyList<string> words) =>
        words.All(word => IsFiller(word) || PerWords.Contains(word)) && (words.Count == 0 || CountWords.Contains(words[words.Count - 1]));

    /// <summary>The unit in "days" or "in working days".</summary>
    public static NamedUnit? Length(IEnumerable<string> words) =>
        Nouns.TryGetValue(string.Concat(words.Where(word => word != "in")), out var unit) ? unit : null;

    /// <summary>The unit in "per week", "cases per week", "per unit and year", "weekly" or "p.a.".</summary>
    public static NamedUnit? Per(IReadOnlyList<string> words)
    {
        var telling = words.Where(word => !IsFiller(word)).ToList();
        var hasPer = telling.Count > 0 && PerWords.Contains(telling[0]);
        return hasPer ? Length(telling.SkipWhile(PerWords.Contains)) : Adverb(string.Concat(telling));
    }

    /// <summary>The usual word for a unit.</summary>
    public static string NameOf(NamedUnit unit) =>
        "second,minute,hour,day,working day,week,month,quarter,year".Split(',').First(word => Length(Of(word)) == unit);

    /// <summary>A scenario's TimeUnit, which may be a noun or an adverb.</summary>
    public static NamedUnit? Label(string text) => Length(Of(text)) ?? Per(Of(text));

    private static bool IsFiller(string word) => CountWords.Contains(word) || word is "in" or "and";

    private static Dictionary<string, NamedUnit> Spellings(params (NamedUnit Unit, string Words)[] units) =>
        units.SelectMany(one => one.Words.Split(' ').Select(word => (word, one.Unit))).ToDictionary(one => one.word, one => one.Unit);
}
