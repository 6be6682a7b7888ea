using BacklogPS.Planning.Model;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>All that a user gives for a plan, before any of it is read.</summary>
/// <param name="Tables">What was given for each of <see cref="PlanTables.All"/>, if only nothing.</param>
internal sealed record FactoryInputs(IReadOnlyDictionary<TableKind, Input> Tables)
{
    public ColumnChoices Columns { get; init; } = new();

    /// <summary>Values for empty cells of the item tables.</summary>
    public Record Defaults { get; init; } = new("");

    public WorkCalendar Calendar { get; init; } = WorkCalendar.AlwaysOpen;

    /// <summary>Those of the whole plant, which <see cref="Calendar"/> has too, and those of single lines.</summary>
    public IReadOnlyList<Closure> Closures { get; init; } = [];

    public double HorizonDays { get; init; } = TimeSpans.Year;

    /// <summary>The plan's first day, for inputs that have no dates.</summary>
    public DateTime? Start { get; init; }

    /// <summary>The plan's first day, wherever the sales end.</summary>
    public DateTime? AsOf { get; init; }

    /// <summary>For every file. Its worksheet is that of the sales alone.</summary>
    public TableOptions Options { get; init; } = new();

    public HistoryOptions SalesOptions { get; init; } = new();
}
