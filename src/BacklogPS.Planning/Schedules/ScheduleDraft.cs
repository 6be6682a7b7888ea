using BacklogPS.Planning.Forecasting;
using BacklogPS.Planning.Machines;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Schedules;

/// <summary>The moving hedging point of an item on its own machine, where demand or capacity follows a calendar.</summary>
internal sealed class ScheduleDraft : IDraft
{
    /// <summary>
    /// An overloaded machine's best level can be months of stock that is never reached. Giving up this share of profit brings it down to earth.
    /// </summary>
    private const double OverloadTolerance = 1e-4;

    private readonly Workshop _shop;
    private readonly double[] _levels;
    private readonly Verdict _verdict;
    private readonly Lazy<PriceLadder> _ladder;
    private readonly List<StockPlanProblem> _problems = [];

    public ScheduleDraft(Outlook outlook, WorkMonitor monitor)
    {
        _shop = new Workshop(outlook);
        var (scheduler, stakes, goal) = (_shop.NewScheduler(), Stakes.Of(outlook.Item), outlook.Item.Goal);
        var isOverloaded = IsOverloaded(scheduler.Conditions);
        var trials = new Trials(_shop, scheduler.Conditions);
        var search = new GoalSearch(scheduler, trials, goal, monitor);
        var best = scheduler.Levels(stakes, monitor);
        var (levels, isMet) = search.Meets(best) ? (best, true) : search.Raise(best, stakes);
        var nearest = isMet ? null : trials.Judge(levels).Measures;
        var isHeldDown = !isMet && IsHeldDown(levels, scheduler.Conditions, isOverloaded);
        if (!isMet && !isHeldDown)
        {
            (levels, goal) = (isOverloaded ? best : search.Effort(stakes), Goal.None with { ProfitTolerance = goal.ProfitTolerance });
        }

        var tolerance = goal.ProfitTolerance ?? (isOverloaded && !_shop.Noise.IsCertain && Item.Demand is null ? OverloadTolerance : 0);
        _levels = levels == best && tolerance > 0 ? new GoalSearch(scheduler, trials, goal, monitor).Lower(best, tolerance) : levels;
        _verdict = trials.Judge(_levels);
        if (nearest is not null)
        {
            _problems.Add(Unreachable(nearest, isHeldDown));
        }

        _ladder = NewLadder(goal, isRaised: levels != best, monitor.WithoutProgress());
    }

    public IReadOnlyList<Outlook> Items => [_shop.Outlook];

    public bool IsSteady => false;

    private PlanItem Item => _shop.Outlook.Item;

    public double LevelAt(int item, int period, double price) => price == 0 ? _levels[period] : _ladder.Value.LevelAt(period, price);

    public Settlement Settle(IReadOnlyList<double[]>? ceilings, WorkMonitor monitor)
    {
        var levels = ceilings is null ? _levels : [.. _levels.Zip(ceilings[0], Math.Min)];
        var verdict = levels.SequenceEqual(_levels) ? _verdict : _shop.NewTrials().Judge(levels);
        return new MachineSettlement(new ScheduleOutcome(_shop, levels, verdict), _problems);
    }

    /// <summary>It is an error if, on top of that, the backlog would grow without end.</summary>
    private bool IsOverloaded(Conditions conditions)
    {
        var year = _shop.Outlook.Frame.YearPeriods;
        var (demand, openShare) = (conditions.Demand.Take(year).Average(), conditions.Capacity.Take(year).Average() / _shop.Plant.Capacity);
        if (openShare > 0 && !_shop.Noise.IsCertain)
        {
            SteadyState.Require(_shop.Plant, _shop.Plant.BacklogCurve, demand / openShare, double.MaxValue);
        }

        return Balance.Exceeds(demand, _shop.Plant.MeanCapacity * openShare);
    }

    /// <summary>Where only the ceiling stands in a target's way, the ceiling comes nearest. Where no stock would do, the target is set aside.</summary>
    private bool IsHeldDown(double[] levels, Conditions conditions, bool isOverloaded) =>
        !isOverloaded && levels.Take(_shop.Outlook.Frame.YearPeriods).Where((level, period) => level > 0 && level >= conditions.Ceiling[period]).Any();

    /// <summary>A method of its own, so that what waits to be asked for holds on to no scheduler and no trials.</summary>
    private Lazy<PriceLadder> NewLadder(Goal goal, bool isRaised, WorkMonitor monitor) => new(() =>
    {
        var floor = isRaised ? _levels
            : goal.HasTargets ? new GoalSearch(_shop.NewScheduler(), _shop.NewTrials(), goal, monitor).Lower(_levels, null)
            : new double[_levels.Length];
        return new PriceLadder(_shop, _levels, floor, monitor);
    });

    private StockPlanProblem Unreachable(Measures nearest, bool isHeldDown)
    {
        var target = Item.Goal.Targets().OrderByDescending(one => one.Minimum - one.ValueIn(nearest)).First();
        var reached = target.ValueIn(_verdict.Measures);
        var ceiling = Item.ShelfLife is null || _levels.Max() >= Item.Goal.MaximumHedgingPoint ? "MaximumHedgingPoint" : "Its shelf life";
        var cause = isHeldDown
            ? $"{ceiling} allows no more stock when it is needed."
            : $"Even far more stock would give only about {Wording.Percent(target.ValueIn(nearest))}. Lower the target or add capacity.";
        return new StockPlanProblem(
            Item.Name,
            ProblemKind.TargetUnreachable,
            $"Its Minimum{target.Measure} of {Wording.Percent(target.Minimum)} cannot be met: the plan reaches {Wording.Percent(reached)}. {cause}",
            Math.Max(target.Minimum - reached, 0) * _shop.Outlook.MeanDemand * Item.UnitProfit * TimeSpans.Year);
    }
}
