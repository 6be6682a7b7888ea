namespace BacklogPS.Planning.Policies;

/// <summary>How levels are bent to service targets: by bisection, for all items of a work centre in the same trials.</summary>
internal static class TargetSettings
{
    /// <summary>Each round halves the range. Ten are finer than a simulation can tell, and thirty reach an exact figure's last digits.</summary>
    public const int Rounds = 10, ExactRounds = 30;

    /// <summary>A share that misses its target by less is rounding.</summary>
    public const double Rounding = 1e-9;

    /// <summary>
    /// A target out of reach gets the least stock that comes this near to the most service there is. On a line, the second figure is
    /// about what a neighbour's move changes by chance.
    /// </summary>
    public const double NearEnough = 1e-4, NearEnoughOnLine = 2e-3;

    /// <summary>A promise is broken if this much more goes wrong than it allows: below 94% for one of 95%, or 98.8% for one of 99%.</summary>
    public const double Leeway = 0.2;

    /// <summary>The margin for harder futures goes no further than this position. In a schedule, a unit on time is then worth 128 days' holding.</summary>
    public const double MostMargin = 0.4;

    /// <summary>Under a limit, an item on a line keeps to this share of its allowed misses, since its neighbours will not shrink alike.</summary>
    public const double AimUnderLimit = 0.8;

    /// <summary>An overloaded machine's best level can be years of stock that is never reached. Giving up this share of profit lowers it.</summary>
    public const double OverloadTolerance = 1e-4;
}
