using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Planning.Simulation;
using MathNet.Numerics;
using static BacklogPS.Planning.Policies.TargetSettings;

namespace BacklogPS.Planning.Policies;

/// <summary>A range of policies. Each item has a position from 0 to 1 in it, and holds no less stock at a higher one.</summary>
internal delegate StockPolicy PolicyRange(double[] positions);

/// <summary>The level that an item wants in a period if each unit of level costs a price a day. It falls as the price rises.</summary>
internal delegate double PricedLevel(int item, int period, double price);

/// <summary>Futures that are harder than those of the plan's estimate, and the share by which a target's misses may grow in them.</summary>
internal sealed record StressTest(PolicyEvaluator Evaluator, double Leeway);

/// <summary>A way to find a work centre's levels. Targets, limits, estimates and backtests work alike on all of them.</summary>
internal abstract class PolicyMethod(WorkCentre centre)
{
    public WorkCentre Centre { get; } = centre;

    /// <summary>Within the items' own ceilings and profit tolerance, and without regard to service targets.</summary>
    public abstract StockPolicy MostProfitable { get; }

    /// <summary>The share of an estimate's costs by which a second search might end better or worse than this one.</summary>
    public virtual double SearchError => 0;

    /// <summary>Ranges in which more stock buys more service, the mildest first.</summary>
    public abstract IEnumerable<PolicyRange> WaysToRaise(WorkMonitor monitor);

    /// <summary>
    /// How a chosen policy gives way to a price, down to each item's least share of its levels. Unless a method knows better, each item
    /// keeps a share of them, by what it earned when all were tried at such shares.
    /// </summary>
    public virtual PricedLevel AtPrice(StockPolicy chosen, double[] leastShares, WorkMonitor monitor)
    {
        var evaluator = NewEvaluator(monitor);
        var trials = Array.ConvertAll(LimitShares, share => evaluator.Estimate(chosen.Scaled(share)));
        var shares = Centre.Items.Select((item, index) =>
        {
            var meanLevel = chosen.HedgingPoints(index, Centre.Frame.YearPeriods).Average();
            var profits = Array.ConvertAll(trials, trial => trial.Items[index].Profit);
            for (var lower = profits.Length - 2; lower >= 0; lower--)
            {
                var leastLoss = LeastWorth * item.Costs.Holding * meanLevel * (LimitShares[lower + 1] - LimitShares[lower]);
                profits[lower] = Math.Min(profits[lower], profits[lower + 1] - leastLoss);
            }

            var profit = Interpolate.Linear(LimitShares, profits);
            return new LevelAtPrice(share => meanLevel > 0 ? profit.Interpolate(share) / meanLevel : 0, leastShares[index], 1, PriceSteps);
        }).ToArray();
        return (item, period, price) => chosen.In(period)[item].HedgingPoint * shares[item].At(price);
    }

    public virtual PolicyEvaluator NewEvaluator(WorkMonitor monitor) => new(Centre, PolicyEvaluator.UsualSample(Centre), monitor);

    /// <summary>What a target that binds must also pass. Null if it is only to be met on average.</summary>
    public virtual StressTest? NewStressTest(WorkMonitor monitor) => null;

    /// <summary>The share of profit that may be given up for less stock.</summary>
    protected static double? ToleranceOf(WorkCentre centre)
    {
        var item = centre.Items[0].Item;
        var mayWantYearsOfStock = centre.IsOverloaded && item.Demand is null && !centre.IsCertain;
        return item.Goal.ProfitTolerance ?? (mayWantYearsOfStock ? OverloadTolerance : null);
    }

    /// <summary>All levels scaled down together, giving up no more than that share.</summary>
    protected StockPolicy WithinTolerance(StockPolicy policy, WorkMonitor monitor)
    {
        if (ToleranceOf(Centre) is not (> 0 and var tolerance))
        {
            return policy;
        }

        // The scale runs from 1 to 2, so that the search's relative tolerance is an absolute one.
        var evaluator = NewEvaluator(monitor);
        var best = evaluator.Estimate(policy).Profit;
        bool EarnsEnough(double scale) => evaluator.Estimate(policy.Scaled(scale - 1)).Profit >= best - tolerance * Math.Abs(best);
        return policy.Scaled(Bisection.Least(1, 2, EarnsEnough, 1.0 / (1 << Rounds)) - 1);
    }
}
