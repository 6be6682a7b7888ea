using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads a table with a row for each event. A row that cannot be used is a problem of its item, and the others go on.</summary>
internal sealed class EventList(InputNotes notes, EventNames names, PlanFrame frame)
{
    /// <summary>An uplift with no percent sign is a percentage from here on: nobody means five times more by "5".</summary>
    private const double LeastBarePercent = 5;

    private readonly List<DemandEvent> _events = [];

    /// <summary>The first row with each fault of each item, and how many have it.</summary>
    private readonly Dictionary<(string? Name, string Fault), (string Place, int Rows)> _faults = [];

    /// <summary>It has a first day, and either a last day or a kind. The kind may be in the name of its sheet or file.</summary>
    public static bool IsShapeOf(FieldTable table)
    {
        var hasFlags = table.Has(EventFields.Flag) || table.Columns.Any(column => FlagColumns.HoldsNamedFlags(table, column));
        var hasKind = table.Has(EventFields.Kind) || FlagColumns.MeaningOfTable(table) is { EventIf: true };
        var isList = table.Has(EventFields.From) && (table.Has(EventFields.To) || (table.Has(EventFields.Kind) && !hasFlags));
        return isList && !hasKind ? throw TableErrors.ColumnNotFound.Because(
            "It does not say what its events are. Add a column Kind, with Stockout, OneOff or Promotion in each row.") : isList;
    }

    public static List<DemandEvent> Read(FieldTable table, GivenTables tables, EventNames names, PlanFrame frame)
    {
        var list = new EventList(tables.Notes, names, frame);
        tables.Read(table, list.Read);
        foreach (var fault in list._faults)
        {
            var others = fault.Value.Rows > 1 ? $" So it is with {fault.Value.Rows - 1} more of its rows." : "";
            tables.Notes.Add(fault.Key.Name, ProblemKind.BadEvent, $"{fault.Value.Place}: {fault.Key.Fault}{others}");
        }

        return list._events;
    }

    private static EventKind KindOf(FieldRow row)
    {
        if (!row.Table.Has(EventFields.Kind))
        {
            return FlagColumns.MeaningOfTable(row.Table)!.Kind;
        }

        var kind = row.Required(EventFields.Kind);
        return EventFields.MeaningOf(kind.Text) is { EventIf: true } meaning ? meaning.Kind : throw ModelErrors.UnreadableValue.Because(
            $"{Cell.Shown(kind.Value)} is no kind of event, so the row is left out. Write Stockout, OneOff or Promotion.");
    }

    private void Read(FieldRow row)
    {
        var name = names.In(row);
        try
        {
            var items = names.Find(name) ?? throw ModelErrors.UnreadableValue.Because(
                $"{Names.Quoted(name!)} is no item of the sales or the item table, so its event is left out. Check the spelling.");
            name = items is [var only] ? only : name;
            var kind = KindOf(row);
            var read = new DemandEvent(kind, DatesOf(row, kind), null, UpliftOf(row, kind));
            _events.AddRange(items.Select(item => read with { Name = item }));
            if (items.Length == 0)
            {
                row.Skip("of an item with no plan");
            }
        }
        catch (BacklogException fault) when (!fault.EndsFile)
        {
            var key = (name, fault.Message);
            _faults[key] = _faults.TryGetValue(key, out var earlier) ? (earlier.Place, earlier.Rows + 1) : (row.Place, 1);
            row.Skip("could not be used");
        }
    }

    private DateRange DatesOf(FieldRow row, EventKind kind)
    {
        var from = row.Required(EventFields.From);
        var first = from.Dates() ?? throw ModelErrors.UnreadableValue.Because(
            $"{from.Heading.Text} has {Cell.Shown(from.Value)}, which is no day, so the row is left out.");
        var to = row[EventFields.To];
        var isEndless = to?.Text.Contains("9999") == true;
        var last = to?.Dates()?.Last ?? (isEndless ? DateTime.MaxValue.Date : first.Last);
        if (last < first.First)
        {
            throw ModelErrors.ConflictingValues.Because(
                $"The event ends on {Wording.Date(last)}, before it starts on {Wording.Date(first.First)}, so it is left out.");
        }

        if (row.Table.Has(EventFields.To) && to is null && kind != EventKind.OneOff)
        {
            notes.Doubt($"{row.Table.Name}: An event with no To lasts only for its From. If it goes on, give its last day, or today's.");
        }

        if (kind != EventKind.Promotion && first.First >= frame.Start)
        {
            notes.Doubt($"{row.Table.Name}: A {kind} that has not begun changes nothing until its days are in the sales. "
                + "For a large order that is still to come, give a customer order or a forecast.");
        }

        return new DateRange(first.First, last);
    }

    private double? UpliftOf(FieldRow row, EventKind kind)
    {
        if (row[EventFields.Uplift] is not { } entry)
        {
            return null;
        }

        var number = entry.Number();
        if (kind != EventKind.Promotion)
        {
            if (number != 0)
            {
                notes.Doubt($"{row.Table.Name}: Only a Promotion has an Uplift. That of a {kind} is not used.");
            }

            return null;
        }

        var isBare = !entry.Text.Contains("%") && Math.Abs(number) >= 1;
        var uplift = isBare && (entry.Heading.IsPercent || Math.Abs(number) >= LeastBarePercent) ? number / 100 : number;
        if (isBare && uplift == number)
        {
            notes.Doubt($"{row.Table.Name}: An Uplift of {entry.Text} is taken as {Wording.Percent(uplift)} on top of the usual demand. "
                + $"If it means {entry.Text} times the usual, write {Wording.Percent(uplift - 1)}.");
        }

        return uplift >= -1 ? uplift : throw ModelErrors.ValueOutOfRange.Because(
            $"{entry.Heading.Text} has {Cell.Shown(entry.Value)}, but demand cannot fall by more than 100%, so the row is left out.");
    }
}
