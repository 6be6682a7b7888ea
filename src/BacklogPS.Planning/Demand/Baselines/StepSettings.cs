namespace BacklogPS.Planning.Demand.Baselines;

/// <summary>When <see cref="StepSearch"/> takes a change in sales for a step, and not for noise or a drift.</summary>
internal static class StepSettings
{
    /// <summary>With fewer differences between blocks, the noise cannot be told from a step.</summary>
    public const int LeastDifferences = 8;

    /// <summary>
    /// Noise that few blocks show is unsure, and lacks its largest part. With this many it is taken to be twice as large.
    /// </summary>
    public const double FewBlocks = 8;

    /// <summary>
    /// Noise is measured between weeks, and between blocks this long, so that an item's usual runs do not pass for steps.
    /// </summary>
    public const double LongBlockDays = 28;

    /// <summary>The largest differences between blocks are left out of the noise: they may be the two edges of an episode.</summary>
    public const int Edges = 2;

    /// <summary>In variances: six standard errors, since the stretch is chosen to be the most striking.</summary>
    public const double Significant = 36;

    /// <summary>In variances: the weeks on the two sides of a step differ by four and a half standard errors.</summary>
    public const double Abrupt = 20;

    /// <summary>One side sells at least this multiple of the other. The fading means follow a smaller change well enough.</summary>
    public const double Material = 1.25;

    /// <summary>Each side of a step is judged over eight weeks, or four periods if that is longer.</summary>
    public const int FlankDays = 56, LeastFlank = 4;

    /// <summary>A change that lasts for longer than half a year was a shift, even if it is undone.</summary>
    public const double LongestEpisodeDays = 183;

    /// <summary>A change that goes on is doubted for a quarter of a year, and then taken for granted.</summary>
    public const double LongestOngoingDays = 91;

    /// <summary>A shorter dip is a holiday, which belongs to the season or to the noise.</summary>
    public const double LeastDipDays = 10;

    /// <summary>A shift is believed after two weeks, or three periods if that is longer.</summary>
    public const int LeastShiftDays = 14, LeastShift = 3;

    /// <summary>Smaller shares are rounding.</summary>
    public const double Rounding = 1e-6;
}
