using BacklogPS.Planning.Model;

namespace BacklogPS.Tables.Factories;

/// <summary>One value of -Closed: whole days, or a stoppage with clock times.</summary>
internal sealed record Closure(DateRange Days, Stoppage? Stoppage)
{
    /// <summary>As the user wrote it. Null if the whole plant stops.</summary>
    public string? Line { get; init; }

    public static WorkCalendar Calendar(IEnumerable<DayOfWeek> workingDays, IReadOnlyList<Closure> closures, IReadOnlyList<Shift> shifts) =>
        new(workingDays, [.. closures.Where(one => one.Stoppage is null).Select(one => one.Days)])
        {
            Stoppages = [.. closures.Select(one => one.Stoppage).OfType<Stoppage>()],
            Shifts = shifts,
        };
}
