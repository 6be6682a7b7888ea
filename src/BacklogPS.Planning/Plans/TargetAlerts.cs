using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Plans;

/// <summary>The service targets that a plan misses, or would miss from today's stock.</summary>
internal sealed class TargetAlerts(ChosenPolicy chosen, PolicyEvaluator evaluator, bool isLineShort)
{
    private readonly Lazy<PolicyEstimate> _fromToday =
        new(() => evaluator.SimulateFrom(chosen.Policy, Projection.Opening(chosen.Centre, chosen.Policy)));

    private readonly Lazy<PolicyEstimate> _fromBuilt =
        new(() => chosen.Estimate.IsExact ? evaluator.Simulate(chosen.Policy) : chosen.Estimate);

    public IEnumerable<StockPlanProblem> All() =>
        chosen.Centre.Items.Select((item, index) => Unreachable(item, index) ?? Unstocked(item, index)).OfType<StockPlanProblem>();

    private static StockPlanProblem Problem(ProblemKind kind, ItemModel item, ServiceTarget target, double reached, string fate) => new(
        item.Item.Name,
        kind,
        $"Its Minimum{target.Measure} of {Percent(target.Minimum)} {fate}",
        Math.Max(target.Minimum - reached, 0) * item.Mean * item.Costs.Margin * TimeSpans.Year);

    private StockPlanProblem? Unreachable(ItemModel item, int index)
    {
        if (TargetSearch.Missed(TargetSearch.TargetsOf(item), chosen.Estimate.Items[index]) is not { } target)
        {
            return null;
        }

        var reached = chosen.Estimate.Items[index].Reached(target);
        var fate = $"cannot be met: the plan reaches {Percent(reached)}. {Cause(item, index)}";
        return Problem(ProblemKind.TargetUnreachable, item, target, reached, fate);
    }

    private string Cause(ItemModel item, int index)
    {
        if (isLineShort)
        {
            return "Its line is short of hours. Add some, or lower the targets.";
        }

        var (centre, isMade) = (chosen.Centre, chosen.Centre.Bought is null);
        double[] levels = [.. Enumerable.Range(0, centre.Frame.YearPeriods).Select(at => chosen.Policy.Shown(at, index).HedgingPoint)];
        var isHeldDown = isMade ? !centre.IsOverloaded && item.IsAtCeiling(levels) : item.HasCeiling && chosen.Allowed is null;
        if (isHeldDown)
        {
            var life = item.Item.ShelfLife is null ? "Its last day of sale" : "Its shelf life";
            var ceiling = levels.Max() >= item.Item.Goal.MaximumHedgingPoint ? "MaximumHedgingPoint" : life;
            return $"{ceiling} allows no more stock when it is needed: the level is at most {Amount(levels.Max())}.";
        }

        if (chosen.Allowed is not null)
        {
            return "No level within the plan's limits on space and money gets there. Raise them, or lower the target.";
        }

        var doubt = item.Forecast.LevelDoubt >= AlertSettings.NotableDoubt && !chosen.Estimate.IsExact
            ? $", allowing for a year's demand that is {Math.Round(100 * item.Forecast.LevelDoubt):0}% off its forecast"
            : "";
        return $"The highest levels tried give no more{doubt}. Lower the target{(isMade ? " or add capacity" : "")}.";
    }

    /// <summary>The plan's service is that of a year which opens with its stock built. Today's may be too far behind to catch up.</summary>
    private StockPlanProblem? Unstocked(ItemModel item, int index)
    {
        var bounds = TargetSearch.TargetsOf(item, 1 + TargetSettings.Leeway);
        var isBehind = bounds.Length > 0 && chosen.Centre.Bought is null && item.Item.OnHand < chosen.Policy.In(0)[index].HedgingPoint;
        if (!isBehind || TargetSearch.Missed(bounds, _fromToday.Value.Items[index]) is not { } bound
            || TargetSearch.Missed(bounds, _fromBuilt.Value.Items[index]) is not null)
        {
            return null;
        }

        var reached = _fromToday.Value.Items[index].Reached(bound);
        return Problem(
            ProblemKind.TargetNeedsStock,
            item,
            item.Item.Goal.Targets().Single(target => target.Measure == bound.Measure),
            reached,
            $"takes stock that is not built yet: from the {Amount(item.Item.OnHand!.Value)} on hand, the coming year reaches about "
            + $"{Percent(reached)}. Add capacity or buy in until it has caught up.");
    }
}
