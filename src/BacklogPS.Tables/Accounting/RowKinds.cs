using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Accounting;

/// <summary>Watches the columns that are not read, through the whole file, for signs that unlike rows are added up.</summary>
internal sealed class RowKinds
{
    private readonly HistoryLayout _layout;
    private readonly KindColumn[] _kinds;
    private readonly UnitColumn[] _units;

    public RowKinds(HistoryLayout layout)
    {
        _layout = layout;
        var unused = layout.Unused.Except(layout.Redundant).ToList();
        _units = [.. unused.Where(UnitColumn.Holds).Select(column => new UnitColumn(column))];
        var others = unused.Where(column => !UnitColumn.Holds(column) && KindColumn.IsWorthWatching(column, layout));
        _kinds = [.. others.Select(column => new KindColumn(column, layout))];
    }

    /// <summary>The sign of the rows that are known to be sales, or 0 if none are.</summary>
    public int SignOfSales => Math.Sign(_kinds.Sum(column => column.Sales));

    /// <summary>Whether some rows are known to be other movements than sales and returns.</summary>
    public bool HasOtherMovements =>
        _kinds.Any(column => column.IsDoubtful && (column.Sales != 0 || ColumnWords.IsMovement(column.Column.Name)));

    /// <summary>Whether a column of types, or the user's choice in it, vouches for all rows.</summary>
    public bool AreAllDemand => !HasOtherMovements && _kinds.Any(column => column.ShowsOnlyDemand);

    /// <summary>The units of the quantities, if one column gives them.</summary>
    public string? Unit => _units is [{ All: { Count: > 0 } units }] ? string.Join(", ", units) : null;

    public void See(TableRow row, string item, double quantity)
    {
        foreach (var kinds in _kinds)
        {
            kinds.See(row[kinds.Column.Index], quantity);
        }

        foreach (var units in _units)
        {
            units.See(row[units.Column.Index], item);
        }
    }

    public IEnumerable<string> Doubts() =>
    [
        .. _kinds.Where(column => column.IsDoubtful).Select(OfKinds),
        .. _kinds.Where(column => column.AddedReturns.Count > 0).Select(OfReturns),
        .. _units.Where(column => column.MixedItems.Count > 0).Select(OfUnits),
    ];

    /// <summary>A parameter can be given only once, so each hint has the user's own choices and all that are plain.</summary>
    public string Hint(ColumnProfile column, IEnumerable<string> values)
    {
        var plain = _kinds.Where(own => own.IsDoubtful && own.Demand is not null)
            .Select(own => (own.Column.Index, own.Demand!.Cast<object?>()));
        var table = _layout.Survey.Table;
        return RowFilter.Typed(table, [.. table.Filter?.Choices ?? [], .. plain, (column.Index, values)]);
    }

    private string OfKinds(KindColumn kinds) =>
        $"Rows are added up whatever their {Survey.Listed([kinds.Column])} ({Names.Listed(kinds.Values)}). " + (kinds.Demand is { } demand
            ? $"To keep only those that look like demand, give {Hint(kinds.Column, demand)}."
            : $"If all are demand, confirm that with {Hint(kinds.Column, ["*"])}. If not, list those that are in place of the star.");

    private string OfReturns(KindColumn kinds) =>
        $"{Names.Listed(kinds.AddedReturns)} under '{kinds.Column.Label}' looks like returns, but has the sign of the sales, and so "
        + $"adds to them. Leave it out with {Hint(kinds.Column, kinds.Values.Except(kinds.AddedReturns))}.";

    private string OfUnits(UnitColumn units)
    {
        var other = _layout.Unused.Find(column => column.IsNumeric && ColumnWords.IsCount(column.Name));
        return $"Rows are added up whatever their '{units.Column.Label}' ({Names.Listed(units.UnitsOf(units.MixedItems))})"
            + (_layout.Items.Count > 0 ? $", for {Names.Listed(units.MixedItems)}" : "") + ". Units are not converted. "
            + (other is null ? "Export the quantities in one unit" : $"If '{other.Label}' is in one unit, give it as -QuantityColumn")
            + $", or leave out the rows in the rarer ones with {Hint(units.Column, units.Usual)}.";
    }
}
