using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Decides which counts of one table stand. Different places add up, and a later count of a place replaces an earlier.</summary>
internal sealed class Recounts(FieldTable table, StockRows rows, DateTime start, InputNotes notes)
{
    private const string Recounted = "counted again later";

    private readonly List<string> _repeated = [];
    private readonly Dictionary<Field, (int Same, int Varied)> _spread = [];
    private readonly HashSet<(Field Field, FieldTable Table)> _replaced = [];
    private string _howToAdd = "";

    /// <summary>Adds this table's counts of an item, which may be in several parts, to those of the tables before it.</summary>
    public void Add(Record whole, IReadOnlyList<Record> parts)
    {
        foreach (var same in parts.SelectMany(part => part.Counts).GroupBy(count => count.Field))
        {
            var latest = Latest([.. same], whole);
            var standing = WithoutTotal(latest);
            Drop(whole, [.. same], latest, Recounted);
            Drop(whole, latest, standing, SkippedRows.Total);
            var earlier = whole.Counts.Where(count => count.Field == same.Key).GroupBy(count => count.Table).ToList();
            foreach (var other in earlier.Where(other => !AreBothChosen(other.Key, same.Key)))
            {
                var isOlder = standing.Max(count => count.CountedOn) < other.Max(count => count.CountedOn);
                var lost = new HashSet<StockCount>(isOlder ? CoveredBy([.. other], standing) : CoveredBy(standing, other));
                (isOlder ? standing : whole.Counts).RemoveAll(lost.Contains);
                whole.Dropped.AddRange(lost.Select(count => (count, Recounted)));
                if (!isOlder && lost.Count > 0 && lost.Sum(count => count.Quantity) != standing.Sum(count => count.Quantity))
                {
                    _replaced.Add((same.Key, other.Key));
                }
            }

            whole.Counts.AddRange(standing);
        }
    }

    /// <summary>Says what was replaced, and what may have been added that should not.</summary>
    public void Report()
    {
        if (_repeated.Count > 0)
        {
            notes.Unused($"{table.Name}: One place has several rows for {Names.Listed(_repeated.Distinct())}. "
                + $"The last is taken as a recount, and replaces the others.{_howToAdd}");
        }

        foreach (var field in _spread.Where(one => one.Value is { Same: > 1, Varied: 0 }).Select(one => one.Key))
        {
            notes.Unused($"{table.Name}: Every row of an item has the same {HeadersOf(field)}, and they are "
                + $"added up. If it is the item's total, repeated, keep one row or give {table.Argument(table.ColumnsOf(field), null)}.");
        }

        foreach (var (field, other) in _replaced)
        {
            var keys = new[] { other, table }.SelectMany(one => one.ColumnsOf(field).Select(
                column => (Key: $"{one.Name}:{one.Headings[column].Text}", Target: (string?)field.Name)));
            var maybeSites = other.Name != table.Name && !other.Has(ItemFields.Price) && !table.Has(StockFields.Location);
            notes.Doubt($"{table.Name}: Its {HeadersOf(field)} counts in place of the stock in {other.Name}."
                + (maybeSites ? $" If they are of different sites and add up, give {table.Choices.Argument(keys)}." : ""));
        }
    }

    private static void Drop(Record item, List<StockCount> all, List<StockCount> kept, string reason)
    {
        if (kept.Count < all.Count)
        {
            var rows = new HashSet<int>(kept.Select(count => count.Row));
            item.Dropped.AddRange(all.Where(count => !rows.Contains(count.Row)).Select(count => (count, reason)));
        }
    }

    /// <summary>
    /// The counts whose places <paramref name="later"/> has too. A warehouse covers its bins and lots, and they cover it.
    /// </summary>
    private static IEnumerable<StockCount> CoveredBy(List<StockCount> later, IEnumerable<StockCount> counts)
    {
        static (string[] Location, string[] Lot) PartsOf(StockCount count) =>
            (StockPlace.Parts(count.Place.Location), StockPlace.Parts(count.Place.Lot));
        static string KeyOf((string[] Location, string[] Lot) parts) =>
            string.Join("\t", parts.Location) + "\n" + string.Join("\t", parts.Lot);
        static bool AreNested(string[] one, string[] other) => one.All(other.Contains) || other.All(one.Contains);
        static (int, int) ShapeOf(FieldTable own) => (own.ColumnsOf(StockFields.Location).Length, own.ColumnsOf(StockFields.Lot).Length);

        var places = later.Select(PartsOf).ToLookup(KeyOf);
        return from count in counts
               let own = PartsOf(count)
               let isSameShape = later.Count == 0 || ShapeOf(count.Table) == ShapeOf(later[0].Table)
               where places.Contains(KeyOf(own)) || (!isSameShape
                   && places.Select(same => same.First())
                       .Any(place => AreNested(place.Location, own.Location) && AreNested(place.Lot, own.Lot)))
               select count;
    }

    /// <summary>Columns of two tables that -Columns names one by one are parts of one quantity, as in one table.</summary>
    private bool AreBothChosen(FieldTable other, Field field)
    {
        string? KeyIn(FieldTable own) => own.Headings[own.ColumnsOf(field)[0]].ChosenBy;
        return KeyIn(table) is { } key && KeyIn(other) is { } otherKey && key != otherKey && !table.Has(StockFields.Location);
    }

    /// <summary>
    /// Where a place is counted on several days, each location's last count before the plan starts stands, with just the lots that it
    /// found. Otherwise dates only say when each lot came or was seen.
    /// </summary>
    private List<StockCount> Latest(List<StockCount> counts, Record item)
    {
        if (counts.Count == 1 || new HashSet<StockPlace>(counts.Select(count => count.Place)).Count == counts.Count)
        {
            return counts;
        }

        DateTime? LastDay(IEnumerable<StockCount> own) =>
            own.Where(count => count.CountedOn <= start).Max(count => count.CountedOn) ?? own.Min(count => count.CountedOn);
        var latest = from location in counts.GroupBy(count => count.Place.Location, Names.ItemComparer)
                     let day = LastDay(location)
                     from count in location
                     where count.CountedOn == day
                     group count by count.Place into same
                     select same.ToList();
        var places = latest.ToList();
        if (places.Find(same => same.Count > 1) is [var one, var other, ..])
        {
            _howToAdd = _repeated.Count > 0 ? _howToAdd : rows.HowToAdd(RowAt(one.Row), RowAt(other.Row));
            _repeated.Add(item.Name);
        }

        return places.ConvertAll(same => same[same.Count - 1]);
    }

    private string HeadersOf(Field field) => HeaderHints.Listed(table, table.ColumnsOf(field));

    private FieldRow RowAt(int number) => new(table, table.Table.Rows().First(row => row.Number == number));

    /// <summary>A row that names no place and equals the sum of the others is their total. So is a total that every row repeats.</summary>
    private List<StockCount> WithoutTotal(List<StockCount> counts)
    {
        if (counts.Count < 2)
        {
            return counts;
        }

        var (field, sum) = (counts[0].Field, counts.Sum(count => count.Quantity));
        if (counts.Find(count => count.Place.IsBlank && sum != 0 && Balance.Drift(sum, 2 * count.Quantity) == 0) is { } total)
        {
            notes.Doubt($"{table.Name}: Rows that name no place, and equal the sum of their item's others, are taken as totals.");
            return counts.FindAll(count => count != total);
        }

        var isRepeated = counts.TrueForAll(count => count.Quantity == counts[0].Quantity);
        if (isRepeated && PartColumns.IsTotal(table, table.ColumnsOf(field)[0]) && sum != 0)
        {
            notes.Doubt($"{table.Name}: Where all rows of an item have the same {HeadersOf(field)}, it counts once.");
            return [counts[0] with { Place = new StockPlace("", "", "", null) }];
        }

        // Serial numbers are all 1.
        var (same, varied) = _spread.TryGetValue(field, out var spread) ? spread : default;
        _spread[field] = !isRepeated ? (same, varied + 1) : (same + (counts[0].Quantity > 1 ? 1 : 0), varied);
        return counts;
    }
}
