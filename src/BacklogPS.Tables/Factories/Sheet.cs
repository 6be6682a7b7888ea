using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Factories;

/// <summary>A table of items or lines as it was given: from a file, or as objects with the same properties.</summary>
/// <param name="Source">The file, sheet or parameter, for messages.</param>
/// <param name="Headers">One for each cell of a row.</param>
/// <param name="Rows">Each with the number that the user would look for.</param>
internal sealed record Sheet(string Source, IReadOnlyList<string> Headers, List<(int Number, object?[] Cells)> Rows)
{
    /// <summary>What the whole table says of a column's decimal mark, given a number in it that could be read two ways.</summary>
    public Func<int, string, DecimalMark>? MarkOf { get; init; }
}
