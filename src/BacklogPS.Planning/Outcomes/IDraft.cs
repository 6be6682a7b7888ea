using BacklogPS.Model;
using BacklogPS.Planning.Demand;

namespace BacklogPS.Planning.Outcomes;

/// <summary>
/// The plan for items that share a capacity, which is a line or one item's own machine, before the factory's limits have had their say.
/// </summary>
internal interface IDraft
{
    IReadOnlyList<DemandForecast> Items { get; }

    /// <summary>Whether <see cref="LevelAt"/> is the same in every period.</summary>
    bool IsSteady { get; }

    /// <summary>
    /// The level that an item wants in a period if each unit of level costs this much a day. At a price of 0 it is the draft's own.
    /// It falls continuously as the price rises, to the least that the item's service targets need at an infinite one.
    /// It is asked very often.
    /// </summary>
    double LevelAt(int item, int period, double price);

    /// <summary>The finished plan. No level exceeds its item's ceiling for the period, if there are any.</summary>
    Settlement Settle(IReadOnlyList<double[]>? ceilings, WorkMonitor monitor);
}
