using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Plans;

/// <summary>
/// What the planner's safety stocks cost at a work centre: its levels are chosen again without them, and judged on the same futures. Both
/// choices keep the service targets, and leave out the factory's limits and the previous plan.
/// </summary>
internal sealed class SafetyStockCost(ChosenPolicy chosen, WorkMonitor monitor)
{
    private WorkCentre Centre => chosen.Centre;

    private ChosenPolicy With => field ??= chosen is { Allowed: null, Kept: null } ? chosen : ChosenPolicy.By(chosen.Method, monitor);

    /// <summary>The buying method has the floor in its own levels. All others have it put on top of theirs.</summary>
    private ChosenPolicy Without => field ??= Centre.Bought is not null && Centre.Items[0].Forecast is var forecast
        ? FactoryPolicy.Choose(
            new WorkCentre(Centre.Resource, [forecast with { Item = forecast.Item with { SafetyStock = null } }]), monitor)
        : ChosenPolicy.By(chosen.Method, monitor, keepsSafetyStock: false);

    /// <summary>Whether it raises the item's levels in the first period.</summary>
    public bool Binds(int item) => Centre.Items[item].Item.SafetyStock > 0 && Raises(item, 0);

    /// <summary>Null for an item that has none. Where several on a line have one, each gets the change in its own profit.</summary>
    public string? For(int item)
    {
        if (Centre.Items[item].Item.SafetyStock is not (> 0 and var floor))
        {
            return null;
        }

        var isAlone = Centre.Items.Count(other => other.Item.SafetyStock > 0) == 1;
        var (with, without) = (With.Estimate.Items[item], Without.Estimate.Items[item]);
        var cost = (isAlone ? Without.Estimate.Profit - With.Estimate.Profit : without.Profit - with.Profit) * TimeSpans.Year;
        var service = $"{Percent(with.DemandFillRate)} is delivered at once, against {Percent(without.DemandFillRate)} without it";
        return $"Its SafetyStock of {Amount(floor)} " + (
            !Enumerable.Range(0, Centre.Frame.YearPeriods).Any(period => Raises(item, period))
                ? "costs nothing, since its levels are above it anyway."
            : cost > 0 ? $"costs {Amount(cost)} a year: {service}."
            : $"has no cost that can be measured: {service}.");
    }

    private bool Raises(int item, int period) =>
        With.Policy.Shown(period, item).ReorderPoint > Without.Policy.Shown(period, item).ReorderPoint
        && !Balance.Exceeds(
            Centre.Bought is null ? Without.Policy.In(period)[item].ReorderPoint : 0, Centre.Items[item].Item.SafetyStock!.Value);
}
