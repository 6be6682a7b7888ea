namespace BacklogPS.Planning.Scheduling.Valuation;

/// <summary>How a schedule is valued, where the planner's own prices do not say.</summary>
internal static class ValuationSettings
{
    /// <summary>A backlog costs at least this share of holding. Otherwise customers who wait for ever would never be served.</summary>
    public const double LeastBacklogCost = 0.1;

    /// <summary>
    /// A unit below the safety stock costs this share of a lost sale as it goes, and again each day: far more than holding, and less than
    /// a real shortage.
    /// </summary>
    public const double SafetyStockCost = 0.1;

    /// <summary>A unit above a ceiling costs this many lost sales, so that making it never pays.</summary>
    public const double CeilingCost = 2;

    /// <summary>
    /// Lateness counts whole days. An hour counts this little besides, which leads the search towards the next whole day.
    /// </summary>
    public const double LateHourInDays = 1e-4;

    /// <summary>
    /// An hour past the end delays all that comes next, and costs this share of what an hour earns even if hours are free.
    /// </summary>
    public const double OverrunCost = 0.02;

    /// <summary>
    /// An item's pace after the days searched is that of four weeks, which evens out its weekdays and follows its season.
    /// </summary>
    public const double PaceDays = 28;

    /// <summary>With no changeover the best runs would be endlessly short, so each is charged what makes a day's demand the best.</summary>
    public const double ShortestCycleDays = 1;

    /// <summary>Cycles are tried in these steps, up to half a year. One that is half a step off costs under 1% more.</summary>
    public const double CycleRatio = 1.25, LongestCycleDays = 180;

    /// <summary>A price of shortage rises in these steps until a service target is met, by a factor of millions at the most.</summary>
    public const double TargetRaise = 1.3, MostTargetRaises = 60;

    /// <summary>A line's usual week is the longest of this many, which is more than a closure lasts.</summary>
    public const int UsualWeeks = 8;

    /// <summary>
    /// Hours are priced for a few cycles. So long, a line with much stock can live on it, and one with little must catch up.
    /// </summary>
    public const double PriceDays = 42;

    /// <summary>Not every item can be first in the next plan, so each counts on waiting for this share of that plan's hours.</summary>
    public const double QueueShare = 0.1;

    /// <summary>
    /// A searched sequence mostly changes over from one of an item's nearest neighbours: this share of a sample of the others.
    /// </summary>
    public const double NearestShare = 0.15, ChangeoversSampled = 50;
}
