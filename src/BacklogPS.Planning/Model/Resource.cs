namespace BacklogPS.Planning.Model;

/// <summary>A line or a machine. It makes one item at a time, and its hours are spread evenly over its working days.</summary>
/// <param name="Name">Null for a machine of an item's own.</param>
/// <param name="HoursPerWeek">The running time of a week with no closure.</param>
internal sealed record Resource(string? Name, double HoursPerWeek)
{
    /// <summary>An own machine's capacity is given by the calendar day, so it counts as having all of a week's hours.</summary>
    public static readonly Resource OwnMachine = new(null, TimeSpans.Week * TimeSpans.HoursPerDay);

    /// <summary>Its own working days and closures, the plant's closures included. Null where it keeps the plant's calendar.</summary>
    public WorkCalendar? OwnCalendar { get; init; }

    /// <summary>What it made last, before the plan starts.</summary>
    public SetUp SetUpFor { get; init; } = SetUp.Nothing;

    /// <summary>The changeovers that depend on the sequence.</summary>
    public ChangeoverTable Changeovers { get; init; } = ChangeoverTable.Empty;

    /// <summary>Its own value of <see cref="Factory.ReplanEveryDays"/>, which it replaces.</summary>
    public double? ReplanEveryDays { get; init; }

    public WorkCalendar CalendarIn(PlanFrame frame) => OwnCalendar ?? frame.Calendar;

    /// <summary>From null, the resource is set up for nothing.</summary>
    public Changeover ChangeoverBetween(PlanItem? from, PlanItem to) => Changeovers.Between(SetUp.For(from), to);

    /// <summary>The changeover of the plan's first run.</summary>
    public Changeover FirstChangeover(PlanItem to) => Changeovers.Between(SetUpFor, to);
}
