using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Tables.Accounting;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Histories;

/// <summary>Reads a table's rows into a <see cref="DemandBook"/>, as its layout says.</summary>
internal sealed class DemandRows
{
    private readonly Table _table;
    private readonly HistoryLayout _layout;
    private readonly DemandBook _book;
    private readonly string _onlyName;
    private readonly int[] _values;
    private readonly int[] _items;

    /// <summary>The period numbers that each item has had. Null where rows have none, or the user has chosen to add them up.</summary>
    private readonly HashSet<(DemandBook.Account, int?, object?)>? _numbered;

    /// <summary>The column of stores, each of which may have an item's period number once.</summary>
    private readonly int? _place;
    private readonly Subtotals _subtotals;
    private readonly UnlabelledSums _sums;

    public DemandRows(HistoryLayout layout, DemandBook book, HistoryOptions options, string fallbackName)
    {
        (_table, _layout, _book) = (layout.Survey.Table, layout, book);
        (_values, _items) = ([.. layout.Values.Select(column => column.Index)], [.. layout.Items.Select(column => column.Index)]);
        _onlyName = (layout.IsLong ? layout.Values.FirstOrDefault()?.Name : null) ?? fallbackName;
        _numbered = layout.Timeline.HasOwnNumbers && options.DateColumn is null && layout.Measures.Count < 2 ? [] : null;
        _place = _numbered is null ? null : Places.In(layout)?.Index;
        (Kinds, _subtotals, _sums) = (new RowKinds(layout), new Subtotals(layout), new UnlabelledSums(layout));
    }

    public RowKinds Kinds { get; }

    public void ReadAll()
    {
        var read = _layout.IsLong ? ReadLong : _layout.Periods is { } periods ? row => ReadPeriods(row, periods) : ItemColumnsReader();
        _table.ReadEach(row => ReadIfDemand(row, read));
        foreach (var doubt in Kinds.Doubts().Prepend(_subtotals.Warning).Concat(_table.Filter?.Doubts() ?? []).OfType<string>())
        {
            _table.Log.Warn(doubt);
        }
    }

    /// <summary>Goes through the file again to name the rows of some days, so that no file pays for keeping their numbers.</summary>
    public void RejectRowsOn(HashSet<int> days)
    {
        BacklogException Far(int day) => ModelErrors.ValueOutOfRange.Because(
            $"{Shown(day)} is far from the other dates, which run from {Shown(_book.Slots.Min())} to {Shown(_book.Slots.Max())}, "
            + "and is left out. Is its year mistyped? If not, give it as -From or -To.");
        static string Shown(int day) => Cell.Text(DemandBook.DateOf(day));

        var faults = days.ToDictionary(day => day, Far);
        if (_layout.Periods is not null)
        {
            faults.Values.ToList().ForEach(fault => _table.Log.Reject(fault.At("A period's column")));
            return;
        }

        foreach (var row in _table.Rows())
        {
            if (_layout.Timeline.TrySlot(row) is { } day && faults.TryGetValue(day, out var fault))
            {
                _table.Reject(row, fault);
                _table.Skipped.Add("dates far from the others");
            }
        }

        _table.CountRejections();
    }

    private static BacklogException NoQuantity(TableRow row) =>
        ModelErrors.MissingValue.Because($"{Cell.Shown(row.FirstFilled)} has no quantity.");

    private void ReadIfDemand(TableRow row, Action<TableRow> read)
    {
        if (_sums.Includes(row))
        {
            _table.Log.Detected($"Row {row.Number} is the sum of other rows, and is skipped.");
            _table.Skipped.Add(SkippedRows.Total);
        }
        else if (_layout.Measure is var (column, kept) && !kept.Contains(
            Cell.Text(row[column.Index] ?? throw ModelErrors.MissingValue.Because($"{column.Label} is empty."))))
        {
            _table.Skipped.Add("other measures");
        }
        else
        {
            read(row);
        }
    }

    private void ReadLong(TableRow row)
    {
        var slot = SlotOf(row);
        var account = AccountOf(row);
        var quantity = _values.Length == 0 ? 1 : AmountFor(account, row, _values[0]);
        if (Admit(row, account.Name, quantity ?? 0))
        {
            RequireNewNumber(row, account, slot);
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
            RequireNewNumber(row, firstWanted, slot);
            if (Admit(row, _onlyName, FirstAmount(row)))
            {
                ReadAcross(row, isUnchecked: slot is null, place => (accounts[place], slot ?? rows + 1));
                rows++;
            }
        };
    }

    private void ReadPeriods(TableRow row, PeriodHeaders periods)
    {
        _subtotals.RequireNoPlainTotal(row);
        var account = row.Filled > 1 || _values.Any(column => row[column] is not null) ? AccountOf(row) : throw NoQuantity(row);
        var slots = periods.NumbersOf?.Invoke(row) ?? Array.ConvertAll(periods.DatesOf!(row), _book.SlotOf);
        if (Admit(row, account.Name, FirstAmount(row)))
        {
            ReadAcross(row, isUnchecked: true, place => (account, slots[place]));
        }
    }

    /// <summary>One bad cell does not cost the row's others. Without a date to vouch for it, a row must have a number in it.</summary>
    [MethodImpl(Hot.Loop)]
    private void ReadAcross(TableRow row, bool isUnchecked, Func<int, (DemandBook.Account Account, int Slot)> placeOf)
    {
        if (isUnchecked && !_values.Any(column => Cell.IsNumber(row[column])))
        {
            Array.ForEach(_values, column => _table.Numbers.Amount(row, column));
        }

        for (var place = 0; place < _values.Length; place++)
        {
            var (account, slot) = placeOf(place);
            try
            {
                // The empty corners of a grid of years are months that have not come yet, or came before the first sale.
                var mayBeOutside = _layout.Periods is { IsGrid: true } && row[_values[place]] is null;
                account.Add(mayBeOutside ? null : slot, AmountFor(account, row, _values[place]));
            }
            catch (BacklogException fault) when (!fault.EndsFile)
            {
                _table.Reject(row, fault);
            }
        }
    }

    private int? SlotOf(TableRow row) => _layout.Timeline.DateOf is { } dateOf ? _book.SlotOf(dateOf(row)) : NumberOf(row);

    /// <summary>Apart from <see cref="SlotOf"/>, so that a dated row does not pay for this method's closure.</summary>
    private int? NumberOf(TableRow row)
    {
        _subtotals.RequireNoPlainTotal(row);
        var hasData = row.Filled > 1 || _values.Any(column => row[column] is not null) || row.Cells.Any(Cell.IsNumber);
        return _layout.Timeline.NumberOf?.Invoke(row) ?? (hasData ? null : throw NoQuantity(row));
    }

    private DemandBook.Account AccountOf(TableRow row)
    {
        // Nearly every row has one name, as text.
        if (_items is [var only] && row[only] is string name and not "0")
        {
            return _book.AccountOf(name);
        }

        foreach (var column in _items)
        {
            if (row[column] is null or UnstoredFormula)
            {
                throw row[column] is null
                    ? ModelErrors.MissingValue.Because($"{_table.LabelOf(column)} is empty. Give each row its item.")
                    : UnstoredFormula.In(_table.LabelOf(column));
            }

            if (row.IsBlank(column) && row.IsSubtotalOf(_table.Previous))
            {
                throw TableErrors.MalformedRow.Because("It is a subtotal.");
            }
        }

        return _book.AccountOf(_items.Length == 0 ? _onlyName : _layout.ItemOf(row));
    }

    /// <summary>Of an item that is not wanted only the sign matters, and a bad cell is no error.</summary>
    private double? AmountFor(DemandBook.Account account, TableRow row, int column) =>
        account.IsWanted ? _table.Numbers.Amount(row, column) : NumberProfile.ValueOf(row[column]);

    /// <summary>Enough to show the sign of a row of many quantities.</summary>
    private double FirstAmount(TableRow row) =>
        _values.Select(column => NumberProfile.ValueOf(row[column]) ?? 0).FirstOrDefault(own => own != 0);

    private bool Admit(TableRow row, string item, double quantity)
    {
        if (_subtotals.LeaveOut(row))
        {
            _table.Skipped.Add(SkippedRows.Total);
            return false;
        }

        Kinds.See(row, item, quantity);
        return true;
    }

    /// <summary>A period number that comes twice may be another order in that period, or the same month of another year.</summary>
    private void RequireNewNumber(TableRow row, DemandBook.Account account, int? slot)
    {
        if (account.IsWanted && _numbered?.Add((account, slot, _place is { } place ? row[place] : null)) == false)
        {
            var column = _layout.Timeline.Columns[0];
            throw TableErrors.AmbiguousDate.Because(
                $"{column.Label} {slot} comes twice for '{account.Name}'. To add such rows up, give "
                + $"{_layout.Survey.Choice("DateColumn", column)}. If the numbers start again each year, add a Year column.").EndingFile();
        }
    }
}
