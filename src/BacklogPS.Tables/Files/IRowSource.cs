namespace BacklogPS.Tables.Files;

/// <summary>A file's rows that are not empty. They can be read more than once, and are never held in memory.</summary>
internal interface IRowSource
{
    /// <summary>Null for a workbook, and for a file of one column.</summary>
    char? Delimiter { get; }

    IEnumerable<TableRow> Rows();
}
