namespace BacklogPS.Tables.Histories;

/// <summary>Reads a table of demand, row by row, into a <see cref="DemandBook"/>.</summary>
internal sealed class HistoryImport
{
    private readonly Table _table;
    private readonly HistoryLayout _layout;
    private readonly DemandBook _book;
    private readonly string _onlyName;
    private readonly int[] _values;

    /// <summary>The period numbers that each item has had. Null where rows have none, or the user has chosen to add them up.</summary>
    private readonly HashSet<(DemandBook.Account, int?)>? _numbered;
    private readonly RowKinds _kinds;
    private readonly Subtotals _subtotals;

    private HistoryImport(Table table, HistoryOptions options, string fallbackName)
    {
        (_table, _layout, _book) = (table, new HistoryLayout(table, options), new DemandBook(options));
        _values = [.. _layout.Values.Select(column => column.Index)];
        _onlyName = (_layout.IsLong ? _layout.Values.FirstOrDefault()?.Name : null) ?? fallbackName;
        _numbered = _layout.Timeline is { NumberOf: not null, Columns.Length: 1 } && options.DateColumn is null ? [] : null;
        (_kinds, _subtotals) = (new RowKinds(_layout), new Subtotals(table, _layout));
        table.Log.Detected(_layout.ToString());
        foreach (var doubt in LayoutDoubts.Of(table, _layout, options))
        {
            table.Log.Warn(doubt);
        }
    }

    /// <summary>One history for each item. <paramref name="fallbackName"/> names a single series that has no header.</summary>
    public static IEnumerable<DemandHistory> Read(
        Func<Stream> open, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log) =>
        ReadAll(open, options, history, fallbackName, log).Select(sparse => sparse.History);

    /// <summary>For a file that covers only some items and periods, as a forecast does.</summary>
    public static IEnumerable<SparseHistory> ReadSparse(
        Func<Stream> open, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log) =>
        ReadAll(open, options, history with { IsSparse = true }, fallbackName, log);

    private static IEnumerable<SparseHistory> ReadAll(
        Func<Stream> open, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log)
    {
        var import = new HistoryImport(new Table(open, options, HistoryLayout.IsExpectedName, log), history, fallbackName);
        var (book, layout) = (import._book, import._layout);
        import._table.ReadEach(
            layout.IsLong ? import.ReadLong
                : layout.Periods is { } periods ? import.PeriodColumnsReader(periods)
                : import.ItemColumnsReader());
        if (import._subtotals.Warning is { } warning)
        {
            log.Warn(warning);
        }

        foreach (var doubt in import._kinds.Doubts())
        {
            log.Warn(doubt);
        }

        var grid = book.Slots.Count == 0 ? throw TableErrors.NoData.Because("No row of demand could be read.")
            : book.Precision is { } written ? new PeriodGrid(book.Slots, written, history.Period)
            : new PeriodGrid(history.Period ?? layout.Timeline.NumberedPeriod, isInRowOrder: layout is { HasTimes: false, IsLong: true });
        return new HistoryAssembly(book, grid, history, log).Histories();
    }

    private static BacklogException NoQuantity(TableRow row) =>
        ModelErrors.MissingValue.Because($"{Cell.Shown(row.FirstFilled)} has no quantity.");

    private void ReadLong(TableRow row)
    {
        var slot = SlotOf(row);
        var account = AccountOf(row);
        var quantity = _values.Length == 0 || !account.IsWanted ? 1 : _table.Numbers.Read(row, _values[0]);
        if (Admit(row))
        {
            RequireNewNumber(account, slot);
            account.Add(slot ?? account.Entries + 1, quantity);
        }
    }

    private Action<TableRow> ItemColumnsReader()
    {
        var accounts = Array.ConvertAll(_values, column => _book.AccountOf(_table.LabelOf(column)));
        if (accounts.GroupBy(account => account).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            _table.Log.Warn($"{twice.Count()} columns are named '{twice.Key.Name}'. They are added up.");
        }

        var (rows, firstWanted) = (0, Array.Find(accounts, account => account.IsWanted) ?? accounts[0]);
        return row =>
        {
            var slot = SlotOf(row);
            RequireNewNumber(firstWanted, slot);
            if (Admit(row))
            {
                ReadAcross(row, isUnchecked: slot is null, place => (accounts[place], slot ?? rows + 1));
                rows++;
            }
        };
    }

    private Action<TableRow> PeriodColumnsReader(PeriodHeaders periods)
    {
        var slotsOf = periods.SlotsIn(_book);
        return row =>
        {
            _subtotals.RequireNoPlainTotal(row);
            var (account, slots) = row.Filled > 1 || _values.Any(column => row[column] is not null)
                ? (AccountOf(row), slotsOf(row))
                : throw NoQuantity(row);
            if (Admit(row))
            {
                ReadAcross(row, isUnchecked: true, place => (account, slots[place]));
            }
        };
    }

    /// <summary>One bad cell does not cost the row's others. Without a date to vouch for it, a row must have a number in it.</summary>
    private void ReadAcross(TableRow row, bool isUnchecked, Func<int, (DemandBook.Account Account, int Slot)> placeOf)
    {
        if (isUnchecked && !_values.Any(column => Cell.IsNumber(row[column])))
        {
            Array.ForEach(_values, column => _table.Numbers.Read(row, column));
        }

        for (var place = 0; place < _values.Length; place++)
        {
            var (account, slot) = placeOf(place);
            try
            {
                account.Add(slot, account.IsWanted ? _table.Numbers.Read(row, _values[place]) : null);
            }
            catch (BacklogException fault) when (!fault.EndsFile)
            {
                _table.Reject(row, fault);
            }
        }
    }

    private int? SlotOf(TableRow row)
    {
        if (_layout.Timeline.DateOf is { } dateOf)
        {
            return _book.SlotOf(dateOf(row));
        }

        _subtotals.RequireNoPlainTotal(row);
        var hasData = row.Filled > 1 || _values.Any(column => row[column] is not null) || row.Cells.Any(Cell.IsNumber);
        return _layout.Timeline.NumberOf?.Invoke(row) ?? (hasData ? null : throw NoQuantity(row));
    }

    private DemandBook.Account AccountOf(TableRow row) => _book.AccountOf(_layout.Item is not { } column ? _onlyName
        : row[column.Index] is { } item ? Cell.Text(item)
        : throw ModelErrors.MissingValue.Because(
            $"{_table.LabelOf(column.Index)} is empty. Give each row its item; in a pivot table, repeat all item labels."));

    private bool Admit(TableRow row)
    {
        if (_subtotals.LeaveOut(row))
        {
            return false;
        }

        _kinds.See(row);
        return true;
    }

    /// <summary>A period number that comes twice may be another order in that period, or the same month of another year.</summary>
    private void RequireNewNumber(DemandBook.Account account, int? slot)
    {
        if (account.IsWanted && _numbered?.Add((account, slot)) == false)
        {
            var column = _layout.Timeline.Columns[0].Index;
            throw TableErrors.AmbiguousDate.Because(
                $"{_table.LabelOf(column)} {slot} comes twice for '{account.Name}'. To add such rows up, give "
                + $"-DateColumn {_table.ArgumentFor(column)}. If the numbers start again each year, add a Year column.").EndingFile();
        }
    }
}
