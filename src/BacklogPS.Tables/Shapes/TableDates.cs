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

    private const int MostRemembered = 100_000;

    private readonly Dictionary<string, PeriodDate> _known = [];
    private bool? _areWeeks;
    private DateOrder? _order;
    private string? _format;

    /// <summary>The order of day and month, if the dates have left that open.</summary>
    public DateOrder? Order => _order;

    /// <summary>The -DateFormat that says that order, if one form fits all the dates that have been read.</summary>
    public string? Format => _format is { } format
        && _known.All(known => Exact(known.Key, options with { DateFormat = format }) == known.Value) ? format : null;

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
            || DateTime.TryParseExact(WrittenDate.WithoutTime(text), formats, culture, DateTimeStyles.AllowWhiteSpaces, out date)
            ? new PeriodDate(date.Date, format.Contains("d") ? DemandPeriod.Day : DemandPeriod.Month)
            : null;
    }

    /// <summary>Most cells have been met before. With a time of day they all differ, but their days do not.</summary>
    public PeriodDate Read(object? cell) => cell switch
    {
        string text when _known.TryGetValue(text, out var known) => known,
        DateTime typed => new PeriodDate(typed.Date, DemandPeriod.Day),
        null => throw ModelErrors.MissingValue.Because($"{label} is empty."),
        UnstoredFormula => throw UnstoredFormula.In(label),
        _ => ReadDay(cell),
    };

    private PeriodDate ReadDay(object cell)
    {
        var day = WrittenDate.WithoutTime(Cell.Text(cell));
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
        var text = WrittenDate.WithoutTime(example);
        var sign = text.FirstOrDefault(character => character is '/' or '.' or '-') is not '\0' and var found ? found : ' ';
        var year = text.Split(sign).Any(part => part.Trim().Length == 4) ? "yyyy" : "yy";
        return order == DateOrder.DayFirst ? $"dd{sign}MM{sign}{year}"
            : order == DateOrder.MonthFirst ? $"MM{sign}dd{sign}{year}"
            : $"yy{sign}MM{sign}dd";
    }

    private PeriodDate? Parse(object cell)
    {
        if (options.DateFormat is not null)
        {
            return Exact(cell, options);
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
            : Serial(cell);
    }

    private DateOrder Settle()
    {
        var (dates, seen, example) = (new List<WrittenDate>(), new HashSet<string>(), "");
        int dayOnly = 0, monthOnly = 0;
        foreach (var text in cells.OfType<string>().Select(WrittenDate.WithoutTime).Where(seen.Add))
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
