using System.Management.Automation;
using BacklogPS.Tables;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Binding;

/// <summary>Rows of capacities and costs, looked up by an item's name.</summary>
internal sealed class ItemTable(IEnumerable<PSObject> rows, RowReader reader)
{
    private readonly ILookup<string, ScenarioRow> _byName = rows.Select(reader.Read)
        .Where(row => !row.IsBlank)
        .Select(row => row.Cells)
        .ToLookup(row => NameOf(row, "A row of ItemTable has no name. Give each a Name, Item, Sku or Product."), Names.ItemComparer);

    private readonly HashSet<string> _used = new(Names.ItemComparer);

    /// <summary>The names that nothing has looked up.</summary>
    public IEnumerable<string> Unused => _byName.Select(group => group.Key).Where(name => !_used.Contains(name));

    public ScenarioRow For(ScenarioRow item)
    {
        var name = NameOf(item, "The row has no Name to look up in ItemTable.");
        _used.Add(name);
        return _byName[name].ToList() switch
        {
            { Count: 1 } found => found[0],
            { Count: 0 } => throw TableErrors.ItemNotFound.Because(
                $"ItemTable has no row for '{name}'. It has {Names.Listed(_byName.Select(group => group.Key))}."),
            var found => throw ModelErrors.ConflictingValues.Because($"ItemTable has {found.Count} rows for '{name}'. Keep one."),
        };
    }

    private static string NameOf(ScenarioRow row, string ifMissing) =>
        Names.Tidy(ScenarioReader.ReadName(row) ?? throw ModelErrors.MissingValue.Because(ifMissing));
}
