using BacklogPS.Planning.Model;

namespace BacklogPS.Tables.Factories;

/// <summary>The items that came together, for the tables that refer to them by name.</summary>
internal sealed class PlannedItems
{
    private readonly RecordBook _book;
    private readonly Dictionary<Record, PlanItem> _byRecord = [];

    public PlannedItems(RecordBook book, IEnumerable<(Record Record, PlanItem? Item)> items)
    {
        _book = book;
        foreach (var (record, item) in items.Where(one => one.Item is not null))
        {
            Items.Add(_byRecord[record] = item!);
        }
    }

    /// <summary>In the order of the item tables.</summary>
    public List<PlanItem> Items { get; } = [];

    /// <summary>By any spelling that joins: another case, other spacing, or other zeros in front of a code.</summary>
    public PlanItem? Find(string name) => _book.Find(name) is { } record ? Of(record) : null;

    public PlanItem? Of(Record record) => _byRecord.TryGetValue(record, out var item) ? item : null;

    /// <summary>Whether an item table has the name, though its item may have no plan.</summary>
    public bool IsKnown(string name) => _book.Find(name) is not null;
}
