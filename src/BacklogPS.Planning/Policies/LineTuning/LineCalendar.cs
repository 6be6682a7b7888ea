using System.Collections.Concurrent;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.LineTuning.TuningSettings;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>Lays rules on a line's calendar, which turns their days into levels.</summary>
internal sealed class LineCalendar(WorkCentre centre)
{
    private readonly ConcurrentDictionary<int, LineYear> _years = [];

    public WorkCentre Centre => centre;

    /// <summary>The calendar of the same line with no closure.</summary>
    public LineCalendar Usual => field ??= centre.WithoutClosures() is var open && open != centre ? new LineCalendar(open) : this;

    /// <summary>The year that a period is in. Each is worked out by itself, so how far ahead one looks changes no level.</summary>
    public LineYear YearOf(int period) =>
        _years.GetOrAdd(period / centre.Frame.YearPeriods, year => new LineYear(centre, year * centre.Frame.YearPeriods));

    public StockPolicy PolicyOf(LineRule rule)
    {
        var (first, periods) = (YearOf(0), centre.Frame.YearPeriods);
        ItemLevels Levels(int period, int item) =>
            rule.Items[item].Precedence > 0 ? LevelsOf(rule, item, period < periods ? first : YearOf(period), period) : default;
        return new StockPolicy(centre, centre.IsSteady, Levels);
    }

    private ItemLevels LevelsOf(LineRule line, int index, LineYear year, int period)
    {
        var (item, rule) = (centre.Items[index], line.Items[index]);
        var reserve = year.Cover(index, period, rule.Reserve);
        var lotDays = rule.Lot > 0 ? Math.Max(rule.Lot, item.ShortestCycle) : 0;
        var (needed, usually) = (year.AheadIn(index, period), (Usual == this ? year : Usual.YearOf(period)).AheadIn(index, period));
        var ahead = line.Ahead * usually + line.ForClosures * Math.Max(needed - usually, 0);

        // Out of its season an item sells nothing, but what is built ahead still comes in runs of the usual size.
        var lot = Math.Max(year.Cover(index, period, rule.Reserve + lotDays) - reserve, Math.Min(ahead, lotDays * item.Mean));
        if (reserve + lot > 0)
        {
            lot = Math.Max(item.BatchSize is { } batch ? batch * Math.Round(lot / batch) : lot, item.SmallestRun);
        }

        // A level is never below 0. An item with no lot keeps its two levels together, and any other waits for a lot's worth of orders.
        var bottom = 0 - rule.Patience * item.Mean;
        var level = Math.Max(bottom + reserve + ahead + lot, 0);
        var depth = Math.Max(level - lot - bottom, LeastReserve * (item.Mean > 0 ? item.Mean : item.UnitsPerHour));
        var neverGivesWay = lot == 0 && centre.ChangeoverBetween(Simulator.NoItem, index) != default;
        var longRun = neverGivesWay ? double.PositiveInfinity : line.LongRun * lot;
        var levels = new ItemLevels(level - lot, level, bottom + depth, rule.Priority * rule.Precedence / depth, longRun, bottom);
        return levels.ScaledTo(Math.Min(level, year.CeilingIn(index, period)), item.BatchSize);
    }
}
