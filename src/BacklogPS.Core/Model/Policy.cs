namespace BacklogPS.Model;

/// <summary>
/// When to produce: at full rate below the current demand state's threshold, not at all above it, and
/// at the demand rate, as far as capacity allows, on it.
/// </summary>
internal sealed class Policy
{
    private Policy(double hedgingPoint, NumberList? thresholds, double? highDemandThreshold)
    {
        HedgingPoint = hedgingPoint;
        Thresholds = thresholds;
        HighDemandThreshold = highDemandThreshold;
    }

    /// <summary>The highest stock that the plant builds up to.</summary>
    public double HedgingPoint { get; }

    /// <summary>One threshold for each demand state, or null where <see cref="HedgingPoint"/> says it all.</summary>
    public NumberList? Thresholds { get; }

    /// <summary>The paper's Z(H). It matters only above the hedging point, and is known at the optimum only.</summary>
    public double? HighDemandThreshold { get; }

    /// <summary>One level for every state.</summary>
    public static Policy AtLevel(double level, double? highDemandThreshold = null) =>
        new(Require.NonNegative(level, nameof(HedgingPoint)), null, highDemandThreshold);

    /// <summary>A threshold for each of the scenario's states. A single number serves them all.</summary>
    public static Policy WithThresholds(BacklogScenario scenario, IReadOnlyList<double> thresholds)
    {
        var levels = new NumberList(thresholds.Select(level => Require.NonNegative(level, nameof(Thresholds))));
        if (levels.Count != scenario.States)
        {
            return levels.Count == 1 ? AtLevel(levels[0]) : throw ModelErrors.ConflictingValues.Because(
                $"Thresholds ({levels}) has {levels.Count} numbers, but demand has {scenario.States} states. Give one for each state.");
        }

        if (scenario.IsPaperPlant && levels[0] == levels[1])
        {
            return AtLevel(levels[0]);
        }

        var rates = scenario.GetDemand().Rate;
        var building = levels.Where((_, state) => Balance.Exceeds(scenario.Capacity, rates[state]));
        return new(building.DefaultIfEmpty(0).Max(), levels, null);
    }

    /// <summary>The threshold of a demand state, counted from 0.</summary>
    public double ThresholdOf(int state) => Thresholds?[state] ?? (state == 1 ? HighDemandThreshold : null) ?? HedgingPoint;

    /// <summary>The stock above which the plant idles. The paper's plant never does where even low demand takes all it can make.</summary>
    public double IdleAbove(BacklogScenario scenario, int state)
    {
        var hasNoLevel = Thresholds is null && HedgingPoint == 0;
        var neverGains = hasNoLevel && scenario is { IsPaperPlant: true, Regime: CapacityRegime.Saturated };
        return neverGains ? double.PositiveInfinity : ThresholdOf(state);
    }
}
