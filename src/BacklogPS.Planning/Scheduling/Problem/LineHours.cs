namespace BacklogPS.Planning.Scheduling.Problem;

/// <summary>
/// A line's open hours laid end to end, from 0 as the plan starts. Runs are placed on this scale, so none can fall in closed time.
/// </summary>
internal sealed class LineHours
{
    /// <summary>Hours that differ by less than this, a few milliseconds, differ only by rounding.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>By day: the hours before it, and the sum over those hours of the times at which they fall.</summary>
    private readonly double[] _before, _timesBefore;

    public LineHours(IReadOnlyList<double> hoursByDay)
    {
        (_before, _timesBefore) = (new double[hoursByDay.Count + 1], new double[hoursByDay.Count + 1]);
        for (var day = 0; day < hoursByDay.Count; day++)
        {
            _before[day + 1] = _before[day] + hoursByDay[day];
            _timesBefore[day + 1] = _timesBefore[day] + hoursByDay[day] * (day + 0.5);
        }
    }

    /// <summary>The days that are known. What would come later is given this number as its day.</summary>
    public int Days => _before.Length - 1;

    /// <summary>The hours that have gone when a day starts.</summary>
    public double Before(int day) => _before[day < Days ? day : Days];

    public double On(int day) => Before(day + 1) - Before(day);

    /// <summary>The day of work that starts at this hour. At the end of a day's hours, that is the next open day.</summary>
    public int DayStarting(double hour) => FirstDayEndingAfter(hour + Tolerance);

    /// <summary>The day of work that ends at this hour.</summary>
    public int DayEnding(double hour) => FirstDayEndingAfter(Math.Max(hour - Tolerance, 0));

    /// <summary>In days since the plan's start. A day's hours are spread evenly over it.</summary>
    public double TimeOf(double hour)
    {
        var day = DayStarting(hour);
        return day < Days ? day + Math.Max(hour - Before(day), 0) / On(day) : Days;
    }

    /// <summary>The integral of <see cref="TimeOf"/> up to an hour, from which follows how long a run's output is held.</summary>
    public double TimesUntil(double hour)
    {
        var day = Math.Min(FirstDayEndingAfter(hour), Days - 1);
        var gone = hour - _before[day];
        return _timesBefore[day] + (gone > 0 ? gone * (day + gone / On(day) / 2) : 0);
    }

    /// <summary>What a run makes on each of the days that are known.</summary>
    public IEnumerable<DayQuantity> OutputOf(PlannedRun run, double unitsPerHour)
    {
        var (left, last) = (run.Quantity, DayEnding(run.ProductionStart + run.Quantity / unitsPerHour));
        for (var day = Math.Min(DayStarting(run.ProductionStart), last); day <= last && day < Days; day++)
        {
            var made = day == last ? left : unitsPerHour * (Before(day + 1) - Math.Max(Before(day), run.ProductionStart));
            left -= made;
            yield return new DayQuantity(day, made);
        }
    }

    private int FirstDayEndingAfter(double hour)
    {
        var (first, last) = (0, Days);
        while (first < last)
        {
            var middle = (first + last) / 2;
            (first, last) = _before[middle + 1] > hour ? (first, middle) : (middle + 1, last);
        }

        return first;
    }
}
