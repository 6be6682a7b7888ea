namespace BacklogPS.Planning.Policies;

/// <summary>
/// How levels are bent to service targets and limits. Targets are met by bisection, for all items of a work centre in the same trials.
/// </summary>
internal static class TargetSettings
{
    /// <summary>
    /// Each round halves the range. Ten are finer than a simulation can tell, and thirty reach an exact figure's last digits.
    /// </summary>
    public const int Rounds = 10, ExactRounds = 30;

    /// <summary>
    /// An item that a neighbour has pushed under its target first rises by this share of the range: a few last rounds' worth.
    /// </summary>
    public const double FirstRise = 1.0 / 128;

    /// <summary>A share that misses its target by less is rounding.</summary>
    public const double Rounding = 1e-9;

    /// <summary>
    /// A target out of reach gets the least stock that comes this near to the most service there is. On a line, the second figure is
    /// about what a neighbour's move changes by chance.
    /// </summary>
    public const double NearEnough = 1e-4, NearEnoughOnLine = 2e-3;

    /// <summary>
    /// A promise is broken if this much more goes wrong than it allows: below 94% for one of 95%, or 98.8% for one of 99%.
    /// </summary>
    public const double Leeway = 0.2;

    /// <summary>
    /// The margin for harder futures goes no further than this position. In a schedule, a unit on time is then worth 128 days' holding.
    /// </summary>
    public const double MostMargin = 0.4;

    /// <summary>
    /// Under a limit, an item on a line keeps to this share of its allowed misses, since its neighbours will not shrink alike.
    /// </summary>
    public const double AimUnderLimit = 0.8;

    /// <summary>
    /// An overloaded machine's best level can be years of stock that is never reached. Giving up this share of profit lowers it.
    /// </summary>
    public const double OverloadTolerance = 1e-4;

    /// <summary>
    /// An item may gain from less stock only at its neighbours' expense. Under a limit, each unit is taken to earn at least this share of
    /// its holding cost, so that the least price does not sweep it away.
    /// </summary>
    public const double LeastWorth = 0.01;

    /// <summary>The shares of their levels at which all items are tried, to learn what a tight limit would cost each of them.</summary>
    public static readonly double[] LimitShares = [0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 1];

    /// <summary>The points at which the profits between those shares are read. Three to a share keep its corners.</summary>
    public const int PriceSteps = 24;

    /// <summary>
    /// Where stock for a target is counted in days of demand, more than a quarter's is out of reach. Positions count by their cube, since
    /// most targets need a small part of that.
    /// </summary>
    public static double RaiseDays(double position) => 91 * Math.Pow(position, 3);
}
