namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>How much history a forecast uses, and how its errors are measured: out of sample, from a rolling origin.</summary>
internal static class ForecastSettings
{
    /// <summary>Older sales say little of next year, and cost time.</summary>
    public const int MostYears = 8;

    /// <summary>A history too short to show its noise is taken to swing by this share of its mean, from one period to the next.</summary>
    public const double AssumedSwing = 0.5;

    /// <summary>A plan is in force for about four weeks, so on average it acts on a forecast that is two weeks old.</summary>
    public const double UsualLeadDays = 14;

    /// <summary>The band widens from the errors at the usual lead to those at this one.</summary>
    public const double FarLeadDays = 91;

    /// <summary>Errors come from the last two years, or from more where that would be too few periods.</summary>
    public const int ErrorYears = 2, LeastErrors = 48;

    /// <summary>
    /// How far to trust a season is decided on the same years that its errors come from, and a peak that is raised late cannot be built
    /// for in time. Errors this much wider make promises of service hold on synthetic series.
    /// </summary>
    public const double SeasonOptimism = 1.25;

    /// <summary>A period in which both forecast and sales are below this share of the typical one says nothing of busy times.</summary>
    public const double Quiet = 0.2;

    /// <summary>The share of periods that fall below the band, and the share above it.</summary>
    public const double BandTail = 0.1;

    /// <summary>An item with more surges than this sells in surges.</summary>
    public const int MostSurges = 3;

    /// <summary>
    /// A dip that was left out is a problem if it lacks this share of all sales. A smaller one is only named in the pattern.
    /// </summary>
    public const double TellingDip = 0.05;
}
