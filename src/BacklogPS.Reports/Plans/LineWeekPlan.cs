using BacklogPS.Planning.Model;

namespace BacklogPS.Reports.Plans;

/// <summary>The part of a changeover or a run that falls in one day. Hours are the line's, from the start of that day's work.</summary>
internal readonly record struct Stint(DateTime Day, double From, double To, bool IsChangeover);

/// <summary>A line's orders, laid out over its open hours.</summary>
internal sealed class LineWeekPlan
{
    /// <summary>Less than this many hours is the rounding of sums, and does not spill into another day.</summary>
    private const double NoTime = 1e-6;

    private readonly WorkCalendar _calendar;

    public LineWeekPlan(StockPlan plan, string line)
    {
        _calendar = plan.Factory.Frame.Calendar;
        HoursPerDay = plan.Factory.Lines.First(known => known.Name == line).HoursPerWeek / _calendar.WorkingDays.Count;
        Days = [.. Enumerable.Range(0, TimeSpans.Week).Select(offset => plan.Start.AddDays(offset))];
        Orders = [.. plan.Orders.Where(order => order.Line == line).OrderBy(order => order.Date).ThenBy(order => order.Hour)];
    }

    public double HoursPerDay { get; }

    public IReadOnlyList<DateTime> Days { get; }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<ProductionOrder> Orders { get; }

    public bool IsOpen(DateTime day) => _calendar.IsOpen(day);

    /// <summary>Its changeover and then its run, each going on in the next open day where it outlasts one.</summary>
    public IEnumerable<Stint> StintsOf(ProductionOrder order)
    {
        var (day, hour) = (order.Date, order.Hour ?? 0);
        foreach (var (hours, isChangeover) in new[] { (order.ChangeoverHours ?? 0, true), (order.RunHours ?? 0, false) })
        {
            for (var left = hours; left > NoTime;)
            {
                if (hour >= HoursPerDay - NoTime || !IsOpen(day))
                {
                    (day, hour) = (day.AddDays(1), 0);
                    continue;
                }

                var length = Math.Min(left, HoursPerDay - hour);
                yield return new Stint(day, hour, hour + length, isChangeover);
                (hour, left) = (hour + length, left - length);
            }
        }
    }
}
