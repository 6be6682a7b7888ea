using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Simulation;
using BacklogPS.Solving;

namespace BacklogPS.Planning.Policies.Exact;

/// <summary>Steady demand on a dedicated resource is Core's plant, and is solved exactly.</summary>
internal sealed class ExactMethod : PolicyMethod
{
    /// <summary>A level costs a tenth of a microsecond in the paper's plant, and milliseconds in any other.</summary>
    private const int PaperPlantLevels = 256, OtherPlantLevels = 32;

    /// <summary>Service is pursued to 2⁸ times the stock that matters to the plant, starting from steps of 2⁻⁴ times that.</summary>
    private const int DoublingsAbove = 8, DoublingsBelow = 4;

    private readonly ItemModel _item;
    private readonly ExactSolver _solver;
    private readonly HedgingResult _best;

    /// <summary>Around Core's own answer to the targets, where they bind and can be met.</summary>
    private readonly LevelFamily _family;

    public ExactMethod(WorkCentre centre, WorkMonitor monitor)
        : base(centre)
    {
        _item = centre.Items[0];
        var goal = _item.Item.Goal with
        {
            MaximumHedgingPoint = Numbers.FiniteOrNull(_item.Forecast.CeilingIn(0)),
            ProfitTolerance = ToleranceOf(centre),
        };
        var plant = _item.AsScenario(_item.Forecast.Steady!).WithGoal(goal);
        var free = goal with { MinimumFillRate = null, MinimumDemandFillRate = null, MinimumServiceLevel = null };
        _solver = new ExactSolver(plant.WithGoal(free), monitor);
        _best = _solver.Optimize();
        var isServed = TargetSearch.Missed(goal.Targets(), Performance.Of(_best.Measures)) is null;
        _family = new LevelFamily(isServed ? _best : ForTargets(plant, monitor) ?? _best, _solver);
        MostProfitable = StockPolicy.Of(centre, _best.HedgingPoint);
    }

    public override StockPolicy MostProfitable { get; }

    /// <summary>Whether the method can be used: neither demand nor capacity follows a calendar.</summary>
    public static bool Fits(WorkCentre centre) =>
        centre is { IsDedicated: true, Items: [{ Forecast.Steady: not null } item] } && (centre.IsSteady || item.Mean == 0);

    public override IEnumerable<PolicyRange> WaysToRaise(WorkMonitor monitor)
    {
        double Extra(double position) =>
            _family.Reach * (Math.Pow(2, (DoublingsAbove + DoublingsBelow) * position) - 1) / (1 << DoublingsBelow);
        var (least, ceiling) = (_family.Chosen.HedgingPoint, _item.Forecast.CeilingIn(0));
        yield return positions => StockPolicy.Of(Centre, Math.Min(least + Extra(positions[0]), ceiling));
    }

    public override PricedLevel AtPrice(StockPolicy chosen, double[] leastShares, WorkMonitor monitor)
    {
        var (top, steps) = (chosen.In(0)[0].HedgingPoint, _best.Scenario.IsPaperPlant ? PaperPlantLevels : OtherPlantLevels);
        var levels = new LevelAtPrice(level => _family.At(level).Profit, leastShares[0] * top, top, steps);
        return (_, _, price) => levels.At(price);
    }

    public override PolicyEvaluator NewEvaluator(WorkMonitor monitor) => new ExactEvaluator(Centre, Measure, _solver, monitor);

    /// <summary>
    /// The solver is exact only for the fitted model. Where the level of demand is in doubt, real sales must not break its promise.
    /// </summary>
    public override StressTest? NewStressTest(WorkMonitor monitor)
    {
        var realSales = new PolicyEvaluator(Centre, PolicyEvaluator.UsualSample(Centre) with { Caution = Caution.Full }, monitor);
        return _item.Forecast.LevelDoubt > 0 ? new StressTest(realSales, TargetSettings.Leeway) : null;
    }

    private static HedgingResult? ForTargets(BacklogScenario plant, WorkMonitor monitor)
    {
        try
        {
            return new ExactSolver(plant, monitor).Optimize();
        }
        catch (BacklogException fault) when (fault.Id == ModelErrors.TargetUnreachable)
        {
            return null;
        }
    }

    /// <summary>The long-run figures of a policy that has one level for all periods.</summary>
    private HedgingResult Measure(StockPolicy policy) => policy.In(0)[0].HedgingPoint switch
    {
        _ when policy == MostProfitable => _best,
        var level when policy.IsCurrent => _solver.Measure(Policy.AtLevel(level)),
        var level when level == _family.Chosen.HedgingPoint => _family.Chosen,
        var level => _family.At(level),
    };
}
