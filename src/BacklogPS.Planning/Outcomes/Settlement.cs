using BacklogPS.Model;
using BacklogPS.Planning.Backtests;

namespace BacklogPS.Planning.Outcomes;

/// <summary>
/// The finished plan for a line or a machine. A backtest makes many of these and reads only their items, so all else waits to be asked for.
/// </summary>
internal abstract class Settlement
{
    /// <summary>In the draft's order.</summary>
    public abstract IReadOnlyList<ItemOutcome> Items { get; }

    /// <summary>The runs of the next seven days, from today's stock, in order of time.</summary>
    public abstract IReadOnlyList<ProductionOrder> Orders(WorkMonitor monitor);

    /// <summary>Null for a machine.</summary>
    public virtual StockPlanLine? Line(WorkMonitor monitor) => null;

    /// <summary>What the capacity cannot do: an overload, a target out of reach, or sales that are given up.</summary>
    public abstract IEnumerable<StockPlanProblem> Problems(WorkMonitor monitor);

    /// <summary>
    /// Plays real demand under a run of plans for this line or machine, of which this is the first, carrying the surplus from each to the
    /// next. Each item starts at its first level, or with nothing.
    /// </summary>
    public abstract Playback Play(IReadOnlyList<Stage> stages, bool startsEmpty, WorkMonitor monitor);
}
