using BacklogPS.Planning.Model;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads the item columns Replaces, From and Until, and finds the predecessors that have sales but no plan of their own.</summary>
internal sealed class SuccessorBook
{
    private readonly RecordBook _items;
    private readonly ItemDemand _demand;
    private readonly PlanFrame _frame;
    private readonly InputNotes _notes;
    private readonly NameIndex<DemandHistory> _unlisted = new();

    public SuccessorBook(RecordBook items, ItemDemand demand, PlanFrame frame, InputNotes notes)
    {
        _items = items;
        _demand = demand;
        _frame = frame;
        _notes = notes;
        foreach (var history in demand.Unlisted)
        {
            _unlisted.Add(history.Name!, history);
        }
    }

    /// <summary>The item with its days of sale, and its predecessor as the tables spell it.</summary>
    public PlanItem Dated(PlanItem item, Record record)
    {
        var from = record[ItemFields.From]?.Dates()?.First;
        var until = record[ItemFields.Until]?.Dates()?.Last;
        if (until < from)
        {
            Doubt(item, $"Its Until ({Wording.Date(until.Value)}) is before its From ({Wording.Date(from.Value)}), so neither is used.");
            (from, until) = (null, null);
        }

        var replaces = record[ItemFields.Replaces]?.Text;
        var dated = item with
        {
            From = from,
            Until = until,
            Replaces = replaces is null ? null : _items.Find(replaces)?.Name ?? _unlisted.Find(replaces)?.Name ?? replaces,
        };
        DoubtSales(dated);
        return dated;
    }

    /// <summary>They take their prices from their successors, since nothing is planned for them.</summary>
    public List<PlanItem> Unplanned(PlannedItems planned, Omissions omissions)
    {
        var found = new Dictionary<string, PlanItem>();
        var successors = new Queue<PlanItem>(planned.Items);
        while (successors.Count > 0)
        {
            var successor = successors.Dequeue();
            if (successor.Replaces is not { } name || planned.Find(name) is not null || found.ContainsKey(name))
            {
                continue;
            }

            var record = _items.Find(name);
            var history = record is null ? _unlisted.Find(name) : _demand.HistoryOf(record);
            if (history is not null || record is not null)
            {
                var bare = successor with
                {
                    Name = name,
                    History = history,
                    Demand = null,
                    Forecast = [],
                    Replaces = null,
                    From = null,
                    Until = null,
                };
                successors.Enqueue(found[name] = record is null ? bare : Dated(bare, record));
                if (!(successor.From > _frame.Start) && !(found[name].Until >= _frame.Start))
                {
                    omissions.Excuse(name);
                }
            }
        }

        return [.. found.Values];
    }

    /// <summary>
    /// A column From or Until may be about something else, such as a price list. Sales outside those days give that away.
    /// </summary>
    private void DoubtSales(PlanItem item)
    {
        if (item.History is not { } history || (item.From ?? item.Until) is null)
        {
            return;
        }

        var latest = history.Quantity.Reverse().TakeWhile(quantity => quantity <= 0).Count();
        var lastSale = _frame.StartOf(-1 - latest);
        if (lastSale > item.Until)
        {
            Doubt(item, $"Its Until is {Wording.Date(item.Until.Value)}, so the plan expects no more demand, but it still sold on "
                + $"{Wording.Date(lastSale)}. If Until is not its last day of sale, correct it or rename the column.");
        }
        else if (item is { Replaces: null } && item.From > _frame.Start && latest < history.Periods)
        {
            Doubt(item, $"Its From is {Wording.Date(item.From.Value)}, so the plan expects no demand before then, but it sold on "
                + $"{Wording.Date(lastSale)}. If From is not its first day of sale, correct it or rename the column.");
        }
    }

    private void Doubt(PlanItem item, string message) => _notes.Add(item.Name, ProblemKind.BadSuccessor, message);
}
