namespace BacklogPS.Planning.Policies.DynamicProgramme;

/// <summary>By period: the stock worth having at its end, and the most at its start for which the machine should keep running.</summary>
internal sealed record Thresholds(double[] Fill, double[] Keep)
{
    public Thresholds(int periods)
        : this(new double[periods], new double[periods])
    {
    }

    /// <summary>
    /// One level must serve for a whole period. While a peak draws stock down, the level is that of the period's start: that of its
    /// end would idle the machine when it is needed most.
    /// </summary>
    public double LevelIn(int period) => Math.Max(Fill[period], Math.Min(Keep[period], Fill[period - 1]));

    /// <summary>The first period has none before it to go by.</summary>
    public double Opening(bool isInPeak) => isInPeak ? Keep[0] : Fill[0];
}
