using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Files;

/// <summary>A row with its number as a spreadsheet shows it. A cell is trimmed text, a typed value, or null if it is empty.</summary>
internal sealed record TableRow(int Number, object?[] Cells)
{
    /// <summary>The columns whose cells only repeat the value of a merged block, and so must not be added up again.</summary>
    public HashSet<int>? Copies { get; init; }

    public int Filled => Cells.Count(cell => cell is not null);

    public object? FirstFilled => Cells.First(cell => cell is not null);

    public bool IsTotal => Array.Exists(Cells, Totals.IsLabel);

    public object? this[int column] => column < Cells.Length ? Cells[column] : null;

    /// <summary>Whether a cell is labelled as a spreadsheet labels the sum of a group: "North Total", under a row with "North".</summary>
    public bool IsSubtotalOf(TableRow above, int column) => this[column] is string text && Totals.GroupOf(text) is { } group
        && (above[column] is DateTime ? WrittenDate.IsPlainly(group) : Names.ItemComparer.Equals(group, Cell.Text(above[column])));

    /// <summary>Whether some cell is labelled so, and another has lost the label that the row above has: it is empty, 0 or -.</summary>
    public bool IsSubtotalOf(TableRow above)
    {
        // Such a label has at least two words, and a row of numbers has none.
        if (!Array.Exists(Cells, [MethodImpl(Hot.Loop)] (cell) => cell is string text && text.IndexOf(' ') > 0))
        {
            return false;
        }

        var (row, columns) = (this, Enumerable.Range(0, Math.Max(Cells.Length, above.Cells.Length)));
        bool IsFiller(int column) => row.IsBlank(column) || (row[column] is "-" && above[column] is not "-");
        bool HasLost(int column) => row[column] is null ? above[column] is not null : IsFiller(column) && !Cell.IsNumber(above[column]);

        return columns.Any(column => row.IsSubtotalOf(above, column)) && columns.Any(HasLost);
    }

    /// <summary>Empty, or the 0 that a formula shows for an empty cell.</summary>
    public bool IsBlank(int column) => this[column] is null or "0" or 0.0;

    /// <summary>The table skips a refused row that is labelled as a total.</summary>
    public void RequireNoTotal()
    {
        if (IsTotal)
        {
            throw TableErrors.MalformedRow.Because("It is a total.");
        }
    }
}
