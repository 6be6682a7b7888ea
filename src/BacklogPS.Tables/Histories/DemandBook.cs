using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Histories;

/// <summary>Adds up quantities by item and by day, or by period number. Its memory follows those, and not the rows.</summary>
internal sealed class DemandBook(HistoryOptions options)
{
    private readonly Dictionary<string, Account> _bySpelling = [];
    private readonly Dictionary<string, Account> _byName = new(Names.ItemComparer);

    /// <summary>In the order in which they first appear.</summary>
    public List<Account> Accounts { get; } = [];

    /// <summary>Every day or period number on which any row falls.</summary>
    public HashSet<int> Slots { get; } = [];

    public Signs Signs { get; } = new();

    /// <summary>The longest time that any written date stands for; null if there are no dates.</summary>
    public DemandPeriod? Precision { get; private set; }

    public static int SlotOf(DateTime day) => (int)(day.Ticks / TimeSpan.TicksPerDay);

    public static DateTime DateOf(int slot) => new(slot * TimeSpan.TicksPerDay);

    public int SlotOf(PeriodDate date)
    {
        Precision = Precision > date.Length ? Precision : date.Length;
        return SlotOf(date.Start);
    }

    public Account AccountOf(string spelling)
    {
        if (!_bySpelling.TryGetValue(spelling, out var account))
        {
            var name = Names.Tidy(spelling);
            if (!_byName.TryGetValue(Names.Narrow(name), out account))
            {
                Accounts.Add(_byName[Names.Narrow(name)] = account = new Account(name, options.Wants(name), this));
                account.Given = options.IsSparse ? [] : null;
            }

            _bySpelling[spelling] = account;
        }

        return account;
    }

    /// <summary>Whether an item is named as a pivot table names a total: Total, or another item's name and Total.</summary>
    public bool IsTotal(Account account) =>
        Accounts.Count > 1 && (Totals.IsLabel(account.Name) || (Totals.GroupOf(account.Name) is { } group && _byName.ContainsKey(group)));

    /// <summary>Leaves out some days at the ends of the file, and the items that have rows on no others.</summary>
    public void Forget(HashSet<int> days)
    {
        Slots.ExceptWith(days);
        var (first, last) = (Slots.Min(), Slots.Max());
        Accounts.RemoveAll(account => days.Count > 0 && (account.Last < first || account.First > last));
    }

    /// <summary>An item that is not wanted keeps no quantities, but its rows still show the file's time and its signs.</summary>
    internal sealed class Account(string name, bool isWanted, DemandBook book)
    {
        private readonly SlotSums _positive = new();
        private SlotSums? _negative;

        public string Name { get; } = name;

        public bool IsWanted { get; } = isWanted;

        /// <summary>The slots that have a filled cell. Null unless the file is sparse.</summary>
        public HashSet<int>? Given { get; set; }

        public int First { get; private set; } = int.MaxValue;

        public int Last { get; private set; } = -1;

        public int EmptyCells { get; private set; }

        public int Entries { get; private set; }

        /// <summary>Adds its demand from one slot to another to the places among <paramref name="totals"/>.</summary>
        public void AddTo(double[] totals, int first, int last, Func<int, int> placeOf, SignRule rule)
        {
            var sign = rule == SignRule.AsWritten ? 1 : -1;
            (rule == SignRule.IssuesOnly ? null : _positive)?.AddTo(totals, first, last, placeOf, sign);
            _negative?.AddTo(totals, first, last, placeOf, sign);
        }

        public void Add(int? when, double? quantity)
        {
            if (when is not { } slot)
            {
                // An empty cell that does not show that its period is part of the file.
                (Entries, EmptyCells) = (Entries + 1, EmptyCells + 1);
                return;
            }

            book.Slots.Add(slot);
            (First, Last) = (Math.Min(First, slot), Math.Max(Last, slot));
            Entries++;
            EmptyCells += quantity is null ? 1 : 0;
            if (quantity is { } amount and not 0)
            {
                book.Signs.See(amount);
                (!IsWanted ? null : amount > 0 ? _positive : _negative ??= new())?.Add(slot, amount);
            }

            if (quantity is not null)
            {
                Given?.Add(slot);
            }
        }
    }
}
