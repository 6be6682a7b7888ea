namespace BacklogPS.Planning.Demand;

/// <summary>How a <see cref="DemandSpread"/> is measured.</summary>
internal static class SpreadSettings
{
    /// <summary>An item that sells nothing in this share of its weeks, or more, is slow.</summary>
    public const double SlowShare = 0.1;

    /// <summary>The other slow items' noise counts as much as this many weeks with sales of the item's own: half a year.</summary>
    public const double BorrowedWeeks = 26;

    /// <summary>The error that weeks share is measured between weeks up to this far apart, which is about a usual lead time.</summary>
    public const int PersistenceLags = 3;

    /// <summary>A record needs this many stretches behind it, and a new one may still be a quarter higher.</summary>
    public const double LeastStretches = 10, BeyondRecord = 1.25;

    /// <summary>With too short a history to show its noise, a week's demand is taken to stray by this share of its mean.</summary>
    public const double AssumedDeviation = 0.5;
}
