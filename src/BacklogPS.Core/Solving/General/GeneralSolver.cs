using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Solving.Common;

namespace BacklogPS.Solving.General;

/// <summary>Any number of demand states, and a machine that may fail. docs/architecture.md outlines the method.</summary>
internal sealed class GeneralSolver : IPlantSolver
{
    /// <summary>This many typical spells' worth of stock is as good as endless, even when demand equals capacity on average.</summary>
    private const double EndlessInTypicalStocks = 1e12;

    private const double LevelTolerance = 1e-11;

    private readonly GeneralPlant _plant;
    private readonly ThresholdSearch _search;

    public GeneralSolver(BacklogScenario scenario, WorkMonitor monitor)
    {
        _plant = new GeneralPlant(scenario, monitor);
        _search = new ThresholdSearch(_plant);
    }

    private BacklogScenario Scenario => _plant.Scenario;

    public Measures Measure(Policy policy) => _plant.Measure(policy);

    public SurplusDistribution Distribute(Policy policy) => _plant.Distribute(policy);

    public Policy Optimize(Goal goal)
    {
        var endless = Scenario.StockMatters ? EndlessInTypicalStocks * _plant.States.TypicalStock() : 0;
        var levels = new LevelSearch(level => Measure(Policy.AtLevel(level)), endless) { Tolerance = LevelTolerance };
        if (goal.SingleLevel || Scenario.HoldingCost == 0 || Scenario.Regime == CapacityRegime.Ample)
        {
            return Policy.AtLevel(levels.Find(goal, Scenario.StockMatters ? BestLevel() : 0));
        }

        // No policy gives better service under a maximum than keeping that much in every state.
        var leastMaximum = levels.LeastMeetingTargets(goal);
        var targets = new TargetSearch(_plant, _search, goal);
        var best = targets.BestUnder(goal.MaximumHedgingPoint ?? double.PositiveInfinity, leastMaximum);
        if (goal.ProfitTolerance is not > 0 || best.HedgingPoint <= leastMaximum)
        {
            return best;
        }

        var acceptable = LevelSearch.AcceptableProfit(goal, Measure(best).Profit);
        var lowest = best;
        double Slack(double maximum)
        {
            var policy = maximum >= best.HedgingPoint ? best : targets.BestUnder(maximum, leastMaximum);
            var slack = Measure(policy).Profit - acceptable;
            lowest = slack >= 0 && policy.HedgingPoint < lowest.HedgingPoint ? policy : lowest;
            return slack;
        }

        if (Slack(leastMaximum) < 0)
        {
            Bisection.Root(Slack, leastMaximum, best.HedgingPoint, LevelTolerance);
        }

        return lowest;
    }

    private double BestLevel()
    {
        if (Scenario.HoldingCost > 0)
        {
            return _search.BestLevel(_search.Prices());
        }

        var withoutStock = Measure(Policy.AtLevel(0));
        var cost = (Scenario.UnitProfit + Scenario.LostSalePenalty) * withoutStock.LostSalesRate
            + Scenario.BacklogCost * withoutStock.AverageBacklog;
        return cost > 0 ? double.PositiveInfinity : 0;
    }
}
