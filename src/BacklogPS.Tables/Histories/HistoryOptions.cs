namespace BacklogPS.Tables.Histories;

/// <summary>What the user says about a file of demand. Whatever is null is detected. A column is given by its name or its number.</summary>
internal sealed record HistoryOptions
{
    public string? DateColumn { get; init; }

    public string? ItemColumn { get; init; }

    public string? QuantityColumn { get; init; }

    /// <summary>Each row is one unit, whatever numbers it holds.</summary>
    public bool CountLines { get; init; }

    public DemandPeriod? Period { get; init; }

    /// <summary>The first and last days to keep.</summary>
    public DateTime? From { get; init; }

    public DateTime? To { get; init; }

    /// <summary>The items to keep, each as the user wrote it and as a test of a name. With none, all are kept.</summary>
    public IReadOnlyList<(string Pattern, Func<string, bool> Matches)> Items { get; init; } = [];

    /// <summary>Whether a period with no figure is unknown rather than zero, as in a forecast, and so worth no warning.</summary>
    public bool IsSparse { get; init; }

    public bool Wants(string item) => Items.Count == 0 || Items.Any(wanted => wanted.Matches(item));
}
