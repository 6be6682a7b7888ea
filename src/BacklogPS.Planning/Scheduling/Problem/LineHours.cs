namespace BacklogPS.Planning.Scheduling.Problem;

/// <summary>
/// A line's open hours laid end to end, from 0 as the plan starts. Runs are placed on this scale, so none can fall in closed time.
/// </summary>
internal sealed class LineHours
{
    /// <summary>Hours that differ by less than this, a few milliseconds, differ only by rounding.</summary>
    public const double Tolerance = 1e-6;

    private readonly double[] _before;

    public LineHours(IReadOnlyList<double> hoursByDay)
    {
        _before = new double[hoursByDay.Count + 1];
        for (var day = 0; day < hoursByDay.Count; day++)
        {
            _before[day + 1] = _before[day] + hoursByDay[day];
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

    public double HourAt(double time) => Before((int)time) + (time - (int)time) * On((int)time);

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
