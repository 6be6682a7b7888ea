using static BacklogPS.Planning.Policies.LineTuning.TuningSettings;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>An item's part of a line's rule. It is in days of the demand ahead, so its levels follow seasons and forecasts.</summary>
/// <param name="Patience">The backlog at which it counts as having run out, in days of mean demand whatever the season.</param>
/// <param name="Reserve">From there up to the reorder point.</param>
/// <param name="Lot">From there up to the hedging point.</param>
/// <param name="Priority">Its urgency once it has run out.</param>
internal readonly record struct ItemRule(double Patience, double Reserve, double Lot, double Priority)
{
    /// <summary>A factor on its priority: 1 as a rule, far less if it gets only left-over hours, and 0 if it is not made.</summary>
    public double Precedence { get; init; } = 1;

    /// <summary>
    /// Both levels moved by some days. Less than a lot's backlog is a level of 0 all the same, so a rise starts from there.
    /// </summary>
    public ItemRule Shifted(double days) =>
        this with { Reserve = Math.Max((days > 0 ? Math.Max(Reserve, Patience - Lot) : Reserve) + days, LeastReserve) };

    /// <summary>By the exponential of a step.</summary>
    public ItemRule WithReserveScaled(double step) => Shifted(Reserve * (Math.Exp(step) - 1));
}

/// <summary>The numbers from which a line's policy follows, and which the search changes.</summary>
/// <param name="Items">In the line's order.</param>
/// <param name="Ahead">How much is built ahead for peaks and days off, as a multiple of what expected demand needs.</param>
/// <param name="LongRun">The multiple of the gap between its levels after which a run gives way.</param>
internal sealed record LineRule(ItemRule[] Items, double Ahead, double LongRun)
{
    /// <summary>The same for what closures need on top of that.</summary>
    public double ForClosures { get; init; } = 1;

    public LineRule With(Func<ItemRule, int, ItemRule> change) => this with { Items = [.. Items.Select(change)] };
}
