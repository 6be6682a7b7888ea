namespace BacklogPS.Tables.Files;

/// <summary>Where a table comes from: a file of any format, or rows that a script has given.</summary>
internal sealed class TableSource
{
    private readonly Func<Stream>? _open;
    private readonly GivenRows? _given;

    public TableSource(Func<Stream> open) => _open = open;

    /// <summary>Numbers and dates among the cells stay what they are, so only text is subject to a culture or a date format.</summary>
    public TableSource(IEnumerable<string> headers, IEnumerable<IEnumerable<object?>> rows) => _given = new GivenRows(headers, rows);

    /// <summary>The stream that was opened last, whose position shows how far its reader has come. Given rows have none.</summary>
    public Stream? Latest { get; private set; }

    public static implicit operator TableSource(Func<Stream> open) => new(open);

    /// <summary><paramref name="isExpectedName"/> says which column names the importer knows, which helps to find the sheet.</summary>
    public IRowSource Open(TableOptions options, Func<string, bool> isExpectedName, IImportLog log)
    {
        if (_given is not null)
        {
            return _given;
        }

        Stream Stoppable() => new StoppableStream(Latest = _open!(), log.Monitor);
        using var start = _open!();
        return WorkbookSource.IsWorkbook(start)
            ? new WorkbookSource(Stoppable, options.Worksheet, isExpectedName, log)
            : new TextSource(Stoppable, options, log);
    }
}
