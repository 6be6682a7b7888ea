using System.Collections.Concurrent;
using System.Globalization;

namespace BacklogPS.Tables.Cells;

/// <summary>The names of months: in some western languages always, and in any other that a culture names.</summary>
internal static class MonthNames
{
    private const int ShortestName = 3;

    // English, German, French, Spanish, Italian, Portuguese, Dutch and Scandinavian. Any start of a name that has three letters and
    // fits one month will do.
    private static readonly string[][] Western = Array.ConvertAll<string, string[]>(
    [
        "january januar jänner janvier enero gennaio januari janeiro",
        "february februar février fevrier febrero febbraio februari fevereiro",
        "march märz maerz mrz mars marzo maart mrt março marts", "april avril abril aprile", "may mai mayo maggio mei maio maj",
        "june juni juin junio giugno junho", "july juli juillet julio luglio julho", "august août aout agosto augustus augusti",
        "september septembre septiembre settembre setembro", "october oktober octobre octubre ottobre outubro",
        "november novembre noviembre novembro", "december dezember décembre decembre diciembre dicembre dezembro desember",
    ], names => names.Split(' '));

    /// <summary>The languages that a message can suggest. Loading all that .NET knows would take seconds.</summary>
    private static readonly Lazy<CultureInfo[]> Installed = new(() =>
    [
        .. ("ru-RU uk-UA bg-BG pl-PL cs-CZ sk-SK sl-SI hr-HR hu-HU ro-RO el-GR tr-TR fi-FI et-EE lv-LV lt-LT ca-ES id-ID vi-VN th-TH "
            + "hi-IN he-IL ar-EG zh-CN ja-JP ko-KR").Split(' ').Select(TryCulture).OfType<CultureInfo>(),
    ]);

    private static readonly ConcurrentDictionary<string, string[][]> ByCulture = new();

    /// <summary>The month, from 1, that a whole cell names.</summary>
    public static int? In(object? cell, CultureInfo? culture) => cell is string text ? Find(Names.Key(text), culture) : null;

    /// <summary>The month, from 1, that a word in lower case names.</summary>
    public static int? Find(string word, CultureInfo? culture) =>
        (culture is null ? null : Find(word, NamesIn(culture))) ?? Find(word, Western);

    /// <summary>The culture in which the most of some words are months, if at least so many different months are among them.</summary>
    public static CultureInfo? CultureOf(IEnumerable<string> words, int least)
    {
        HashSet<string> keys = [.. words.Select(Names.Key).Where(key => !key.All(char.IsDigit))];
        var best = (keys.Count < least ? [] : Installed.Value)
            .Select(culture => (Culture: culture, Months: NamesIn(culture).Count(keys.Overlaps)))
            .OrderByDescending(found => found.Months).FirstOrDefault();
        return best.Months >= least ? best.Culture : null;
    }

    private static string[][] NamesIn(CultureInfo culture) => ByCulture.GetOrAdd(culture.Name, _ => NamesOf(culture));

    private static CultureInfo? TryCulture(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name);
        }
        catch (CultureNotFoundException)
        {
            // .NET may run with no cultures at all.
            return null;
        }
    }

    private static int? Find(string word, string[][] months)
    {
        bool Fits(string name) => word.Length >= ShortestName ? name.StartsWith(word, StringComparison.Ordinal) : name == word;

        var fits = word.Length == 0 || word.All(char.IsDigit) ? [] : Array.FindAll(months, names => names.Any(Fits));
        fits = fits.Length > 1 ? Array.FindAll(fits, names => names.Contains(word)) : fits;
        return fits.Length == 1 ? Array.IndexOf(months, fits[0]) + 1 : null;
    }

    /// <summary>Those of the Gregorian calendar, which is not every culture's first choice.</summary>
    private static string[][] NamesOf(CultureInfo culture)
    {
        var format = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
        if (format.Calendar is not GregorianCalendar && culture.OptionalCalendars.OfType<GregorianCalendar>().FirstOrDefault() is { } own)
        {
            format.Calendar = own;
        }

        string[][] forms =
            [format.MonthNames, format.MonthGenitiveNames, format.AbbreviatedMonthNames, format.AbbreviatedMonthGenitiveNames];
        string[] Spellings(string name) => [Names.Key(name), Names.Key(culture.TextInfo.ToUpper(name))];
        return [.. Enumerable.Range(0, 12).Select(month => forms.SelectMany(names => Spellings(names[month])).Distinct().ToArray())];
    }
}
