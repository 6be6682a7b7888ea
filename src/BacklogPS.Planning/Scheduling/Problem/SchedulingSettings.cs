namespace BacklogPS.Planning.Scheduling.Problem;

/// <summary>How far scheduling looks, and how finely.</summary>
internal static class SchedulingSettings
{
    /// <summary>Demand after the days searched gives closing stock its worth. Half a year outlasts any usual run.</summary>
    public const int DaysAhead = 182;

    /// <summary>
    /// A dedicated resource values no closing stock. It needs the rest of a month, and a few weeks to say how long stock lasts.
    /// </summary>
    public const int MachineDaysAhead = 42;

    /// <summary>A customer order that could not be complete within three years of the horizon gets no date.</summary>
    public const int DeliveryDays = 1096;

    /// <summary>
    /// Customer orders lengthen the days searched to a quarter at the most. More would thin out the search of the first week.
    /// </summary>
    public const int MostDaysForOrders = 91;

    /// <summary>Later orders that need less than this share of the hours before them can wait for a later plan.</summary>
    public const double EasyShare = 0.5;

    /// <summary>An item with more customer orders than this has each day's searched as one, which bounds the cost of a move.</summary>
    public const int MostOrdersApart = 100;

    /// <summary>So that an order that earns nothing is still served on time.</summary>
    public const double LeastMargin = 1e-6;

    /// <summary>Runs are whole units where a week's demand has this many. Otherwise they are tenths, or less.</summary>
    public const double LeastStepsInRun = 10;

    /// <summary>
    /// The futures from which the uncertainty of demand is measured, and their days. It grows no further after five weeks.
    /// </summary>
    public const int VariationFutures = 96, VariationDays = 28, MostVariationDays = 35;

    /// <summary>Enough to take off the rounding of sums, and too many to open a gap or an overlap that anything would notice.</summary>
    public const int HourDecimals = 10;

    /// <summary>
    /// The shares of a defection curve's rise at which its steps start. They are closest at first, as most backlogs are short.
    /// </summary>
    public static readonly double[] DefectionSteps = [0, 0.05, 0.25, 0.55, 0.9];
}
