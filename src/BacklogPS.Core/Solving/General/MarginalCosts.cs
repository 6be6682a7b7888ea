using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>
/// V′(x, state) under one policy: what one more unit of stock adds to all future costs. Producing pays where it is
/// negative, so it says which way each threshold should move, even one that is never reached in the long run.
/// </summary>
internal sealed class MarginalCosts
{
    /// <summary>A gain below this share of the costs at stake cannot be told from rounding.</summary>
    private const double NegligibleGain = 1e-9;

    private readonly PlantStates _plant;
    private readonly Profile _profile;
    private readonly double _holdingCost;
    private readonly List<Slopes> _bands = [];

    /// <summary>Takes the price of each of the ledger's rewards, as a cost.</summary>
    public MarginalCosts(PlantStates plant, Profile profile, double[] prices)
    {
        (_plant, _profile, _holdingCost) = (plant, profile, prices[MeasureLedger.Inventory]);
        AverageCost = prices.Dot(profile.Stack.Totals) / profile.Stack.Totals[MeasureLedger.Time];
        var relative = (double[])prices.Clone();
        relative[MeasureLedger.Time] = -AverageCost;
        var values = profile.Stack.Values(relative);
        for (var index = 0; index < profile.Strata.Count; index++)
        {
            if (profile.Strata[index] is UniformBand band)
            {
                var (under, over) = profile.Around(index, values);
                _bands.Add(new Slopes(
                    band,
                    band.Equation.Derivative(under.Moving, _holdingCost * band.Lower - AverageCost),
                    band.Equation.Derivative(over.Moving, _holdingCost * band.Upper - AverageCost)));
            }
        }
    }

    private delegate double Pull(Slopes band, double stock, double[] marginal);

    public double AverageCost { get; }

    /// <summary>A better threshold for one demand state, all others being as they are.</summary>
    public double Improve(int state, double threshold)
    {
        // Where stock can rest at the threshold, V′ is zero there under any policy and has a double root at the best one.
        // The threshold then goes to where resting gains most over the present policy, which converges quadratically.
        var canRest = !_plant.IsShort(state);
        double Gain(Slopes band, double stock, double[] marginal) => band.Band.AtLower.Drifts[state] * marginal[state];
        double Upwards(Slopes band, double stock, double[] marginal) =>
            canRest && band.Band.AtLower.Drifts[state] != 0 ? GainSlope(state, marginal) : -marginal[state];

        var (better, gain) = Follow(threshold, 1, Upwards, Gain);
        var direction = better > threshold ? 1 : -1;
        (better, gain) = direction > 0 ? (better, gain) : Follow(threshold, -1, Upwards, Gain);
        if (!canRest || gain <= NegligibleGain * (AverageCost + _holdingCost * threshold))
        {
            return better;
        }

        // Far from the optimum the gain can peak close to the threshold and stay positive for a long way. Every level on
        // that way is an improvement, so the step goes as near to its far end as the peak is to this one.
        var (end, _) = Follow(
            threshold, direction, (band, stock, marginal) => direction * (stock - better) <= 0 ? direction : -marginal[state], Gain);
        return Math.Abs(end - better) > 2 * Math.Abs(better - threshold) ? end - (better - threshold) : better;
    }

    /// <summary>For one level in all states: a number with the sign of the profit's slope against that level.</summary>
    public double PullOnSingleLevel()
    {
        var top = _profile.Strata.Count - 1;
        var level = (Level)_profile.Strata[top];
        var (under, over) = _profile.Around(top, _profile.Stack.Fluxes());
        var time = level.TimeHeld(under, over);
        var band = _bands[_bands.Count - 1];
        var marginal = band.Band.Equation.WithStill(band.AtUpper, _holdingCost);

        // A level that is reached too rarely to weigh its states leaves profit flat, and any weights will do.
        var total = time.Sum();
        return level.Held.Select(
            (state, index) => (total > 0 ? time[index] / total : _plant.Shares[state]) * GainSlope(state, marginal)).Sum();
    }

    /// <summary>The slope, against the level, of what resting there gains: −(g + QV′).</summary>
    private double GainSlope(int state, double[] marginal)
    {
        var slope = -_holdingCost;
        for (var other = 0; other < marginal.Length; other++)
        {
            slope -= _plant.Switching[state, other] * (marginal[other] - marginal[state]);
        }

        return slope;
    }

    /// <summary>
    /// Goes up (1) or down (−1) from a threshold for as long as the pull points that way, and observes the place it ends.
    /// </summary>
    private (double Stock, double Observed) Follow(double start, int direction, Pull pull, Pull observe)
    {
        var (stock, observed) = (start, 0.0);
        foreach (var band in direction > 0 ? _bands.Where(b => b.Band.Lower >= start) : _bands.Where(b => b.Band.Upper <= start).Reverse())
        {
            bool GoesOn(double at, double[] marginal)
            {
                var goesOn = direction * pull(band, at, marginal) > 0;
                observed = goesOn ? observe(band, at, marginal) : observed;
                return goesOn;
            }

            if (new BandScan(band.Band, _holdingCost, direction > 0, GoesOn).FirstFailure(band.AtLower, band.AtUpper) is { } end)
            {
                return (end, observed);
            }

            stock = direction > 0 ? band.Band.Upper : band.Band.Lower;
        }

        return (stock, observed);
    }

    /// <summary>
    /// V′ of a band's moving states at its two ends. Within the band it obeys the value equation with the holding cost as reward.
    /// </summary>
    private sealed record Slopes(UniformBand Band, double[] AtLower, double[] AtUpper);
}
