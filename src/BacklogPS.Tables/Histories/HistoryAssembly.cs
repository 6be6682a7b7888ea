namespace BacklogPS.Tables.Histories;

/// <summary>Turns a filled <see cref="DemandBook"/> into histories. Each runs from the file's first period to its last.</summary>
internal sealed class HistoryAssembly(DemandBook book, PeriodGrid grid, HistoryOptions options, IImportLog log)
{
    public IEnumerable<SparseHistory> Histories()
    {
        var accounts = book.Accounts.FindAll(account => account.Entries > 0);
        foreach (var (pattern, _) in options.Items.Where(wanted => !accounts.Any(account => wanted.Matches(account.Name))))
        {
            log.Reject(
                TableErrors.ItemNotFound.Because(
                    $"No item matches '{pattern}'. The items are {Names.Listed(accounts.Select(account => account.Name))}."));
        }

        var totals = accounts.FindAll(
            account => book.IsTotal(account) && !options.Items.Any(wanted => Names.ItemComparer.Equals(wanted.Pattern, account.Name)));
        if (totals.Any(account => account.IsWanted))
        {
            log.Warn(
                $"{Names.Listed(totals.Select(account => account.Name))} looked like totals of other items, and are left out. "
                + "Name one with -Item to keep it.");
        }

        accounts = WithinLimit([.. accounts.Except(totals)]);
        if (!accounts.Any(account => account.IsWanted))
        {
            yield break;
        }

        var (firstSlot, lastSlot) = Cropped(accounts.Min(account => account.First), accounts.Max(account => account.Last));
        var (first, periods) = (grid.IndexOf(firstSlot), grid.IndexOf(lastSlot) - grid.IndexOf(firstSlot) + 1);
        log.Detected($"{periods} periods{(grid.Period is { } period ? $" of a {period.ToString().ToLowerInvariant()}" : "")}, "
            + $"from {grid.Describe(firstSlot)} to {grid.Describe(lastSlot)}. Items: {accounts.Count}.");

        // Without dates or period numbers, an item's rows are all the periods that it is known to have.
        var wanted = accounts.FindAll(account => account.IsWanted);
        var negative = new List<string>();
        foreach (var account in wanted)
        {
            log.Monitor.ThrowIfStopped();
            var quantities = new double[grid.IsInRowOrder ? account.Last : periods];
            account.Quantities.AddTo(quantities, firstSlot, lastSlot, slot => grid.IndexOf(slot) - first);
            negative.AddRange(Array.FindAll(quantities, quantity => quantity < 0).Select(_ => account.Name));
            var isGiven = new bool[account.Given is null ? 0 : quantities.Length];
            foreach (var slot in account.Given?.Where(slot => slot >= firstSlot && slot <= lastSlot) ?? [])
            {
                isGiven[grid.IndexOf(slot) - first] = true;
            }

            yield return new SparseHistory(new DemandHistory(account.Name, grid.Period, grid.StartOf(first), quantities), isGiven);
        }

        string[] remarks = [.. Remarks(wanted, negative, firstSlot, lastSlot)];
        if (remarks.Length > 0 && !options.IsSparse)
        {
            log.Warn(string.Join(" ", remarks));
        }
    }

    private (int First, int Last) Cropped(int first, int last)
    {
        var from = options.From is { } start ? Math.Max(DemandBook.SlotOf(start), first) : first;
        var to = options.To is { } end ? Math.Min(DemandBook.SlotOf(end), last) : last;
        return (options.From ?? options.To) is not null && book.Precision is null
            ? throw TableErrors.NoData.Because("The file has no dates for -From and -To to choose by.")
            : book.Slots.Where(slot => slot >= from && slot <= to).ToList() is { Count: > 0 } kept ? (kept.Min(), kept.Max())
            : throw TableErrors.NoData.Because(
                $"No row lies between -From and -To. The file runs from {grid.Describe(first)} to {grid.Describe(last)}.");
    }

    /// <summary>
    /// A mistyped year stretches the file, so the items that reach too far from its middle are refused and the others kept.
    /// </summary>
    private List<DemandBook.Account> WithinLimit(List<DemandBook.Account> accounts)
    {
        int[] slots = [.. book.Slots.OrderBy(slot => slot)];
        bool Fits(int from, int to, int limit) => (long)grid.IndexOf(to) - grid.IndexOf(from) < limit;

        if (Fits(slots[0], slots[slots.Length - 1], DemandHistory.MaximumPeriods))
        {
            return accounts;
        }

        var middle = slots[(slots.Length - 1) / 2];
        var kept = accounts.FindAll(
            account => Fits(account.First, middle, DemandHistory.MaximumPeriods / 2)
                && Fits(middle, account.Last, DemandHistory.MaximumPeriods / 2));
        foreach (var account in accounts.Except(kept).Where(account => account.IsWanted))
        {
            log.Reject(ModelErrors.LimitExceeded.Because(
                $"'{account.Name}' would run from {grid.Describe(Math.Min(account.First, middle))} to "
                + $"{grid.Describe(Math.Max(account.Last, middle))}, "
                + $"and a history has at most {Numbers.Grouped(DemandHistory.MaximumPeriods)} periods. Is a year mistyped?"));
        }

        return kept;
    }

    private IEnumerable<string> Remarks(List<DemandBook.Account> wanted, List<string> negative, int firstSlot, int lastSlot)
    {
        if (wanted.Sum(account => account.EmptyCells) is > 0 and var empty)
        {
            yield return $"Empty quantity cells count as 0 ({empty} of them).";
        }

        int[] slots = [.. book.Slots.Where(slot => slot >= firstSlot && slot <= lastSlot).OrderBy(slot => slot)];
        var gaps = slots.Zip(slots.Skip(1), (from, to) => (From: from, To: to, Periods: grid.IndexOf(to) - grid.IndexOf(from) - 1))
            .Where(gap => gap.Periods >= grid.LongGap).OrderByDescending(gap => gap.Periods).ToList();
        if (gaps.Count > 0)
        {
            yield return $"Long gaps with no rows count as zero demand ({gaps.Count} of them; the longest is {gaps[0].Periods} periods, "
                + $"between {grid.Describe(gaps[0].From)} and {grid.Describe(gaps[0].To)}).";
        }

        if (negative.Count > 0)
        {
            yield return $"Some periods are negative, as returns exceed sales ({negative.Count} of them, "
                + $"for {Names.Listed(negative.Distinct())}).";
        }

        if (grid.Caution is { } caution)
        {
            yield return caution;
        }

        if (grid.Incomplete(firstSlot, lastSlot) is { } incomplete)
        {
            yield return incomplete;
        }
    }
}
