using BacklogPS.Model;

namespace BacklogPS;

/// <summary>What a policy does now, at a given surplus and demand state, while the machine works.</summary>
public sealed class ProductionAdvice
{
    internal ProductionAdvice(BacklogScenario scenario, Policy policy, double surplus, int state)
    {
        var demand = scenario.GetDemand().Rate[state];
        var threshold = policy.IdleAbove(scenario, state);
        Name = scenario.Name;
        Surplus = Require.Finite(surplus, nameof(Surplus)) + 0.0;
        DemandState = scenario.StateName(state);
        ProductionRate = surplus < threshold ? scenario.Capacity : surplus > threshold ? 0 : Math.Min(demand, scenario.Capacity);
        QuotedLeadTime = scenario.WaitAt(surplus);
        DefectionFraction = surplus > 0 ? 0 : FractionLeaving(scenario.BacklogCurve, 0 - surplus, demand, scenario.Capacity);
        OrderRate = demand * (1 - DefectionFraction);
        HedgingPoint = policy.HedgingPoint;
        TimeUnit = scenario.TimeUnit;
    }

    public string? Name { get; }

    public double Surplus { get; }

    public string DemandState { get; }

    public double ProductionRate { get; }

    public double QuotedLeadTime { get; }

    public double DefectionFraction { get; }

    public double OrderRate { get; }

    public double HedgingPoint { get; }

    public string? TimeUnit { get; }

    /// <summary>At exactly zero surplus, production serves all it can at once, and only the rest can leave.</summary>
    private static double FractionLeaving(Curve curve, double backlog, double demand, double capacity)
    {
        if (backlog > 0)
        {
            return curve.Fraction(backlog);
        }

        return Balance.Exceeds(demand, capacity) ? Math.Min(curve.Fraction(0), 1 - capacity / demand) : 0;
    }
}
