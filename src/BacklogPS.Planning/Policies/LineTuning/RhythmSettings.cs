namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>
/// How a rhythm is sought for constant demand: Bomberger's basic period with power-of-two multiples, drawn at random and then improved by
/// simulated annealing.
/// </summary>
internal static class RhythmSettings
{
    /// <summary>Any seed will do, as long as it stays the same.</summary>
    public const long Seed = 1966;

    /// <summary>
    /// So many trials for each pair of items, within this much work. With fewer than a hundred in a round there is no hope.
    /// </summary>
    public const double TrialsOfPair = 160, MostWork = 1.2e8, LeastTrials = 100;

    /// <summary>Long enough for the slowest cycle to come round a few times. The finalist is tried for longer.</summary>
    public const int Years = 4;

    /// <summary>Only the opening stock differs between plays, and their length matters more than their number.</summary>
    public const int Starts = 4;

    /// <summary>At first, a change that adds about this share to the costs is still taken.</summary>
    public const double Warmth = 0.004;

    /// <summary>Small, since the plan is for its own start, but enough to rule out a rhythm that an upset would ruin.</summary>
    public const double ChanceOfUpset = 0.005;

    /// <summary>The days of stock that keep any item from running out, and those that are left when the rest is taken away.</summary>
    public const double Plenty = 400, Margin = 1e-6;

    /// <summary>
    /// The basic period is drawn within this many doublings of the shortest economic cycle, and each multiple within that.
    /// </summary>
    public const double PeriodScatter = 0.4, MultipleScatter = 0.3;

    /// <summary>A run may wait for the one before it, up to this share of the basic period. That is what holds a rhythm together.</summary>
    public const double LongestWait = 0.15;

    /// <summary>
    /// A draw between 0 and 1 picks the kind of change: all lots, one item's multiple, its priority, and above these its lot. That comes
    /// most often, since a rhythm hangs on how the lots fit together.
    /// </summary>
    public const double AllLotsBelow = 0.1, MultipleBelow = 0.2, PriorityBelow = 0.4;

    /// <summary>Steps range over so many powers of ten: large ones cross a cliff, and tiny ones creep up to its edge.</summary>
    public const double StepDecades = 1.5;

    /// <summary>How many candidates go on to each round. The rounds, and the drawing before them, get equal numbers of trials.</summary>
    public static readonly int[] Survivors = [8, 3, 1];
}
