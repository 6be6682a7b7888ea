using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>One row of a bill of materials, with the names as they are written.</summary>
/// <param name="Parent">What is made.</param>
/// <param name="Component">What it takes.</param>
/// <param name="Quantity">For one unit of the parent, with scrap.</param>
/// <param name="Listing">
/// The same for the rows that list a parent's components once. An indented bill lists them wherever it is used.
/// </param>
/// <param name="Place">Its file and row.</param>
internal sealed record MaterialRow(string Parent, string Component, double Quantity, object Listing, string Place);

/// <summary>
/// Reads one table of materials: pairs of a parent and a component, or an outline in which a level says what belongs to what.
/// </summary>
internal sealed class MaterialRows
{
    /// <summary>A depth, after any dots or dashes that indent it, or else an outline number such as 1.2.1.</summary>
    private static readonly Regex LevelText = new(@"^[\s.*_>+-]*(?<depth>[0-9]{1,4})(\.0)?$|^[0-9]+(?<deeper>\.[0-9]+)+$");

    private readonly FieldTable _table;
    private readonly Field? _parent;
    private readonly Field _component;

    /// <summary>Whether the parent column has the finished product in every row, and whether levels are outline numbers.</summary>
    private readonly bool _namesOnlyTops, _isOutline;

    /// <summary>The rows above the present one in the outline, from the top down.</summary>
    private readonly List<Above> _above = [];
    private string? _lastParent;
    private Entry? _lastBase;

    public MaterialRows(FieldTable table, GivenTables tables)
    {
        _table = table;
        _component = table.Has(MaterialFields.Component) ? MaterialFields.Component : MaterialFields.Item;
        _parent = table.Has(MaterialFields.Parent) ? MaterialFields.Parent
            : table.Has(MaterialFields.Item) && _component != MaterialFields.Item ? MaterialFields.Item
            : null;
        _namesOnlyTops = _parent is not null && table.Has(MaterialFields.Level) && !NamesIn(_parent).Overlaps(NamesIn(_component));
        _isOutline = table.Has(MaterialFields.Level)
            && NamesIn(MaterialFields.Level).Any(level => LevelText.Match(level).Groups["deeper"].Success);
        tables.Read(table, Read);
    }

    public List<MaterialRow> Rows { get; } = [];

    /// <summary>Settles the columns whose meaning depends on their neighbours, and refuses a table that is no bill.</summary>
    public static void Prepare(FieldTable table)
    {
        // Of two columns with plain names of items, one for products is the parent and the other the component.
        var plain = table.Columns.Where(column => MaterialFields.Item.RankOf(Names.Key(table.Headings[column].Text)) is not null).ToList();
        var products = plain.FindAll(column => MaterialFields.ProductKeys.Contains(Names.Key(table.Headings[column].Text)));
        var isUnsaid = !new[] { MaterialFields.Parent, MaterialFields.Component, MaterialFields.Level }.Any(table.Has);
        if (isUnsaid && plain.Count == 2 && products is [var product])
        {
            table.ReadAs(product, MaterialFields.Parent);
            table.ReadAs(plain.Single(column => column != product), MaterialFields.Component);
        }

        // Beside a quantity that is headed as the component's, a plain one is the parent's.
        var own = table.Columns.Where(column => Regex.IsMatch(Names.Key(table.Headings[column].Text), $"^{MaterialFields.OfComponent}$"));
        if (own.ToList() is [var ofComponent] && table.ColumnsOf(MaterialFields.Quantity) is [var other]
            && table.Headings[other] is { Rank: 0, ChosenBy: null } && !table.Has(MaterialFields.BaseQuantity))
        {
            table.ReadAs(other, MaterialFields.BaseQuantity);
            table.ReadAs(ofComponent, MaterialFields.Quantity);
        }

        // It takes a column of components, and one more that says what each goes into.
        var hasComponents = table.Has(MaterialFields.Component) || table.Has(MaterialFields.Item);
        Field[] links = [MaterialFields.Parent, MaterialFields.Component, MaterialFields.Item, MaterialFields.Level];
        if (!hasComponents || links.Count(table.Has) < 2)
        {
            var missing = table.Has(MaterialFields.Component) ? MaterialFields.Parent : MaterialFields.Component;
            throw TableErrors.ColumnNotFound.Because(HeaderHints.OfMissing(table, missing));
        }
    }

    private int DepthOf(Entry level)
    {
        var match = LevelText.Match(level.Text);
        return match.Groups["depth"].Success
            ? Math.Min(int.Parse(match.Groups["depth"].Value, CultureInfo.InvariantCulture), _isOutline ? 1 : int.MaxValue)
            : match.Success ? match.Groups["deeper"].Captures.Count + 1
            : throw ModelErrors.UnreadableValue.Because(
                $"{level.Heading.Text} has {Cell.Shown(level.Value)}. Write a depth such as 2, ..2 or 1.3.");
    }

    private HashSet<string> NamesIn(Field field) =>
        new(_table.Table.Rows().Select(row => Cell.Text(row[_table.ColumnsOf(field)[0]]).Trim()).Where(name => name != ""),
            Names.ItemComparer);

    private void Read(FieldRow row)
    {
        // Many exports give a parent, and the quantity of it that is meant, in its first row only.
        _lastBase = row[MaterialFields.BaseQuantity] ?? (_parent is not null && row[_parent] is null ? _lastBase : null);
        var stated = _parent is null ? null : _lastParent = row[_parent]?.Text ?? _lastParent;

        // A row with no name keeps its place, or those under it would go to its neighbour.
        var above = _table.Has(MaterialFields.Level) ? Climb(row, row[_component]?.Text ?? row.Place, stated) : null;
        var component = row.Required(_component).Text;
        var parent = stated is null || (_namesOnlyTops && above is not null) ? above?.Name : stated;
        if (parent is null)
        {
            _ = _table.Has(MaterialFields.Level) ? null : row.Required(_parent!);
            return;
        }

        var listing = above is not null && Names.ItemComparer.Equals(above.Name, parent) ? above : (object)_table;
        Rows.Add(new MaterialRow(parent, component, QuantityIn(row, $"{component} in {parent}"), listing, row.Place));
    }

    /// <summary>Moves to this row in the outline, and returns the row that it stands under.</summary>
    private Above? Climb(FieldRow row, string component, string? stated)
    {
        var depth = DepthOf(row.Required(MaterialFields.Level));
        _above.RemoveAll(one => one.Depth >= depth || (_namesOnlyTops && one.Top != stated));
        var above = _above.LastOrDefault();
        _above.Add(new Above(component, depth, stated));
        return above;
    }

    private double QuantityIn(FieldRow row, string what)
    {
        double Positive(Entry entry) => Require.Positive(entry.IsPercent ? entry.Share() : entry.Number(), entry.Heading.Text);
        try
        {
            var per = _lastBase is null ? 1 : Positive(_lastBase);
            return Positive(row.Required(MaterialFields.Quantity)) / per * (1 + (row[MaterialFields.Scrap]?.Share() ?? 0));
        }
        catch (BacklogException fault)
        {
            throw fault.At(what);
        }
    }

    /// <summary>A class, since two rows with the same cells are two listings.</summary>
    private sealed class Above(string name, int depth, string? top)
    {
        public string Name => name;

        public int Depth => depth;

        public string? Top => top;
    }
}
