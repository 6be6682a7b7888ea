namespace BacklogPS.Reports.Workbooks;

/// <summary>A column of a table of some rows.</summary>
internal sealed record Column<TRow>(string Heading, Func<TRow, Entry> Entry)
{
    /// <summary>Whether it is there even if no row has a value in it.</summary>
    public bool IsKept { get; init; }
}

/// <summary>What a sheet holds, apart from how it is written.</summary>
/// <param name="Name">Never a user's text, since Excel allows few characters here.</param>
/// <param name="Headings">Frozen, filterable and printed on each page. A sheet that is no table has none.</param>
/// <param name="Rows">Read more than once.</param>
/// <param name="RowCount">Without the headings.</param>
internal sealed record Sheet(string Name, IReadOnlyList<string> Headings, IEnumerable<Entry[]> Rows, int RowCount)
{
    /// <summary>Excel's limit, less the headings.</summary>
    public const int MostRows = 1_048_575;

    /// <summary>Excel's limit.</summary>
    public const int MostColumns = 16_384;

    public bool IsTable => Headings.Count > 0;

    /// <summary>The letters of a table's last column.</summary>
    public string LastColumn => SpreadCheetah.SpreadsheetUtility.GetColumnName(Headings.Count);

    /// <summary>Whether the first column stays in view while the others scroll.</summary>
    public bool FreezesNames { get; init; }

    /// <summary>For a sheet too long to measure whole: rows that are as wide as any.</summary>
    public IEnumerable<Entry[]>? WidestRows { get; init; }

    /// <summary>A column that is empty in every row is left out, unless there are no rows.</summary>
    public static Sheet Table<TRow>(string name, IReadOnlyCollection<TRow> rows, IEnumerable<Column<TRow>> columns)
    {
        bool IsShown(Column<TRow> column) => column.IsKept || rows.Count == 0 || rows.Any(row => !column.Entry(row).IsEmpty);
        var shown = columns.Where(IsShown).ToArray();
        var entries = rows.Select(row => Array.ConvertAll(shown, column => column.Entry(row)));
        return new Sheet(name, Array.ConvertAll(shown, column => column.Heading), entries, rows.Count);
    }
}
