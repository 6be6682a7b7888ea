using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Outcomes;

/// <summary>What a page shows of an item beyond its row.</summary>
internal sealed record ItemDetails(ItemOutcome Outcome, Course Course, ProfitCurve Curve)
{
    public PlanItem Item => Outcome.DemandForecast.Item;
}
