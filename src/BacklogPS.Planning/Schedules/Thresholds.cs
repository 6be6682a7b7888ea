namespace BacklogPS.Planning.Schedules;

/// <summary>By period, the stock that is worth having at its end, and the most that is worth keeping the machine running for at its start.</summary>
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
    public double LevelIn(int period) => period == 0 ? Fill[0] : Math.Max(Fill[period], Math.Min(Keep[period], Fill[period - 1]));
}
