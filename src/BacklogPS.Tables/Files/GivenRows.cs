using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Files;

/// <summary>Rows that a script has given, with their cells typed as a workbook's are. The header is row 0, so the first is row 1.</summary>
internal sealed class GivenRows(IEnumerable<string> headers, IEnumerable<IEnumerable<object?>> rows) : IRowSource
{
    /// <summary>A double holds every whole number below this. A longer one is a code, whose last digits count.</summary>
    private const double LongestExact = 1e15;

    /// <summary>Text in them is read as in a file that is split at commas, which is what Export-Csv would make of them.</summary>
    public TableOptions Settled { get; } = new() { Delimiter = ',' };

    public IEnumerable<TableRow> Rows() =>
        rows.Prepend(headers).Select((cells, number) => new TableRow(number, [.. cells.Select(CellOf)])).Where(row => row.Filled > 0);

    private static object? CellOf(object? value) => value switch
    {
        null or DBNull or double.NaN or float.NaN => null,
        double or TimeSpan => value,
        ValueType when Cell.AsDate(value) is { } date => date,
        byte or sbyte or short or ushort or int or uint or long or ulong or float or decimal
            when Numbers.TryParse(Cell.Text(value), out var number) && Math.Abs(number) < LongestExact => number,
        _ => Cell.Text(value).Trim() is { Length: > 0 } text ? text : null,
    };
}
