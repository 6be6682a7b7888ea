using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Reports.Charts;

namespace BacklogPS.Reports.Workbooks;

/// <summary>The widths and heights that fit a sheet's entries. Excel does not work them out when it opens a file.</summary>
internal sealed class Layout
{
    private const double Padding = 2.5, LeastWidth = 7, WidestText = 50, WidestProse = 90;
    private const double LineHeight = 15, MostHeight = 409;

    /// <summary>Headings are bold, and so this much wider.</summary>
    private const double Bold = 1.1;

    /// <summary>A long heading wraps to about this many lines.</summary>
    private const int HeadingLines = 3;

    /// <summary>At this size a digit is one unit wide, and column widths are in digits.</summary>
    private static readonly double FontSize = 1 / TextLayout.Width("0", 1);

    public Layout(Sheet sheet)
    {
        Sheet = sheet;
        var sample = sheet.WidestRows?.ToList() ?? [.. sheet.Rows];
        var columns = sample.Select(row => row.Length).Append(sheet.Headings.Count).Max();
        IEnumerable<Entry> EntriesIn(int column) => sample.Where(row => column < row.Length).Select(row => row[column]);

        Widths = [.. Enumerable.Range(0, columns).Select(column => WidthOf(column, EntriesIn(column)))];
        Headings = [.. sheet.Headings.Select((heading, column) =>
            new Entry(EntriesIn(column).Any(entry => entry.IsNumeric) ? EntryKind.NumberHeading : EntryKind.Heading, heading))];
    }

    public Sheet Sheet { get; }

    public double[] Widths { get; }

    /// <summary>Aligned as their columns are.</summary>
    public Entry[] Headings { get; }

    public static double WidthOf(string text) => TextLayout.Width(text, FontSize);

    /// <summary>Null for a row of one line.</summary>
    [MethodImpl(Hot.Loop)]
    public double? HeightOf(Entry[] row)
    {
        // A filter's button gets a line of its own, where it hides no word, unless the headings are tall already.
        int WithButton(int needed) => Sheet.IsTable && needed <= HeadingLines ? needed + 1 : needed;

        var lines = 1.0;
        for (var column = 0; column < row.Length; column++)
        {
            var text = row[column].Text!;
            lines = Math.Max(lines, row[column].Kind switch
            {
                EntryKind.Title => Styles.TitleScale * LinesOf(text, (Widths.Sum() - Padding) / Styles.TitleScale / Bold),
                EntryKind.Note => LinesOf(text, Widths.Sum() - Padding),
                EntryKind.Prose => LinesOf(text, Widths[column] - Padding),
                EntryKind.Heading or EntryKind.NumberHeading => WithButton(LinesOf(text, (Widths[column] - 1) / Bold)),
                _ => 1,
            });
        }

        return lines > 1 ? Math.Min(lines * LineHeight, MostHeight) : null;
    }

    private static int LinesOf(string text, double room) =>
        text.Split('\n').Sum(line => WidthOf(line) <= room ? 1 : TextLayout.Wrap(line, room, FontSize).Count);

    private double WidthOf(int column, IEnumerable<Entry> entries)
    {
        static double Capped(Entry entry) => Math.Min(entry.Width, entry.Kind == EntryKind.Prose ? WidestProse : WidestText);

        var content = entries.Select(Capped).Append(LeastWidth).Max();
        if (column >= Sheet.Headings.Count)
        {
            return Math.Ceiling(content + Padding);
        }

        var heading = Sheet.Headings[column];
        var wrapped = Math.Max(heading.Split(' ').Max(WidthOf), WidthOf(heading) / HeadingLines + 1);
        return Math.Ceiling(Math.Max(content, Math.Min(Bold * wrapped, WidestText)) + Padding);
    }
}
