namespace BacklogPS.Tables;

/// <summary>Reads a table of demand, row by row, into a <see cref="DemandBook"/>.</summary>
internal sealed class HistoryImport
{
    private readonly Table _table;
    private readonly HistoryLayout _layout;
    private readonly DemandBook _book;
    private readonly string _onlyName;
    private readonly bool _checksNumbers;

    private HistoryImport(Table table, HistoryOptions options, string fallbackName)
    {
        (_table, _layout, _book) = (table, new HistoryLayout(table, options), new DemandBook(options));
        _onlyName = (_layout is { Shape: HistoryShape.Long, Values.Count: 1 } ? table.NameOf(_layout.Values[0]) : null) ?? fallbackName;
        _checksNumbers = _layout.Timeline.NumberOf is not null && options.DateColumn is null;
        table.Log.Detected(_layout.ToString());
    }

    /// <summary>One history for each item. <paramref name="fallbackName"/> names a single series that has no header.</summary>
    public static IEnumerable<DemandHistory> Read(Func<Stream> open, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log)
    {
        var import = new HistoryImport(new Table(open, options, HistoryLayout.IsExpectedName, log), history, fallbackName);
        import._table.ReadEach(import._layout.Shape switch
        {
            HistoryShape.Long => import.ReadLong,
            HistoryShape.ColumnPerItem => import.ItemColumnsReader(),
            _ => import.PeriodColumnsReader(),
        });

        var (book, timeline) = (import._book, import._layout.Timeline);
        var grid = book.Slots.Count == 0 ? throw TableErrors.NoData.Because("No row of demand could be read.")
            : book.Precision is not null ? new PeriodGrid(book, history.Period)
            : new PeriodGrid(history.Period ?? timeline.NumberedPeriod, isInRowOrder: timeline.NumberOf is null && import._layout.Shape == HistoryShape.Long);
        return new HistoryAssembly(book, grid, history, log).Histories();
    }

    private void ReadLong(TableRow row)
    {
        var slot = SlotOf(row);
        var account = AccountOf(row);
        var quantity = _layout.Values.Count == 0 || !account.IsWanted ? 1 : _table.Numbers.Read(row, _layout.Values[0]);
        RequireNewNumber(account, slot);
        account.Add(slot ?? account.Entries + 1, quantity);
    }

    private Action<TableRow> ItemColumnsReader()
    {
        var accounts = _layout.Values.ConvertAll(column => _book.AccountOf(_table.LabelOf(column)));
        if (accounts.GroupBy(account => account).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            _table.Log.Warn($"{twice.Count()} columns are named '{twice.Key.Name}'. They are added up.");
        }

        var rows = 0;
        return row =>
        {
            var slot = SlotOf(row);
            RequireNewNumber(accounts[0], slot);
            ReadAcross(row, slot is null, place => (accounts[place], slot ?? rows + 1));
            rows++;
        };
    }

    private Action<TableRow> PeriodColumnsReader()
    {
        List<object?> headers = [.. _layout.Values.Select(_table.NameOf)];
        var dates = new TableDates(_table.Options, "The header", headers, _table.Log);
        var isDated = _table.Options.DateFormat is not null || WrittenDate.Read(headers[0]) is not null;
        int[] slots = [.. headers.Select((header, place) => isDated ? _book.SlotOf(dates.Read(header)) : place + 1)];
        return row =>
        {
            RequireNoTotal(row);
            var account = _layout.Values.Any(column => row[column] is not null) || row.Filled > 1
                ? AccountOf(row)
                : throw ModelErrors.MissingValue.Because($"{Cell.Shown(row.Cells.First(cell => cell is not null))} has no quantities.");
            ReadAcross(row, isUnchecked: true, place => (account, slots[place]));
        };
    }

    /// <summary>One bad cell does not cost the row's others. Without a date to vouch for it, a row must have a number in it.</summary>
    private void ReadAcross(TableRow row, bool isUnchecked, Func<int, (DemandBook.Account Account, int Slot)> placeOf)
    {
        if (isUnchecked && !_layout.Values.Any(column => Cell.IsNumber(row[column])) && _layout.Values.FindIndex(column => row[column] is not (null or "-")) is >= 0 and var first)
        {
            _table.Numbers.Read(row, _layout.Values[first]);
        }

        for (var place = 0; place < _layout.Values.Count; place++)
        {
            var (account, slot) = placeOf(place);
            try
            {
                account.Add(slot, account.IsWanted ? _table.Numbers.Read(row, _layout.Values[place]) : null);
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

        RequireNoTotal(row);
        return _layout.Timeline.NumberOf?.Invoke(row) ?? (_layout.Values.Any(column => row[column] is not null) || row.Filled > 1 || row.Cells.Any(Cell.IsNumber)
            ? null
            : throw ModelErrors.MissingValue.Because($"{Cell.Shown(row.Cells.First(cell => cell is not null))} has no quantity."));
    }

    private DemandBook.Account AccountOf(TableRow row) => _book.AccountOf(_layout.Item is not { } column ? _onlyName
        : row[column] is { } item ? Cell.Text(item)
        : throw ModelErrors.MissingValue.Because($"{_table.LabelOf(column)} is empty, so the row belongs to no item."));

    /// <summary>The table skips a refused row that is labelled as a total.</summary>
    private static void RequireNoTotal(TableRow row)
    {
        if (row.Cells.Any(Table.IsTotalLabel))
        {
            throw TableErrors.MalformedRow.Because("It is a total.");
        }
    }

    /// <summary>A period number that comes twice may be another order in that period, or the same month of another year.</summary>
    private void RequireNewNumber(DemandBook.Account account, int? slot)
    {
        if (_checksNumbers && account.Quantities.ContainsKey(slot!.Value))
        {
            var column = _layout.Timeline.Columns[0].Index;
            throw TableErrors.AmbiguousDate.Because($"{_table.LabelOf(column)} {slot} comes twice for '{account.Name}'. To add such rows up, give "
                + $"-DateColumn {_table.ArgumentFor(column)}. If the numbers start again each year, add a Year column.").EndingFile();
        }
    }
}
