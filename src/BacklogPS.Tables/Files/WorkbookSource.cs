using ExcelDataReader;

namespace BacklogPS.Tables.Files;

/// <summary>The rows of one sheet of an xlsx or xls workbook.</summary>
internal sealed class WorkbookSource : IRowSource
{
    private const int SampleRows = 30;

    /// <summary>Excel keeps a time of day with no date as a moment on its day zero, at the turn of 1900.</summary>
    private static readonly DateTime FirstRealDate = new(1900, 1, 2);

    private readonly Func<Stream> _open;
    private readonly int _sheet;
    private readonly Dictionary<(int Row, int Column), string> _errors = [];

    /// <summary>
    /// Without a name or a number, takes the one visible sheet that holds a table with some of the expected column names.
    /// </summary>
    public WorkbookSource(Func<Stream> open, string? worksheet, Func<string, bool> isExpectedName, IImportLog log)
    {
        _open = open;
        Encodings.EnableCodePages();
        var sheets = Guard(() => Survey(isExpectedName));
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

        using var stream = open();
        _errors = Guard(() => ErrorCells.In(stream, sheets[_sheet].Name));
        log.Detected($"Workbook, sheet '{sheets[_sheet].Name}' of {Names.Listed(sheets.Select(sheet => sheet.Name))}.");
    }

    public char? Delimiter => null;

    /// <summary>By the file's first bytes, since a workbook is often named .csv and a text file .xls.</summary>
    public static bool IsWorkbook(Stream stream) =>
        (stream.ReadByte(), stream.ReadByte(), stream.ReadByte(), stream.ReadByte()) is (0x50, 0x4B, 3, 4) or (0xD0, 0xCF, 0x11, 0xE0);

    public IEnumerable<TableRow> Rows()
    {
        using var stream = _open();
        using var reader = Guard(() => ExcelReaderFactory.CreateReader(stream));
        for (var sheet = 0; sheet < _sheet; sheet++)
        {
            Guard(reader.NextResult);
        }

        foreach (var row in RowsOf(reader))
        {
            yield return row;
        }
    }

    private IEnumerable<TableRow> RowsOf(IExcelDataReader reader)
    {
        for (var number = 1; Guard(reader.Read); number++)
        {
            var row = new TableRow(number, new object?[reader.FieldCount]);
            for (var column = 0; column < row.Cells.Length; column++)
            {
                row.Cells[column] = reader.GetValue(column) switch
                {
                    string text => text.Trim() is { Length: > 0 } trimmed ? trimmed : null,
                    int whole => (double)whole,
                    DateTime moment when moment < FirstRealDate => moment.TimeOfDay,
                    null when _errors.TryGetValue((number, column), out var error) => error,
                    var value => value,
                };
            }

            if (row.Filled > 0)
            {
                yield return row;
            }
        }
    }

    /// <summary>The library reports a damaged file with whatever exception its parser happens to meet.</summary>
    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (BacklogException or OutOfMemoryException or UnauthorizedAccessException))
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
        using var reader = ExcelReaderFactory.CreateReader(stream);
        var sheets = new List<Sheet>();
        do
        {
            var (name, isVisible) = (reader.Name ?? "", reader.VisibleState is null or "visible");
            var rows = RowsOf(reader).Take(SampleRows).ToList();
            var valueRows = rows.Count(row => row.Cells.Any(cell => Cell.IsNumber(cell) || WrittenDate.IsPlainly(cell)));
            var isExpected = rows.Any(row => row.Cells.OfType<string>().Any(isExpectedName));
            sheets.Add(new Sheet(name, !isVisible || rows.Count == 0 ? 0 : valueRows == 0 ? 1 : isExpected || valueRows > 3 ? 3 : 2));
        }
        while (reader.NextResult());
        return sheets;
    }

    private sealed record Sheet(string Name, int Promise);
}
