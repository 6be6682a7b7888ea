using BacklogPS.Model;
using BacklogPS.Solving.Common;

namespace BacklogPS;

/// <summary>The long-run distribution at one surplus. Given a demand state, it is the distribution within that state's time.</summary>
public sealed class SurplusPoint
{
    internal SurplusPoint(BacklogScenario scenario, SurplusDistribution distribution, double surplus, int? state)
    {
        var values = distribution.At(surplus);
        var chosen = state is { } one ? [values[one]] : values;
        var share = distribution.ShareOf(state);
        Name = scenario.Name;
        Surplus = surplus + 0.0;
        LeadTime = scenario.WaitAt(surplus);
        Density = Numbers.FiniteOrNull(chosen.Sum(value => value.Density) / share);
        LowDensity = scenario.Demand is null ? Numbers.FiniteOrNull(values[0].Density) : null;
        HighDensity = scenario.Demand is null ? Numbers.FiniteOrNull(values[1].Density) : null;
        Mass = Math.Min(chosen.Sum(value => value.Mass) / share, 1);
        Cumulative = surplus >= distribution.Highest ? 1 : Math.Min(chosen.Sum(value => value.Cumulative) / share, 1);
        DemandState = state is null ? null : scenario.StateName(state.Value);
    }

    public string? Name { get; }

    public double Surplus { get; }

    /// <summary>The wait that is quoted at this surplus.</summary>
    public double LeadTime { get; }

    /// <summary>Null where it has no finite value.</summary>
    public double? Density { get; }

    /// <summary>The paper's f_L, joint with low demand. Null unless demand has two states.</summary>
    public double? LowDensity { get; }

    public double? HighDensity { get; }

    /// <summary>The probability of exactly this surplus.</summary>
    public double Mass { get; }

    /// <summary>The probability of this surplus or less.</summary>
    public double Cumulative { get; }

    public string? DemandState { get; }
}
