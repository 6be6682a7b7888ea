using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Fields;

/// <summary>
/// The one reader of tables of things. It matches a file's headers to a <see cref="TableKind"/>'s fields, hands over the rows that
/// are no totals or notes, and counts what became of them.
/// </summary>
internal sealed class FieldTable
{
    private readonly Heading[] _headings;
    private readonly int[] _filled;
    private readonly Func<string, bool> _isKnown;
    private readonly Dictionary<int, DateColumn> _dates = [];
    private Dictionary<Field, int[]> _columns = [];

    /// <summary><paramref name="isKnown"/> tells the names that occur elsewhere, which shows the column to join by.</summary>
    public FieldTable(
        TableKind kind, TableName name, TableSource source, TableOptions options, ColumnChoices choices, IImportLog log,
        Func<string, bool> isKnown)
    {
        bool IsChosen(string header) => ColumnChoices.KeysOf(name, header).Any(choices.Targets.ContainsKey);
        bool IsExpected(string header) => IsChosen(header) || kind.Read(header).Field is { Kind: not FieldKind.Labels };

        (Kind, Name, Choices, _isKnown) = (kind, name, choices, isKnown);
        Table = new Table(source, options, IsExpected, log);
        _headings = HeaderMatch.Of(Table, kind, name, choices, isKnown);
        _filled = new int[_headings.Length];
        Index();
    }

    public TableKind Kind { get; }

    public TableName Name { get; }

    public ColumnChoices Choices { get; }

    public Table Table { get; }

    /// <summary>One for each column.</summary>
    public IReadOnlyList<Heading> Headings => _headings;

    /// <summary>The columns that have a header or are read.</summary>
    public IEnumerable<int> Columns =>
        Table.Columns.Where(column => Table.NameOf(column) is not null || _headings[column].Field is not null);

    public int RowsUsed => Math.Max(Table.RowsMet - Table.Skipped.Count, 0);

    /// <summary>The names in rows that joined to nothing, each with its number of rows.</summary>
    public Dictionary<string, int> Unjoined { get; } = new(Names.ItemComparer);

    public int[] ColumnsOf(Field field) => _columns.TryGetValue(field, out var columns) ? columns : [];

    public bool IsKnown(string name) => _isKnown(name);

    public bool Has(Field field) => _columns.ContainsKey(field);

    /// <summary>How many of the rows that were used have a value in a column.</summary>
    public int FilledIn(int column) => Math.Min(_filled[column], RowsUsed);

    /// <summary>Counts rows whose name the plan does not have.</summary>
    public void AddUnjoined(string name, int rows)
    {
        Table.Skipped.Add("joined to nothing", rows);
        Unjoined[name] = Unjoined.TryGetValue(name, out var earlier) ? earlier + rows : rows;
    }

    /// <summary>Gives a column a meaning that its header does not show, as in a matrix, or takes its meaning away.</summary>
    public void ReadAs(int column, Field? field, NamedUnit? unit = null)
    {
        _headings[column] = new Heading(_headings[column].Text, field, unit);
        Index();
    }

    /// <summary>The -Columns that reads some columns as <paramref name="target"/>, or leaves them out if that is null.</summary>
    public string Argument(IEnumerable<int> columns, string? target) =>
        Choices.Argument(columns.Select(column => (Choices.KeyFor(Name, _headings[column].Text), target)));

    /// <summary>Ends the table if it lacks a required field.</summary>
    public void RequireFields()
    {
        if (Kind.Fields.FirstOrDefault(field => field.IsRequired && !Has(field)) is { } missing)
        {
            throw TableErrors.ColumnNotFound.Because(HeaderHints.OfMissing(this, missing));
        }
    }

    /// <summary>
    /// Hands over each row. A fault that <paramref name="read"/> throws leaves that row out, and is logged with its number.
    /// </summary>
    public void ReadEach(Action<FieldRow> read, Func<TableRow, string?>? nameOf = null)
    {
        int[] names = [.. Kind.Fields.Where(field => field.Kind == FieldKind.Name).SelectMany(ColumnsOf)];
        Table.Log.Detected($"Columns read: {string.Join(", ", _columns.Keys)}.");
        void Read(TableRow cells)
        {
            RequireData(cells, names);
            var row = new FieldRow(this, cells);
            read(row);
            for (var column = 0; column < _filled.Length && !row.IsSkipped; column++)
            {
                _filled[column] += row.IsBlank(column) ? 0 : 1;
            }
        }

        Table.ReadEach(Read, nameOf);
    }

    public DateColumn DatesIn(int column) =>
        _dates.TryGetValue(column, out var dates) ? dates : _dates[column] = new DateColumn(Table, column);

    /// <summary>The table passes over a refused row that is a total, a note or the header again, and reports any other.</summary>
    private void RequireData(TableRow row, int[] names)
    {
        // An item may have a supplier named Total, or be named so itself. So only its name or its first cell counts, and only if
        // no other table knows it.
        var first = Array.Find(row.Cells, static cell => cell is not null);
        var isLabelled = Totals.IsLabel(first) || Array.Exists(names, column => row[column] != first && Totals.IsLabel(row[column]));
        if (isLabelled && !Array.Exists(names, column => IsKnown(Cell.Text(row[column]))))
        {
            throw TableErrors.MalformedRow.Because("It is a total.");
        }

        var isNote = _headings.Length > 1 && first is string text && Array.FindLast(row.Cells, static cell => cell is not null) == first
            && row.Filled == 1 && text.Split(' ').Length > 3;
        if (isNote || Table.RepeatsHeader(row))
        {
            throw ModelErrors.MissingValue.Because($"{Cell.Shown(row.FirstFilled)} has no values.");
        }
    }

    private void Index() => _columns = Table.Columns.Where(column => _headings[column].Field is not null)
        .GroupBy(column => _headings[column].Field!).ToDictionary(same => same.Key, same => same.ToArray());
}
