using System.Text.RegularExpressions;

namespace BacklogPS.Tables.Files;

/// <summary>A table in a file as people save it: the one reader behind every importer.</summary>
internal sealed class Table
{
    private const int SampleRows = 300;
    private const int MostRejections = 100;
    private const int RowsBetweenReports = 4096;

    private static readonly HashSet<string> TotalLabels = new(
        ("total|totals|grand total|subtotal|sub total|sub-total|overall total|overall result|result|sum|average|"
            + "summe|gesamt|gesamtsumme|ergebnis|gesamtergebnis|totale|totaal").Split('|'),
        StringComparer.OrdinalIgnoreCase);

    private readonly IRowSource _source;
    private readonly TableRow? _header;
    private readonly int _firstRow;
    private readonly string?[] _names;
    private Stream? _latest;
    private int _rejected;

    /// <summary>
    /// Opens a table. <paramref name="isExpectedName"/> says which column names the importer knows, which helps to find the header.
    /// </summary>
    public Table(Func<Stream> open, TableOptions options, Func<string, bool> isExpectedName, IImportLog log)
    {
        (Options, Log) = (options, log);
        Stream Open() => new StoppableStream(_latest = open(), log.Monitor);
        using (var stream = open())
        {
            _source = WorkbookSource.IsWorkbook(stream)
                ? new WorkbookSource(Open, options.Worksheet, isExpectedName, log)
                : new TextSource(Open, options, log);
        }

        var start = _source.Rows().Take(SampleRows).ToList();
        var (index, isHeader) = start.Count > 0
            ? HeaderSearch.Find(start, isExpectedName)
            : throw TableErrors.NoData.Because("The file is empty.");
        Sample = start.GetRange(index + (isHeader ? 1 : 0), start.Count - index - (isHeader ? 1 : 0));
        _firstRow = Sample.Count > 0
            ? Sample[0].Number
            : throw TableErrors.NoData.Because($"There are no rows below row {start[index].Number}, which was taken as the header.");
        _header = isHeader ? start[index] : null;
        var width = Sample.GroupBy(row => row.Cells.Length).OrderByDescending(group => group.Count()).First().Key;
        _names = _header is { } header ? NamesIn(header, width) : new string?[width];
        Numbers = new TableNumbers(this, _source.Settled.Delimiter);
        log.Detected(
            (isHeader ? $"The header is row {start[index].Number}" : "There is no header")
                + (index > 0 ? $"; the {index} rows above the table are skipped." : "."));
    }

    public TableOptions Options { get; }

    public IImportLog Log { get; }

    public TableNumbers Numbers { get; }

    /// <summary>The first rows of data.</summary>
    public List<TableRow> Sample { get; }

    /// <summary>The last row that <see cref="ReadEach"/> could read.</summary>
    public TableRow Previous { get; private set; } = new(0, []);

    public bool HasHeader => _header is not null;

    public IEnumerable<int> Columns => Enumerable.Range(0, _names.Length);

    public static bool IsTotalLabel(object? cell) => cell is string text && TotalLabels.Contains(text.TrimEnd(':'));

    /// <summary>The header's text, or null for a column with none.</summary>
    public string? NameOf(int column) => _names[column];

    /// <summary>What to call a column in a message.</summary>
    public string LabelOf(int column) => _names[column] ?? $"Column {column + 1}";

    /// <summary>What to type to choose a column.</summary>
    public string ArgumentFor(int column) =>
        _names[column] is { } name && _names.Count(other => other == name) == 1 ? Names.Quoted(name) : $"{column + 1}";

    /// <summary>The column with this name, or with this number from 1.</summary>
    public int Find(string wanted, string parameter)
    {
        var matches = Columns.Where(column => Names.ItemComparer.Equals(_names[column], wanted.Trim())).ToList();
        matches = matches.Count > 0
            ? matches
            : [.. Columns.Where(column => Names.Key(wanted) is { Length: > 0 } key && Names.Key(LabelOf(column)) == key)];
        return matches.Count == 1 ? matches[0]
            : matches.Count > 1 ? throw Ambiguous(matches, $"'{wanted}'", parameter)
            : int.TryParse(wanted, out var number) && number >= 1 && number <= _names.Length ? number - 1
            : throw TableErrors.ColumnNotFound.Because(
                $"There is no column '{wanted}'. Give -{parameter} one of {Names.Listed(Columns.Select(LabelOf))}, or its number.");
    }

    public BacklogException Ambiguous(IReadOnlyList<int> candidates, string role, string parameter, string otherwise = "") =>
        TableErrors.AmbiguousColumn.Because(
        $"{Names.Listed(candidates.Select(LabelOf))} could {(candidates.Count > 1 ? "each " : "")}be {role}. "
        + $"Choose with {string.Join(" or ", candidates.Take(3).Select(column => $"-{parameter} {ArgumentFor(column)}"))}{otherwise}.");

    /// <summary>All rows of data, for a look ahead that settles how to read them.</summary>
    public IEnumerable<TableRow> Rows() => _source.Rows().Where(row =>
    {
        Log.Monitor.ThrowIfStopped();
        return row.Number >= _firstRow;
    });

    /// <summary>
    /// Hands over each row of data. One that <paramref name="read"/> refuses is rejected by its number, unless it turns out
    /// to be a total, a repeated header, or a note below the data.
    /// </summary>
    public void ReadEach(Action<TableRow> read, Func<TableRow, string?>? nameOf = null)
    {
        var (notes, previous, count) = (new List<(TableRow Row, BacklogException Fault)>(), _firstRow - 1, 0);
        void RejectNotes()
        {
            foreach (var (row, fault) in notes)
            {
                Reject(row, fault, nameOf?.Invoke(row));
            }

            notes.Clear();
        }

        Stream? stream = null;
        foreach (var row in Rows())
        {
            stream ??= _latest;
            if (++count % RowsBetweenReports == 0 && stream is { CanSeek: true })
            {
                Log.Monitor.Report((double)stream.Position / stream.Length);
            }

            var fault = TryRead(row, read);
            if (fault is null)
            {
                Previous = row;
                RejectNotes();
            }
            else if (IsTotalOrHeader(row))
            {
                Log.Detected($"Row {row.Number} is a total or repeats the header, and is skipped.");
            }
            else if (notes.Count < MostRejections && IsNote(row, isSetOff: row.Number > previous + 1 || notes.Count > 0))
            {
                notes.Add((row, fault));
            }
            else
            {
                RejectNotes();
                Reject(row, fault, nameOf?.Invoke(row));
            }

            previous = row.Number;
        }

        foreach (var (row, _) in notes)
        {
            Log.Detected($"Row {row.Number} is a note below the data, and is skipped: {Cell.Shown(row.FirstFilled)}");
        }

        if (_rejected > MostRejections)
        {
            Log.Reject(TableErrors.MalformedRow.Because(
                $"{_rejected - MostRejections} more rows or cells could not be read, and are left out too."));
        }
    }

    /// <summary>
    /// Reports a fault in a row. One that has a name is always reported; of the others only the first hundred, and then their number.
    /// </summary>
    public void Reject(TableRow row, BacklogException fault, string? name = null)
    {
        if (name is not null || ++_rejected <= MostRejections)
        {
            Log.Reject(fault.At($"Row {row.Number}" + (name is null ? "" : $" ({name})")));
        }
    }

    private BacklogException? TryRead(TableRow row, Action<TableRow> read)
    {
        if (row.Cells.Length > _names.Length && row.Cells.Skip(_names.Length).Any(cell => cell is not null))
        {
            return TableErrors.MalformedRow.Because(
                $"It has {row.Cells.Length} cells, but the table has {_names.Length} columns. "
                + $"Put quotes around a cell that has '{_source.Settled.Delimiter}' in it.");
        }

        try
        {
            read(row);
            return null;
        }
        catch (BacklogException fault)
        {
            return fault.EndsFile ? throw fault.At($"Row {row.Number}") : fault;
        }
    }

    private bool IsTotalOrHeader(TableRow row) =>
        row.IsTotal
        || (row.Filled < Previous.Filled && Columns.Any(column => row.IsSubtotalOf(Previous, column)))
        || (_header is { } header && row.Cells.SequenceEqual(header.Cells));

    /// <summary>Words that lead a row with no data in it: a sentence, a label, or anything short that an empty row sets off.</summary>
    private bool IsNote(TableRow row, bool isSetOff)
    {
        var cells = row.Cells.Where(cell => cell is not null).ToList();
        if (cells[0] is not string text || Cell.IsNumber(text) || WrittenDate.IsPlainly(text)
            || !text.Any(sign => char.IsLetter(sign) || sign is '*' or '-' or '='))
        {
            return false;
        }

        var isWordsOnly = !cells.Any(Cell.IsNumber);
        var isSentence = text.Contains(":") || text.Split(' ').Length > 2 || !char.IsLetterOrDigit(text[0]);
        return isSetOff ? isWordsOnly || (cells.Count <= 2 && (isSentence || _names.Length > 3)) : isSentence && isWordsOnly;
    }

    /// <summary>R writes no header cell over its row numbers, which moves the names one column to the left.</summary>
    private string?[] NamesIn(TableRow header, int width)
    {
        var isShifted = header.Cells.Length == width - 1 && Sample.Count > 1
            && Sample.Select((row, index) => Cell.Text(row[0]) == $"{index + 1}").All(counts => counts);
        return [.. new object?[isShifted ? 1 : 0].Concat(header.Cells).Select(cell => cell is null ? null : Names.Tidy(Cell.Text(cell)))
            .Select(name => name is null || Regex.IsMatch(name, @"^Unnamed: \d+$") ? null : name)];
    }
}
