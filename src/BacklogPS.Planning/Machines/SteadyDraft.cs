using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Limits;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Planning.Schedules;
using BacklogPS.Solving;

namespace BacklogPS.Planning.Machines;

/// <summary>An item in steady demand on its own machine, which is Core's plant and is solved exactly.</summary>
internal sealed class SteadyDraft : IDraft
{
    /// <summary>
    /// An overloaded machine's optimum can be years of stock that is never reached. Giving up this share of profit brings it down to earth.
    /// </summary>
    private const double OverloadTolerance = 1e-4;

    /// <summary>A level costs a tenth of a microsecond in the paper's plant, and milliseconds in any other.</summary>
    private const int PaperPlantLevels = 256, OtherPlantLevels = 32;

    private const double FloorTolerance = 1e-9, TriedFloorTolerance = 1e-2;

    private readonly DemandForecast _outlook;
    private readonly ExactSolver _solver;
    private readonly LevelFamily _family;
    private readonly Lazy<LevelDemand> _levelDemand;
    private readonly List<StockPlanProblem> _problems = [];

    public SteadyDraft(DemandForecast outlook, WorkMonitor monitor)
    {
        _outlook = outlook;
        var scenario = ScenarioOf(outlook);
        _solver = new ExactSolver(scenario, monitor);
        _family = new LevelFamily(Best(scenario, monitor), _solver);
        _levelDemand = new Lazy<LevelDemand>(() => new LevelDemand(
            level => _family.At(level).Profit, Floor(), Level, scenario.IsPaperPlant ? PaperPlantLevels : OtherPlantLevels));
    }

    public IReadOnlyList<DemandForecast> Items => [_outlook];

    public bool IsSteady => true;

    public double Level => _family.Chosen.HedgingPoint;

    /// <summary>Whether the level meets targets on a model that was only fitted.</summary>
    private bool IsPromiseUnsure => _outlook.HasUnsureTargets && _problems.Count == 0;

    /// <summary>Whether the item's real sales would break a promise that holds on its fitted model.</summary>
    public bool PromisesTooMuch() => IsPromiseUnsure && new Promise(_outlook).BreachBy(_ => Level) is not null;

    public double LevelAt(int item, int period, double price) => price == 0 ? Level : _levelDemand.Value.At(price);

    public Settlement Settle(IReadOnlyList<double[]>? ceilings, WorkMonitor monitor)
    {
        var own = ceilings?[0] ?? [Level];
        var lowest = own.Min();
        if (lowest < own.Max())
        {
            // Other items' seasons take room away for part of the year.
            return new ScheduleDraft(_outlook, monitor).Settle(ceilings, monitor);
        }

        var result = lowest < Level ? _family.At(lowest) : _family.Chosen;
        return new MachineSettlement(new SteadyOutcome(_outlook, result, _solver), _problems);
    }

    private static BacklogScenario ScenarioOf(DemandForecast outlook)
    {
        var item = outlook.Item;
        var scenario = item.AsScenario(outlook.Steady!, item.Operation.UnitsPerDay);
        var isFittedOverload = item.Demand is null && scenario.Regime == CapacityRegime.Overloaded;
        return scenario.WithGoal(item.Goal with
        {
            MaximumHedgingPoint = Numbers.FiniteOrNull(outlook.CeilingIn(0)),
            ProfitTolerance = item.Goal.ProfitTolerance ?? (isFittedOverload ? OverloadTolerance : null),
        });
    }

    /// <summary>
    /// Where only the ceiling stands in a target's way, the ceiling comes nearest. Where no stock would do, the target is set aside.
    /// </summary>
    private HedgingResult Best(BacklogScenario scenario, WorkMonitor monitor)
    {
        HedgingResult? Try(Goal goal)
        {
            try
            {
                return goal == scenario.Goal ? _solver.Optimize() : new ExactSolver(scenario.WithGoal(goal), monitor).Optimize();
            }
            catch (BacklogException fault) when (fault.Id == ModelErrors.TargetUnreachable)
            {
                return null;
            }
        }

        var goal = scenario.Goal;
        if (Try(goal) is { } best)
        {
            return best;
        }

        var needed = goal.MaximumHedgingPoint is null ? null : Try(goal with { MaximumHedgingPoint = null });
        var nearest = needed is null
            ? Try(goal with { MinimumFillRate = null, MinimumDemandFillRate = null, MinimumServiceLevel = null })!
            : _solver.Measure(Policy.AtLevel(goal.MaximumHedgingPoint!.Value));
        _problems.Add(Unreachable(nearest, needed?.HedgingPoint));
        return nearest;
    }

    private StockPlanProblem Unreachable(HedgingResult nearest, double? neededLevel)
    {
        var ceiling = _outlook.Item.Goal.MaximumHedgingPoint == nearest.HedgingPoint ? "MaximumHedgingPoint" : "its shelf life";
        var cause = neededLevel is { } level
            ? $"It would take a level of {Wording.Amount(level)}, and {ceiling} allows {Wording.Amount(nearest.HedgingPoint)}."
            : "No amount of stock gets there. Lower the target or add capacity.";
        return Breach.Of(_outlook, nearest.Measures).First().AsUnreachable(cause);
    }

    /// <summary>The least level that meets the targets that the chosen one was made for, and that real sales would not let down.</summary>
    private double Floor()
    {
        var targets = _family.Chosen.Scenario.Goal.Targets().ToList();
        bool MeetsAll(double level) => targets.TrueForAll(target => target.ValueIn(_family.At(level).Measures) >= target.Minimum);
        var least = Bisection.Least(0, Level, MeetsAll, FloorTolerance);
        if (!IsPromiseUnsure)
        {
            return least;
        }

        var promise = new Promise(_outlook);
        return Bisection.Least(least, Level, level => promise.BreachBy(_ => level) is null, TriedFloorTolerance);
    }
}
