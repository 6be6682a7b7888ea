using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads all tables of events into a factory.</summary>
internal static class EventBook
{
    /// <summary>With this share of last year's days promoted, promotions are a regular part of an item's demand.</summary>
    private const double OftenPromoted = 0.1;

    /// <summary>A coming year with less than this share of those days has most likely not been filled in.</summary>
    private const double FarFewer = 0.5;

    public static Factory AddTo(Factory factory, GivenTables tables, HistoryOptions sales, Func<string, bool> isMentioned)
    {
        var names = new EventNames(factory, isMentioned);
        var flagged = new Dictionary<FieldTable, FlagColumns>();
        void Prepare(FieldTable table)
        {
            EventCells.FindNames(table, sales, names);
            if (!EventList.IsShapeOf(table))
            {
                flagged[table] = new FlagColumns(table, sales, names);
            }
        }

        // A workbook that is given for its flags has them beside the sales.
        IEnumerable<InputFile> Otherwise(InputFile file) =>
            tables.Workbooks.Sheets(file, PlanTables.Sales.NamesSheet) is { Count: > 0 } sheets ? sheets : [file];

        var events = new List<DemandEvent>();
        foreach (var table in tables.Open(PlanTables.Events, tables.Workbooks.For(PlanTables.Events, Otherwise), names.IsKnown, Prepare))
        {
            events.AddRange(flagged.TryGetValue(table, out var columns)
                ? FlagCalendar.Read(columns, tables, names, factory.Frame)
                : EventList.Read(table, tables, names, factory.Frame));
        }

        OfferFlagsBesideSales(tables, names, [.. events.Select(one => one.Kind)]);
        if (CalendarEnds(events, factory) is { } doubt)
        {
            tables.Notes.Doubt(doubt);
        }

        return factory with { Events = [.. factory.Events, .. events] };
    }

    /// <summary>They are not read unasked: promotions of the past, with none ahead, would lower the plan.</summary>
    private static void OfferFlagsBesideSales(GivenTables tables, EventNames names, HashSet<EventKind> given)
    {
        bool IsUnusedFlag(string header) => !names.IsKnown(header) && EventFields.AtEitherEnd(header) is var (meaning, rest)
            && !given.Contains(meaning.Kind) && (rest.Length == 0 || names.WithKey(rest) is not null);

        var seen = tables.Choices.Seen.ToList();
        var read = seen.Where(one => one.Table.Parameter == PlanTables.Events.Name).Select(one => one.Header).ToList();
        var unused = seen.Where(one => one.Table.Parameter == PlanTables.Sales.Name)
            .Where(one => !read.Contains(one.Header) && IsUnusedFlag(one.Header));
        foreach (var headers in unused.GroupBy(one => one.Table, one => one.Header))
        {
            tables.Notes.Doubt(
                $"{headers.Key}: The plan does not use {Names.Listed(headers.Distinct())}. To take such flags as events, "
                + "give the sales to -Events too.",
                ProblemKind.UnusedInput);
        }
    }

    /// <summary>
    /// Promotions are taken out of the past. With none ahead, the plan expects less than such items have ever sold in a year.
    /// </summary>
    private static string? CalendarEnds(List<DemandEvent> events, Factory factory)
    {
        var (start, year) = (factory.Frame.Start, (int)TimeSpans.Year);
        int DaysInYearFrom(int first, IEnumerable<DemandEvent> own) => own.Sum(one => Math.Max(
            Math.Min((one.Dates.Last - start).Days + 1, first + year) - Math.Max((one.Dates.First - start).Days, first), 0));

        var promotions = events.Where(one => one.Kind == EventKind.Promotion).ToLookup(one => one.Name);
        bool Lacks(PlanItem item)
        {
            var own = promotions[item.Name].Concat(promotions[null]).ToList();
            var past = DaysInYearFrom(-year, own);
            return item.Until is null && past > OftenPromoted * year && DaysInYearFrom(0, own) < FarFewer * past;
        }

        var names = factory.Items.Where(Lacks).Select(item => item.Name).OrderBy(name => name, Names.ItemComparer).ToList();
        return names.Count == 0 ? null
            : $"{Names.Listed(names)} had promotions on over a tenth of last year's days, but far fewer are given for the coming year. "
                + "On all other days the plan expects only ordinary demand. If more are coming, add them to the events.";
    }
}
