using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand;

internal enum DisturbanceKind
{
    Dip,
    Surge,
}

/// <summary>A stretch of an item's history that looks like an accident, and that nobody marked.</summary>
/// <param name="Kind">Which way sales went.</param>
/// <param name="Mark">The event that would mark it, with its dates.</param>
/// <param name="Sold">What was sold in it.</param>
/// <param name="Usual">What would have been sold without it.</param>
/// <param name="IfMarked">The item's forecast with the events of all its disturbances of this kind, since each would hide what the others do.</param>
internal sealed record Disturbance(DisturbanceKind Kind, DemandEvent Mark, double Sold, double Usual, Lazy<DemandForecast> IfMarked);
