using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Histories;

/// <summary>Turns a filled <see cref="DemandBook"/> into histories. Each runs from the file's first period to its last.</summary>
internal sealed class HistoryAssembly(DemandBook book, PeriodGrid grid, HistoryOptions options, IImportLog log)
{
    /// <summary>The slots that are kept, in order.</summary>
    private int[] _slots = [];

    /// <summary>The first and last day that are kept. Null if there are none, or no dates.</summary>
    public (int First, int Last)? Days => book.Precision is not null && _slots is [var first, ..] ? (first, _slots.Last()) : null;

    /// <summary>The items that are named as totals of others, and that the user has not asked for by name.</summary>
    public List<DemandBook.Account> Totals => book.Accounts.FindAll(account => account.Entries > 0 && book.IsTotal(account)
        && !options.Items.Any(wanted => Names.ItemComparer.Equals(wanted.Pattern, account.Name)));

    public static BacklogException NoSuchItem(string pattern, IEnumerable<string> items) =>
        TableErrors.ItemNotFound.Because($"No item matches '{pattern}'." + (items.Any() ? $" The items are {Names.Listed(items)}." : ""));

    public void Crop(TimeWindow window, bool hasOwnNumbers)
    {
        var (first, last) = (book.Slots.Min(), book.Slots.Max());
        var (from, to) = window.Slots(grid, first, hasOwnNumbers, book.Slots);
        _slots = [.. book.Slots.Where(slot => slot >= from && slot <= to).OrderBy(slot => slot)];
        if (_slots.Length == 0 && !options.IsPart)
        {
            throw TableErrors.NoData.Because(
                $"No row lies between -From and -To. The file runs from {grid.Describe(first)} to {grid.Describe(last)}.");
        }
    }

    public IEnumerable<SparseHistory> Histories(SignRule rule)
    {
        var wanted = _slots.Length > 0 ? Wanted() : [];
        if (wanted.Count == 0)
        {
            yield break;
        }

        var (firstSlot, lastSlot) = (_slots[0], _slots[_slots.Length - 1]);
        var (first, periods) = (grid.IndexOf(firstSlot), grid.IndexOf(lastSlot) - grid.IndexOf(firstSlot) + 1L);
        Limits.RequireRoom(wanted.Count, periods);
        log.Detected($"{periods} periods{(grid.Period is { } period ? $" of a {period.ToString().ToLowerInvariant()}" : "")}, "
            + $"from {grid.Describe(firstSlot)} to {grid.Describe(lastSlot)}. Items: {wanted.Count}.");

        // Without dates or period numbers, an item's rows are all the periods that it is known to have.
        var remarks = new HistoryRemarks(grid, _slots, options);
        int PlaceOf(int slot) => grid.IndexOf(slot) - first;
        foreach (var account in wanted.Where(account => !grid.IsInRowOrder || account.Last >= firstSlot))
        {
            log.Monitor.ThrowIfStopped();
            var quantities = new double[grid.IsInRowOrder ? Math.Min(account.Last - firstSlot + 1, periods) : periods];
            account.AddTo(quantities, firstSlot, lastSlot, PlaceOf, rule);
            if (book.Precision is not null)
            {
                options.Orders?.Add(account, lastSlot, rule);
            }

            var isGiven = new bool[account.Given is null ? 0 : quantities.Length];
            foreach (var slot in account.Given?.Where(slot => slot >= firstSlot && slot <= lastSlot) ?? [])
            {
                isGiven[PlaceOf(slot)] = true;
            }

            var history = new DemandHistory(account.Name, grid.Period, grid.StartOf(first), quantities);
            remarks.See(history, quantities, account.EmptyCells);
            yield return new SparseHistory(history, isGiven);
        }

        if (remarks.Warning is { } warning && !options.IsSparse)
        {
            log.Warn(warning);
        }
    }

    private List<DemandBook.Account> Wanted()
    {
        var accounts = book.Accounts.FindAll(account => account.Entries > 0);
        var unmatched = options.Items.Where(wanted => !accounts.Any(account => wanted.Matches(account.Name)));
        foreach (var (pattern, _) in options.IsPart ? [] : unmatched)
        {
            log.Reject(NoSuchItem(pattern, accounts.Select(account => account.Name)));
        }

        var totals = Totals;
        if (totals.Any(account => account.IsWanted))
        {
            log.Warn(
                $"{Names.Listed(totals.Select(account => account.Name))} looked like totals of other items, and are left out. "
                + "Name one with -Item to keep it.");
        }

        return [.. accounts.Except(totals).Where(account => account.IsWanted)];
    }
}
