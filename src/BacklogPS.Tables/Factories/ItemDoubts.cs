using BacklogPS.Planning.Model;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Inputs that can be read, but may not do what the user thinks.</summary>
internal sealed class ItemDoubts(InputNotes notes, WorkCalendar calendar)
{
    private static readonly Field[] LineOnlyFields =
        [ItemFields.Line, ItemFields.RunRate, ItemFields.ChangeoverTime, ItemFields.ChangeoverCost, ItemFields.BatchSize];

    /// <summary>What each site may have of its own, so that a value in several rows may have been meant to add up.</summary>
    private static readonly Field[] PerPlaceFields = [ItemFields.Capacity, ItemFields.CurrentLevel, ItemFields.Demand];

    public void OfItem(Record record, ItemReader reader, bool isOnLine, bool hasSales)
    {
        var ofOwnMachine =
            record.Entries.Where(entry => entry.Field == ItemFields.Capacity || ItemFields.FailureFields.Contains(entry.Field));
        var ofLine = record.Entries.Where(entry => LineOnlyFields.Contains(entry.Field));
        var reason = isOnLine ? "are on a line." : "have a capacity of their own. It is for items on a line, which -Lines describes.";
        if (!isOnLine && reader.IsBought)
        {
            (ofLine, reason) = (ofLine.Where(entry => entry.Field != ItemFields.BatchSize).Concat(ofOwnMachine), "are bought.");
        }

        foreach (var entry in isOnLine ? ofOwnMachine : ofLine)
        {
            notes.Unused($"The column '{entry.Heading.Text}' is not used for items that {reason}"
                + $" If that is all of them, {entry.Row!.Table.Argument([entry.Column], null)} leaves it out.");
        }

        if (hasSales && reader.HasDemand)
        {
            var column = record.Entries.First(entry => ItemFields.DemandFields.Contains(entry.Field));
            var (table, columns) = (column.Row!.Table, ItemFields.DemandFields.SelectMany(column.Row.Table.ColumnsOf));
            notes.Unused($"Items with a '{column.Heading.Text}' are planned for that demand, and not for their sales. "
                + $"To use the sales, give {table.Argument(columns, null)}.");
        }

        var perPlace = record.Entries.Where(entry => PerPlaceFields.Contains(entry.Field));
        foreach (var entry in perPlace.Where(entry => record.Rows.Exists(rows => rows.First == entry.Row && rows.Count > 1)))
        {
            notes.Doubt($"{entry.Row!.Table.Name}: '{entry.Heading.Text}' counts once for an item with several rows, not for each.");
        }

        OfCapacity(isOnLine ? null : reader[ItemFields.Capacity]);
    }

    /// <summary>Where some days are off, a capacity per day or per hour may well have been meant for working time.</summary>
    public void OfCapacity(Entry? capacity)
    {
        if (capacity?.OwnUnit is { Days: <= 1, IsWorkingDay: false } && calendar.WorkingDays.Count < TimeSpans.Week)
        {
            notes.Doubt($"'{capacity.Heading.Text}' is taken round the clock, so seven days' worth is spread over the "
                + $"{calendar.WorkingDays.Count} working days. If it is for working time only, give it per week or per working day.");
        }
    }

    /// <summary>On a line that does not run round the clock, a day's output may well have been meant for its own hours.</summary>
    public void OfRunRate(Entry? rate, Resource line)
    {
        if (rate?.OwnUnit is { Days: >= 1 } && line.HoursPerWeek < TimeSpans.HoursPerDay * (line.OwnCalendar ?? calendar).WorkingDays.Count)
        {
            notes.Doubt($"'{rate.Heading.Text}' is taken in running time, where a day is 24 hours. "
                + "If it is for the line's own hours, give it per hour.");
        }
    }

    /// <summary>An item that is missing from a stock count would otherwise lose its orders without a word.</summary>
    public void OfStock(List<PlanItem> asRead, IEnumerable<PlanItem> items)
    {
        var isCounted = asRead.Exists(item => item.OnHand is not null);
        if (!isCounted && items.Any(item => item is { Operation.IsBought: true, OnHand: null }))
        {
            notes.Doubt("No item has an OnHand, so the plan has levels but no purchases. Give today's stock to be told what to buy.");
        }

        foreach (var item in items.Where(item => isCounted && item.OnHand is null))
        {
            var effect = item.Operation.Line is null ? "so it has no orders" : "so its orders assume that it is well stocked";
            notes.Add(item.Name, ProblemKind.DoubtfulInput, $"It has no OnHand, though other items have, {effect}. Write 0 for none.");
        }
    }
}
