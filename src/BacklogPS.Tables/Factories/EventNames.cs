using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>Finds the items that an event is for.</summary>
internal sealed class EventNames
{
    private readonly NameIndex<PlanItem> _items = new();
    private readonly ILookup<string?, string> _families;
    private readonly ILookup<string, string> _byKey, _byStem;
    private readonly Func<string, bool> _isMentioned;

    /// <param name="factory">Its items and their predecessors.</param>
    /// <param name="isMentioned">Whether the sales or an item table have a name, though its item may have no plan.</param>
    public EventNames(Factory factory, Func<string, bool> isMentioned)
    {
        List<PlanItem> items = [.. factory.Items, .. factory.Predecessors];
        items.ForEach(item => _items.Add(item.Name, item));
        _isMentioned = isMentioned;
        _families = items.ToLookup(item => item.Family, item => item.Name, Names.ItemComparer);
        _byKey = items.ToLookup(item => Names.Key(item.Name), item => item.Name);
        _byStem = items.SelectMany(item => Stems(item.Name).Distinct().Select(stem => (stem, item.Name)))
            .ToLookup(one => one.stem, one => one.Name);
    }

    public bool IsKnown(string name) => _items.Find(name) is not null || _isMentioned(name) || _families.Contains(name);

    /// <summary>A row's item, from as many columns as the sales use for it, in either order. Null if it names none.</summary>
    public string? In(FieldRow row)
    {
        var parts = row.Table.ColumnsOf(EventFields.Name).Select(row.At).OfType<Entry>().Select(part => part.Text).ToList();
        if (parts.Count < 2)
        {
            return parts.FirstOrDefault();
        }

        var name = string.Join(" / ", parts);
        parts.Reverse();
        return !IsKnown(name) && string.Join(" / ", parts) is var reversed && IsKnown(reversed) ? reversed : name;
    }

    /// <summary>An item, those of a family, or one null for all items. It is empty for an item with no plan, and null if unknown.</summary>
    public string?[]? Find(string? name) => name is null ? [null]
        : _items.Find(name) is { } item ? [item.Name]
        : _isMentioned(name) ? []
        : _families.Contains(name) ? [.. _families[name]]
        : Names.Key(name) is "all" or "allitems" || name == "*" ? [null]
        : null;

    /// <summary>The one item that has a key, as it is or after one more word: b17 is QTY_B1_7.</summary>
    public string? WithKey(string key) => (_byKey.Contains(key) ? _byKey[key] : _byStem[key]).ToList() is [var only] ? only : null;

    /// <summary>A name's key without its first word, and without its last.</summary>
    public static string[] Stems(string name) => Names.Words(name) is { Length: > 1 } words
        ? [string.Concat(words.Skip(1)), string.Concat(words.Take(words.Length - 1))]
        : [];
}
