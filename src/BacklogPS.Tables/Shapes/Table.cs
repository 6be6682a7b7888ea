using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>A table in a file as people save it: the one reader behind every importer.</summary>
internal sealed class Table
{
    private const int SampleRows = 300;
    private const int RowsBetweenReports = 4096;

    private readonly TableSource _origin;
    private readonly IRowSource _source;
    private readonly StackedHeader? _stacked;
    private readonly TableEnd _end;
    private readonly RowFaults _faults;
    private readonly TableRow? _header;
    private readonly int _firstRow;
    private string?[] _names;
    private Func<IEnumerable<TableRow>, IEnumerable<TableRow>> _reshape = rows => rows;

    /// <summary>
    /// Opens a table. <paramref name="isExpectedName"/> says which column names the importer knows, which helps to find the header.
    /// </summary>
    public Table(TableSource source, TableOptions options, Func<string, bool> isExpectedName, IImportLog log)
    {
        (_origin, Log) = (source, log);
        _source = source.Open(options, isExpectedName, log);
        Options = options with { CountsFrom1904 = _source.Settled.CountsFrom1904 };
        var start = _source.Rows().Take(SampleRows).ToList();
        var isHeaderGiven = start.Count > 0 ? _source is GivenRows : throw TableErrors.NoData.Because("The file is empty.");
        _stacked = isHeaderGiven ? null : StackedHeader.Find(start, options.Culture);
        var (index, isHeader) = isHeaderGiven || _stacked is not null
            ? (_stacked?.Index ?? 0, true)
            : HeaderSearch.Find(start, isExpectedName);
        var (header, below) = isHeader ? (start[index], start.Skip(index + 1).ToList()) : ((TableRow?)null, start.Skip(index).ToList());
        if (below.Count == 0 || header?.Cells.Contains(UnstoredFormula.Cell) == true)
        {
            throw below.Count == 0
                ? TableErrors.NoData.Because($"There are no rows below row {start[index].Number}, which was taken as the header.")
                : UnstoredFormula.In($"The header, row {start[index].Number},");
        }

        (_firstRow, _end, _faults) = (below[0].Number, new TableEnd(header, below[0]), new RowFaults(this, header));
        Sample = [.. _end.Cut(below)];
        HasHeader = isHeader;
        var width = Sample.GroupBy(row => row.Cells.Length).OrderByDescending(group => group.Count()).First().Key;
        _header = _stacked?.Row ?? header;
        _names = _header is null ? new string?[width] : HeaderSearch.NamesIn(_header, Sample, width);
        Titles = [.. start.Take(index).SelectMany(row => row.Cells.OfType<string>())];
        Numbers = new TableNumbers(this, _source.Settled.Delimiter);
        log.Detected(
            (isHeader ? $"The header is row {start[index].Number}" : "There is no header")
                + (index > 0 ? $"; the {index} rows above the table are skipped." : "."));
        if (_stacked?.Caution is { } caution)
        {
            log.Warn(caution);
        }
    }

    public TableOptions Options { get; }

    /// <summary>The sheet, or the encoding and delimiter, that the file turned out to have.</summary>
    public TableOptions Settled => _source.Settled;

    public IImportLog Log { get; }

    public TableNumbers Numbers { get; }

    /// <summary>The first rows of data.</summary>
    public List<TableRow> Sample { get; private set; }

    /// <summary>The last row that <see cref="ReadEach"/> could read.</summary>
    public TableRow Previous { get; private set; } = new(0, []);

    /// <summary>The rows that <see cref="ReadEach"/> has passed over or rejected. An importer adds those that it leaves out.</summary>
    public SkippedRows Skipped { get; } = new();

    /// <summary>The number of rows that <see cref="ReadEach"/> has met, skipped or not.</summary>
    public int RowsMet { get; private set; }

    public bool HasHeader { get; }

    public int Width => _names.Length;

    /// <summary>The texts above the header.</summary>
    public List<string> Titles { get; }

    /// <summary>The rows that the user has chosen. Null if all are read.</summary>
    public RowFilter? Filter { get; private set; }

    public IEnumerable<int> Columns => Enumerable.Range(0, _names.Length);

    /// <summary>The header's text, or null for a column with none.</summary>
    public string? NameOf(int column) => _names[column];

    /// <summary>The header's cell as it is typed.</summary>
    public object? HeaderOf(int column) => _header?[column];

    /// <summary>What a header of two rows says that a column measures, or null.</summary>
    public string? MeasureOf(int column) => _stacked?.Measures?.ElementAtOrDefault(column);

    /// <summary>What to call a column in a message.</summary>
    public string LabelOf(int column) => _names[column] ?? $"Column {column + 1}";

    /// <summary>What to type to choose a column.</summary>
    public string ArgumentFor(int column) =>
        _names[column] is { } name && _names.Count(other => Names.ItemComparer.Equals(other, name)) == 1
            ? Names.Quoted(name)
            : $"{column + 1}";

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

    /// <summary>Has all rows pass through a stage that makes plain records of them, and may add columns after the last.</summary>
    public void Reshape(Func<IEnumerable<TableRow>, IEnumerable<TableRow>> stage, params IEnumerable<string> added) =>
        (_reshape, Sample, _names) = (stage, [.. stage(Sample)], [.. _names, .. added]);

    /// <summary>Has each record pass through a last stage, which empties the <paramref name="hidden"/> columns if there are any.</summary>
    public void Rewrite(Func<TableRow, TableRow> edit, params int[] hidden)
    {
        var earlier = _reshape;
        Sample = Sample.ConvertAll(row => edit(row));
        _reshape = rows => earlier(rows).Select(edit);
        Array.ForEach(hidden, column => _names[column] = null);
    }

    /// <summary>From here on, the table is read as if it had only the rows that pass a filter.</summary>
    public void Keep(RowFilter filter)
    {
        Filter = filter;
        Sample = Rows().Take(SampleRows).ToList() is { Count: > 0 } kept ? kept : throw filter.NothingLeft();
    }

    /// <summary>All rows of data, for a look ahead that settles how to read them.</summary>
    public IEnumerable<TableRow> Rows() => Filter is null ? UnfilteredRows() : UnfilteredRows().Where(Filter.Passes);

    public IEnumerable<TableRow> UnfilteredRows() => _reshape(_end.Cut(_source.Rows()));

    /// <summary>
    /// Hands over each row of data. One that <paramref name="read"/> refuses is rejected by its number, unless it turns out
    /// to be a total, a repeated header, or a note below the data.
    /// </summary>
    public void ReadEach(Action<TableRow> read, Func<TableRow, string?>? nameOf = null)
    {
        var (previous, monitor) = (_firstRow - 1, Log.Monitor);
        Stream? stream = null;
        var records = 0;
        TableRow Counted(TableRow row)
        {
            RowsMet++;
            return row;
        }

        foreach (var row in _reshape(_end.Cut(_source.Rows()).Select(Counted)))
        {
            stream ??= _origin.Latest;
            monitor.ThrowIfStopped();
            if (++records % RowsBetweenReports == 0 && stream is { CanSeek: true })
            {
                monitor.Report((double)stream.Position / stream.Length);
            }

            if (Filter?.Passes(row) == false)
            {
                Skipped.Add("not chosen by -Where");
            }
            else if (_faults.TryRead(row, read) is { } fault)
            {
                _faults.Refused(row, fault, nameOf?.Invoke(row), followsGap: row.Number > previous + 1);
            }
            else
            {
                Previous = row;
                _faults.DataGoesOn();
            }

            previous = row.Number;
        }

        _faults.Finish();
        Skipped.Add("headings of groups", RowsMet - records);
        if (_end.Next is { } next)
        {
            var rest = _source.Rows().Count(row => row.Number > previous);
            RowsMet += rest;
            Skipped.Add("in a second table", rest);
            Log.Warn($"A second table starts at row {next}, and is not read. To read it, put it in a sheet or a file of its own.");
        }
    }

    public bool RepeatsHeader(TableRow row) => _faults.RepeatsHeader(row);

    /// <summary>Reports how many rejected rows have not been named.</summary>
    public void CountRejections() => _faults.Finish();

    /// <summary>Reports a fault in a row.</summary>
    public void Reject(TableRow row, BacklogException fault, string? name = null) => _faults.Reject(row, fault, name);
}
