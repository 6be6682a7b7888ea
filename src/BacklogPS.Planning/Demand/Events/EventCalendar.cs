using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Events;

/// <summary>One item's events, gathered by period. They are first laid on days, so those that overlap count once.</summary>
internal sealed class EventCalendar
{
    private readonly PeriodEvents[] _periods = [];

    /// <param name="events">In any order.</param>
    /// <param name="frame">The plan's time.</param>
    /// <param name="past">The periods of history.</param>
    public EventCalendar(IReadOnlyList<DemandEvent> events, PlanFrame frame, int past)
    {
        First = -past;
        if (events.Count == 0)
        {
            return;
        }

        var lastPromoted = events.Max(one => one.Kind == EventKind.Promotion ? one.Dates.Last : DateTime.MinValue);
        var reach = frame.Periods + EventSettings.YearsBeyondHorizon * frame.YearPeriods;
        _periods = new PeriodEvents[past + Math.Min(Math.Max(frame.PeriodOf(lastPromoted) + 1, 0), reach)];
        var origin = frame.StartOf(First);
        int DayOf(int period) => frame.Period == DemandPeriod.Day ? period - First : (frame.StartOf(period) - origin).Days;

        var days = Lay(events, origin, DayOf(End));
        for (var period = First; period < End; period++)
        {
            _periods[period - First] = Gather(days, DayOf(period), DayOf(period + 1));
        }
    }

    /// <summary>The first period of the history.</summary>
    public int First { get; }

    /// <summary>From this period on there is no event.</summary>
    public int End => First + _periods.Length;

    public PeriodEvents this[int period] => period >= First && period < End ? _periods[period - First] : default;

    /// <summary>A history's sales without stockouts and one-offs. A period that was in stock for most of its days is scaled up.</summary>
    [MethodImpl(Hot.Loop)]
    public SalesSeries Known(double[] sales)
    {
        var series = new SalesSeries(new double[sales.Length], new bool[sales.Length]);
        for (var index = 0; index < sales.Length; index++)
        {
            var events = this[index - sales.Length];
            series.IsKnown[index] = !events.HasOneOff && events.Missing <= EventSettings.MostMissing;
            series.Sales[index] = series.IsKnown[index] ? sales[index] / (1 - events.Missing) : 0;
        }

        return series;
    }

    /// <summary>Each run of periods with a promotion, as its first period and the one after its last.</summary>
    public IEnumerable<(int First, int End)> Promotions()
    {
        for (var period = First; period < End; period++)
        {
            var first = period;
            while (this[period].Promoted > 0)
            {
                period++;
            }

            if (period > first)
            {
                yield return (first, period);
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    private static Day[] Lay(IReadOnlyList<DemandEvent> events, DateTime origin, int count)
    {
        var days = new Day[count];
        foreach (var one in events)
        {
            var last = Math.Min((one.Dates.Last - origin).Days, count - 1);
            for (var day = Math.Max((one.Dates.First - origin).Days, 0); day <= last; day++)
            {
                days[day].IsMissing |= one.Kind is EventKind.Stockout or EventKind.NoData;
                days[day].HasOneOff |= one.Kind == EventKind.OneOff;
                days[day].IsPromoted |= one.Kind == EventKind.Promotion;
                if (one is { Kind: EventKind.Promotion, Uplift: { } stated })
                {
                    days[day].Uplift = Math.Max(stated, days[day].Uplift ?? stated);
                }
            }
        }

        return days;
    }

    [MethodImpl(Hot.Loop)]
    private static PeriodEvents Gather(Day[] days, int first, int end)
    {
        double missing = 0, promoted = 0, unstated = 0, stated = 0;
        var hasOneOff = false;
        for (var day = first; day < end; day++)
        {
            hasOneOff |= days[day].HasOneOff;
            missing += days[day].IsMissing ? 1 : 0;
            promoted += days[day].IsPromoted ? 1 : 0;
            unstated += days[day] is { IsPromoted: true, Uplift: null } ? 1 : 0;
            stated += days[day].Uplift ?? 0;
        }

        var count = end - first;
        return new PeriodEvents(missing / count, hasOneOff, promoted / count, unstated / count, stated / count);
    }

    private record struct Day(bool IsMissing, bool HasOneOff, bool IsPromoted, double? Uplift);
}

/// <summary>What events make of one period.</summary>
/// <param name="Missing">The share of its days that were out of stock, or have no data.</param>
/// <param name="HasOneOff">Whether its sales include something that will not come again.</param>
/// <param name="Promoted">The share of its days with a promotion.</param>
/// <param name="Unstated">The share with a promotion whose uplift is to be learnt.</param>
/// <param name="StatedUplift">What the other promotions add, as a share of the whole period's usual demand.</param>
internal readonly record struct PeriodEvents(double Missing, bool HasOneOff, double Promoted, double Unstated, double StatedUplift);
