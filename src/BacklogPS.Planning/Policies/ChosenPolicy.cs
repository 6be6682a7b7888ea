using BacklogPS.Model;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Policies;

/// <summary>A work centre's policy, the method that found it, and what it is expected to earn.</summary>
internal sealed record ChosenPolicy(WorkCentre Centre, PolicyMethod Method, StockPolicy Policy, PolicyEstimate Estimate)
{
    /// <summary>The same year at today's levels. Null if no item has one.</summary>
    public PolicyEstimate? Current { get; init; }

    /// <summary>By item and period, what the factory's limits allow. Null where they take nothing away.</summary>
    public IReadOnlyList<double[]>? Allowed { get; init; }

    /// <summary>By item, whether it keeps the levels of an earlier plan. Null where none does.</summary>
    public bool[]? Kept { get; init; }

    /// <summary>The year before the levels were raised for service targets. Null if they were not.</summary>
    public PolicyEstimate? BeforeTargets { get; init; }

    /// <summary>The levels before the factory's limits cut them. Null if they did not.</summary>
    public StockPolicy? BeforeLimits { get; init; }

    /// <summary>The levels before they were held near an earlier plan's. Null if they were not.</summary>
    public StockPolicy? BeforeCalming { get; init; }

    /// <summary>The method's most profitable levels, or today's if those earn more; and then as much more as the targets need.</summary>
    public static ChosenPolicy By(PolicyMethod method, WorkMonitor monitor, bool keepsSafetyStock = true)
    {
        var (centre, evaluator) = (method.Centre, method.NewEvaluator(monitor));
        StockPolicy Floored(StockPolicy levels) => keepsSafetyStock ? AboveSafetyStock(centre, levels) : levels;
        var policy = Floored(method.MostProfitable);
        var chosen = new ChosenPolicy(centre, method, policy, evaluator.Estimate(policy));
        if (centre.Items.Any(item => item.Item.CurrentLevel is not null))
        {
            var todays = method.MostProfitable.AtCurrentLevels([.. centre.Items.Select(item => item.Item.CurrentLevel)]);
            var current = evaluator.Estimate(todays);
            chosen = chosen.LosesTo(current)
                ? chosen with { Policy = todays, Estimate = current, Current = current }
                : chosen with { Current = current };
        }

        if (TargetSearch.MeetsAll(centre.Items, chosen.Estimate))
        {
            return chosen;
        }

        var ways = method.WaysToRaise(monitor).Select(way => (PolicyRange)(positions => Floored(way(positions))));
        policy = new TargetSearch(evaluator).Raise(ways, chosen.Estimate, method.NewStressTest(monitor));
        return chosen with { Policy = policy, Estimate = evaluator.Estimate(policy), BeforeTargets = chosen.Estimate };
    }

    /// <summary>At an infinite price, the levels are the least that the service targets and the safety stock need.</summary>
    public PricedLevel AtPrice(WorkMonitor monitor)
    {
        var priced = new Lazy<PricedLevel>(
            () => Method.AtPrice(Policy, new TargetSearch(Method.NewEvaluator(monitor)).LeastShares(Policy, Estimate), monitor));
        return (item, period, price) => Policy.In(period)[item].HedgingPoint is var own && (price == 0 || own == 0)
            ? own
            : Math.Min(Math.Max(priced.Value(item, period, price), Centre.Items[item].Item.SafetyStock ?? 0), own);
    }

    /// <summary>With no level above what is allowed for its item and period.</summary>
    public ChosenPolicy Within(IReadOnlyList<double[]>? allowed, WorkMonitor monitor)
    {
        bool CutsDown(double[] most, int item) => most.Where((level, period) => level < Policy.In(period)[item].HedgingPoint).Any();
        if (allowed is null || !allowed.Where(CutsDown).Any())
        {
            return this;
        }

        var isSteady = allowed.All(own => own.Min() == own.Max());
        var policy = Policy.AtLevels((period, item, level) => Math.Min(level, allowed[item][period]), isSteady)
            .With((_, item, own) => Centre.Items[item].Item.SafetyStock is { } floor && floor > own.ReorderPoint
                ? own with { ReorderPoint = Math.Min(floor, own.HedgingPoint) }
                : own);
        var estimate = Method.NewEvaluator(monitor).Estimate(policy);
        return this with { Policy = policy, Estimate = estimate, Allowed = allowed, BeforeLimits = Policy };
    }

    private static StockPolicy AboveSafetyStock(WorkCentre centre, StockPolicy policy)
    {
        ItemLevels Floored(int period, int item, ItemLevels own) =>
            centre.Items[item].Item.SafetyStock is > 0 and var floor ? own.Raised(floor - own.ReorderPoint, isUrgent: true) : own;
        return centre.Items.Any(item => item.Item.SafetyStock > 0) ? policy.With(Floored) : policy;
    }

    /// <summary>
    /// No method is perfect. Today's levels are a candidate like any other, unless the planner asked for something that they are not.
    /// </summary>
    private bool LosesTo(PolicyEstimate current)
    {
        bool IsAllowed(ItemModel item) => item.Item is { Goal.ProfitTolerance: null, SafetyStock: null or 0 }
            && !(item.HasCeiling && item.Item.CurrentLevel > item.Ceilings(0, Centre.Frame.Periods).Min());
        var gains = Centre.Items.Select(
            (item, index) => item.Item.CurrentLevel is null ? 0 : Estimate.Items[index].Profit - current.Items[index].Profit);
        return (gains.Sum() < 0 || Estimate.Profit < current.Profit) && Centre.Items.All(IsAllowed);
    }
}
