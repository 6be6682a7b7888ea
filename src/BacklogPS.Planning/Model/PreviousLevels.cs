namespace BacklogPS.Planning.Model;

/// <summary>
/// An item's levels in an earlier plan, by the new plan's periods from its start, for as long as the earlier plan reached.
/// </summary>
internal sealed record PreviousLevels(string Name, double[] HedgingPoints, double[] ReorderPoints)
{
    /// <summary>A bought item's level counts what is on its way, and so drifts by up to this share with each new forecast.</summary>
    private const double Drift = 0.005;

    public static bool AreSame(double earlier, double level) => Math.Abs(level - earlier) <= Drift * Math.Abs(earlier);

    /// <summary>Whether the first period's level is this one.</summary>
    public bool StartsAt(double level) => AreSame(HedgingPoints[0], level);
}
