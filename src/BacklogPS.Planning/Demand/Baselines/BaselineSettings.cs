namespace BacklogPS.Planning.Demand.Baselines;

/// <summary>
/// How the baseline is followed: exponential smoothing at several speeds, blended by Bayesian model averaging. Its doubt comes from a
/// local level model, by Kalman's filter.
/// </summary>
internal static class BaselineSettings
{
    /// <summary>The near future is two weeks, in which the orders that are placed today are sold.</summary>
    public const double NearDays = 14;

    /// <summary>The far future is the twelve weeks after it, for which stock may be built ahead.</summary>
    public const double FarDays = 84;

    /// <summary>The baseline wanders if a fading mean is this much likelier than the plain one, as a natural logarithm: 20 to 1.</summary>
    public const double ClearEvidence = 3;

    /// <summary>
    /// In standard errors. A steady model is made for runs of days, but runs of weeks or months are a baseline that moves.
    /// </summary>
    public const double ClearMemory = 2;

    /// <summary>Such a run shows as a period that takes after this many before it.</summary>
    public const int RememberedPeriods = 4;

    /// <summary>Sales have longer tails than the likelihood supposes, so evidence counts half.</summary>
    public const double Tempering = 0.5;

    /// <summary>For the far future each memory starts this likely against the one twice as long, since most peaks pass.</summary>
    public const double OddsOfShorterMemory = 0.75;

    /// <summary>Busy days come in runs, so only this many together make one look at the baseline.</summary>
    public const double LookDays = 28;

    /// <summary>A short history is cut into shorter looks, so that there are this many to measure their noise by.</summary>
    public const int LeastLooks = 8;

    /// <summary>The plain mean, and fading ones from the slowest that differs from it to the fastest that is not noise.</summary>
    public static readonly double[] HalfLifeDays = [double.PositiveInfinity, 224, 112, 56, 28, 14];

    /// <summary>The deviation of a year's move, as a share of the baseline. Before any evidence, all are alike.</summary>
    public static readonly double[] Paces = [0.0125, 0.025, 0.05, 0.1, 0.2, 0.4, 0.8];
}
