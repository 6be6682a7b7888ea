using BacklogPS.Model;
using BacklogPS.Solving.Common;

namespace BacklogPS;

/// <summary>One of the paper's regions, or a point mass, which has equal bounds. A scenario's probabilities add up to 1.</summary>
public sealed class SurplusRegion
{
    private readonly Region _region;
    private readonly bool _hasTwoStates;

    internal SurplusRegion(BacklogScenario scenario, Region region)
    {
        Name = scenario.Name;
        _region = region;
        _hasTwoStates = scenario.Demand is null;
    }

    public string? Name { get; }

    /// <summary>PointMass, Stock or Backlog.</summary>
    public string Kind => _region.IsPointMass ? "PointMass" : _region.Upper > 0 ? "Stock" : "Backlog";

    public double UpperBound => _region.Upper + 0.0;

    /// <summary>Null if the backlog has no bound.</summary>
    public double? LowerBound => Numbers.FiniteOrNull(_region.Lower + 0.0);

    public double? DefectionFraction => _region.Defection;

    public double? LowDrift => _hasTwoStates ? _region.Drifts?[0] : null;

    public double? HighDrift => _hasTwoStates ? _region.Drifts?[1] : null;

    public double? Exponent => _region.Exponent;

    public double? LowProbability => _hasTwoStates ? _region.Probabilities[0] : null;

    public double? HighProbability => _hasTwoStates ? _region.Probabilities[1] : null;

    public double Probability => _region.Probabilities.Sum();

    /// <summary>The drift in each demand state while the machine works, as <c>0.3|-0.9</c>.</summary>
    public string? StateDrifts => _region.Drifts is { } drifts ? new NumberList(drifts).ToString() : null;

    public string StateProbabilities => new NumberList(_region.Probabilities).ToString();
}
