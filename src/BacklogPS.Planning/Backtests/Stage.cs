using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Backtests;

/// <summary>A plan that was made from the past alone, and what really came next.</summary>
/// <param name="Plan">Every stage of a run has the same items, in the same order.</param>
/// <param name="Demand">By item and period from the plan's start, until the next plan was made.</param>
internal sealed record Stage(Settlement Plan, IReadOnlyList<double[]> Demand);

/// <summary>What happened over all stages, by item.</summary>
internal sealed record Playback(IReadOnlyList<ItemPlayback> Items, IReadOnlyList<ProductionOrder> Runs);

/// <summary>What the plans delivered for one item, and what other rules would have, from the same opening stock.</summary>
/// <param name="OpeningStock">The surplus at the start.</param>
/// <param name="Delivered">Under the plans.</param>
/// <param name="Periods">One for each period of all the stages.</param>
internal sealed record ItemPlayback(double OpeningStock, Performance Delivered, IReadOnlyList<PlayedPeriod> Periods)
{
    /// <summary>At the item's CurrentLevel, if it has one.</summary>
    public Performance? Current { get; init; }

    public Performance? Textbook { get; init; }

    /// <summary>At the fixed level that turned out best. There is none on a line.</summary>
    public (double Level, Performance Performance)? Hindsight { get; init; }
}

/// <summary>Quantities within a period, and the surplus at its end.</summary>
internal readonly record struct PlayedPeriod(double Production, double Stock, double LostSales);
