namespace BacklogPS.Planning.Model;

/// <summary>
/// An item's levels in an earlier plan, by the new plan's periods from its start, for as long as the earlier plan reached.
/// </summary>
internal sealed record PreviousLevels(string Name, double[] HedgingPoints, double[] ReorderPoints);
