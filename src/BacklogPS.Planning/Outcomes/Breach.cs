using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Outcomes;

/// <summary>One of an item's service targets, and the value that some levels reach instead.</summary>
internal sealed record Breach(DemandForecast DemandForecast, ServiceTarget Target, double Reached)
{
    public double Gap => Target.Minimum - Reached;

    /// <summary>How each of an item's targets fares, the one that is furthest off first.</summary>
    public static IEnumerable<Breach> Of(DemandForecast outlook, Measures measures) => outlook.Item.Goal.Targets()
        .Select(target => new Breach(outlook, target, target.ValueIn(measures)))
        .OrderByDescending(breach => breach.Gap);

    public StockPlanProblem AsUnreachable(string cause) =>
        Problem(ProblemKind.TargetUnreachable, $"cannot be met: the plan reaches {Wording.Percent(Reached)}. {cause}");

    public StockPlanProblem AsUnstocked(double onHand) => Problem(
        ProblemKind.TargetNeedsStock,
        $"takes stock that is not built yet: from the {Wording.Amount(onHand)} on hand, the coming year reaches about "
        + $"{Wording.Percent(Reached)}. Add capacity or buy in until it has caught up.");

    private StockPlanProblem Problem(ProblemKind kind, string fate) => new(
        DemandForecast.Item.Name,
        kind,
        $"Its Minimum{Target.Measure} of {Wording.Percent(Target.Minimum)} {fate}",
        Math.Max(Gap, 0) * DemandForecast.MeanDemand * DemandForecast.Item.UnitProfit * TimeSpans.Year);
}
