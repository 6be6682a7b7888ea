using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Files;

/// <summary>Two stray quotation marks make a well-formed cell of all the rows between them.</summary>
internal static class StrayQuotes
{
    public static BacklogException Unclosed(int row, Exception? cause = null) => TableErrors.UnreadableFile.Because(
        $"Row {row} has a quotation mark that is not closed on its line. Remove that quote, or double it and put the cell in quotes.",
        cause);

    /// <summary>Once one stray quote has been met, any line break in a cell is taken for the work of another.</summary>
    public static void RequireNone(object?[] cells, char delimiter, int row, bool hasMetStray)
    {
        var hasLineBreak = Array.Exists(cells, cell => cell is string text && text.IndexOf('\n') >= 0);
        if (hasLineBreak && (hasMetStray || HaveJoinedRows(cells, delimiter)))
        {
            throw Unclosed(row);
        }
    }

    /// <summary>Whether a row with line breaks in a cell would, without the quotes, start and end with two rows of the same make.</summary>
    private static bool HaveJoinedRows(object?[] cells, char delimiter)
    {
        static char KindOf(string cell) => Cell.IsNumber(cell.Trim()) ? '1' : WrittenDate.IsPlainly(cell.Trim()) ? 'd' : 'a';

        var lines = string.Join(delimiter.ToString(), cells.Select(Cell.Text)).Split('\n');
        var first = string.Concat(lines[0].Split(delimiter).Select(KindOf));
        var last = string.Concat(lines[lines.Length - 1].Split(delimiter).Select(KindOf));
        return first == last && first.Length > 1 && first.Any(kind => kind != 'a');
    }
}
