using System.Text.RegularExpressions;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Adds up an item's counts, less the lots that cannot be sold when the plan starts.</summary>
internal sealed class UsableStock(DateTime start, InputNotes notes)
{
    private const int MostNamed = 5;

    private static readonly Regex Held = new(
        @"block|quarant|inspect|damage|defect|scrap|reject|expired|\bhold\b|\bheld\b|(?<!un)restricted|unavailable|not available|"
            + @"gesperrt|^(qc|qa|qi)$",
        RegexOptions.IgnoreCase);

    private readonly Dictionary<string, bool> _isHeld = [];

    /// <summary>Gives the record an entry for each amount.</summary>
    public void Enter(Record record)
    {
        foreach (var same in record.Counts.GroupBy(count => count.Field))
        {
            var table = same.Last().Table;
            record.Replace(new Entry(table.Headings[table.ColumnsOf(same.Key)[0]], Sum(same.Where(IsUsable))));
        }
    }

    /// <summary>Accounts for the rows of an item that gave no stock, and names those that cannot be sold.</summary>
    public void Report(Record record)
    {
        record.Dropped.ForEach(dropped => dropped.Count.Skip(dropped.Reason));
        var unusable = record.Counts.FindAll(count => count.Quantity != 0 && !IsUsable(count));
        unusable.ForEach(count => count.Skip(count.Place.Expiry < start ? "expired" : "blocked"));
        if (unusable.Count > 0 && record.Fault is null)
        {
            notes.Add(record.Name, ProblemKind.UnusableStock, Message(unusable), ValueOf(unusable, record));
        }
    }

    /// <summary>From the least up, so that the order of the rows does not change the last digit.</summary>
    private static double Sum(IEnumerable<StockCount> counts) => counts.Select(count => count.Quantity).OrderBy(amount => amount).Sum();

    private static double? ValueOf(List<StockCount> counts, Record record) =>
        record[ItemFields.UnitCost] is { } cost && !record.HasAny(ItemFields.CostedPer) && cost.IsNumber
            ? Sum(counts) * cost.Number()
            : null;

    private bool IsUsable(StockCount count) => count.Field != StockFields.OnHand || ReasonAgainst(count.Place) is null;

    private string Message(List<StockCount> counts)
    {
        string Described(StockCount count) => Wording.Amount(count.Quantity)
            + (count.Place.Lot.Length > 0 ? $" of lot {count.Place.Lot}" : "")
            + (count.Place.Location.Length > 0 ? $" at {count.Place.Location}" : "")
            + $" ({ReasonAgainst(count.Place)}; {count.Table.Name}, row {count.Row})";

        var largest = counts.OrderByDescending(count => count.Quantity).Take(MostNamed).Select(Described);
        return $"{Wording.Amount(Sum(counts))} units are not counted as stock: {string.Join(", ", largest)}"
            + (counts.Count > MostNamed ? $" and {counts.Count - MostNamed} more." : ".");
    }

    private string? ReasonAgainst(StockPlace place)
    {
        if (!_isHeld.TryGetValue(place.Status, out var isHeld))
        {
            _isHeld[place.Status] = isHeld = Held.IsMatch(place.Status);
        }

        return place.Expiry < start ? $"expired on {Wording.Date(place.Expiry.Value)}" : isHeld ? place.Status : null;
    }
}
