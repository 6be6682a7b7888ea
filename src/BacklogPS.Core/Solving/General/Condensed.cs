using BacklogPS.Model;

namespace BacklogPS.Solving.General;

/// <summary>Neighbouring strata joined into one, which is all that the measures need of the backlog side.</summary>
internal sealed class Condensed : Stratum
{
    private Condensed(List<Stratum> strata, bool rises, WorkMonitor monitor)
        : base(strata[0].Lower, strata[strata.Count - 1].Upper)
    {
        Rises = rises;
        Layer = strata.Select(stratum => stratum.Layer).Aggregate((lower, upper) =>
        {
            monitor.ThrowIfStopped();
            return new Junction(lower, upper).Joined;
        });
    }

    public bool Rises { get; }

    public override Layer Layer { get; }

    /// <summary>At most two strata: the part under the centre and the part over it.</summary>
    public static List<Stratum> Of(List<Stratum> strata, WorkMonitor monitor)
    {
        if (strata.Count == 0)
        {
            return [];
        }

        var centre = Profile.CentreOf(strata);
        var under = strata[0] is Level { IsTrap: true } ? strata[0] : new Condensed(strata.GetRange(0, centre), true, monitor);
        return centre == strata.Count ? [under] : [under, new Condensed(strata.GetRange(centre, strata.Count - centre), false, monitor)];
    }
}
