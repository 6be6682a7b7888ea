using BacklogPS.Planning.Model;

namespace BacklogPS.Reports.Plans;

/// <summary>The part of a changeover or a run that falls in one day. Hours are the line's, from the start of that day's work.</summary>
internal readonly record struct Stint(DateTime Day, double From, double To, bool IsChangeover)
{
    public double Hours => To - From;
}

/// <summary>One day's part of an order: it changes over from <see cref="From"/>, and runs from <see cref="RunsFrom"/>.</summary>
internal sealed record DayRun(ProductionOrder Order, ItemReport Item, DateTime Day, double From, double RunsFrom, double To)
{
    /// <summary>The order's place in its line's sequence, from 1.</summary>
    public required int Number { get; init; }

    /// <summary>The day's share of the order. Those of all its days add up to it.</summary>
    public required double Units { get; init; }

    /// <summary>Whether the order began on an earlier day.</summary>
    public required bool IsContinued { get; init; }

    /// <summary>Null if the order ends on this day.</summary>
    public required DateTime? GoesOnOn { get; init; }

    public double? Batches => Item.BatchesIn(Units);
}

/// <summary>A line's orders, laid out over its open hours.</summary>
internal sealed class LineWeekPlan
{
    /// <summary>Less than this many hours is the rounding of sums, and does not spill into another day.</summary>
    private const double NoTime = 1e-6;

    private readonly PlanReport _report;
    private readonly WorkCalendar _calendar;
    private readonly Resource _resource;

    public LineWeekPlan(PlanReport report, string line)
    {
        var resource = report.Plan.Factory.Lines.First(known => known.Name == line);
        (_report, Line, _calendar) = (report, line, resource.CalendarIn(report.Frame));
        _resource = resource;
        Days = [.. Enumerable.Range(0, report.OrderDates.Days).Select(offset => report.Plan.Start.AddDays(offset))];
        Orders = [.. report.Plan.Orders.Where(order => order.Line == line).OrderBy(order => order.Date).ThenBy(order => order.Hour)];
    }

    public string Line { get; }

    /// <summary>Those for which orders are planned. The last run may go on after them.</summary>
    public IReadOnlyList<DateTime> Days { get; }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<ProductionOrder> Orders { get; }

    /// <summary>The orders, cut where each day ends.</summary>
    public IReadOnlyList<DayRun> Runs => field ??= [.. Orders.SelectMany(ByDay)];

    /// <summary>Whether its hours have clock times, as they do if it has shifts or works round the clock.</summary>
    public bool HasClock => Runs is [var first, ..] && _resource.ClockAt(first.Day, 0, isEnd: false, _report.Frame) is not null;

    public double HoursOn(DateTime day) => _resource.HoursOn(day, _report.Frame);

    /// <summary>The clock times at which the line works on a day. Shifts that follow each other are one stretch.</summary>
    public IEnumerable<Shift> OpenTimes(DateTime day)
    {
        var shifts = _calendar.OpenTimes(day);
        var starts = shifts.Select(shift => shift.From).Except(shifts.Select(shift => shift.To));
        var ends = shifts.Select(shift => shift.To).Except(shifts.Select(shift => shift.From));
        return starts.Zip(ends, (from, to) => new Shift(from, to));
    }

    /// <summary>One of a day's line hours as hours after midnight, or as it is if the line has no clock.</summary>
    public double TimeOf(DateTime day, double hour, bool isEnd = false) =>
        (_resource.ClockAt(day, hour, isEnd, _report.Frame) - day)?.TotalHours ?? hour;

    /// <summary>Its changeover and then its run, each going on in the next open day where it outlasts one.</summary>
    public IEnumerable<Stint> StintsOf(ProductionOrder order)
    {
        var (day, hour) = (order.Date, order.Hour ?? 0);
        foreach (var (hours, isChangeover) in new[] { (order.ChangeoverHours ?? 0, true), (order.RunHours ?? 0, false) })
        {
            for (var left = hours; left > NoTime;)
            {
                if (hour >= HoursOn(day) - NoTime)
                {
                    (day, hour) = (day.AddDays(1), 0);
                    continue;
                }

                var length = Math.Min(left, HoursOn(day) - hour);
                yield return new Stint(day, hour, hour + length, isChangeover);
                (hour, left) = (hour + length, left - length);
            }
        }
    }

    private IEnumerable<DayRun> ByDay(ProductionOrder order, int index)
    {
        var item = _report.Find(order.Name)!;
        var instant = new Stint(order.Date, order.Hour ?? 0, order.Hour ?? 0, IsChangeover: false);
        var days = StintsOf(order).DefaultIfEmpty(instant).GroupBy(stint => stint.Day).ToList();
        var (hoursRun, made) = (0.0, 0.0);
        for (var place = 0; place < days.Count; place++)
        {
            var (stints, isLast) = (days[place], place == days.Count - 1);
            var (from, to) = (stints.First().From, stints.Last().To);
            var runsFrom = stints.First().IsChangeover ? stints.First().To : from;
            hoursRun += to - runsFrom;

            // The running total is rounded, and not each day's share, so that no unit is lost between the days.
            var share = hoursRun / Math.Max(order.RunHours ?? 0, NoTime);
            var total = isLast ? order.Quantity : Math.Min(Math.Round(share * order.Quantity, item.Decimals), order.Quantity);
            yield return new DayRun(order, item, stints.Key, from, runsFrom, to)
            {
                Number = index + 1,
                Units = total - made,
                IsContinued = place > 0,
                GoesOnOn = isLast ? null : days[place + 1].Key,
            };
            made = total;
        }
    }
}
