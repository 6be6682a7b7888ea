using System.Collections;
using System.Globalization;
using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Factories;

namespace BacklogPS.Binding;

/// <summary>Reads -WorkingDays and -Closed.</summary>
internal static class PlanCalendar
{
    public static WorkCalendar Of(object[]? workingDays, List<Closure> closures, CultureInfo? culture)
    {
        var days = workingDays is null
            ? WorkCalendar.AlwaysOpen.WorkingDays
            : CalendarText.WorkingDays([.. PlanInputs.Flattened(workingDays).Select(Values.Plain)], culture);
        return Closure.Calendar(days, closures.FindAll(closure => closure.Line is null), []);
    }

    public static List<Closure> Closures(object[]? closed, CultureInfo? culture) =>
        [.. PlanInputs.Flattened(closed ?? []).Select(value => ClosureOf(Values.Plain(value), culture))];

    /// <summary>A date, a range as text, or a row with From, To and perhaps a Line.</summary>
    private static Closure ClosureOf(object? value, CultureInfo? culture)
    {
        if (value is not (PSObject or IDictionary))
        {
            return CalendarText.Closure(value, culture);
        }

        var row = PSObject.AsPSObject(value);
        object? Member(params string[] names) => names.Select(name => Values.Member(row, name)).OfType<object>().FirstOrDefault();
        var first = Member("From", "Start", "First", "Date") ?? throw ModelErrors.MissingValue.Because(
            $"Closed has {Cell.Shown(value)}, which has no From and To. A range can also be written like '2026-08-03..2026-08-16'.");
        var line = Cell.Text(Member("Line")).Trim();
        return CalendarText.Closure(first, Member("To", "End", "Last"), culture) with { Line = line is "" or "*" ? null : line };
    }
}
