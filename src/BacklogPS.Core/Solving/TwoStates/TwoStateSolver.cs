using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Solving.Common;

namespace BacklogPS.Solving.TwoStates;

/// <summary>The paper's plant in closed form. The backlog side is solved once, and each level then costs one exponential.</summary>
internal sealed class TwoStateSolver : IPlantSolver
{
    /// <summary>This many decay lengths of stock make a stockout rarer than a double can show.</summary>
    private const double EndlessInDecayLengths = 750;

    /// <summary>An exponent below this share of its terms is their rounding error.</summary>
    private const double ExponentRounding = 1e-15;

    private readonly BacklogScenario _scenario;
    private readonly TwoStateDemand _demand;
    private readonly CapacityRegime _regime;
    private readonly Drifts _inStock;
    private readonly Stockout _stockout;
    private readonly double _entryFlux;

    public TwoStateSolver(BacklogScenario scenario)
    {
        _scenario = scenario;
        _demand = scenario.Inputs.TwoStates!.Value;
        _regime = scenario.Regime;
        _inStock = Drifts.At(0, _demand, scenario.Capacity);
        if (_regime != CapacityRegime.Ample)
        {
            var curve = scenario.BacklogCurve;
            SteadyState.Require(scenario, curve);
            _stockout = curve is StepCurve steps
                ? SteppedBacklog.Solve(steps, _demand, scenario.Capacity)
                : SmoothBacklog.Solve((SmoothCurve)curve, _demand, scenario.Capacity);
            _entryFlux = Math.Exp(_stockout.LogEntryFlux);
        }
    }

    private double StockoutCost =>
        (_scenario.UnitProfit + _scenario.LostSalePenalty) * _stockout.LostSales + _scenario.BacklogCost * _stockout.Backlog;

    /// <summary>A stockout and the wait at zero stock for the next one: N₀ in the optimality equation.</summary>
    private double CycleWithoutStock => _stockout.Duration + _entryFlux / _demand.LowToHigh;

    public Measures Measure(Policy policy) => Measure(policy.HedgingPoint);

    public Policy Optimize(Goal goal)
    {
        var best = BestLevel();
        var level = LevelSearch.IsNeeded(goal, best) ? new LevelSearch(Measure, EndlessLevel()).Find(goal, best) : best;
        var hasMargin = level == best && _scenario.StockMatters && !goal.SingleLevel;
        return Policy.AtLevel(level, hasMargin ? best + HighDemandMargin(best) : null);
    }

    public SurplusDistribution Distribute(Policy policy) => TwoStateDistribution.Of(_scenario, policy.HedgingPoint);

    /// <summary>Infinite where stock helps and costs nothing.</summary>
    private double BestLevel()
    {
        if (!_scenario.StockMatters || StockoutCost == 0)
        {
            return 0;
        }

        var target = StockoutCost / _scenario.HoldingCost - CycleWithoutStock * _inStock.Down / _demand.Switching;
        var curvature = _entryFlux * _demand.Switching / (_inStock.Down * _demand.LowToHigh);
        if (_scenario.HoldingCost == 0)
        {
            return double.PositiveInfinity;
        }

        return target <= 0 ? 0 : OptimalityEquations.HedgingPoint(CycleWithoutStock, curvature, _inStock.Exponent(_demand), target);
    }

    private double HighDemandMargin(double best)
    {
        var worthOfStock = best > 0
            ? _scenario.HoldingCost / _demand.LowToHigh
            : StockoutCost / CycleWithoutStock * _demand.Switching / (_demand.LowToHigh * _inStock.Down);
        return OptimalityEquations.HighDemandMargin(_demand, _inStock.Down, _scenario.HoldingCost, worthOfStock);
    }

    private double EndlessLevel() => _scenario.StockMatters
        ? EndlessInDecayLengths / Math.Max(Math.Abs(_inStock.Exponent(_demand)), ExponentRounding * _demand.HighToLow / _inStock.Down)
        : 0;

    private Measures Measure(double level) => _regime switch
    {
        CapacityRegime.Ample => new Measures(_scenario, _demand.Mean, 0, _demand.Mean, 1, level, 0)
        {
            LowerBound = level,
            ProbabilityAtHedgingPoint = 1,
            ProbabilityAtLowerBound = 1,
            MeanStockoutDuration = 0,
        },
        CapacityRegime.Saturated => MeasureSaturated(),
        _ => MeasureWithStock(level),
    };

    private Measures MeasureWithStock(double level)
    {
        // The flux is e^(ηx) times its value at 0. The larger end sets the unit, so nothing overflows.
        var exponent = _inStock.Exponent(_demand);
        var decay = Exponentials.Decay(-Math.Abs(exponent) * level);
        var (backlogWeight, topFlux, integral, moment) = exponent > 0
            ? (decay.End, _entryFlux, decay.Mass, decay.Mass - decay.Moment)
            : (1, _entryFlux * decay.End, decay.Mass, decay.Moment);
        integral *= _entryFlux * level;
        moment *= _entryFlux * level * level;

        double rising = integral / _inStock.Up, falling = integral / _inStock.Down, atTop = topFlux / _demand.LowToHigh;
        double inBacklog = backlogWeight * _stockout.Duration, atBottom = backlogWeight * _stockout.TimeAtDeepest;
        var total = atTop + rising + falling + inBacklog;
        var endsAtZero = _stockout.Deepest == 0;
        var isOnePoint = endsAtZero && level == 0;
        var filled = _demand.Low * (atTop + rising) + _demand.High * falling + (endsAtZero ? _scenario.Capacity * atBottom : 0);
        return new Measures(
            _scenario,
            throughput: (_demand.Low * atTop + _scenario.Capacity * (rising + falling + inBacklog)) / total,
            lostSalesRate: backlogWeight * _stockout.LostSales / total,
            filledRate: filled / total,
            fillRate: (atTop + rising + falling) / total,
            averageInventory: (level * atTop + moment / _inStock.Up + moment / _inStock.Down) / total,
            averageBacklog: backlogWeight * _stockout.Backlog / total)
        {
            LowerBound = Numbers.FiniteOrNull(0 - _stockout.Deepest),
            ProbabilityAtHedgingPoint = isOnePoint ? 1 : atTop / total,
            ProbabilityAtLowerBound = isOnePoint ? 1 : atBottom / total,
            MeanStockoutDuration = Numbers.FiniteOrNull(_stockout.Duration / _entryFlux),
        };
    }

    /// <summary>Stock is never built. In low demand the backlog rests at its shallowest, where sales equal capacity.</summary>
    private Measures MeasureSaturated()
    {
        var atTop = _entryFlux / _demand.LowToHigh;
        var total = CycleWithoutStock;
        var atZero = (_stockout.Shallowest == 0 ? atTop : 0) + (_stockout.Deepest == 0 ? _stockout.TimeAtDeepest : 0);
        var lowShortfall = Balance.Exceeds(_demand.Low, _scenario.Capacity) ? _demand.Low - _scenario.Capacity : 0;
        return new Measures(
            _scenario,
            throughput: _scenario.Capacity,
            lostSalesRate: (_stockout.LostSales + atTop * lowShortfall) / total,
            filledRate: _scenario.Capacity * atZero / total,
            fillRate: _stockout.Shallowest == 0 && lowShortfall == 0 ? atTop / total : 0,
            averageInventory: 0,
            averageBacklog: (_stockout.Backlog + atTop * _stockout.Shallowest) / total)
        {
            LowerBound = Numbers.FiniteOrNull(0 - _stockout.Deepest),
            ProbabilityAtLowerBound = _stockout.Shallowest == _stockout.Deepest ? 1 : _stockout.TimeAtDeepest / total,
        };
    }
}
