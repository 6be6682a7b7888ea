using BacklogPS.Model;

namespace BacklogPS.Planning.Model;

/// <summary>A run of days. Both ends belong to it.</summary>
internal readonly record struct DateRange(DateTime First, DateTime Last)
{
    public int Days => (Last - First).Days + 1;

    public bool Contains(DateTime day) => day >= First && day <= Last;

    public bool Overlaps(DateRange other) => First <= other.Last && other.First <= Last;
}

/// <summary>The days on which the factory makes things. Demand takes no notice of it.</summary>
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

    public IReadOnlyList<DateRange> Closures { get; }

    public bool IsWorkingDay(DateTime day) => _isWorked[(int)day.DayOfWeek];

    public bool IsOpen(DateTime day) => IsWorkingDay(day) && !Closures.Any(closure => closure.Contains(day));

    /// <summary>The share of some dates' working days that no closure takes.</summary>
    public double OpenShare(DateRange dates)
    {
        var days = Enumerable.Range(0, dates.Days).Select(offset => dates.First.AddDays(offset)).ToList();
        return (double)days.Count(IsOpen) / days.Count(IsWorkingDay);
    }

    /// <summary>A day's capacity as a multiple of the mean day's: a week's capacity is spread over its working days.</summary>
    public double CapacityFactor(DateTime day) => IsOpen(day) ? (double)TimeSpans.Week / WorkingDays.Count : 0;
}
