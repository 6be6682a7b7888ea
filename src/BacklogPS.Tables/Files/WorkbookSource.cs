using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using ExcelDataReader;

namespace BacklogPS.Tables.Files;

/// <summary>The rows of one sheet of an xlsx or xls workbook.</summary>
internal sealed class WorkbookSource : IRowSource
{
    private const int SampleRows = 30;

    /// <summary>A sheet with nothing down to this row counts as empty, unless it is asked for.</summary>
    private const int DeepestStart = 2000;

    private readonly Func<Stream> _open;
    private readonly int _sheet;
    private readonly WorkMonitor _monitor;
    private readonly SheetMarkup? _markup;

    /// <summary>
    /// Without a name or a number, takes the one visible sheet that holds a table with some of the expected column names.
    /// </summary>
    public WorkbookSource(Func<Stream> open, string? worksheet, Func<string, bool> isExpectedName, IImportLog log)
    {
        (_open, _monitor) = (open, log.Monitor);
        var sheets = Survey(isExpectedName);
        if (worksheet is not null)
        {
            _sheet = sheets.FindIndex(sheet => Names.ItemComparer.Equals(sheet.Name.Trim(), worksheet.Trim())) is >= 0 and var named ? named
                : int.TryParse(worksheet, out var number) && number >= 1 && number <= sheets.Count ? number - 1
                : throw TableErrors.WorksheetNotFound.Because(
                    $"There is no sheet '{worksheet}'. The sheets are {Names.Listed(sheets.Select(sheet => sheet.Name))}.");
        }
        else
        {
            var best = sheets.Where(sheet => sheet.Promise == sheets.Max(other => other.Promise)).ToList();
            _sheet = best.Count > 1 && best[0].Promise > 0
                ? throw TableErrors.AmbiguousWorksheet.Because(
                    $"The sheets {Names.Listed(best.Select(sheet => sheet.Name))} could each be the one. "
                    + $"Choose with -Worksheet {Names.Quoted(best[0].Name)}.")
                : sheets.IndexOf(best[0]);
        }

        _markup = Guard(() => SheetMarkup.Of(open, sheets[_sheet].Name));
        Settled = new TableOptions { Worksheet = sheets[_sheet].Name, CountsFrom1904 = _markup?.CountsFrom1904 == true };
        log.Detected($"Workbook, sheet '{sheets[_sheet].Name}' of {Names.Listed(sheets.Select(sheet => sheet.Name))}.");
    }

    public TableOptions Settled { get; }

    /// <summary>By the file's first bytes, since a workbook is often named .csv and a text file .xls.</summary>
    public static bool IsWorkbook(Stream stream) =>
        (stream.ReadByte(), stream.ReadByte(), stream.ReadByte(), stream.ReadByte()) is (0x50, 0x4B, 3, 4) or (0xD0, 0xCF, 0x11, 0xE0);

    /// <summary>The names of the visible sheets. A text file has none.</summary>
    public static List<string> SheetNames(Func<Stream> open)
    {
        using (var start = open())
        {
            if (!IsWorkbook(start))
            {
                return [];
            }
        }

        using var stream = open();
        using var reader = Open(stream, isSinglePass: true);
        var names = new List<string>();
        do
        {
            names.AddRange(IsVisible(reader) ? [reader.Name ?? ""] : []);
        }
        while (Guard(reader.NextResult));
        return names;
    }

    public IEnumerable<TableRow> Rows()
    {
        // Without the markup, it takes the library's own first pass to find the sheet's width and its merged cells.
        using var stream = _open();
        using var reader = Open(stream, isSinglePass: _markup is not null);
        for (var sheet = 0; sheet < _sheet; sheet++)
        {
            Guard(reader.NextResult);
        }

        var merged = _markup?.Merged
            ?? (reader.MergeCells ?? []).Select(own => new MergedBlock(own.FromRow + 1, own.FromColumn, own.ToRow + 1, own.ToColumn));
        foreach (var row in MergedCells.Fill(RowsOf(reader, _markup), merged))
        {
            yield return row;
        }
    }

    private static IExcelDataReader Open(Stream stream, bool isSinglePass)
    {
        Encodings.EnableCodePages();
        return Guard(() => ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { SinglePassMode = isSinglePass }));
    }

    private static bool IsVisible(IExcelDataReader reader) => reader.VisibleState is null or "visible";

    /// <summary>Excel keeps a time with no date as a moment at the start of its calendar, which is in 1900 or in 1904.</summary>
    private static bool IsTimeOnly(DateTime moment) =>
        moment is { Year: < 1900 } or { Year: 1900, DayOfYear: 1 } or { Year: 1904, DayOfYear: <= 2 };

    private static object? CellOf(IExcelDataReader reader, int column, object? value) => value switch
    {
        string text => text.Trim() is { Length: > 0 } trimmed ? trimmed : null,
        int whole => (double)whole,
        DateTimeOffset moment => moment.DateTime,
        DateTime moment when IsTimeOnly(moment) => moment.TimeOfDay,
        null => reader.GetCellError(column) switch
        {
            null => null,
            CellError.NA => "#N/A",
            CellError.DIV0 => "#DIV/0!",
            var error => $"#{error}!",
        },
        _ => value,
    };

    private IEnumerable<TableRow> RowsOf(IExcelDataReader reader, SheetMarkup? markup, int lastRow = int.MaxValue)
    {
        var (read, unstored) = (new Func<bool>(reader.Read), markup?.Unstored ?? []);
        var unstoredByRow = unstored.ToLookup(place => place.Row, place => place.Column);
        using var stored = markup?.Cells().GetEnumerator();

        // The library guesses a date or a time from any text in a cell that is formatted as one, by the session's culture.
        object? Unguessed(object? value, int row, int column) => value is DateTimeOffset or TimeSpan && stored is not null
            ? StoredValue(stored, row, column) ?? value
            : value;

        for (var number = 1; number <= (markup?.LastRow ?? lastRow) && Guard(read); number++)
        {
            _monitor.ThrowIfStopped();
            var width = markup?.Width ?? reader.FieldCount;
            object?[]? cells = null;
            for (var column = 0; column < Math.Min(width, reader.FieldCount); column++)
            {
                if (CellOf(reader, column, Unguessed(reader.GetValue(column), number, column)) is { } cell)
                {
                    (cells ??= new object?[width])[column] = cell;
                }
            }

            foreach (var column in unstoredByRow[number])
            {
                (cells ??= new object?[width])[column] = UnstoredFormula.Cell;
            }

            if (cells is not null)
            {
                yield return new TableRow(number, cells);
            }
        }
    }

    private static object? StoredValue(IEnumerator<StoredCell> cells, int row, int column)
    {
        while ((cells.Current.Row, cells.Current.Column).CompareTo((row, column)) < 0)
        {
            if (!Guard(cells.MoveNext))
            {
                return null;
            }
        }

        return cells.Current.TextOrDate;
    }

    /// <summary>The library reports a damaged file with whatever exception its parser happens to meet.</summary>
    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (BacklogException or OperationCanceledException or OutOfMemoryException))
        {
            throw TableErrors.UnreadableFile.Because(
                $"The workbook is damaged, protected by a password, or not from Excel ({fault.Message.TrimEnd('.')}). "
                + "Save it again as xlsx or CSV.", fault);
        }
    }

    /// <summary>
    /// Each sheet's promise: 0 if empty or hidden, 1 with text only, 2 with a few values, 3 with a table of them or an expected
    /// name over them.
    /// </summary>
    private List<Sheet> Survey(Func<string, bool> isExpectedName)
    {
        using var stream = _open();
        using var reader = Open(stream, isSinglePass: true);
        var sheets = new List<Sheet>();
        do
        {
            var (name, isVisible) = (reader.Name ?? "", IsVisible(reader));
            var rows = RowsOf(reader, null, DeepestStart).Take(SampleRows).ToList();
            var valueRows = rows.Count(row => row.Cells.Any(cell => Cell.IsNumber(cell) || WrittenDate.IsPlainly(cell)));
            var isExpected = rows.Any(row => row.Cells.OfType<string>().Any(isExpectedName));
            sheets.Add(new Sheet(name, !isVisible || rows.Count == 0 ? 0 : valueRows == 0 ? 1 : isExpected || valueRows > 3 ? 3 : 2));
        }
        while (Guard(reader.NextResult));
        return sheets;
    }

    private sealed record Sheet(string Name, int Promise);
}
