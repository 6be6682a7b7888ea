using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Histories;

/// <summary>The rows of the sales that are orders still to deliver. They keep their days, which a history by week or month loses.</summary>
/// <param name="from">The first day whose rows are orders.</param>
internal sealed class OrderDays(DateTime from)
{
    private readonly Dictionary<string, SortedDictionary<DateTime, double>> _byItem = new(Names.ItemComparer);

    public int FirstSlot { get; } = DemandBook.SlotOf(from);

    public void Add(DemandBook.Account account, int lastSlot, SignRule rule)
    {
        var quantities = new double[Math.Max(Math.Min(account.Last, lastSlot) - FirstSlot + 1, 0)];
        account.AddTo(quantities, FirstSlot, lastSlot, slot => slot - FirstSlot, rule);
        foreach (var offset in Enumerable.Range(0, quantities.Length).Where(offset => quantities[offset] != 0))
        {
            var days = _byItem.TryGetValue(account.Name, out var known) ? known : _byItem[account.Name] = [];
            var day = DemandBook.DateOf(FirstSlot + offset);
            days[day] = quantities[offset] + (days.TryGetValue(day, out var earlier) ? earlier : 0);
        }
    }

    /// <summary>
    /// A period's quantity by day. Where the days do not add up to it, as when exports overlap, all is due on the first of them.
    /// </summary>
    public List<(DateTime Day, double Quantity)> In(DemandHistory history, int period)
    {
        var (first, next, total) = (history.StartOf(period)!.Value, history.StartOf(period + 1), history.Quantity[period]);
        var days = (_byItem.TryGetValue(history.Name!, out var known) ? known : [])
            .Where(day => day.Key >= first && day.Key < next && day.Value > 0)
            .Select(day => (Day: day.Key, Quantity: day.Value))
            .ToList();
        var addUp = Numbers.WithoutNoise(days.Sum(day => day.Quantity) - total, total) == 0;
        return addUp ? days : [(days.Count > 0 ? days[0].Day : first, total)];
    }
}
