using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Machines;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Schedules;

/// <summary>The moving hedging point of an item on its own machine, where demand or capacity follows a calendar.</summary>
internal sealed class ScheduleDraft : IDraft
{
    /// <summary>
    /// An overloaded machine's best level can be months of stock that is never reached. Giving up this share of profit brings it down.
    /// </summary>
    private const double OverloadTolerance = 1e-4;

    /// <summary>A smaller doubt about the level of demand is seldom why a target is out of reach.</summary>
    private const double NotableDoubt = 0.1;

    private readonly Workshop _shop;
    private readonly double[] _levels;
    private readonly Verdict _verdict;
    private readonly Lazy<PriceLadder> _ladder;
    private readonly List<StockPlanProblem> _problems;

    /// <summary>The item's goal, less any targets that no stock would meet.</summary>
    private Goal _goal;

    public ScheduleDraft(DemandForecast outlook, WorkMonitor monitor, double leastLevel = 0)
    {
        (_shop, _goal) = (new Workshop(outlook), outlook.Item.Goal);
        var scheduler = _shop.NewScheduler();
        var trials = new Trials(_shop, scheduler.Conditions);
        var (levels, shortfall) = Choose(scheduler, trials, monitor);
        _levels = Array.ConvertAll(levels, level => Math.Max(level, leastLevel));
        _verdict = trials.Judge(_levels);
        _problems = shortfall is null ? [] : [Unreachable(shortfall)];
        _ladder = NewLadder(monitor.WithoutProgress());
    }

    public IReadOnlyList<DemandForecast> Items => [_shop.DemandForecast];

    public bool IsSteady => false;

    private PlanItem Item => _shop.DemandForecast.Item;

    private PlanFrame Frame => _shop.DemandForecast.Frame;

    public double LevelAt(int item, int period, double price) => price == 0 ? _levels[period] : _ladder.Value.LevelAt(period, price);

    public Settlement Settle(IReadOnlyList<double[]>? ceilings, WorkMonitor monitor)
    {
        var levels = ceilings is null ? _levels : [.. _levels.Zip(ceilings[0], Math.Min)];
        var verdict = levels.SequenceEqual(_levels) ? _verdict : _shop.NewTrials().Judge(levels);
        return new MachineSettlement(new ScheduleOutcome(_shop, levels, verdict), _problems);
    }

    /// <summary>Where only a ceiling bars a target, the ceiling comes nearest. Where no stock would do, the target is set aside.</summary>
    private (double[] Levels, Shortfall? Shortfall) Choose(Scheduler scheduler, Trials trials, WorkMonitor monitor)
    {
        var (stakes, isOverloaded) = (Stakes.Of(Item), IsOverloaded(scheduler.Conditions));
        var (search, best) = (new GoalSearch(trials, _goal, monitor), scheduler.Levels(stakes, monitor));
        var isFittedOverload = isOverloaded && !_shop.Noise.IsCertain && Item.Demand is null;
        var tolerance = _goal.ProfitTolerance ?? (isFittedOverload ? OverloadTolerance : 0);
        double[] Tolerable() => tolerance > 0 ? new GoalSearch(trials, _goal, monitor).Lower(best, tolerance) : best;

        if (search.Meets(best))
        {
            return (WithMargin(Tolerable(), scheduler, monitor), null);
        }

        var (raised, isMet) = search.Raise(best, scheduler, stakes);
        if (isMet)
        {
            return (WithMargin(raised, scheduler, monitor), null);
        }

        var capped = raised.Take(Frame.YearPeriods).Where((level, period) => level >= scheduler.Conditions.Ceiling[period]);
        var isCapped = capped.Any(level => level > 0) || _goal.MaximumHedgingPoint == 0;
        var shortfall = new Shortfall(trials.Judge(raised).Measures, isCapped && !isOverloaded);
        if (shortfall.IsHeldDown)
        {
            return (raised, shortfall);
        }

        _goal = Goal.None;
        return (isOverloaded ? Tolerable() : search.Effort(scheduler, stakes), shortfall);
    }

    /// <summary>
    /// A target that is just met on average is missed about every other year, and a year's level is the error that does not average out.
    /// So it is to hold in a busier year too, as far as that stock is worth its cost.
    /// </summary>
    private double[] WithMargin(double[] levels, Scheduler scheduler, WorkMonitor monitor) => _shop.DemandForecast.HasUnsureTargets
        ? new GoalSearch(_shop.Busier().NewTrials(), _goal, monitor).Approach(levels, scheduler, Stakes.Of(Item))
        : levels;

    /// <summary>It is an error if, on top of that, the backlog would grow without end.</summary>
    private bool IsOverloaded(Conditions conditions)
    {
        var demand = conditions.Demand.Take(Frame.YearPeriods).Average();
        var openShare = conditions.Capacity.Take(Frame.YearPeriods).Average() / _shop.Plant.Capacity;
        var isOverloaded = Balance.Exceeds(demand, _shop.Plant.MeanCapacity * openShare);
        if (isOverloaded && openShare > 0)
        {
            SteadyState.Require(_shop.Plant, _shop.Plant.BacklogCurve, demand / openShare, demand / openShare);
        }

        return isOverloaded;
    }

    /// <summary>A method of its own, so that what waits to be asked for holds on to no scheduler and no trials.</summary>
    private Lazy<PriceLadder> NewLadder(WorkMonitor monitor) => new(() =>
    {
        var floor = _goal.HasTargets ? new GoalSearch(_shop.NewTrials(), _goal, monitor).Least(_levels) : new double[_levels.Length];
        return new PriceLadder(_shop, _levels, floor, monitor);
    });

    private StockPlanProblem Unreachable(Shortfall shortfall)
    {
        var nearest = Breach.Of(_shop.DemandForecast, shortfall.Nearest).First();
        var reached = nearest.Target.ValueIn(_verdict.Measures);
        var isAtMaximum = Item.ShelfLife is null || _levels.Max() >= Item.Goal.MaximumHedgingPoint;
        var doubt = _shop.DemandForecast.LevelDoubt >= NotableDoubt
            ? $", allowing for a year's demand that is {Math.Round(100 * _shop.DemandForecast.LevelDoubt):0}% off its forecast"
            : "";
        var cause = shortfall.IsHeldDown
            ? $"{(isAtMaximum ? "MaximumHedgingPoint" : "Its shelf life")} allows no more stock when it is needed."
            : $"The highest levels tried give about {Wording.Percent(Math.Max(nearest.Reached, reached))}{doubt}. "
                + "Lower the target or add capacity.";
        return (nearest with { Reached = reached }).AsUnreachable(cause);
    }

    /// <summary>The best service that could be had, and whether a ceiling is what keeps it from the target.</summary>
    private sealed record Shortfall(Measures Nearest, bool IsHeldDown);
}
