using BacklogPS.Reports.Charts;

namespace BacklogPS.Reports.Workbooks;

/// <summary>The widths and heights that fit a sheet's entries. Excel stores them, and does not work them out when it opens a file.</summary>
internal sealed class Layout
{
    private const double Padding = 2, FilterButton = 2.5, LeastWidth = 9, WidestText = 50, WidestProse = 90;
    private const double LineHeight = 15, MostHeight = 409;

    /// <summary>A long heading wraps to about this many lines.</summary>
    private const int HeadingLines = 2;

    /// <summary>At this size a digit is one unit wide, and column widths are in digits.</summary>
    private static readonly double FontSize = 1 / TextLayout.Width("0", 1);

    private readonly Sheet _sheet;

    public Layout(Sheet sheet)
    {
        _sheet = sheet;
        var sample = sheet.WidestRows?.ToList() ?? [.. sheet.Rows];
        var columns = sample.Select(row => row.Length).Append(sheet.Headings.Count).Max();
        IEnumerable<Entry> EntriesIn(int column) => sample.Where(row => column < row.Length).Select(row => row[column]);

        Widths = [.. Enumerable.Range(0, columns).Select(column => WidthOf(column, EntriesIn(column)))];
        Headings = [.. sheet.Headings.Select((heading, column) =>
            new Entry(EntriesIn(column).Any(entry => entry.IsNumeric) ? EntryKind.NumberHeading : EntryKind.Heading, heading))];
    }

    public double[] Widths { get; }

    /// <summary>Aligned as their columns are.</summary>
    public Entry[] Headings { get; }

    public static double WidthOf(string text) => TextLayout.Width(text, FontSize);

    /// <summary>Null for a row of one line.</summary>
    public double? HeightOf(Entry[] row)
    {
        var lines = 1;
        for (var column = 0; column < row.Length; column++)
        {
            var room = row[column].Kind switch
            {
                EntryKind.Note or EntryKind.Title => Widths.Sum(),
                EntryKind.Prose => Widths[column],
                EntryKind.Heading or EntryKind.NumberHeading => Widths[column] - (_sheet.Headings.Count > 0 ? FilterButton : 0),
                _ => 0,
            };
            var scale = row[column].Kind == EntryKind.Title ? Styles.TitleScale : 1;
            lines = room > 0 ? Math.Max(lines, (int)Math.Ceiling(scale * LinesOf(row[column].Text!, room / scale))) : lines;
        }

        return lines > 1 ? Math.Min(lines * LineHeight, MostHeight) : null;
    }

    private static int LinesOf(string text, double room) =>
        text.Split('\n').Sum(line => WidthOf(line) <= room ? 1 : TextLayout.Wrap(line, room, FontSize).Count);

    private double WidthOf(int column, IEnumerable<Entry> entries)
    {
        static double Capped(Entry entry) => Math.Min(entry.Width, entry.Kind == EntryKind.Prose ? WidestProse : WidestText);

        var content = entries.Select(Capped).Append(LeastWidth).Max();
        if (column >= _sheet.Headings.Count)
        {
            return Math.Ceiling(content + Padding);
        }

        var heading = _sheet.Headings[column];
        var wrapped = Math.Max(heading.Split(' ').Max(WidthOf), WidthOf(heading) / HeadingLines + Padding);
        return Math.Ceiling(Math.Max(content, Math.Min(wrapped, WidestText) + FilterButton) + Padding);
    }
}
