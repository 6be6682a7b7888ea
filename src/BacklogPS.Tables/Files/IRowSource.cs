namespace BacklogPS.Tables.Files;

/// <summary>A file's rows that are not empty. They can be read more than once, and are never held in memory.</summary>
internal interface IRowSource
{
    /// <summary>The sheet, or the encoding and delimiter, that the file turned out to have. One column has no delimiter.</summary>
    TableOptions Settled { get; }

    IEnumerable<TableRow> Rows();
}
