namespace BacklogPS.Planning.Simulation;

/// <summary>
/// The constants of the buying rule, which is the projected inventory level policy of van Jaarsveld and Arts, with Silver and Meal's rule
/// for the size of a lot.
/// </summary>
internal static class BuyingSettings
{
    /// <summary>Most buyers order once a week.</summary>
    public const int UsualReviewDays = 7;

    /// <summary>From this many a week, what has no sales to show its unit is bought in whole units. Rounding then costs little.</summary>
    public const double LeastToRound = 10;

    /// <summary>While levels are sought, a lead time is cut into no more stretches than this, so a long one costs no more work.</summary>
    public const int MostStretches = 12;

    /// <summary>The defection curve is averaged over a range of waits at this many points.</summary>
    public const int WaitSamples = 8;

    /// <summary>A day without stock is played in this many parts, each with the wait that is quoted in its middle.</summary>
    public const int PartsOfDay = 4;

    /// <summary>No order cost makes one order cover more than a year. Forecasts beyond that are guesses.</summary>
    public const int LongestCycleDays = 365;

    /// <summary>The slope of the cost is taken over this share of a review's demand and its deviation, or over one whole unit.</summary>
    public const double SlopeStep = 0.001;

    /// <summary>As a share of a level. It is far below what one cent on a price should move.</summary>
    public const double LevelTolerance = 1e-5;

    /// <summary>No level is more than this many deviations above demand, even for a target or where holding is free.</summary>
    public const double MostDeviations = 16;

    /// <summary>The simulated years behind an estimate. The levels do not depend on them, and bought items come in thousands.</summary>
    public const int Years = 16;

    /// <summary>Under a limit, profit is simulated at this many shares of the levels.</summary>
    public const int PriceSteps = 10;

    /// <summary>The whole days from one chance to order to the next.</summary>
    public static int ReviewDays(double? replanEveryDays) => (int)Math.Max(Math.Round(replanEveryDays ?? UsualReviewDays), 1);
}
