namespace BacklogPS.Tables;

/// <summary>Adds up quantities by item and by day, or by period number. Its memory follows those, and not the rows.</summary>
internal sealed class DemandBook(HistoryOptions options)
{
    private readonly Dictionary<string, Account> _bySpelling = [];
    private readonly Dictionary<string, Account> _byName = new(Names.ItemComparer);

    /// <summary>In the order in which they first appear.</summary>
    public List<Account> Accounts { get; } = [];

    /// <summary>Every day or period number on which any row falls.</summary>
    public HashSet<int> Slots { get; } = [];

    /// <summary>How long a time the written dates stand for.</summary>
    public HashSet<DemandPeriod> Precisions { get; } = [];

    public int SlotOf(PeriodDate date)
    {
        Precisions.Add(date.Length);
        return (int)(date.Start.Ticks / TimeSpan.TicksPerDay);
    }

    public Account AccountOf(string spelling)
    {
        if (!_bySpelling.TryGetValue(spelling, out var account))
        {
            var name = Names.Tidy(spelling);
            if (!_byName.TryGetValue(name, out account))
            {
                Accounts.Add(_byName[name] = account = new Account(name, options.Wants(name), Slots));
            }

            _bySpelling[spelling] = account;
        }

        return account;
    }

    /// <summary>An item that is not wanted keeps no quantities, but its rows still show what time the file covers.</summary>
    internal sealed class Account(string name, bool isWanted, HashSet<int> slots)
    {
        public string Name { get; } = name;

        public bool IsWanted { get; } = isWanted;

        public Dictionary<int, double> Quantities { get; } = [];

        public int First { get; private set; } = int.MaxValue;

        public int Last { get; private set; } = -1;

        public int EmptyCells { get; private set; }

        public int Entries { get; private set; }

        public void Add(int slot, double? quantity)
        {
            slots.Add(slot);
            (First, Last, Entries) = (Math.Min(First, slot), Math.Max(Last, slot), Entries + 1);
            if (IsWanted)
            {
                EmptyCells += quantity is null ? 1 : 0;
                Quantities[slot] = (Quantities.TryGetValue(slot, out var sum) ? sum : 0) + (quantity ?? 0);
            }
        }
    }
}
