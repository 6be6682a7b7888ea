namespace BacklogPS.Planning.Policies.WholeFactory;

/// <summary>How space and money are shared out: by Lagrangian relaxation, with a price for each limit in each period.</summary>
internal static class LimitSettings
{
    /// <summary>
    /// The relative gap between two prices at which their levels are blended; the blend's error is its square. Steady levels deserve a
    /// close price. Moving ones are estimates, and need a price for every period.
    /// </summary>
    public const double SteadyTolerance = 1e-7, MovingTolerance = 2e-2;

    /// <summary>The step away from the last price, which is a good guess. Each further step is the square of the one before.</summary>
    public const double FirstStep = 1.02;

    /// <summary>Prices beyond this factor either way of 1 are as good as none, or as endless.</summary>
    public const double PriceRange = 1e30;

    /// <summary>Aiming this share below a limit keeps the sum within it in whatever order it is added up.</summary>
    public const double Rounding = 1e-12;

    /// <summary>
    /// The worth of one more hour, or pallet, is measured over steps of this share of all of them. Less would drown in chance.
    /// </summary>
    public const double ShareOfHours = 0.02, ShareOfLimit = 0.1;

    /// <summary>
    /// A gain is too small to tell, and counts as 0, unless it is twice its interval. Its standard error is then a quarter of it.
    /// </summary>
    public static double IfClear((double Gain, double HalfWidth) measured) => measured.Gain > 2 * measured.HalfWidth ? measured.Gain : 0;
}
