using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads the rows of a table that counts stock, in which an item may have a row for each place, lot or day of counting.</summary>
internal sealed class StockRows
{
    private readonly FieldTable _table;
    private readonly InputNotes _notes;
    private readonly Field[] _amounts;
    private readonly bool _valuesLots;
    private readonly bool _writesNamesOnce;
    private readonly HashSet<Field> _misfits = [];
    private double _sum;
    private double _groupSum;
    private bool _followsTotal;

    private StockRows(FieldTable table, InputNotes notes)
    {
        (_table, _notes, _amounts) = (table, notes, Array.FindAll(StockFields.Amounts, table.Has));
        TellsRowsApart = StockFields.Details.Any(field => field != StockFields.StockUnit && table.Has(field));
        var names = table.Table.Sample.ConvertAll(row => row[table.ColumnsOf(ItemFields.Name)[0]]);
        var written = names.OfType<object>().ToList();
        _writesNamesOnce = TellsRowsApart && names.Count - written.Count > 1 && written.Distinct().Count() == written.Count;
        _valuesLots = TellsRowsApart && table.Has(StockFields.OnHand) && table.Has(ItemFields.UnitCost) && !table.Has(ItemFields.CostedPer);
    }

    /// <summary>Whether it has a column in which two rows of one item may differ.</summary>
    public bool TellsRowsApart { get; }

    /// <summary>
    /// Null if the table counts no stock. Its details then mean nothing to the plan. Nor does a status beside prices, which is the item's.
    /// </summary>
    public static StockRows? Of(FieldTable table, InputNotes notes)
    {
        var hasStock = StockFields.Amounts.Any(table.Has);
        Field[] idle = !hasStock ? StockFields.Details
            : table.Has(ItemFields.Price) ? [StockFields.StockStatus, StockFields.CountDate]
            : [];
        foreach (var column in idle.SelectMany(table.ColumnsOf).Where(column => !hasStock || table.Headings[column].Rank > 0).ToList())
        {
            table.ReadAs(column, null);
        }

        return hasStock ? new StockRows(table, notes) : null;
    }

    public bool Reads(Field field) => StockFields.All.Contains(field) || (_valuesLots && field == ItemFields.UnitCost);

    public bool IsTotal(FieldRow row) =>
        IsTotalIn(row, StockFields.Location) || IsTotalIn(row, StockFields.Lot) || IsSubtotal(row) || IsUnlabelledTotal(row);

    /// <summary>Whether a row with no name belongs to the item above it, as in a report that writes each name once.</summary>
    public bool Continues(FieldRow row) => _writesNamesOnce && (row[StockFields.Location] ?? row[StockFields.Lot]) is not null;

    public void Read(FieldRow row, Record record)
    {
        RequireOneUnit(record.Rows[0].First, row);
        var place = new StockPlace(
            row.TextOf(StockFields.Location),
            row.TextOf(StockFields.Lot),
            row.TextOf(StockFields.StockStatus),
            Value(row, StockFields.Expiry, entry => entry.Dates()?.Last));
        var countedOn = Value(row, StockFields.CountDate, entry => entry.Dates()?.Last);
        var cost = _valuesLots ? Value<double>(row, ItemFields.UnitCost, entry => entry.Amount()) : null;
        foreach (var field in _amounts)
        {
            if (Value(row, field, QuantityIn) is { } quantity)
            {
                var stock = field == StockFields.OnHand ? quantity : 0;
                (_sum, _groupSum) = (_sum + stock, (_followsTotal ? 0 : _groupSum) + stock);
                _followsTotal = false;
                record.Counts.Add(new StockCount(field, quantity, place, _table, row.Cells.Number) { CountedOn = countedOn, Cost = cost });
            }
        }

        if (cost is not null && record[ItemFields.UnitCost] is null)
        {
            record.Add(row[ItemFields.UnitCost]!);
        }
    }

    /// <summary>How to have two rows of one item added up, if a column that is not read tells them apart.</summary>
    public string HowToAdd(FieldRow one, FieldRow other)
    {
        bool MayNamePlace(int column) => Likeness.Of(_table.Headings[column].Text, _table.Kind.Fields) is null
            && (!Cell.IsNumber(one.Cells[column]) || !ColumnWords.IsOtherMeasure(_table.Headings[column].Text));

        var differing = HeaderHints.Unread(_table)
            .FindAll(column => !Equals(one.Cells[column], other.Cells[column]) && MayNamePlace(column));
        return differing.Count == 0 ? "" : $" If {HeaderHints.Listed(_table, differing)} tells places or lots apart, whose stock adds up, "
            + $"give {_table.Argument(differing, StockFields.Location.Name)}.";
    }

    /// <summary>Stock may be negative, for a backlog.</summary>
    private static double? QuantityIn(Entry entry) => entry.Field == StockFields.OnHand ? entry.Number() : entry.Amount();

    /// <summary>"Oat bar Total" under the rows of Oat bar, unless it is sold under that name.</summary>
    private bool IsSubtotal(FieldRow row) => TellsRowsApart && row.Cells[_table.ColumnsOf(ItemFields.Name)[0]] is string name
        && Totals.GroupOf(name) is not null && (row[StockFields.Location] ?? row[StockFields.Lot]) is null && !_table.IsKnown(name);

    /// <summary>A row with no item, whose stock is that of all rows above it, or of those since the last such row.</summary>
    private bool IsUnlabelledTotal(FieldRow row)
    {
        var isTotal = row.IsBlank(_table.ColumnsOf(ItemFields.Name)[0]) && !Continues(row)
            && row[StockFields.OnHand] is { IsNumber: true } stock
            && (NumberProfile.IsSame(stock.Number(), _sum) || NumberProfile.IsSame(stock.Number(), _groupSum));
        _followsTotal |= isTotal;
        return isTotal;
    }

    private bool IsTotalIn(FieldRow row, Field field)
    {
        foreach (var column in _table.ColumnsOf(field))
        {
            var cell = row.Cells[column];
            if (Totals.IsLabel(cell) || cell is "*" or "- Total -" || row.Cells.IsSubtotalOf(_table.Table.Previous, column))
            {
                return true;
            }
        }

        return false;
    }

    private void RequireOneUnit(FieldRow first, FieldRow row)
    {
        if (first[StockFields.StockUnit] is { } one && row[StockFields.StockUnit] is { } other
            && !Names.ItemComparer.Equals(one.Text, other.Text))
        {
            throw ModelErrors.ConflictingValues.Because(
                $"Its stock is counted in {Cell.Shown(one.Value)} and in {Cell.Shown(other.Value)}, which do not add up. Give it in one "
                + $"unit, or if they are the same, give {_table.Argument([one.Column], null)}.");
        }
    }

    /// <summary>A cell that does not fit a tentative column is passed over, with one warning for the column.</summary>
    private T? Value<T>(FieldRow row, Field field, Func<Entry, T?> read)
        where T : struct
    {
        var entry = row[field];
        try
        {
            return entry is null or { Value: "not stocked" } ? null : read(entry);
        }
        catch (BacklogException fault) when (entry!.Heading.IsTentative)
        {
            if (_misfits.Add(field))
            {
                _notes.Unused(HeaderHints.OfMisfit(entry, fault));
            }

            return null;
        }
    }
}
