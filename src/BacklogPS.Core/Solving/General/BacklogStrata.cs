using BacklogPS.Model;

namespace BacklogPS.Solving.General;

/// <summary>The strata below zero surplus. The plant produces flat out there, so they are the same under every policy.</summary>
internal sealed class BacklogStrata
{
    /// <summary>Takes the bands from the bottom up, the flow under them, and whether the backlog really ends there.</summary>
    private BacklogStrata(Ledger ledger, List<Band> bands, Flow underZero, bool isBounded)
    {
        LowerBound = !isBounded ? null : bands.Count > 0 ? bands[0].Lower : 0;
        UnderZero = underZero;
        var under = ledger.Plant.Wall();
        foreach (var band in bands)
        {
            // Where no state changes direction, surplus passes straight through and the level needs no layer.
            if (Strata.Count == 0 || !under.HasSameSigns(band.AtLower))
            {
                // An endless band is closed by a level that is as good as never reached, so any finite surplus will do for it.
                var surplus = Numbers.FiniteOrNull(band.Lower) ?? band.Upper;
                Strata.Add(new Level(ledger, surplus, under, band.AtLower) { IsLowerBound = Strata.Count == 0 && isBounded });
            }

            Strata.Add(band);
            under = band.AtUpper;
        }
    }

    /// <summary>From the bottom up; none if the backlog never grows.</summary>
    public List<Stratum> Strata { get; } = [];

    /// <summary>The flow just below zero.</summary>
    public Flow UnderZero { get; }

    public double? LowerBound { get; }

    public static BacklogStrata OfSteps(StepCurve curve, Ledger ledger, WorkMonitor monitor)
    {
        var bands = new List<Band>();
        for (var step = 0; step < curve.Count; step++)
        {
            monitor.Report((double)step / curve.Count);
            var flow = ledger.Plant.InBacklog(1 - curve.FractionOn(step));
            if (flow.Falling.Length == 0)
            {
                break;
            }

            bands.Add(new UniformBand(ledger, -curve.EndOf(step), 0 - curve.StartOf(step), flow, curve.FractionOn(step)));
        }

        bands.Reverse();
        return Of(ledger, bands, isBounded: bands.Count < curve.Count);
    }

    public static BacklogStrata OfMesh(SmoothMesh mesh) => Of(mesh.Ledger, mesh.Bands(), mesh.IsBounded);

    /// <summary>For a plant that never runs short.</summary>
    public static BacklogStrata None(Ledger ledger) => Of(ledger, [], isBounded: true);

    private static BacklogStrata Of(Ledger ledger, List<Band> bands, bool isBounded) =>
        new(ledger, bands, bands.Count > 0 ? bands[bands.Count - 1].AtUpper : ledger.Plant.Wall(), isBounded);
}
