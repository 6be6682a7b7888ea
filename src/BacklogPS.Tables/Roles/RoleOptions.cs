namespace BacklogPS.Tables.Roles;

/// <summary>How a table of demand is laid out.</summary>
internal enum FileLayout
{
    /// <summary>A row for each item and time.</summary>
    Long,

    /// <summary>A column for each item, or a single series.</summary>
    ItemColumns,

    /// <summary>A column for each period.</summary>
    PeriodColumns,
}

/// <summary>What the user says about a table's columns. Whatever is null is detected. A column goes by its name or its number.</summary>
internal record RoleOptions
{
    public FileLayout? Layout { get; init; }

    public string? DateColumn { get; init; }

    /// <summary>With several, each combination of their values is an item.</summary>
    public IReadOnlyList<string> ItemColumns { get; init; } = [];

    public string? QuantityColumn { get; init; }

    /// <summary>In a table with rows or columns for several measures, those that add up to demand.</summary>
    public IReadOnlyList<string> Measures { get; init; } = [];

    /// <summary>Each row is one unit, whatever numbers it holds.</summary>
    public bool CountLines { get; init; }

    /// <summary>The items to keep, each as the user wrote it and as a test of a name. With none, all are kept.</summary>
    public IReadOnlyList<(string Pattern, Func<string, bool> Matches)> Items { get; init; } = [];

    public bool Wants(string item) => Items.Count == 0 || Items.Any(wanted => wanted.Matches(item));
}
