using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Accounting;

/// <summary>A column of units of measure. Items may differ from each other, but one item's rows add up only if they share a unit.</summary>
internal sealed class UnitColumn(ColumnProfile column)
{
    /// <summary>No item is sold in more units than this, and the search through them must stay short.</summary>
    private const int MostUnits = 20;

    private static readonly HashSet<string> Units = Names.Set(
        "ea each unit units pc pcs pce piece pièce st stk stück cs case box bx ctn carton kar karton colis pal pallet palette pk pack "
        + "dz doz dozen dozens kg lb");

    /// <summary>For each item, the number of its rows in each unit.</summary>
    private readonly Dictionary<string, List<(string Unit, int Rows)>> _rows = [];

    public ColumnProfile Column => column;

    public List<string> All => UnitsOf(_rows.Keys);

    public List<string> MixedItems => [.. _rows.Where(item => item.Value.Count > 1).Select(item => item.Key)];

    /// <summary>The unit in which each item has most of its rows.</summary>
    public List<string> Usual => [.. _rows.Keys.Select(item => UnitsOf([item])[0]).Distinct(Names.ItemComparer)];

    /// <summary>By its name, or by values such as EA and CS24.</summary>
    public static bool Holds(ColumnProfile column) => !column.IsNumeric && !column.IsDate && (ColumnWords.IsUnit(column.Name)
        || (!column.IsEmpty && column.Kinds.TrueForAll(kind => Units.Contains(Names.Key(string.Concat(kind.Where(char.IsLetter)))))));

    /// <summary>The commonest first.</summary>
    public List<string> UnitsOf(IEnumerable<string> items) =>
    [
        .. items.SelectMany(item => _rows[item]).GroupBy(own => own.Unit, own => own.Rows, Names.ItemComparer)
            .OrderByDescending(rows => rows.Sum()).ThenBy(rows => rows.Key, StringComparer.Ordinal).Select(rows => rows.Key),
    ];

    public void See(object? cell, string item)
    {
        if (cell is string unit and not "-")
        {
            var units = _rows.TryGetValue(item, out var known) ? known : _rows[item] = [(unit, 0)];
            var place = 0;
            while (place < units.Count && !Names.ItemComparer.Equals(units[place].Unit, unit))
            {
                place++;
            }

            if (place < units.Count)
            {
                units[place] = (units[place].Unit, units[place].Rows + 1);
            }
            else if (units.Count < MostUnits)
            {
                units.Add((unit, 1));
            }
        }
    }
}
