using System.Globalization;

namespace BacklogPS.Tables.Files;

/// <summary>Reads the dates of one column, or of a header. Whether the day or the month comes first is settled over all of them.</summary>
internal sealed class TableDates(TableOptions options, string label, IEnumerable<object?> cells, IImportLog log)
{
    /// <summary>Once this many different dates fit one order alone, and none another, the rest cannot change the answer.</summary>
    private const int Conclusive = 40;

    /// <summary>
    /// An order must fit this many times as many dates alone as any other does. The few left over are then typing errors.
    /// </summary>
    private const int ClearLead = 10;

    /// <summary>With two-digit years, 24-01-31 fits two orders, but the wrong one scatters the dates over decades.</summary>
    private const int ScatterFactor = 5;

    // Excel's day numbers from 1954 to 2119, which is what a date looks like once it has lost its format.
    private const double FirstSerial = 20_000, LastSerial = 80_000;

    private const int MostRemembered = 100_000;

    private readonly Dictionary<string, PeriodDate> _known = [];
    private bool? _areWeeks;
    private DateOrder? _order;

    public static bool IsSerial(object? cell) =>
        cell is not DateTime && Numbers.TryParse(Cell.Text(cell), out var days) && days is >= FirstSerial and <= LastSerial;

    public static PeriodDate? Exact(object? cell, TableOptions options)
    {
        var (text, format) = (Cell.Text(cell), options.DateFormat!);
        var canBeShort = !format.Contains("ddd") && !format.Contains("MMM") && !format.All(char.IsLetter);
        string[] formats = [format, canBeShort ? format.Replace("dd", "d").Replace("MM", "M") : format];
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
                    : ". Write one like 2024-01-31, or give -DateFormat."));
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

    private PeriodDate? Parse(object cell) =>
        options.DateFormat is not null ? Exact(cell, options)
        : WeekCodes.Read(cell) is { } week && (_areWeeks ??= ColumnWords.IsWeek(label) || WeekCodes.AreWeeks(cells)) ? week
        : IsSerial(cell) ? new PeriodDate(DateTime.FromOADate(Numbers.Parse(Cell.Text(cell), label)).Date, DemandPeriod.Day)
        : WrittenDate.Read(cell) is { } written ? written.In(written.DependsOnOrder ? _order ??= Settle() : DateOrder.DayFirst)
        : options.Culture is { } culture && !Cell.IsNumber(cell) && Cell.Text(cell).Count(char.IsDigit) >= 4
            && DateTime.TryParse(Cell.Text(cell), culture, DateTimeStyles.AllowWhiteSpaces, out var date)
                ? new PeriodDate(date.Date, DemandPeriod.Day)
        : null;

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

        int Alone(DateOrder order, DateOrder other) => dates.Count(date => date.In(order) is not null && date.In(other) is null);
        double Span(DateOrder order) =>
            dates.Select(date => date.In(order)?.Start).Max()?.Subtract(dates.Select(date => date.In(order)?.Start).Min()!.Value).TotalDays
                ?? 0;
        bool Beats(DateOrder order, DateOrder other) => Alone(order, other) > 0
            ? Alone(order, other) >= ClearLead * Alone(other, order)
            : Alone(other, order) == 0 && (order == DateOrder.YearFirst || other == DateOrder.YearFirst)
                && Span(order) * ScatterFactor < Span(other);

        DateOrder[] all = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];
        var left = all.Where(order => !all.Any(other => Beats(other, order))).DefaultIfEmpty().ToList();
        DateOrder? cultural = options.Culture?.DateTimeFormat.ShortDatePattern[0] switch
        {
            null => null,
            'd' => DateOrder.DayFirst,
            'M' => DateOrder.MonthFirst,
            _ => DateOrder.YearFirst,
        };
        if (left.Count > 1 && !left.Any(order => order == cultural)
            && dates.Any(date => left.Any(order => date.In(order) != date.In(left[0]))))
        {
            throw TableErrors.AmbiguousDate.Because(
                $"{label} has dates such as '{example}', and they do not show whether the day or the month comes first. "
                + $"Choose with {string.Join(" or ", left.Select(order => $"-DateFormat '{FormatOf(order, example)}'"))}.").EndingFile();
        }

        var settled = cultural is { } preferred && left.Contains(preferred) ? preferred : left[0];
        log.Detected($"{label}: the dates are in the order {FormatOf(settled, example)}.");
        return settled;
    }
}
