using BacklogPS.Planning.Policies;

namespace BacklogPS.Planning.Backtests;

/// <summary>A work centre's plan that was made from the past alone, and what really came next.</summary>
/// <param name="Plan">Every stage of a playback has the same items, in the same order.</param>
/// <param name="Sales">By item and period from the plan's start, until the next plan was made.</param>
internal sealed record Stage(ChosenPolicy Plan, IReadOnlyList<double[]> Sales);
