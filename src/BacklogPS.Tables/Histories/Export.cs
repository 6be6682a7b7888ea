using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Histories;

/// <summary>The histories that one source gives to a <see cref="HistoryJoin"/>. Days are slots, as in a book.</summary>
internal sealed class Export(string source)
{
    private readonly Dictionary<string, DemandHistory> _histories = new(Names.ItemComparer);

    public Export(string source, int firstDay, int lastDay)
        : this(source) => (IsDated, First, Last, End) = (true, firstDay, lastDay, lastDay);

    public string Source { get; } = source;

    public List<string> Items { get; } = [];

    public IEnumerable<DemandHistory> Histories => _histories.Values;

    public bool IsDated { get; private set; }

    /// <summary>The length of the longest history.</summary>
    public int Periods { get; private set; }

    /// <summary>The first day of the first period.</summary>
    public int First { get; private set; } = int.MaxValue;

    /// <summary>The first day of the last period.</summary>
    public int Last { get; private set; }

    /// <summary>The last day of the last period.</summary>
    public int End { get; private set; }

    public DemandHistory? this[string item] => _histories.TryGetValue(item, out var history) ? history : null;

    public static int DayOf(DemandHistory history, int index) => DemandBook.SlotOf(history.StartOf(index)!.Value);

    public static int EndOf(DemandHistory history) => DayOf(history, history.Periods) - 1;

    public static IEnumerable<(int Day, double Quantity)> Entries(DemandHistory history) =>
        history.Quantity.Select((quantity, index) => (DayOf(history, index), quantity));

    /// <summary>The days on which the source must have had rows: its first, its last, and those with demand.</summary>
    public IEnumerable<int> DaysWithRows() =>
        Histories.SelectMany(Entries).Where(entry => entry.Quantity != 0).Select(entry => entry.Day).Concat([First, Last]);

    public bool Accepts(DemandHistory history) => HasDates(history) == IsDated && !_histories.ContainsKey(KeyOf(history));

    public void Add(DemandHistory history)
    {
        Items.Add(KeyOf(history));
        _histories[KeyOf(history)] = history;
        (IsDated, Periods) = (HasDates(history), Math.Max(Periods, history.Periods));
        if (IsDated)
        {
            First = Math.Min(First, DayOf(history, 0));
            Last = Math.Max(Last, DayOf(history, history.Periods - 1));
            End = Math.Max(End, EndOf(history));
        }
    }

    private static bool HasDates(DemandHistory history) => history is { Start: not null, Period: not null };

    private static string KeyOf(DemandHistory history) => Names.Narrow(Names.Tidy(history.Name ?? ""));
}
