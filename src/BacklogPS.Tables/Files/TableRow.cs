namespace BacklogPS.Tables.Files;

/// <summary>A row with its number as a spreadsheet shows it. A cell is trimmed text, a typed value, or null if it is empty.</summary>
internal readonly record struct TableRow(int Number, object?[] Cells)
{
    /// <summary>The columns whose cells only repeat the value of a merged block, and so must not be added up again.</summary>
    public HashSet<int>? Copies { get; init; }

    public int Filled => Cells.Count(cell => cell is not null);

    public object? FirstFilled => Cells.First(cell => cell is not null);

    public bool IsTotal => Cells.Any(Table.IsTotalLabel);

    public object? this[int column] => column < Cells.Length ? Cells[column] : null;

    /// <summary>Whether a cell is labelled as a spreadsheet labels the sum of a group: "North Total", under a row with "North".</summary>
    public bool IsSubtotalOf(TableRow above, int column) =>
        this[column] is string text && text.LastIndexOf(' ') is > 0 and var space && Table.IsTotalLabel(text.Substring(space + 1))
        && (above[column] is DateTime
            ? WrittenDate.IsPlainly(text.Substring(0, space))
            : Names.ItemComparer.Equals(text.Substring(0, space), Cell.Text(above[column])));

    /// <summary>The table skips a refused row that is labelled as a total.</summary>
    public void RequireNoTotal()
    {
        if (IsTotal)
        {
            throw TableErrors.MalformedRow.Because("It is a total.");
        }
    }
}
