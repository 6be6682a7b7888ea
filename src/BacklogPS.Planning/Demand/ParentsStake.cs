namespace BacklogPS.Planning.Demand;

/// <summary>What a component means to the items that it goes into.</summary>
/// <param name="Share">Their share of its demand over the coming year. That share earns no margin of its own.</param>
/// <param name="Loss">What they lose for each unit that they do not get.</param>
internal sealed record ParentsStake(double Share, double Loss)
{
    /// <summary>Whether each takes a unit or more, so that nobody would buy part of one.</summary>
    public bool TakeWholeUnits { get; init; }
}
