namespace BacklogPS.Reports.Charts;

/// <summary>What a chart shows, apart from how it is drawn: panels, one above the other, that share a horizontal axis.</summary>
internal sealed record Chart(string Title, string XLabel, IReadOnlyList<Panel> Panels)
{
    /// <summary>If set, each x is an index into these names, and the chart has bars.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    /// <summary>Whether each x is a date, as an OLE Automation number.</summary>
    public bool HasDates { get; init; }

    public IEnumerable<Series> AllSeries => Panels.SelectMany(panel => panel.Series);
}

internal sealed record Panel(string YLabel, IReadOnlyList<Series> Series)
{
    /// <summary>Whether the values are shares, to be shown as percentages.</summary>
    public bool IsShare { get; init; }

    public bool StartsAtZero { get; init; }
}

/// <summary>Series with the same label have the same look in every panel. One with no label is not in the legend.</summary>
internal sealed record Series(string? Label, IReadOnlyList<(double X, double Y)> Points, Mark Mark = Mark.Line);

internal enum Mark
{
    Line,
    LineWithDots,
    Dots,

    /// <summary>A stem with a dot, read as a probability against an axis of its own.</summary>
    PointMass,
}
