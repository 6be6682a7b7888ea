using BacklogPS.Model;

namespace BacklogPS.Solving.General;

/// <summary>All the strata of a plant under one set of thresholds, stacked and solved.</summary>
internal sealed class Profile
{
    /// <summary>Takes the backlog side, whole or condensed, and adds the stock side up to <paramref name="ceiling"/>.</summary>
    public Profile(
        Ledger ledger,
        BacklogStrata backlog,
        IEnumerable<Stratum> below,
        IReadOnlyList<double> thresholds,
        double hedgingPoint,
        double ceiling,
        WorkMonitor monitor)
    {
        var plant = ledger.Plant;
        Strata = [.. below];
        LowerBound = backlog.LowerBound;
        double[] levels = [.. thresholds.Where(level => level < ceiling).Concat([0, ceiling]).Distinct().OrderBy(level => level)];
        var under = backlog.UnderZero;
        for (var index = 0; index < levels.Length; index++)
        {
            monitor.ThrowIfStopped();
            var (level, isLast) = (levels[index], index == levels.Length - 1);
            var over = plant.Above(level, thresholds);
            var isBottom = Strata.Count == 0;
            if (isBottom && over.Falling.Length == 0 && !isLast)
            {
                // Stock never falls to here.
                continue;
            }

            LowerBound = isBottom ? level : LowerBound;
            Strata.Add(new Level(ledger, level, under, over) { IsHedgingPoint = level == hedgingPoint, IsLowerBound = isBottom });
            if (!isLast)
            {
                Strata.Add(new UniformBand(ledger, level, levels[index + 1], over, 0));
                under = over;
            }
        }

        var layers = new List<Layer>();
        if (Strata[0] is Level { IsTrap: true } trap)
        {
            var (lower, upper) = trap.Trap();
            layers.AddRange([lower, upper]);
            IsTrapped = true;
        }

        layers.AddRange(Strata.Skip(IsTrapped ? 1 : 0).Select(stratum => stratum.Layer));
        Stack = new LayerStack(layers, IsTrapped ? 1 : CentreOf(Strata), monitor);
    }

    /// <summary>From the bottom up.</summary>
    public List<Stratum> Strata { get; }

    public LayerStack Stack { get; }

    public double? LowerBound { get; }

    /// <summary>Whether surplus settles at the lowest level for good.</summary>
    public bool IsTrapped { get; }

    /// <summary>The number of strata under the centre: up to the last band that rises, and at least the bottom.</summary>
    public static int CentreOf(List<Stratum> strata) =>
        Math.Max(strata.FindLastIndex(stratum => stratum is Band { Rises: true } or Condensed { Rises: true }), 0) + 1;

    /// <summary>Picks, from the stack's fluxes or values, those under and over a stratum.</summary>
    public (Crossing Under, Crossing Over) Around(int stratum, Crossing[] crossings) =>
        IsTrapped ? (crossings[stratum + 1], crossings[stratum + 2]) : (crossings[stratum], crossings[stratum + 1]);
}
