using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Tables;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Binding;

/// <summary>Rows of capacities and costs, looked up by any of an item's names.</summary>
internal sealed class ItemTable
{
    private static readonly Column[] PolicyColumns = [Column.HedgingPoint, Column.Thresholds, Column.HighDemandThreshold];

    private readonly List<ScenarioRow> _rows;
    private readonly ILookup<string, ScenarioRow> _byName;
    private readonly Column[] _policyColumns;
    private readonly HashSet<ScenarioRow> _used = [];

    public ItemTable(IEnumerable<PSObject> rows, RowReader reader)
    {
        _rows = [.. rows.Select(reader.Read).Where(row => !row.IsBlank).Select(row => row.Cells)];
        if (_rows.Any(row => row.Label is null))
        {
            throw ModelErrors.MissingValue.Because("A row of ItemTable has no name. Give each a Name, Item, Sku or Product.");
        }

        var entries = _rows.SelectMany(NamesOf, (row, name) => (Row: row, Name: name));
        _byName = entries.ToLookup(entry => entry.Name, entry => entry.Row, Names.ItemComparer);
        _policyColumns = Array.FindAll(PolicyColumns, column => _rows.Any(row => row.Has(column)));
    }

    /// <summary>The names of the rows that nothing has looked up.</summary>
    public IEnumerable<string> Unused => LabelsOf(_rows.Where(row => !_used.Contains(row)));

    /// <summary>The item with the listed values. One that was found by another name keeps its own, which its history has too.</summary>
    public static ScenarioRow Join(ScenarioRow item, ScenarioRow listed)
    {
        var joined = item.With(listed);
        joined.Clear(Column.Name);
        joined.Add(Column.Name, item.Label is { } name && !AreSame(name, listed.Label) ? name : listed.Label);
        joined.Add(Column.Sku, item[Column.Sku] ?? listed[Column.Sku]);
        return joined;
    }

    /// <summary>The row that has most of the item's names. Two products may share a name, and their Skus tell them apart.</summary>
    public ScenarioRow For(ScenarioRow item)
    {
        var name = Names.Tidy(item.Label ?? throw ModelErrors.MissingValue.Because("The row has no Name to look up in ItemTable."));
        var matches = NamesOf(item).SelectMany(own => _byName[own]).Where(row => !HaveDifferentSkus(row, item));
        var byShared = matches.GroupBy(row => row).ToLookup(same => same.Count(), same => same.Key);
        if (byShared.Count == 0)
        {
            var sku = item[Column.Sku] is { } own && !AreSame(own, name) ? $" with the Sku {Cell.Shown(own)}" : "";
            throw TableErrors.ItemNotFound.Because($"ItemTable has no row for '{name}'{sku}. It has {Names.Listed(LabelsOf(_rows))}.");
        }

        var found = byShared[byShared.Max(group => group.Key)].ToList();
        _used.UnionWith(found);
        return found.Count == 1
            ? found[0]
            : throw ModelErrors.ConflictingValues.Because($"ItemTable has {found.Count} rows for '{name}'. Keep one.");
    }

    /// <summary>
    /// A scenario has no level, so the table's is added to it as Add-Member would. Every scenario gets the same columns, since
    /// Export-Csv takes them from the first. A cell that cannot be read stays as it is, and is an error only where a level is needed.
    /// </summary>
    public PSObject WithLevel(BacklogScenario scenario, ScenarioRow listed)
    {
        var row = PSObject.AsPSObject(scenario);
        foreach (var column in _policyColumns)
        {
            var number = column == Column.Thresholds ? null : listed.NumberIfReadable(column);
            row.Properties.Add(new PSNoteProperty(Columns.NameOf(column), number ?? listed[column]));
        }

        return row;
    }

    private static IEnumerable<string> NamesOf(ScenarioRow row) =>
        row.Labels.Select(label => Names.Tidy(label.Name)).Distinct(Names.ItemComparer);

    private static IEnumerable<string> LabelsOf(IEnumerable<ScenarioRow> rows) =>
        rows.Select(row => Names.Tidy(row.Label!)).Distinct(Names.ItemComparer);

    private static bool HaveDifferentSkus(ScenarioRow one, ScenarioRow other) =>
        one[Column.Sku] is { } sku && other[Column.Sku] is { } otherSku && !AreSame(sku, otherSku);

    private static bool AreSame(object? one, object? other) =>
        Names.ItemComparer.Equals(Names.Tidy(Cell.Text(one)), Names.Tidy(Cell.Text(other)));
}
