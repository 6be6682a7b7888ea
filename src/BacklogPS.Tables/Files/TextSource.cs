using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using Sylvan.Data.Csv;

namespace BacklogPS.Tables.Files;

/// <summary>The rows of a delimited text file.</summary>
internal sealed class TextSource : IRowSource
{
    private const int SampleRows = 100;

    /// <summary>Room for the longest line, so that only a quoted cell of many lines can outgrow it.</summary>
    private const int LargestBuffer = 1 << 25;

    /// <summary>This much of a file's start shows its preamble and its format.</summary>
    private const int StartLength = 1 << 14;

    /// <summary>A delimiter that no text has, with which each line is one cell.</summary>
    private const char NoDelimiter = '\u0001';

    /// <summary>In the order that settles a tie: commas also stand in numbers, and bars in curves.</summary>
    private static readonly char[] Delimiters = ['\t', ';', ',', '|'];

    /// <summary>PowerShell's type line, or Excel's line that names the delimiter.</summary>
    private static readonly Regex Preamble = new("^(#TYPE |\"?sep=(.)\"?[\\s,;]*$)", RegexOptions.IgnoreCase);

    /// <summary>The start of a PDF, XML, HTML or JSON file.</summary>
    private static readonly Regex OtherFormat = new(
        @"^\s*(%PDF|<(\?xml|!doctype|html|table|Objs)|[\[{]\s*($|[{""]))", RegexOptions.IgnoreCase);

    private readonly Func<Stream> _open;
    private readonly Encoding _encoding;
    private readonly int _preambleLines;

    public TextSource(Func<Stream> open, TableOptions options, IImportLog log)
    {
        _open = open;
        using (var stream = open())
        {
            _encoding = options.Encoding ?? Encodings.Detect(stream, log);
        }

        using var reader = new StreamReader(open(), _encoding);
        var declared = options.Delimiter;
        var start = new char[StartLength];
        using var lines = new StringReader(new string(start, 0, reader.ReadBlock(start, 0, start.Length)));
        string? line;
        for (; (line = lines.ReadLine()) is not null && Preamble.Match(line) is { Success: true } preamble; _preambleLines++)
        {
            declared ??= preamble.Groups[2].Success ? preamble.Groups[2].Value[0] : null;
        }

        if (line is not null && (line.Trim('\0').Contains("\0") || OtherFormat.IsMatch(line)))
        {
            throw TableErrors.UnreadableFile.Because("This is neither delimited text nor an Excel workbook. Save it as CSV or xlsx.");
        }

        Settled = new TableOptions { Delimiter = declared ?? DetectDelimiter(), Encoding = reader.CurrentEncoding };
        log.Detected(
            $"Text in {reader.CurrentEncoding.WebName}, "
                + Settled.Delimiter switch { null => "one column", '\t' => "split at tabs", var sign => $"split at '{sign}'" } + ".");
    }

    public TableOptions Settled { get; }

    public IEnumerable<TableRow> Rows() => Rows(Settled.Delimiter ?? NoDelimiter);

    /// <summary>
    /// Reads strictly for as long as the quotes are well formed. After a stray one it reads leniently, but then refuses line
    /// breaks in a cell, which is how a quote that is never closed would swallow the rows below it.
    /// </summary>
    private IEnumerable<TableRow> Rows(char delimiter)
    {
        var done = _preambleLines;
        foreach (var style in new[] { CsvStyle.Standard, CsvStyle.Lax })
        {
            using var text = new StreamReader(_open(), _encoding);
            var number = 0;
            for (; number < _preambleLines; number++)
            {
                text.ReadLine();
            }

            using var lines = new LineFeedReader(text, delimiter);
            CsvDataReader? csv = null;
            bool? hasRow;
            while ((hasRow = Advance(ref csv, lines, delimiter, style, number + 1)) == true)
            {
                if (++number > done && CellsOf(csv!, delimiter) is { } cells)
                {
                    done = number;
                    if (lines.HasMetQuote)
                    {
                        StrayQuotes.RequireNone(cells, delimiter, number, hasMetStray: style == CsvStyle.Lax);
                    }

                    yield return new TableRow(number, cells);
                }
            }

            if (hasRow == false)
            {
                yield break;
            }
        }
    }

    /// <summary>Whether there is another row; null if strict reading has met a stray quote.</summary>
    private static bool? Advance(ref CsvDataReader? csv, TextReader text, char delimiter, CsvStyle style, int number)
    {
        try
        {
            // The library would drop lines that start with its comment sign, and an item may be called "#4 screw".
            csv ??= CsvDataReader.Create(text, new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = LineFeedReader.IsForeign(delimiter) ? LineFeedReader.StandIn : delimiter,
                CsvStyle = style,
                Comment = '\u0002',
                MaxBufferSize = LargestBuffer,
            });
            return csv.Read();
        }
        catch (CsvFormatException fault)
        {
            return style == CsvStyle.Standard ? null : throw StrayQuotes.Unclosed(number, fault);
        }
    }

    [MethodImpl(Hot.Loop)]
    private static object?[]? CellsOf(CsvDataReader csv, char delimiter)
    {
        var cells = new object?[csv.RowFieldCount];
        var isEmpty = true;
        for (var column = 0; column < cells.Length; column++)
        {
            var raw = csv.GetString(column);
            raw = LineFeedReader.IsForeign(delimiter) ? raw.Replace(LineFeedReader.StandIn, delimiter) : raw;
            var text = raw.Length > 0 && IsPlain(raw[0]) && IsPlain(raw[raw.Length - 1]) ? raw : Clean(raw);
            cells[column] = text.Length > 0 ? text : null;
            isEmpty &= text.Length == 0;
        }

        return isEmpty ? null : cells;
    }

    /// <summary>Trims blanks and invisible marks, and takes off the quotes of <c>a, "b"</c> and of Excel's <c>="007"</c>.</summary>
    private static string Clean(string raw)
    {
        var text = raw.Trim();
        if (text.Length > 0 && (IsInvisible(text[0]) || IsInvisible(text[text.Length - 1])))
        {
            text = string.Concat(text.Where(sign => !IsInvisible(sign))).Trim();
        }

        var opening = text.Length < 2 || text[text.Length - 1] != '"' ? 0
            : text[0] == '"' && raw[0] == ' ' ? 1
            : text.Length > 2 && text[0] == '=' && text[1] == '"' ? 2
            : 0;
        return opening > 0 ? text.Substring(opening, text.Length - opening - 1).Replace("\"\"", "\"").Trim() : text;
    }

    /// <summary>A cell that starts and ends with such signs, as nearly all do, needs no cleaning.</summary>
    private static bool IsPlain(char sign) => sign is > '"' and <= '~';

    private static bool IsInvisible(char sign) => sign is '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u001A' or '\0';

    /// <summary>The sign that splits the most rows into the same number of cells.</summary>
    private char? DetectDelimiter()
    {
        var (best, bestScore) = ((char?)null, 0);
        foreach (var delimiter in Delimiters)
        {
            var rows = Sample(delimiter);
            var split = rows.Where(row => row.Cells.Length > 1).ToList();
            var score = split.Count + split.GroupBy(row => row.Cells.Length).Select(group => group.Count()).DefaultIfEmpty(0).Max();
            var isOneColumnOfNumbers = delimiter == ',' && rows.Count > 1 && rows[0].Cells.Length == 1
                && split.All(row => Cell.IsNumber(string.Join(",", row.Cells)));
            if (score > bestScore && (split.Count >= 2 || rows.Count <= 2) && !isOneColumnOfNumbers)
            {
                (best, bestScore) = (delimiter, score);
            }
        }

        return best;
    }

    /// <summary>The first rows, as far as this delimiter can read them.</summary>
    private List<TableRow> Sample(char delimiter)
    {
        var rows = new List<TableRow>();
        try
        {
            foreach (var row in Rows(delimiter).Take(SampleRows))
            {
                rows.Add(row);
            }
        }
        catch (BacklogException fault) when (fault.Id != ModelErrors.LimitExceeded)
        {
            // Under the wrong delimiter, good quotes look stray. Under the right one, the fault comes up again when the file is read.
        }

        return rows;
    }
}
