using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Model;

/// <summary>A run of days. Both ends belong to it.</summary>
internal readonly record struct DateRange(DateTime First, DateTime Last)
{
    public int Days => (Last - First).Days + 1;

    public bool Contains(DateTime day) => day >= First && day <= Last;

    public bool Overlaps(DateRange other) => First <= other.Last && other.First <= Last;
}

/// <summary>
/// When a factory or a line makes things. Demand takes no notice of it. A day's hours are those between its two midnights, so a night
/// shift gives some to the day after the one on which it starts.
/// </summary>
internal sealed class WorkCalendar
{
    public static readonly WorkCalendar AlwaysOpen = new((DayOfWeek[])Enum.GetValues(typeof(DayOfWeek)), []);

    private readonly bool[] _isWorked = new bool[TimeSpans.Week];

    public WorkCalendar(IEnumerable<DayOfWeek> workingDays, IReadOnlyList<DateRange> closures)
    {
        WorkingDays = [.. workingDays.Distinct().OrderBy(day => ((int)day + 6) % TimeSpans.Week)];
        Closures = closures;
        foreach (var day in WorkingDays)
        {
            _isWorked[(int)day] = true;
        }

        if (WorkingDays.Count == 0)
        {
            throw ModelErrors.MissingValue.Because("WorkingDays is empty. Name at least one day, as in 'Mon-Fri'.");
        }
    }

    /// <summary>From Monday on.</summary>
    public IReadOnlyList<DayOfWeek> WorkingDays { get; }

    /// <summary>Whole days. No shift starts on them, and one from the night before ends as they begin.</summary>
    public IReadOnlyList<DateRange> Closures { get; }

    public IReadOnlyList<Stoppage> Stoppages { get; init; } = [];

    /// <summary>Those that start on each working day, with no overlap. With none, a day's hours are spread evenly over it.</summary>
    public IReadOnlyList<Shift> Shifts { get; init; } = [];

    /// <summary>The clock time that a week with no closure is open.</summary>
    public double ClockHoursPerWeek => WorkingDays.Count * (Shifts.Count == 0 ? TimeSpans.HoursPerDay : Shifts.Sum(shift => shift.Hours));

    public bool IsWorkingDay(DateTime day) => _isWorked[(int)day.DayOfWeek];

    public bool IsOpen(DateTime day) => OpenHours(day) > 0;

    /// <summary>Whether a closure or a stoppage lies on this day or later.</summary>
    public bool HasClosureFrom(DateTime day) => Closures.Any(closure => closure.Last >= day) || Stoppages.Any(stop => stop.To > day);

    /// <summary>The share of some dates' working time that no closure takes.</summary>
    public double OpenShare(DateRange dates)
    {
        var days = Enumerable.Range(0, dates.Days).Select(offset => dates.First.AddDays(offset)).ToList();
        return days.Sum(OpenHours) / days.Sum(day => ShiftsWithin(day, IsWorkingDay).Sum(shift => shift.Hours));
    }

    /// <summary>A day's capacity as a multiple of the mean day's: a week's capacity is spread over its working time.</summary>
    [MethodImpl(Hot.Loop)]
    public double CapacityFactor(DateTime day) => TimeSpans.Week * OpenHours(day) / ClockHoursPerWeek;

    /// <summary>The open stretches between a day's two midnights, in order.</summary>
    public IReadOnlyList<Shift> OpenTimes(DateTime day)
    {
        var times = IsClosed(day) ? [] : ShiftsWithin(day, StartsShifts);
        foreach (var stopped in Stoppages.Select(stop => stop.On(day)).Where(Shift.AllDay.Overlaps))
        {
            times = [.. times.SelectMany(time => time.Without(stopped))];
        }

        return times;
    }

    [MethodImpl(Hot.Loop)]
    private bool IsClosed(DateTime day)
    {
        for (var index = 0; index < Closures.Count; index++)
        {
            if (Closures[index].Contains(day))
            {
                return true;
            }
        }

        return false;
    }

    private bool StartsShifts(DateTime day) => IsWorkingDay(day) && !IsClosed(day);

    private double OpenHours(DateTime day) => Shifts.Count + Stoppages.Count > 0 ? OpenTimes(day).Sum(time => time.Hours)
        : StartsShifts(day) ? TimeSpans.HoursPerDay
        : 0;

    private List<Shift> ShiftsWithin(DateTime day, Func<DateTime, bool> startsShifts)
    {
        var daily = Shifts.Count == 0 ? [Shift.AllDay] : Shifts;
        var fromLastNight = Shifts.Count > 0 && startsShifts(day.AddDays(-1)) ? daily.Select(shift => shift.FromNextDay) : [];
        var withinDay = fromLastNight.Concat(startsShifts(day) ? daily : [])
            .Select(shift => new Shift(Math.Max(shift.From, 0), Math.Min(shift.To, TimeSpans.HoursPerDay)));
        return [.. withinDay.Where(shift => shift.Hours > 0).OrderBy(shift => shift.From)];
    }
}
