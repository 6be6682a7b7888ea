using BacklogPS.Model;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Histories;

/// <summary>What the user says about a file of demand. Beside its columns, that is the periods to make of it.</summary>
internal sealed record HistoryOptions : RoleOptions
{
    public DemandPeriod? Period { get; init; }

    /// <summary>The rows to read. With no choice, all are.</summary>
    public IReadOnlyList<RowChoice> Where { get; init; } = [];

    /// <summary>The first and last time to keep: a date, a date as a cell would have it, or a period's number.</summary>
    public object? From { get; init; }

    public object? To { get; init; }

    /// <summary>Whether a period with no figure is unknown rather than zero, as in a forecast, and so worth no warning.</summary>
    public bool IsSparse { get; init; }

    /// <summary>
    /// Whether the file is one of several that will be joined. It may then lack the wanted items and times, and its dates stay as
    /// they are written, since only all files together show how long a period is.
    /// </summary>
    public bool IsPart { get; init; }

    /// <summary>Takes the rows that are orders still to deliver. The days between them are no gaps in the sales.</summary>
    public OrderDays? Orders { get; init; }

    /// <summary>Sees the table before its columns get their roles, and gives the options for that table alone.</summary>
    public Func<Table, HistoryOptions, HistoryOptions>? Prepare { get; init; }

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
}
