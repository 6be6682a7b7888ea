using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

internal static class OrderSources
{
    /// <summary>The rule by which a work centre follows a policy through some steps. A source serves one simulator.</summary>
    public static IOrderSource RuleFor(this WorkCentre centre, StockPolicy policy, TimeStep[] steps, double lastHour = double.PositiveInfinity) =>
        centre.Bought is not null ? BuyingRule.For(centre, policy, yearRepeats: steps == centre.Year)
        : centre.IsDedicated
            ? new HedgingPointRule(Array.ConvertAll(steps, step => policy.In(step.Period)[0].HedgingPoint))
            : new PriorityRule(centre, policy) { LastHour = lastHour };
}
