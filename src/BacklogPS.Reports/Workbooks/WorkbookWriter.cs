using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using BacklogPS.Model;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace BacklogPS.Reports.Workbooks;

/// <summary>Writes sheets as an xlsx file, a row at a time.</summary>
internal static class WorkbookWriter
{
    /// <summary>Excel's limit.</summary>
    private const int LongestText = 32_767;

    /// <summary>What XML cannot hold: most control characters, two non-characters, and half a surrogate pair.</summary>
    private static readonly Regex Forbidden = new(
        @"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]");

    /// <summary>Excel would read such text as the code of a character.</summary>
    private static readonly Regex LikeAnEscape = new("_(?=x[0-9A-Fa-f]{4}_)");

    /// <summary>The stream must be readable and seekable too.</summary>
    public static void Write(Stream stream, string title, IReadOnlyList<Sheet> sheets, WorkMonitor monitor)
    {
        if (sheets.FirstOrDefault(sheet => sheet.RowCount > Sheet.MostRows || sheet.Headings.Count > Sheet.MostColumns) is { } large)
        {
            throw ModelErrors.LimitExceeded.Because(
                $"The sheet {large.Name} would have {large.RowCount} rows and {large.Headings.Count} columns, but a workbook holds at "
                + $"most {Sheet.MostRows} and {Sheet.MostColumns}. Write that table with Export-Csv, or plan fewer items at a time.");
        }

        List<Layout> layouts = [.. sheets.Select(sheet => new Layout(sheet))];

        // The library has only asynchronous methods. On a thread of the pool they never wait for this one, which shows progress.
        var rowsDone = 0;
        var writing = Task.Run(() => WriteAsync(stream, title, layouts, () => Interlocked.Increment(ref rowsDone), monitor));
        var rows = sheets.Sum(sheet => (double)sheet.RowCount);
        try
        {
            while (Task.WaitAny([writing], millisecondsTimeout: 100) < 0)
            {
                monitor.Report(rowsDone / rows);
            }
        }
        finally
        {
            // The caller closes the stream, so even a stop waits for the writer to notice it.
            Task.WaitAny(writing);
        }

        writing.GetAwaiter().GetResult();
        MissingParts.Add(stream, layouts);
    }

    private static async Task WriteAsync(Stream stream, string title, List<Layout> layouts, Action countRow, WorkMonitor monitor)
    {
        var options = new SpreadCheetahOptions
        {
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
            DocumentProperties = new() { Title = Storable(title), Author = "BacklogPS" },
            PreserveStringWhitespace = true,
            WriteCellReferenceAttributes = true,
        };
        using var workbook = await Spreadsheet.CreateNewAsync(stream, options);
        var styles = new Styles(workbook);
        foreach (var layout in layouts)
        {
            var sheet = layout.Sheet;
            var cells = new StyledCell[layout.Widths.Length];
            await workbook.StartWorksheetAsync(sheet.Name, OptionsOf(sheet, layout));
            foreach (var row in sheet.IsTable ? sheet.Rows.Prepend(layout.Headings) : sheet.Rows)
            {
                monitor.ThrowIfStopped();
                if (row is [{ Kind: EntryKind.Note or EntryKind.Title }] && cells.Length > 1)
                {
                    var number = workbook.NextRowNumber;
                    workbook.MergeCells($"A{number}:{SpreadsheetUtility.GetColumnName(cells.Length)}{number}");
                }

                Fill(cells, row, styles);
                await workbook.AddRowAsync(cells, layout.HeightOf(row) is { } height ? new RowOptions { Height = height } : null);
                countRow();
            }
        }

        await workbook.FinishAsync();
    }

    [MethodImpl(Hot.Loop)]
    private static void Fill(StyledCell[] cells, Entry[] row, Styles styles)
    {
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = (column < row.Length ? row[column] : default) switch
            {
                { IsEmpty: true } => default,
                { Text: { } text } entry => new StyledCell(Storable(text), styles.Of(entry)),

                // The library writes an integer several times as fast, and the file is the same.
                var entry when entry.Value == (int)entry.Value => new StyledCell((int)entry.Value, styles.Of(entry)),
                var entry => new StyledCell(entry.Value, styles.Of(entry)),
            };
        }
    }

    private static WorksheetOptions OptionsOf(Sheet sheet, Layout layout)
    {
        var options = new WorksheetOptions { ShowGridlines = sheet.IsTable };
        for (var column = 0; column < layout.Widths.Length; column++)
        {
            options.Column(column + 1).Width = layout.Widths[column];
        }

        if (sheet.IsTable)
        {
            (options.FrozenRows, options.FrozenColumns) = (1, sheet.FreezesNames ? 1 : null);
            options.AutoFilter = new AutoFilterOptions($"A1:{sheet.LastColumn}{sheet.RowCount + 1}");
        }

        return options;
    }

    [MethodImpl(Hot.Loop)]
    private static string Storable(string text)
    {
        var isOrdinary = text.Length <= LongestText;
        foreach (var sign in text)
        {
            isOrdinary &= sign is >= ' ' and < '\uD800';
        }

        if (isOrdinary && !text.Contains("_x"))
        {
            return text;
        }

        var cut = text.Length > LongestText ? text.Substring(0, LongestText - 1) + "…" : text;
        return LikeAnEscape.Replace(Forbidden.Replace(cut, "\uFFFD"), "_x005F_");
    }
}
