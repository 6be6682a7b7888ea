using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Planning.Model;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads working days and closures as a planner would type them.</summary>
internal static class CalendarText
{
    private static readonly Regex DayRange = new(@"\s*(?:\.\.|-|\u2013|\bto\b)\s*", RegexOptions.IgnoreCase);

    /// <summary>A dash or a slash parts two dates only where it cannot be inside one.</summary>
    private static readonly Regex DateRangeSign = new(
        @"\s*(?:\.\.|\u2013)\s*|\s+(?:-|to|until)\s+|(?<=^[0-9]{4}-[0-9]{2}-[0-9]{2})[/:]", RegexOptions.IgnoreCase);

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
    public static DateRange Closure(object? value, Func<object, DateRange> dateOf)
    {
        object[] ends = value is string text ? [.. DateRangeSign.Split(text.Trim())] : [value ?? ""];
        return ends.Length <= 2 ? Closure(ends[0], ends[ends.Length - 1], dateOf) : throw ModelErrors.UnreadableValue.Because(
            $"Closed has {Cell.Shown(value)}, which is more than two dates. Write a range like '2026-08-03..2026-08-16'.");
    }

    public static DateRange Closure(object first, object last, Func<object, DateRange> dateOf)
    {
        var range = new DateRange(dateOf(first).First, dateOf(last).Last);
        return range.Days > 0 ? range : throw ModelErrors.ValueOutOfRange.Because(
            $"Closed has a range from {Wording.Date(range.First)} to {Wording.Date(range.Last)}, which ends before it starts.");
    }

    public static DateRange Dates(object value, string parameter, CultureInfo? culture)
    {
        var first = GivenDate.Read(value, parameter, culture);
        var length = GivenDate.TryRead(value, culture, DateOrder.DayFirst)!.Value.Length;
        return new PlanFrame(length, first, WorkCalendar.AlwaysOpen).DatesOf(0);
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
