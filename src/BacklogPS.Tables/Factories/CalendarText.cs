using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads working days and closures as a planner would type them.</summary>
internal static class CalendarText
{
    private static readonly Regex DayRange = new(@"\s*(?:\.\.|-|\u2013|\bto\b)\s*", RegexOptions.IgnoreCase);

    /// <summary>A dash or a slash parts two dates only where it cannot be inside one.</summary>
    private static readonly Regex DateRangeSign = new(
        @"\s*(?:\.\.|\u2013)\s*|\s+(?:-|to|until)\s+|(?<=^[0-9]{4}-[0-9]{2}-[0-9]{2})[/:]", RegexOptions.IgnoreCase);

    private static readonly Regex ClockTime = new(@"[\sT]([0-9]{1,2}:[0-9]{2}(:[0-9]{2})?(\s*[AP]M)?)", RegexOptions.IgnoreCase);
    private static readonly Regex PlainMidnight = new(@"^(0?0:00:00|12:00:00\s*AM)", RegexOptions.IgnoreCase);

    /// <summary>Days by name or number (Monday is 1), ranges such as Mon-Fri, and lists of both.</summary>
    public static IEnumerable<DayOfWeek> WorkingDays(IReadOnlyList<object?> values, CultureInfo? culture)
    {
        if (values is [var only and not DayOfWeek] && Cell.IsNumber(Cell.Text(only)))
        {
            throw ModelErrors.UnreadableValue.Because(
                $"WorkingDays ({Cell.Text(only)}) does not say which days those are. Name them, as in 'Mon-Fri'.");
        }

        var parts = values.SelectMany(value => Cell.Text(value).Split(',', ';')).Select(part => DayRange.Replace(part.Trim(), "-"));
        return parts.SelectMany(part => part.Split([' '], StringSplitOptions.RemoveEmptyEntries)).SelectMany(part => DaysIn(part, culture));
    }

    /// <summary>A date, or two with <c>..</c> or <c>to</c> between them. A week or a month stands for all its days.</summary>
    public static Closure Closure(object? value, CultureInfo? culture)
    {
        object[] ends = value is string text ? [.. DateRangeSign.Split(text.Trim())] : [value ?? ""];
        return ends.Length <= 2 ? Closure(ends[0], ends.ElementAtOrDefault(1), culture) : throw ModelErrors.UnreadableValue.Because(
            $"Closed has {Cell.Shown(value)}, which is more than two dates. Write a range like '2026-08-03..2026-08-16'.");
    }

    /// <summary>Either end may have a clock time. One without is a whole day, and so is a single date, whatever its time.</summary>
    public static Closure Closure(object first, object? last, CultureInfo? culture)
    {
        var days = Range(first, last ?? first, "Closed", culture);
        if (last is null || (TimeIn(first) ?? TimeIn(last)) is null)
        {
            return new Closure(days, null);
        }

        var end = TimeIn(last) ?? TimeSpan.FromDays(1) - (days.Last == DateTime.MaxValue.Date ? TimeSpan.FromSeconds(1) : default);
        var stop = new Stoppage(days.First + (TimeIn(first) ?? default), days.Last + end);
        return stop.To > stop.From ? new Closure(days, stop) : throw ModelErrors.ValueOutOfRange.Because(
            $"Closed has a range from {Cell.Shown(first)} to {Cell.Shown(last)}, which ends before it starts.");
    }

    /// <summary>
    /// The clock time after a date, if it has one. Exports write a plain date as its midnight, with seconds, which is none.
    /// </summary>
    public static TimeSpan? TimeIn(object value) =>
        ClockTime.Match(Cell.Text(value)) is { Success: true } match && !PlainMidnight.IsMatch(match.Groups[1].Value)
        && DateTime.TryParse(match.Groups[1].Value, CultureInfo.InvariantCulture, DateTimeStyles.NoCurrentDateDefault, out var time)
            ? time.TimeOfDay
            : null;

    public static DateTime Day(object value, string parameter, CultureInfo? culture) => Range(value, value, parameter, culture).First;

    public static DateRange Range(object first, object last, string parameter, CultureInfo? culture)
    {
        var order = OrderOf([first, last], parameter, culture);
        DateRange DatesOf(object value) => GivenDate.TryRead(value, culture, order) is var (start, length)
            ? new PlanFrame(length, start, WorkCalendar.AlwaysOpen).DatesOf(0)
            : throw ModelErrors.UnreadableValue.Because($"{parameter} has {Cell.Shown(value)}, which is not a date like 2026-08-03.");

        var range = new DateRange(DatesOf(first).First, DatesOf(last).Last);
        return range.Days > 0 ? range : throw ModelErrors.ValueOutOfRange.Because(
            $"{parameter} has a range from {Wording.Date(range.First)} to {Wording.Date(range.Last)}, which ends before it starts.");
    }

    /// <summary>One order for all the dates: the only one that fits, or the culture's. Nobody writes the month first with points.</summary>
    private static DateOrder OrderOf(object[] values, string parameter, CultureInfo? culture)
    {
        var open = values.Select(value => WrittenDate.Read(value, culture)).OfType<WrittenDate>()
            .Where(date => date.DayFirst != date.MonthFirst).ToList();
        var dayFits = open.TrueForAll(date => date.DayFirst is not null);
        var monthFits = open.TrueForAll(date => date.MonthFirst is not null);
        if (dayFits != monthFits)
        {
            return dayFits ? DateOrder.DayFirst : DateOrder.MonthFirst;
        }

        if (culture is not null)
        {
            return GivenDate.OrderOf(culture);
        }

        return open.Count == 0 || Cell.Text(values[0]).Contains(".") ? DateOrder.DayFirst : throw TableErrors.AmbiguousDate.Because(
            $"{parameter} has {Cell.Shown(values[0])}, which does not show whether the day or the month comes first. "
            + "Write it like 2026-08-03.");
    }

    private static IEnumerable<DayOfWeek> DaysIn(string text, CultureInfo? culture)
    {
        var ends = (Names.Key(text) == "weekdays" ? "Mon-Fri" : text).Split('-');
        int first = DayNumber(ends[0], culture), last = DayNumber(ends.Length == 2 ? ends[1] : text, culture);
        var count = (last - first + TimeSpans.Week) % TimeSpans.Week + 1;
        return Enumerable.Range(first, count).Select(day => (DayOfWeek)(day % TimeSpans.Week));
    }

    private static int DayNumber(string name, CultureInfo? culture)
    {
        if (int.TryParse(name, out var number) && number is >= 0 and <= TimeSpans.Week)
        {
            return number % TimeSpans.Week;
        }

        List<int> Fitting(CultureInfo language) => [.. Enumerable.Range(0, TimeSpans.Week)
            .Where(day => language.DateTimeFormat.DayNames[day].StartsWith(name.TrimEnd('.'), StringComparison.OrdinalIgnoreCase))];
        var fits = Fitting(CultureInfo.InvariantCulture) is { Count: 1 } english ? english : Fitting(culture ?? CultureInfo.CurrentCulture);
        return fits is [var only] ? only : throw ModelErrors.UnreadableValue.Because(
            $"WorkingDays has '{name}', which is not a day of the week. Write the days like 'Mon-Fri', or Monday, Wednesday.");
    }
}
