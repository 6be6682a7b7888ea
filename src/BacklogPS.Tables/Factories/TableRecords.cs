using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads one table of items or lines into a <see cref="Record"/> for each name. A fault in a row spoils its record.</summary>
internal sealed class TableRecords
{
    private readonly FieldTable _table;
    private readonly InputNotes _notes;
    private readonly StockRows? _stock;
    private readonly Field _name;
    private readonly Field[] _values;
    private readonly int[] _carried;
    private readonly Dictionary<string, Record> _byText = [];
    private readonly NameIndex<Record> _byName = new();
    private readonly HashSet<Field> _misfits = [];
    private Record? _previous;

    /// <summary><paramref name="stock"/> reads the table's columns of stock, if it has any.</summary>
    public TableRecords(FieldTable table, GivenTables tables, StockRows? stock = null)
    {
        (_table, _notes, _stock) = (table, tables.Notes, stock);
        _name = table.Kind.Fields.First(field => field.Kind == FieldKind.Name);
        _values = [.. table.Kind.Fields.Where(field => table.Has(field) && field != _name && stock?.Reads(field) != true)];
        bool IsCarried(Heading heading) => heading.Field is null || (heading.IsTentative && heading.Field != _name);
        _carried = [.. table.Columns.Where(column => IsCarried(table.Headings[column]))];
        tables.Read(table, Read);
    }

    /// <summary>In the order of their first rows.</summary>
    public List<Record> Records { get; } = [];

    public IEnumerable<string> CarriedHeaders => _carried.Select(column => _table.Headings[column].Text);

    public bool Has(string name) => _byName.Exactly(name) is not null;

    /// <summary>
    /// A row's TimeUnit. A scenario's row that names no unit anywhere is all in one unit, which is that of its demand: days.
    /// </summary>
    private static NamedUnit? UnitOfRow(List<Entry> entries)
    {
        if (entries.Find(entry => entry.Field == ItemFields.TimeUnit) is { } label)
        {
            return TimeWords.Label(label.Text) ?? throw ModelErrors.UnreadableValue.Because(
                $"{label.Heading.Text} has {Cell.Shown(label.Value)}, which a plan cannot convert. Use hour, day, week, month or year.");
        }

        var isScenario = entries.Exists(entry => ItemFields.DemandFields.Contains(entry.Field));
        return isScenario && entries.TrueForAll(entry => entry.OwnUnit is null) ? NamedUnit.Day : null;
    }

    private void Read(FieldRow row)
    {
        var isTotal = _stock?.IsTotal(row) == true;
        if (isTotal || RecordOf(row) is not { } record)
        {
            row.Skip(isTotal ? SkippedRows.Total : "no name and no values");
            return;
        }

        _previous = record;
        try
        {
            Count(row, record);
            _stock?.Read(row, record);
            if (_values.Length > 0)
            {
                EntriesOf(row).ForEach(record.Add);
            }
        }
        catch (BacklogException fault)
        {
            record.Spoil(record.Rows[0].First == row ? fault : fault.At($"Row {row.Cells.Number}"));
        }
    }

    private Record? RecordOf(FieldRow row)
    {
        if (row[_name] is not { } entry)
        {
            var hasValues = _table.Columns.Any(column => _table.Headings[column].Field is not null && !row.IsBlank(column));
            var above = _stock?.Continues(row) == true ? _previous : null;
            return !hasValues ? null : above ?? throw ModelErrors.MissingValue.Because(
                $"{HeaderHints.Listed(_table, _table.ColumnsOf(_name))} is empty, so the row is left out.");
        }

        var name = entry.Value is UnstoredFormula ? throw UnstoredFormula.In(entry.Heading.Text) : entry.Text;
        if (!_byText.TryGetValue(name, out var record))
        {
            if ((record = _byName.Exactly(name)) is null)
            {
                Records.Add(record = _byName.Add(name, new Record(Names.Tidy(name))));
            }

            _byText[name] = record;
        }

        return record;
    }

    /// <summary>Of several rows, a carried column keeps only a value that they share.</summary>
    private void Count(FieldRow row, Record record)
    {
        if (record.Rows is not [var (first, count)])
        {
            record.Rows.Add((row, 1));
            var filled = _carried.Where(column => row.Cells[column] is not (null or "-"));
            record.Carried.AddRange(filled.Select(column => (_table.Headings[column].Text, row.Cells[column])));
            return;
        }

        record.Rows[0] = (first, count + 1);
        foreach (var column in _carried)
        {
            if (record.Carried.Count > 0 && !Equals(first.Cells[column], row.Cells[column]))
            {
                record.Carried.RemoveAll(cell => cell.Name == _table.Headings[column].Text);
            }
        }

        if (record.Fault is null && (_stock is null ? _values.Length > 0 : !_stock.TellsRowsApart))
        {
            record.Spoil(ModelErrors.ConflictingValues.Because(
                $"Rows {first.Cells.Number} and {row.Cells.Number} both have this name. Keep one.{_stock?.HowToAdd(first, row)}"));
        }
    }

    private List<Entry> EntriesOf(FieldRow row)
    {
        var entries = _values.Select(field => row[field]).OfType<Entry>().Where(Fits).ToList();
        if (entries.Find(entry => entry.Value is UnstoredFormula) is { } unstored)
        {
            throw UnstoredFormula.In(unstored.Heading.Text);
        }

        return UnitOfRow(entries) is { } unit ? entries.ConvertAll(entry => entry with { RowUnit = unit }) : entries;
    }

    private bool Fits(Entry entry)
    {
        try
        {
            if (entry.Heading.IsTentative)
            {
                var unit = entry.Row![ItemFields.TimeUnit] is { } label ? TimeWords.Label(label.Text) : null;
                ItemReader.Check(entry with { RowUnit = unit }, WorkCalendar.AlwaysOpen);
            }

            return true;
        }
        catch (BacklogException fault)
        {
            if (_misfits.Add(entry.Field))
            {
                _notes.Unused(HeaderHints.OfMisfit(entry, fault));
            }

            return false;
        }
    }
}
