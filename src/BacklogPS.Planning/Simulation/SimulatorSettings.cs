namespace BacklogPS.Planning.Simulation;

/// <summary>How policies are played and judged. All are tried on the same futures, which is the method of common random numbers.</summary>
internal static class SimulatorSettings
{
    /// <summary>An item that expects no demand has this share of its line, so that its defection curve keeps its shape.</summary>
    public const double LeastShare = 1e-9;

    /// <summary>Hours, or shares of a batch, that are only rounding.</summary>
    public const double Rounding = 1e-9;

    /// <summary>
    /// In hours. A batch that takes less is no batch, and a run this short keeps the clock moving where no demand is expected.
    /// </summary>
    public const double Instant = 1e-6;

    /// <summary>
    /// With no changeover, the best runs would be endlessly short. The shortest is instead what holds stock worth this share of margin.
    /// Even so, it covers between an hour and a day of demand, and no more than a tenth of a shelf life.
    /// </summary>
    public const double ShortRunCost = 0.001, ShareOfShelfLife = 0.1;

    /// <summary>Nor does a run make less than this share of what is missing, or an old backlog would be cleared in crumbs.</summary>
    public const double ShareOfMissing = 0.01;

    /// <summary>A long run looks up for a more urgent item this often, as a share of what made it long.</summary>
    public const double LookUpEvery = 0.125;

    /// <summary>An item with less than this share of another's priority is meant to get only the hours that are left over.</summary>
    public const double LeftOverPriority = 0.2;

    /// <summary>
    /// A line is tuned on costs that are rounded to these ratios. In a long simulation a cent can decide which of two items runs first, and
    /// all that follows differs. The best levels change only with the logarithm of a margin, so its steps can be wide.
    /// </summary>
    public const double MarginRatio = 1.25, CostRatio = 1.05;

    /// <summary>
    /// The work of an estimate for a machine with one item: 48 years of days, and more years where they have fewer steps.
    /// </summary>
    public const int StepsOfEstimate = 48 * 364, LeastYears = 24, MostYears = 256;

    /// <summary>From so many years on, a line plays them in two rows at once, though each needs a year to warm up.</summary>
    public const int YearsWorthTwoPlays = 8;

    /// <summary>The futures whose mean is the expected stock.</summary>
    public const int ProjectedFutures = 24;

    /// <summary>A closure within this many days of the start was known before it, so an estimate opens with its stock built.</summary>
    public const int KnownClosureDays = 28;

    /// <summary>Of the interval around an estimated profit.</summary>
    public const double Confidence = 0.95;

    /// <summary>The good levels are those that earn at most this share less than the chosen one.</summary>
    public const double BandShare = 0.01;

    /// <summary>A trial for each item would cost the square of their number, so this many groups take turns to move their levels.</summary>
    public const int CurveGroups = 3;

    /// <summary>A curve's points share their luck, so a sixth of the estimate's years will do, but no fewer than four.</summary>
    public const int CurveYearsDivisor = 6, LeastCurveYears = 4;

    /// <summary>The multiples of the planned level at which a profit curve has points. They are closest where the band ends.</summary>
    public static readonly double[] CurveScales = [0, 0.3, 0.55, 0.8, 1, 1.25, 1.7, 2.5, 5];
}
