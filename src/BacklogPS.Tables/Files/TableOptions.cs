using System.Globalization;
using System.Text;

namespace BacklogPS.Tables;

/// <summary>What the user says about a file. Whatever is null is detected.</summary>
internal sealed record TableOptions
{
    public string? Worksheet { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public CultureInfo? Culture { get; init; }

    public string? DateFormat { get; init; }
}

/// <summary>A row with its number as a spreadsheet shows it. A cell is trimmed text, a typed value, or null if it is empty.</summary>
internal readonly record struct TableRow(int Number, object?[] Cells)
{
    public int Filled => Cells.Count(cell => cell is not null);

    public object? this[int column] => column < Cells.Length ? Cells[column] : null;
}

/// <summary>A file's rows that are not empty. They can be read more than once, and are never held in memory.</summary>
internal interface IRowSource
{
    /// <summary>Null for a workbook, and for a file of one column.</summary>
    char? Delimiter { get; }

    IEnumerable<TableRow> Rows();
}
