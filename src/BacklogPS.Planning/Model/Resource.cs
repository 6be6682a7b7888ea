namespace BacklogPS.Planning.Model;

/// <summary>What it takes to change a resource from one item to another.</summary>
internal readonly record struct Changeover(double Hours, double Cost);

/// <summary>A line or a machine. It makes one item at a time, and its hours are spread evenly over its working days.</summary>
/// <param name="Name">Null for a machine of an item's own.</param>
/// <param name="HoursPerWeek">The running time of a week with no closure.</param>
internal sealed record Resource(string? Name, double HoursPerWeek)
{
    /// <summary>An own machine's capacity is given by the calendar day, so it counts as having all of a week's hours.</summary>
    public static readonly Resource OwnMachine = new(null, TimeSpans.Week * TimeSpans.HoursPerDay);

    /// <summary>Its own working days and closures, the plant's closures included. Null where it keeps the plant's calendar.</summary>
    public WorkCalendar? OwnCalendar { get; init; }

    public WorkCalendar CalendarIn(PlanFrame frame) => OwnCalendar ?? frame.Calendar;
}
