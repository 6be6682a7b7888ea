namespace BacklogPS.Tables;

/// <summary>What became of one column.</summary>
/// <param name="Header">As it is written, or the column's number if it has none.</param>
/// <param name="ReadAs">Its role, such as Date, Item or Quantity. Null if it is not used.</param>
/// <param name="Note">What else the user should know of it.</param>
internal sealed record ColumnAccount(string Header, string? ReadAs, string? Note = null)
{
    /// <summary>The units of measure that the file gives for a column of quantities.</summary>
    public string? Unit { get; init; }
}

/// <summary>What became of the columns and rows of one file or sheet. <paramref name="Sheet"/> is null for a text file.</summary>
internal sealed record TableAccount(string? Sheet, IReadOnlyList<ColumnAccount> Columns, int RowsUsed, SkippedRows Skipped)
{
    public override string ToString() =>
        $"{RowsUsed} rows are used." + (Skipped.Note is { } note ? $" {Skipped.Count} are skipped ({note})." : "");
}
