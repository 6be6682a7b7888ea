using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Scheduling.Problem;

/// <summary>A run on the scale of <see cref="LineHours"/>.</summary>
/// <param name="Item">Its place among the problem's items.</param>
/// <param name="Start">The hour at which its changeover begins.</param>
/// <param name="Quantity">What it adds to the stock.</param>
internal readonly record struct PlannedRun(int Item, double Start, double Quantity)
{
    public double ChangeoverHours { get; init; }

    public bool IsReleased { get; init; }

    public double ProductionStart => Start + ChangeoverHours;
}

/// <summary>One line's lot-sizing and scheduling problem, with changeovers that may depend on the sequence.</summary>
/// <param name="Hours">The line's hours, which go on after the days searched.</param>
/// <param name="Days">Runs start within so many days.</param>
/// <param name="Items">In an order that owes nothing to their rows or names.</param>
/// <param name="Changeover">From one item to another. From <see cref="OpeningSetUp"/> it is that of the first run.</param>
internal sealed record SchedulingProblem(
    LineHours Hours, int Days, IReadOnlyList<ScheduleItem> Items, Func<int, int, Changeover> Changeover)
{
    public const int OpeningSetUp = -1;

    /// <summary>For how long orders are followed before they react to demand.</summary>
    public int ReplanDays { get; init; } = TimeSpans.Week;

    /// <summary>The days whose runs are printed. Null if they are all that are searched.</summary>
    public int? PrintedDays { get; init; }

    /// <summary>Runs that may not move, in order and without overlap.</summary>
    public IReadOnlyList<PlannedRun> Released { get; init; } = [];

    /// <summary>The runs that the stock levels alone would give. The result never earns less.</summary>
    public IReadOnlyList<PlannedRun> RuleRuns { get; init; } = [];

    /// <summary>An earlier plan's runs.</summary>
    public IReadOnlyList<PlannedRun> Previous { get; init; } = [];

    /// <summary>The days that have been planned before. Within them a run is added, changed or dropped only for a clear gain.</summary>
    public int SettledDays { get; init; }

    /// <summary>The hour by which every run starts.</summary>
    public double LastHour => Hours.Before(Days);

    public double EndOf(PlannedRun run) => run.ProductionStart + run.Quantity / Items[run.Item].UnitsPerHour;
}
