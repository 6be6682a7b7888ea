using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Gives each line the changeovers that depend on its sequence, from lists and matrices, and what it is set up for.</summary>
internal sealed class ChangeoverBook(GivenTables tables, PlannedItems planned, LineBook lines)
{
    private const string Any = "*";

    private static readonly Field From = new(nameof(From), FieldKind.Text, "fromitem fromfamily fromproduct") { IsRequired = true };
    private static readonly Field To = new(nameof(To), FieldKind.Text, "toitem tofamily toproduct") { Likeness = "^next" };
    private static readonly Field Time = new("ChangeoverTime", FieldKind.Duration, "changeover setuptime time") { Example = "90 min" };
    private static readonly Field Cost = new("ChangeoverCost", FieldKind.Money, "setupcost cost");
    private static readonly Field Line = new(nameof(Line), FieldKind.Text, "productionline");

    private readonly Dictionary<string, string> _families = planned.Items.Select(item => item.Family).OfType<string>()
        .Distinct(Names.ItemComparer).ToDictionary(Names.Tidy, Names.ItemComparer);

    private readonly Dictionary<(string? Line, string? From, string? To), ChangeoverRule> _rules = [];
    private readonly HashSet<string> _reported = new(Names.ItemComparer);

    public static Field[] Fields => [From, To, Time, Cost, Line];

    public List<Resource> Lines()
    {
        foreach (var table in tables.Open(PlanTables.Changeovers, tables.Workbooks.For(PlanTables.Changeovers), prepare: PrepareMatrix))
        {
            tables.Read(table, table.Has(To) ? ReadPair : ReadRowOfMatrix);
        }

        if (_rules.Count > 0 && lines.IsEmpty)
        {
            tables.Notes.Unused("The changeovers are not used, since there are no lines.", ProblemKind.UnusedInput);
        }

        var byLine = _rules.ToLookup(rule => rule.Key.Line, rule => rule.Value);
        return [.. lines.Usable.Select(line => line with
        {
            Changeovers = new ChangeoverTable([.. byLine[null], .. byLine[line.Name]]),
            SetUpFor = SetUpOf(line),
        })];
    }

    private static double HoursOf(Entry entry) => entry.InDays(WorkCalendar.AlwaysOpen) * TimeSpans.HoursPerDay;

    /// <summary>
    /// A table with no To is a matrix. Its corner says what the cells hold, as in "ChangeoverTime (min)" or "ChangeoverCost".
    /// </summary>
    private void PrepareMatrix(FieldTable table)
    {
        var columns = table.Table.Columns.Where(column => table.Headings[column].Field != Line).ToList();
        if (table.Has(To) || columns.Count < 2)
        {
            return;
        }

        var corner = table.Headings[columns[0]];
        var isCost = corner.IsInMoney || Names.Key(corner.Text).Contains("cost");
        var unit = TimeWords.Of(corner.Text).Select(TimeWords.Label).FirstOrDefault(one => one is not null);
        table.ReadAs(columns[0], From);
        foreach (var column in columns.Skip(1).Where(column => table.Table.NameOf(column) is not null))
        {
            table.ReadAs(column, isCost ? Cost : Time, isCost ? null : unit);
        }
    }

    private void ReadPair(FieldRow row)
    {
        var (time, cost) = (row[Time], row[Cost]);
        if (time is null && cost is null)
        {
            throw ModelErrors.MissingValue.Because("It has neither a ChangeoverTime nor a ChangeoverCost, so the row is left out.");
        }

        if (!TryAdd(row, row.Required(To).Text, time is null ? null : HoursOf(time), cost?.Amount()))
        {
            row.Skip("unknown name");
        }
    }

    private void ReadRowOfMatrix(FieldRow row)
    {
        foreach (var cell in row.Table.ColumnsOf(Time).Concat(row.Table.ColumnsOf(Cost)).Select(row.At).OfType<Entry>())
        {
            if (cell is { OwnUnit: null, IsClockTime: false } && cell.Field == Time && cell.Number() != 0)
            {
                throw PlanErrors.MissingUnit.Because(
                    "The matrix does not say what its cells hold. Write 'ChangeoverTime (min)' or 'ChangeoverCost' in its top left cell.");
            }

            var hours = cell.Field != Time ? (double?)null : cell is { OwnUnit: null, IsClockTime: false } ? 0 : HoursOf(cell);
            TryAdd(row, cell.Heading.Text, hours, hours is null ? cell.Amount() : null);
        }
    }

    private bool TryAdd(FieldRow row, string next, double? hours, double? cost)
    {
        var (last, given) = (row.Required(From).Text, row[Line]?.Text);
        var line = given is null or Any ? null : lines.NameOf(given);
        if (line is null && given is not (null or Any))
        {
            return Report(given, ProblemKind.UnknownLine, $"{row.Place}: There is no line '{given}', so its changeovers are left out.");
        }

        if (!TryFind(last, row, out var from) | !TryFind(next, row, out var to))
        {
            return false;
        }

        var earlier = _rules.TryGetValue((line, from, to), out var found) ? found : new ChangeoverRule(from, to, null, null);
        if (Math.Abs(earlier.Hours - hours ?? 0) + Math.Abs(earlier.Cost - cost ?? 0) > 1e-9)
        {
            tables.Notes.Doubt($"{row.Table.Name}: The changeover from '{last}' to '{next}' has two values. The larger is used.");
        }

        _rules[(line, from, to)] = earlier with { Hours = new[] { earlier.Hours, hours }.Max(), Cost = new[] { earlier.Cost, cost }.Max() };
        return true;
    }

    /// <summary>An item that has no plan has its own problem already.</summary>
    private bool TryFind(string text, FieldRow row, out string? name)
    {
        name = planned.Find(text)?.Name ?? FamilyOf(text);
        return name is not null || text.Trim() == Any || (!planned.IsKnown(text) && Report(
            text, ProblemKind.UnknownFamily, $"{row.Place}: '{text}' is no planned item or family, so its changeovers are left out."));
    }

    private string? FamilyOf(string text) => _families.TryGetValue(Names.Tidy(text), out var family) ? family : null;

    private bool Report(string name, ProblemKind kind, string message)
    {
        if (_reported.Add(name))
        {
            tables.Notes.Add(null, kind, message);
        }

        return false;
    }

    private SetUp SetUpOf(Resource line)
    {
        if (lines.SetUpOf(line) is not { } entry)
        {
            return SetUp.Nothing;
        }

        var setUp = planned.Find(entry.Text) is { } item ? SetUp.For(item) : new SetUp(null, FamilyOf(entry.Text));
        if (setUp == SetUp.Nothing)
        {
            var message =
                $"{entry.Row!.Place}: It is set up for '{entry.Text}', which is no planned item or family. That counts as nothing.";
            tables.Notes.Add(line.Name, ProblemKind.UnknownFamily, message);
        }

        return setUp;
    }
}
