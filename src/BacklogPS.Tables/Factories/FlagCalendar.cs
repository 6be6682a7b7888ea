using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads a table of flags, and makes an event of each run of flagged periods.</summary>
internal sealed class FlagCalendar(FlagColumns columns, EventNames names)
{
    /// <summary>So many weeks or months in a row are no single days that happen to lie that far apart.</summary>
    private const int SureRun = 3;

    /// <summary>For each item and kind, whether each date that has a flag has the event.</summary>
    private readonly Dictionary<(string? Name, EventKind Kind), Dictionary<DateRange, bool>> _marks = [];

    private readonly HashSet<DateRange> _dates = [];

    public static IEnumerable<DemandEvent> Read(FlagColumns columns, GivenTables tables, EventNames names, PlanFrame frame)
    {
        var calendar = new FlagCalendar(columns, names);
        tables.Read(columns.Table, calendar.Read);
        var events = new List<DemandEvent>();
        var unknown = new SortedSet<string>(columns.Strays, Names.ItemComparer);
        var period = calendar.PeriodOfDates(frame);
        foreach (var marks in calendar._marks)
        {
            var items = names.Find(marks.Key.Name);
            unknown.UnionWith(items is null ? [marks.Key.Name!] : []);
            events.AddRange(
                from run in Runs(marks.Value, marks.Key.Kind, period)
                from item in items ?? []
                select new DemandEvent(marks.Key.Kind, run, item));
        }

        if (unknown.Count > 0)
        {
            tables.Notes.Doubt(
                $"{columns.Table.Name}: The flags of {Names.Listed(unknown)} are left out, "
                + "since the sales and the item table have no such item.",
                ProblemKind.BadEvent);
        }

        return events;
    }

    /// <summary>A promotion runs on over a few days with no row, on which the shop was shut or the item did not sell.</summary>
    private static IEnumerable<DateRange> Runs(Dictionary<DateRange, bool> marks, EventKind kind, DemandPeriod period)
    {
        var longestGap = kind == EventKind.Promotion && period == DemandPeriod.Day && marks.ContainsValue(false) ? TimeSpans.Week - 1 : 0;
        DateRange? run = null;
        foreach (var mark in marks.OrderBy(one => one.Key.First))
        {
            var dates = Widened(mark.Key, period);
            if (run is { } ended && !(mark.Value && (dates.First - ended.Last).Days - 1 <= longestGap))
            {
                yield return ended;
                run = null;
            }

            run = mark.Value ? new DateRange(run?.First ?? dates.First, dates.Last) : null;
        }

        if (run is { } last)
        {
            yield return last;
        }
    }

    private static DateRange Widened(DateRange dates, DemandPeriod period)
    {
        var first = period == DemandPeriod.Month ? dates.First.AddDays(1 - dates.First.Day) : dates.First;
        return period == DemandPeriod.Day ? dates : new PlanFrame(period, first, WorkCalendar.AlwaysOpen).DatesOf(0);
    }

    private void Read(FieldRow row)
    {
        var name = names.In(row);
        if (name is null && row.Table.Has(EventFields.Name))
        {
            row.Required(EventFields.Name);
        }

        var from = row.Table.Has(EventFields.From) ? row.Required(EventFields.From) : null;
        DateRange? dates = from is null ? null : from.Dates() ?? throw Unreadable(from, "is no day");
        var kind = columns.All[0].Meaning is null ? row.Required(EventFields.Kind) : null;
        var ofRow = kind is null ? null
            : EventFields.MeaningOf(kind.Text) ?? throw Unreadable(kind, "is not Promotion, Stockout, InStock or OneOff");
        foreach (var column in columns.All)
        {
            var meaning = column.Meaning ?? ofRow!;
            var flag = EventCells.FlagIn(row.Cells[column.Index]);
            if (flag is null && !Cell.IsMissing(row.Cells[column.Index]))
            {
                row.Table.Table.Reject(row.Cells, Unreadable(row.At(column.Index)!, "is no flag. Write 1 or 0, or True or False"));
            }

            Mark(column.Item ?? name, meaning.Kind, column.Dates ?? dates!.Value, flag == meaning.EventIf);
        }
    }

    private static BacklogException Unreadable(Entry entry, string why) =>
        ModelErrors.UnreadableValue.Because($"{entry.Heading.Text} has {Cell.Shown(entry.Value)}, which {why}.");

    /// <summary>
    /// Of an item's several rows for one date, as from several stores, one makes a promotion, but only all make a stockout.
    /// </summary>
    private void Mark(string? name, EventKind kind, DateRange dates, bool isEvent)
    {
        if (!_marks.TryGetValue((name, kind), out var marks))
        {
            marks = _marks[(name, kind)] = [];
        }

        marks[dates] = !marks.TryGetValue(dates, out var earlier) ? isEvent
            : kind == EventKind.Stockout ? earlier && isEvent
            : earlier || isEvent;
        _dates.Add(dates);
    }

    /// <summary>
    /// Days that each begin a week, or begin or end a month, stand for it if the sales are by that period or they come in a row.
    /// </summary>
    private DemandPeriod PeriodOfDates(PlanFrame frame)
    {
        var days = _dates.Select(dates => dates.First).OrderBy(day => day).ToList();
        var shortestRun = days.Zip(days.Skip(SureRun - 1), (first, last) => (last - first).Days).DefaultIfEmpty(int.MaxValue).Min();
        bool IsBy(DemandPeriod period) => frame.Period == period || shortestRun <= (SureRun - 1) * Math.Ceiling(TimeSpans.DaysIn(period));

        var areMonths = days.TrueForAll(day => day.Day == 1) || days.TrueForAll(day => day.AddDays(1).Day == 1);
        var areWeeks = days.TrueForAll(day => day.DayOfWeek == days[0].DayOfWeek);
        return _dates.Any(dates => dates.Days > 1) ? DemandPeriod.Day
            : areMonths && IsBy(DemandPeriod.Month) ? DemandPeriod.Month
            : areWeeks && IsBy(DemandPeriod.Week) ? DemandPeriod.Week
            : DemandPeriod.Day;
    }
}
