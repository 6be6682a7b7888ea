namespace BacklogPS.Planning.Demand;

/// <summary>
/// What a component's parents take of it, by day from the plan's start: for their runs, and then for their expected production.
/// </summary>
/// <param name="ByDay">Each day's is taken as the day starts.</param>
/// <param name="DaysOfRuns">The first days, in which it is for runs.</param>
internal sealed record MaterialNeeds(double[] ByDay, int DaysOfRuns)
{
    /// <summary>The same before any run was held back for want of materials.</summary>
    public double[] Wanted { get; init; } = ByDay;
}
