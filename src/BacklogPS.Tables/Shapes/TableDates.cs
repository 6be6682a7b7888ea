using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>Reads the dates of one column, or of a header. Whether the day or the month comes first is settled over all of them.</summary>
internal sealed class TableDates(TableOptions options, string label, IEnumerable<object?> cells, IImportLog log)
{
    /// <summary>Once this many different dates fit one order alone, and none another, the rest cannot change the answer.</summary>
    private const int Conclusive = 40;

    // Excel's day numbers from 1954 to 2119, which is what a date looks like once it has lost its format.
    private const double FirstSerial = 20_000, LastSerial = 80_000;

    /// <summary>A workbook that counts days from 1904 has numbers that are smaller by this much.</summary>
    private const int DaysTo1904 = 1462;

    private const int MostRemembered = 100_000;

    /// <summary>This many cells show whether dates lie a week apart.</summary>
    private const int Judged = 2000;

    private readonly Dictionary<string, PeriodDate> _known = [];
    private bool? _areWeeks;
    private DateOrder? _order;
    private string? _format;

    /// <summary>The order of day and month, if the dates have left that open.</summary>
    public DateOrder? Order => _order;

    /// <summary>The -DateFormat that says that order, if one form fits all the dates that have been read.</summary>
    public string? Format => _format is { } format
        && _known.All(known => Exact(known.Key, options with { DateFormat = format }) == known.Value) ? format : null;

    /// <summary>The period whose last day each date is. Null if dates start their periods, or are simply days.</summary>
    public DemandPeriod? Ended { get; private set; }

    public static bool IsSerial(object? cell) =>
        cell is not DateTime && Numbers.TryParse(Cell.Text(cell), out var days) && days is >= FirstSerial and <= LastSerial;

    public static PeriodDate? Serial(object? cell) =>
        IsSerial(cell) ? new PeriodDate(DateTime.FromOADate(Numbers.Parse(Cell.Text(cell), "A date")).Date, DemandPeriod.Day) : null;

    public static PeriodDate? Exact(object? cell, TableOptions options)
    {
        var (text, format) = (Cell.Text(cell), options.DateFormat!);
        var canBeShort = !format.Contains("ddd") && !format.Contains("MMM") && !format.All(char.IsLetter);
        string[] lengths = [format, canBeShort ? format.Replace("dd", "d").Replace("MM", "M") : format];

        // To .NET a slash stands for the culture's own sign, but whoever writes one has mostly seen it in the file.
        string[] formats = [.. lengths, .. lengths.Select(form => form.Replace("/", "'/'"))];
        var culture = options.Culture ?? CultureInfo.InvariantCulture;
        return DateTime.TryParseExact(text, formats, culture, DateTimeStyles.AllowWhiteSpaces, out var date)
            || DateTime.TryParseExact(WrittenDate.DayIn(text), formats, culture, DateTimeStyles.AllowWhiteSpaces, out date)
            ? new PeriodDate(date.Date, format.Contains("d") ? DemandPeriod.Day : DemandPeriod.Month)
            : null;
    }

    /// <summary>Finds out whether the dates end their periods: by their own words, or by the headings that stand over them.</summary>
    public TableDates Under(IEnumerable<string?> headings)
    {
        var said = WrittenDate.EndsWeek(cells.FirstOrDefault(cell => cell is not null))
            ? DemandPeriod.Week
            : headings.Max(ColumnWords.PeriodEndedBy);
        var gaps = said is null ? [] : Gaps();
        var areWeekly = gaps.Contains(7) && gaps.TrueForAll(gap => gap % 7 == 0);

        // Whatever the heading says, dates that mostly follow day on day are days.
        var areDaily = 2 * gaps.Count(gap => gap < 4) > gaps.Count;
        Ended = said switch
        {
            DemandPeriod.Week when !areDaily => said,
            DemandPeriod.Day when areWeekly => DemandPeriod.Week,

            // Several ends of months show their period by their spacing.
            DemandPeriod.Month when gaps.Count == 0 => said,
            _ => null,
        };
        if (Ended is { } period)
        {
            log.Detected($"{label}: each date is the last day of its {period.ToString().ToLowerInvariant()}.");
        }

        return this;
    }

    /// <summary>The period that a cell stands for.</summary>
    public PeriodDate Read(object? cell) => (AsWritten(cell), Ended) switch
    {
        ({ Length: DemandPeriod.Day, Start.Year: > 1 } last, DemandPeriod.Week) => new(last.Start.AddDays(-6), DemandPeriod.Week),
        ({ Length: DemandPeriod.Day } last, DemandPeriod.Month) => new(last.Start.AddDays(1 - last.Start.Day), DemandPeriod.Month),
        var (date, _) => date,
    };

    /// <summary>The days between the different dates of the first cells.</summary>
    private List<int> Gaps()
    {
        var days = cells.OfType<object>().Take(Judged).Distinct().Select(cell => cell is DateTime typed ? typed.Date : Parse(cell)?.Start)
            .OfType<DateTime>().Distinct().OrderBy(day => day).ToList();
        return [.. days.Zip(days.Skip(1), (day, next) => (next - day).Days)];
    }

    /// <summary>Most cells have been met before. With a time of day they all differ, but their days do not.</summary>
    private PeriodDate AsWritten(object? cell) => cell switch
    {
        string text when _known.TryGetValue(text, out var known) => known,
        DateTime typed => new PeriodDate(typed.Date, DemandPeriod.Day),
        null => throw ModelErrors.MissingValue.Because($"{label} is empty."),
        UnstoredFormula => throw UnstoredFormula.In(label),
        _ => ReadDay(cell),
    };

    private PeriodDate ReadDay(object cell)
    {
        var day = WrittenDate.DayIn(Cell.Text(cell));
        if (!_known.TryGetValue(day, out var date))
        {
            date = Parse(cell) ?? throw ModelErrors.UnreadableValue.Because($"{label} has {Cell.Shown(cell)}, which is not a date"
                + (options.DateFormat is { } format ? $" in the form {format}."
                    : _order is { } order ? $" in the column's order, {FormatOf(order)}."
                    : ". Write one like 2024-01-31, or give -DateFormat or -Culture."));
            if (_known.Count < MostRemembered)
            {
                _known[day] = date;
            }
        }

        return date;
    }

    private static string FormatOf(DateOrder order, string example = "1/1/2000")
    {
        var text = WrittenDate.DayIn(example);
        var sign = text.FirstOrDefault(character => character is '/' or '.' or '-') is not '\0' and var found ? found : ' ';
        var year = text.Split(sign).Any(part => part.Trim().Length == 4) ? "yyyy" : "yy";
        return order == DateOrder.DayFirst ? $"dd{sign}MM{sign}{year}"
            : order == DateOrder.MonthFirst ? $"MM{sign}dd{sign}{year}"
            : $"yy{sign}MM{sign}dd";
    }

    private PeriodDate? Parse(object cell)
    {
        // A format is for text. A typed number that it does not fit is read as it would be without one.
        if (options.DateFormat is not null && Exact(cell, options) is var exact && (exact is not null || cell is string))
        {
            return exact;
        }

        if (WeekCodes.Read(cell) is { } week && (_areWeeks ??= ColumnWords.IsWeek(label) || WeekCodes.AreWeeks(cells)))
        {
            return week;
        }

        if (WrittenDate.Read(cell, options.Culture) is { } written)
        {
            return written.In(written.DependsOnOrder ? _order ??= Settle() : DateOrder.DayFirst);
        }

        // Left to itself, .NET would give a date with no year the present one.
        var couldHaveYear = options.Culture is not null && !Cell.IsNumber(cell) && Cell.Text(cell).Count(char.IsDigit) >= 4;
        return couldHaveYear && DateTime.TryParse(Cell.Text(cell), options.Culture, DateTimeStyles.AllowWhiteSpaces, out var date)
            ? new PeriodDate(date.Date, DemandPeriod.Day)
            : Serial(options.CountsFrom1904 && IsSerial(cell) ? NumberProfile.ValueOf(cell) + DaysTo1904 : cell);
    }

    private DateOrder Settle()
    {
        var (dates, seen, example) = (new List<WrittenDate>(), new HashSet<string>(), "");
        int dayOnly = 0, monthOnly = 0;
        foreach (var text in cells.OfType<string>().Select(WrittenDate.DayIn).Where(seen.Add))
        {
            if (WrittenDate.Read(text) is { DependsOnOrder: true } date)
            {
                dates.Add(date);
                example = example.Length == 0
                    || (date.DayFirst != date.MonthFirst && date is { DayFirst: not null, MonthFirst: not null } && dates.Count < 3)
                    ? text
                    : example;
                (dayOnly, monthOnly) = (dayOnly + (date.MonthFirst is null ? 1 : 0), monthOnly + (date.DayFirst is null ? 1 : 0));
                if (Math.Max(dayOnly, monthOnly) >= Conclusive && Math.Min(dayOnly, monthOnly) == 0)
                {
                    break;
                }
            }
        }

        var areMonths = PeriodNames.LengthOf(Names.Words(label).FirstOrDefault() ?? "") == DemandPeriod.Month;
        var left = DateOrders.Fitting(dates, areMonths);
        if (left is [var shown])
        {
            options.ShownFormats?.Add((label, FormatOf(shown, example)));
        }

        var cultural = options.Culture is { } culture ? GivenDate.OrderOf(culture) : (DateOrder?)null;
        var isOpen = !left.Any(order => order == cultural) && dates.Any(date => left.Any(order => date.In(order) != date.In(left[0])));

        // The same header over the same form of dates is taken for another export from the same system.
        if (isOpen && left.FindAll(order => options.ShownFormats?.Contains((label, FormatOf(order, example))) == true) is [var earlier])
        {
            log.Detected($"{label}: an earlier file settles whether the day or the month comes first.");
            left = [earlier];
        }
        else if (isOpen)
        {
            throw TableErrors.AmbiguousDate.Because(
                $"{label} has dates such as '{example}', and they do not show whether the day or the month comes first. "
                + $"Choose with {string.Join(" or ", left.Select(order => $"-DateFormat '{FormatOf(order, example)}'"))}.").EndingFile();
        }

        var settled = cultural is { } preferred && left.Contains(preferred) ? preferred : left[0];
        _format = FormatOf(settled, example);
        log.Detected($"{label}: the dates are in the order {_format}.");
        return settled;
    }
}
