namespace BacklogPS.Planning.Demand.Events;

/// <summary>
/// How events are read, and uplifts learnt. An uplift is a credibility estimate (Bühlmann and Straub) on three tiers: one promotion is
/// drawn towards its item's, and an item's towards all items'.
/// </summary>
internal static class EventSettings
{
    /// <summary>A week or month that lacks a larger share of its days says too little to be scaled up.</summary>
    public const double MostMissing = 0.5;

    /// <summary>No level looks further past the horizon, so later promotions need no place.</summary>
    public const int YearsBeyondHorizon = 3;

    /// <summary>A promotion is measured against the periods around it that have none. Those this far off count half.</summary>
    public const double BaselineHalfLifeDays = 56;

    /// <summary>Discounts and shoppers change, so a promotion this long ago counts half.</summary>
    public const double MemoryHalfLifeDays = 183;

    /// <summary>The band holds four periods in five, and so many normal draws lie within this many deviations.</summary>
    public const double BandDeviations = 1.2816;

    /// <summary>A larger multiple only shows that next to nothing was sold around the promotion.</summary>
    public const double MostLift = 50;

    /// <summary>Before any evidence, promotions differ by this share of their sales, both within an item and between items.</summary>
    public const double AssumedSpread = 0.25;
}
