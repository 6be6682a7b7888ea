using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Policies;

/// <summary>
/// Keeps an earlier plan's levels unless changing them clearly earns more. An item that must change does so by a step if that is enough,
/// and otherwise takes its new levels at once.
/// </summary>
/// <param name="chosen">The new levels.</param>
/// <param name="previous">By item, the earlier ones. Null for an item that had none.</param>
/// <param name="mayRise">False where the factory's limits leave no room above the new levels.</param>
internal sealed class CalmLevels(ChosenPolicy chosen, PreviousLevels?[] previous, bool mayRise)
{
    /// <summary>A step changes no level by more than this factor, which a plant can follow within a run or two.</summary>
    private const double Step = 1.15;

    /// <summary>
    /// A gain is not clear within the estimate's interval. Nor is it if it is below a tenth of the item's costs and a quarter of a percent
    /// of its profit, since even an exact figure rests on a fitted demand.
    /// </summary>
    private const double ShareOfCost = 0.1, ShareOfProfit = 0.0025;

    private readonly WorkCentre _centre = chosen.Centre;

    public ChosenPolicy Choose(WorkMonitor monitor)
    {
        // Each item's greatest factor of change: none, then a step, then any.
        var allowed = Array.ConvertAll(previous, own => own is null ? double.PositiveInfinity : 1);
        var evaluator = chosen.Method.NewEvaluator(monitor);
        while (allowed.Any(Numbers.IsFinite))
        {
            var policy = PolicyWithin([.. allowed]);
            var estimate = evaluator.Estimate(policy);
            var held = Enumerable.Range(0, allowed.Length).Where(item => Numbers.IsFinite(allowed[item])).ToList();
            var failing = held.FindAll(item => !IsAsGood(item, estimate.Items[item]));
            if (failing.Count == 0 && IsAsGood(estimate))
            {
                bool[] kept =
                    [.. allowed.Select((factor, item) => factor == 1 && previous[item]!.StartsAt(policy.Shown(0, item).HedgingPoint))];
                return chosen with { Policy = policy, Estimate = estimate, Kept = kept, BeforeCalming = chosen.Policy };
            }

            // Where the items are well off one by one but their line is not, those that were held back least give way first.
            var least = held.Min(item => allowed[item]);
            foreach (var item in failing.Count > 0 ? failing : held.FindAll(item => allowed[item] == least))
            {
                allowed[item] = allowed[item] == 1 ? Step : double.PositiveInfinity;
            }
        }

        return chosen;
    }

    private static double Unclear(double margin, double profit, double? halfWidth) =>
        Math.Max(halfWidth ?? 0, Math.Min(ShareOfCost * (margin - profit), ShareOfProfit * Math.Abs(profit)));

    private static double Towards(double wanted, double earlier, double factor) =>
        Math.Min(Math.Max(wanted, earlier - Math.Abs(earlier) * (1 - 1 / factor)), earlier + Math.Abs(earlier) * (factor - 1));

    private bool IsAsGood(int index, Performance kept)
    {
        var (item, best) = (_centre.Items[index], chosen.Estimate.Items[index]);
        ServiceTarget Reachable(ServiceTarget target) => best.Reached(target) < target.Minimum
            ? target with { Minimum = best.Reached(target) - TargetSettings.NearEnoughOnLine }
            : target;
        var earnsAsMuch = best.Profit - kept.Profit <= Unclear(item.Costs.Margin * item.Mean, best.Profit, best.ProfitHalfWidth);
        return earnsAsMuch && TargetSearch.Missed(TargetSearch.TargetsOf(item).Select(Reachable), kept) is null;
    }

    private bool IsAsGood(PolicyEstimate kept)
    {
        var (best, margin) = (chosen.Estimate, _centre.Items.Sum(item => item.Costs.Margin * item.Mean));
        bool Misses(PolicyEstimate estimate, int item) =>
            TargetSearch.Missed(TargetSearch.TargetsOf(_centre.Items[item]), estimate.Items[item]) is not null;
        var missesMore = Enumerable.Range(0, _centre.Items.Length).Any(item => Misses(kept, item) && !Misses(best, item));
        return best.Profit - kept.Profit <= Unclear(margin, best.Profit, best.ProfitHalfWidth) && !missesMore;
    }

    private StockPolicy PolicyWithin(double[] factors)
    {
        var periods = _centre.Frame.Periods;
        var ceilings = Array.ConvertAll(_centre.Items, item => item.Ceilings(0, periods));
        var tails = previous.Select((own, item) => own is null ? 1 : ScaleOfTail(own, item)).ToArray();
        ItemLevels Held(int period, int item, ItemLevels own)
        {
            if (!Numbers.IsFinite(factors[item]) || !own.IsMade)
            {
                return own;
            }

            // A planner sees a bought item's levels with what is on order, so they are compared as shown.
            var (earlier, shown) = (previous[item]!, chosen.Policy.Shown(period, item));
            var (level, reorderPoint) = period < earlier.HedgingPoints.Length
                ? (earlier.HedgingPoints[period], earlier.ReorderPoints[period])
                : (tails[item] * shown.HedgingPoint, tails[item] * shown.ReorderPoint);
            level = Towards(shown.HedgingPoint, level, factors[item]) - (shown.HedgingPoint - own.HedgingPoint);
            reorderPoint = Towards(shown.ReorderPoint, reorderPoint, factors[item]) - (shown.ReorderPoint - own.ReorderPoint);

            var floor = _centre.Items[item].Item.SafetyStock ?? 0;
            var highest = Math.Max(mayRise ? ceilings[item][period] : 0, own.HedgingPoint);
            level = Math.Max(Math.Min(level, highest), floor);
            reorderPoint = floor > 0 ? Math.Max(reorderPoint, floor) : reorderPoint;
            return own.MovedTo(own.ReorderPoint == own.HedgingPoint ? level : Math.Min(reorderPoint, level), level);
        }

        var wereSteady = previous.All(own => own is null || own.HedgingPoints.Min() == own.HedgingPoints.Max());
        return chosen.Policy.With(Held, wereSteady);
    }

    /// <summary>The last periods are beyond the earlier plan. They take the new levels, on the scale of the earlier ones.</summary>
    private double ScaleOfTail(PreviousLevels earlier, int item)
    {
        var peak = earlier.HedgingPoints.Select((_, period) => chosen.Policy.Shown(period, item).HedgingPoint).Max();
        return peak > 0 ? earlier.HedgingPoints.Max() / peak : 1;
    }
}
