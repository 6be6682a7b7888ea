using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>When weekday patterns and yearly seasons are believed. Each estimate is shrunk by its own noise (empirical Bayes).</summary>
internal static class SeasonSettings
{
    /// <summary>A pattern whose factors differ from 1 by less than this is not worth leaving the exact solver for.</summary>
    public const double Material = 0.03;

    /// <summary>Fewer weeks do not show how much a weekday varies.</summary>
    public const int LeastWeeks = 3;

    /// <summary>Seven equal days score above this about once in 2,000 histories (chi-squared, with six degrees of freedom).</summary>
    public const double SignificantWeekdays = 24;

    /// <summary>The same for a change of pattern. It is higher because the week of the change is chosen to be the most striking.</summary>
    public const double SignificantChange = 48;

    /// <summary>A pattern has changed if its factors moved by this much. The fading follows a smaller change well enough.</summary>
    public const double MaterialChange = 0.2;

    /// <summary>Opening days and habits change, so a week a year ago counts half.</summary>
    public const double WeekdayHalfLifeDays = TimeSpans.Year;

    /// <summary>
    /// In standard errors. Chance takes one layer of a season past the first once in 100, and all past the second once in 500.
    /// </summary>
    public const double LikelySeason = 2.3, ClearSeason = 4;

    /// <summary>The history must have this much of a second year, to show that anything repeats.</summary>
    public const double LeastRepeatDays = 56;

    /// <summary>With fewer periods that another year has too, the errors of the others must serve as well.</summary>
    public const int LeastUnseen = 8;

    /// <summary>A busiest month below this multiple of the mean would read as "1 times" or "1.1 times".</summary>
    public const double SlightHeight = 1.15;

    /// <summary>Days that usually sell less than this share of the mean day say too little about the others.</summary>
    public const double LeastExposure = 0.3;

    /// <summary>In judging one place in the year, its layer as a whole counts as this many places of the usual size.</summary>
    public const double UsualPlaces = 8;

    /// <summary>Before any evidence an item has all of its peers' swings, give or take this share of them.</summary>
    public const double BorrowingSpread = 0.5;

    /// <summary>Even an item with its peers' season differs from them by this share of a week, so smaller swings prove nothing.</summary>
    public const double PeerMismatch = 0.15;

    /// <summary>
    /// An item that shares less of its peers' swings has none, and stays steady. Nor does any get more than the second share.
    /// </summary>
    public const double LeastBorrowed = 0.3, MostBorrowed = 1.5;

    /// <summary>With this many items, each one's own noise is a small part of the season that they share.</summary>
    public const int ManyPeers = 20;

    /// <summary>What a year's season may count for beside the next one's. Before any evidence, all are alike.</summary>
    public static readonly double[] YearFadings = [1, 0.75, 0.5];
}
