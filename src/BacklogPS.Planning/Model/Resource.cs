namespace BacklogPS.Planning.Model;

/// <summary>A line or a machine. It makes one item at a time, and its hours are spread evenly over its working days.</summary>
/// <param name="Name">Null for a machine of an item's own.</param>
/// <param name="HoursPerWeek">The running time of a week with no closure.</param>
internal sealed record Resource(string? Name, double HoursPerWeek)
{
    private const double OneSecond = 1.0 / 3600;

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

    public double HoursOn(DateTime day, PlanFrame frame) => HoursPerWeek / TimeSpans.Week * CalendarIn(frame).CapacityFactor(day);

    /// <summary>The hours of its day that have gone at a clock time.</summary>
    public double HoursBefore(DateTime moment, PlanFrame frame)
    {
        var (calendar, clock) = (CalendarIn(frame), moment.TimeOfDay.TotalHours);
        var open = calendar.OpenTimes(moment.Date).Sum(time => Math.Max(Math.Min(clock, time.To) - time.From, 0));
        return open * HoursPerWeek / calendar.ClockHoursPerWeek;
    }

    /// <summary>
    /// The clock time, to the second, at which some of a day's hours have gone. At a break, an end is before it and a start after it. It
    /// is null unless the resource has shifts or works round the clock.
    /// </summary>
    public DateTime? ClockAt(DateTime day, double hour, bool isEnd, PlanFrame frame)
    {
        var calendar = CalendarIn(frame);
        var times = calendar.OpenTimes(day);
        if (Name is null || times.Count == 0 || (calendar.Shifts.Count == 0 && HoursPerWeek < calendar.ClockHoursPerWeek - OneSecond))
        {
            return null;
        }

        var (left, index) = (hour * calendar.ClockHoursPerWeek / HoursPerWeek, 0);
        for (; index < times.Count - 1 && left > times[index].Hours + (isEnd ? OneSecond : -OneSecond) / 2; index++)
        {
            left -= times[index].Hours;
        }

        return day.AddSeconds(Math.Round((times[index].From + Math.Max(left, 0)) / OneSecond));
    }

    /// <summary>From null, the resource is set up for nothing.</summary>
    public Changeover ChangeoverBetween(PlanItem? from, PlanItem to) => Changeovers.Between(SetUp.For(from), to);

    /// <summary>The changeover of the plan's first run.</summary>
    public Changeover FirstChangeover(PlanItem to) => Changeovers.Between(SetUpFor, to);
}
