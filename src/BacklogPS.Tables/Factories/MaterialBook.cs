using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>
/// Joins the bills of materials to the items. A row that is part of a loop, or names something unknown, is a problem and is left out.
/// </summary>
internal sealed class MaterialBook
{
    private readonly InputNotes _notes;
    private readonly ILookup<Record, Link> _byParent;
    private readonly HashSet<Record> _components;

    public MaterialBook(GivenTables tables, RecordBook items)
    {
        _notes = tables.Notes;
        bool IsKnown(string name) => items.Find(name) is not null;
        string Spelt(string name) => items.Find(name)?.Name ?? name;
        var opened = tables.Open(PlanTables.Materials, tables.Workbooks.For(PlanTables.Materials), IsKnown, MaterialRows.Prepare);
        var rows = opened.SelectMany(table => new MaterialRows(table, tables).Rows)
            .Select(row => row with { Parent = Spelt(row.Parent), Component = Spelt(row.Component) })
            .ToList();
        rows = WithoutLoops(rows);
        ReportUnknown(rows, IsKnown);
        var links = rows.Where(row => IsKnown(row.Parent) && IsKnown(row.Component))
            .GroupBy(row => (row.Parent, row.Component))
            .Select(same => new Link(items.Find(same.Key.Parent)!, items.Find(same.Key.Component)!, QuantityOf([.. same])))
            .ToList();
        _byParent = links.ToLookup(link => link.Parent);
        _components = [.. links.Select(link => link.Component)];
    }

    public bool IsComponent(Record item) => _components.Contains(item);

    public List<Component> ComponentsOf(Record parent) =>
        [.. _byParent[parent].Select(link => new Component(link.Component.Name, link.Quantity))];

    /// <summary>Names the materials that are not looked after, since they or their parents have no plan.</summary>
    public void ReportUnplanned(PlannedItems planned)
    {
        foreach (var links in _byParent)
        {
            var isPlanned = planned.Of(links.Key) is not null;
            var others = links.Where(link => planned.Of(link.Component) is null == isPlanned).Select(link => link.Component.Name).ToList();
            if (others.Count > 0 && isPlanned)
            {
                var message = $"It takes {Names.Listed(others)}, for which there is no plan. Its orders assume that there is enough.";
                _notes.Add(links.Key.Name, ProblemKind.UnknownComponent, message);
            }
            else if (others.Count > 0)
            {
                _notes.Add(links.Key.Name, ProblemKind.UnusedInput,
                    $"It has no plan, so nothing is made or bought for it of {Names.Listed(others)}.");
            }
        }
    }

    private List<MaterialRow> WithoutLoops(List<MaterialRow> rows)
    {
        var byStep = rows.ToLookup(row => (row.Parent, row.Component));
        var looped = new HashSet<MaterialRow>();
        foreach (var loop in BillOfMaterials.Loops(byStep.Select(same => same.Key)))
        {
            var steps = loop.Zip(loop.Skip(1), (parent, component) => byStep[(parent, component)]).ToList();
            looped.UnionWith(steps.SelectMany(step => step));
            _notes.Add(
                loop[0], ProblemKind.MaterialLoop, $"It goes into itself: {string.Join(" > ", loop)}. The plan is made without these "
                + $"rows: {string.Join("; ", steps.Select(step => step.First().Place))}.");
        }

        return rows.FindAll(row => !looped.Contains(row));
    }

    private void ReportUnknown(List<MaterialRow> rows, Func<string, bool> isKnown)
    {
        foreach (var uses in rows.Where(row => isKnown(row.Parent) && !isKnown(row.Component))
            .GroupBy(row => row.Component, Names.ItemComparer))
        {
            _notes.Add(uses.Key, ProblemKind.UnknownComponent, $"{uses.First().Place}: It is a component of "
                + $"{Names.Listed(uses.Select(row => row.Parent).Distinct())}, but has no row in the item table. "
                + "The plan assumes that there is enough.");
        }

        if (rows.Select(row => row.Parent).Where(name => !isKnown(name)).Distinct(Names.ItemComparer).ToList() is [_, ..] parents)
        {
            _notes.Doubt(
                $"The materials of {Names.Listed(parents)} are not used, since the item table has no such name.", ProblemKind.UnusedInput);
        }
    }

    /// <summary>
    /// Rows of one listing add up, as for a part that is used in two places. Each further listing only says the same again.
    /// </summary>
    private double QuantityOf(List<MaterialRow> rows)
    {
        var listings = rows.GroupBy(row => row.Listing).Select(same => (Rows: same.ToList(), Quantity: same.Sum(row => row.Quantity)))
            .ToList();
        var (most, least) = (listings.Max(one => one.Quantity), listings.Min(one => one.Quantity));
        var (parent, component) = (rows[0].Parent, rows[0].Component);
        if (Numbers.WithoutNoise(most - least, most) > 0)
        {
            string Place(double quantity) => listings.Find(one => one.Quantity == quantity).Rows[0].Place;
            _notes.Add(parent, ProblemKind.DoubtfulInput, $"It takes {Numbers.Brief(most, 4)} of {component} in {Place(most)}, but "
                + $"{Numbers.Brief(least, 4)} in {Place(least)}. The larger is used. "
                + "A quantity is for one unit of the item just above it.");
        }
        else if (listings[0].Rows is [var first, var second, ..] && first.Quantity == second.Quantity)
        {
            _notes.Add(parent, ProblemKind.DoubtfulInput, $"{first.Place} and {second.Place} both give it {component}. They are added up.");
        }

        return most;
    }

    private sealed record Link(Record Parent, Record Component, double Quantity);
}
