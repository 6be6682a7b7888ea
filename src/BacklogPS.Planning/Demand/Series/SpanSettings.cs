namespace BacklogPS.Planning.Demand.Series;

/// <summary>When <see cref="SellingSpan"/> takes a silence for the time before a launch, or after an end.</summary>
internal static class SpanSettings
{
    /// <summary>A shorter silence may be a holiday, or a stockout.</summary>
    public const int LeastSilentDays = 28, LeastSilentPeriods = 3;

    /// <summary>A silence must be twice the longest pause, or this much longer: a season does not come four months late.</summary>
    public const int LongestDelayDays = 120;

    /// <summary>How rarely sales at random times may leave such a silence. Calling an item dead is the graver step.</summary>
    public const double ChanceOfLaunch = 0.01, ChanceOfEnd = 0.002;

    /// <summary>One stretch of sales of more than four months is a short life, and no season.</summary>
    public const int LongestSingleSeasonDays = 122;
}
