using BacklogPS.Model;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Histories;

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

/// <summary>What the user says about a file of demand. Whatever is null is detected. A column is given by its name or its number.</summary>
internal sealed record HistoryOptions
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

    public DemandPeriod? Period { get; init; }

    /// <summary>The first and last time to keep: a date, a date as a cell would have it, or a period's number.</summary>
    public object? From { get; init; }

    public object? To { get; init; }

    /// <summary>The items to keep, each as the user wrote it and as a test of a name. With none, all are kept.</summary>
    public IReadOnlyList<(string Pattern, Func<string, bool> Matches)> Items { get; init; } = [];

    /// <summary>Whether a period with no figure is unknown rather than zero, as in a forecast, and so worth no warning.</summary>
    public bool IsSparse { get; init; }

    /// <summary>
    /// Whether the file is one of several that will be joined. It may then lack the wanted items and times, and its dates stay as
    /// they are written, since only all files together show how long a period is.
    /// </summary>
    public bool IsPart { get; init; }

    /// <summary>Refuses what would be wrong for every file.</summary>
    public void RequireSound(TableOptions table)
    {
        TimeWindow.RequireReadable(From, nameof(From), table);
        TimeWindow.RequireReadable(To, nameof(To), table);
        var misfit = Layout switch
        {
            FileLayout.ItemColumns when ItemColumns.Count > 0 => "ItemColumn",
            FileLayout.PeriodColumns when QuantityColumn is not null => nameof(QuantityColumn),
            FileLayout.PeriodColumns when CountLines => nameof(CountLines),
            _ => null,
        };
        if (misfit is not null)
        {
            throw ModelErrors.ConflictingValues.Because($"-Layout {Layout} and -{misfit} do not go together. Give one of them.");
        }
    }

    public bool Wants(string item) => Items.Count == 0 || Items.Any(wanted => wanted.Matches(item));
}
