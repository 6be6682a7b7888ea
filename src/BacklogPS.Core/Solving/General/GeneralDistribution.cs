using BacklogPS.Numerics;
using BacklogPS.Solving.Common;

namespace BacklogPS.Solving.General;

/// <summary>Reads the distribution off a profile whose rewards are the time in each demand state.</summary>
internal static class GeneralDistribution
{
    public static SurplusDistribution Of(PlantStates plant, Profile profile)
    {
        if (profile.IsTrapped)
        {
            return new SurplusDistribution(
                [new Piece(new Region(profile.Strata[0].Lower, profile.Strata[0].Lower, profile.Stack.Totals), null)]);
        }

        var fluxes = profile.Stack.Fluxes();
        var pieces = new List<Piece>();
        var smooth = new List<Piece>();
        for (var index = 0; index < profile.Strata.Count && (index == 0 || fluxes[index].Rising.Length > 0); index++)
        {
            var stratum = profile.Strata[index];
            var (under, over) = profile.Around(index, fluxes);
            var region = new Region(
                stratum.Lower, stratum.Upper, Array.ConvertAll(stratum.Layer.Collect(under.Rising, over.Falling), NotNegative));
            var isVisited = region.Probabilities.Sum() > 0 && (index > 0 || profile.LowerBound is not null);
            if (stratum is Band band)
            {
                var described = band is UniformBand uniform
                    ? region with { Defection = uniform.Fraction, Drifts = [.. uniform.AtLower.Drifts.Take(plant.DemandStates)] }
                    : region;
                var sameKind = band is SmoothBand ? smooth : pieces;
                sameKind.Add(new Piece(described, surplus => Within(plant, band, under, over, region, surplus)));
            }
            else if (isVisited || stratum is Level { IsHedgingPoint: true })
            {
                pieces.Add(new Piece(region, null));
            }
        }

        if (smooth.Count > 0)
        {
            pieces.Insert(0, AsOne(smooth, profile.LowerBound ?? double.NegativeInfinity));
        }

        return new SurplusDistribution(Enumerable.Reverse(pieces));
    }

    /// <summary>The sum of the negative probabilities, which only too coarse a mesh can give.</summary>
    public static double Undershoot(Profile profile)
    {
        var fluxes = profile.Stack.Fluxes();
        var times = profile.Strata.SelectMany((stratum, index) => stratum.Layer.Collect(fluxes[index].Rising, fluxes[index + 1].Falling));
        return profile.IsTrapped ? 0 : times.Sum(time => NotNegative(-time)) / Math.Abs(profile.Stack.Totals.Sum());
    }

    /// <summary>The bands of a smooth curve are the method's and not the plant's, so they make one region.</summary>
    private static Piece AsOne(List<Piece> bands, double lowerBound)
    {
        var none = new double[bands[0].Region.Probabilities.Length];
        double[] Below(int count) => bands.Take(count).Aggregate(none, (sum, band) => sum.Plus(band.Region.Probabilities));

        StateValues[] At(double surplus)
        {
            var index = bands.FindIndex(band => band.Region.Upper >= surplus);
            var below = Below(index);
            return surplus < bands[0].Region.Lower
                ? new StateValues[none.Length]
                : [.. bands[index].At!(surplus).Select((value, state) => value with { Cumulative = value.Cumulative + below[state] })];
        }

        return new Piece(new Region(lowerBound, bands[bands.Count - 1].Region.Upper, Below(bands.Count)), At);
    }

    private static StateValues[] Within(PlantStates plant, Band band, Crossing under, Crossing over, Region region, double surplus)
    {
        var (fluxes, below) = surplus >= band.Upper ? (over, region.Probabilities) : (under, new double[plant.DemandStates]);
        if (surplus > band.Lower && surplus < band.Upper)
        {
            var lower = band.Part(surplus, above: false);
            fluxes = new Junction(lower, band.Part(surplus, above: true)).Fluxes(under, over);
            below = lower.Collect(under.Rising, fluxes.Falling);
        }

        var densities = band.Densities(surplus, fluxes);
        return [.. below.Select((probability, demandState) => new StateValues(
            NotNegative(densities.Where((_, state) => state % plant.DemandStates == demandState).Sum()), 0, probability))];
    }

    /// <summary>Polynomials can undershoot a vanishing tail by a rounding error.</summary>
    private static double NotNegative(double value) => Math.Max(value, 0);
}
