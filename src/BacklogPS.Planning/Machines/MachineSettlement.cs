using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Planning.Schedules;

namespace BacklogPS.Planning.Machines;

/// <summary>The finished plan for an item on its own machine, however its levels were found.</summary>
internal sealed class MachineSettlement(ItemOutcome outcome, IReadOnlyList<StockPlanProblem> problems) : Settlement
{
    public override IReadOnlyList<ItemOutcome> Items { get; } = [outcome];

    private PlanItem Item => outcome.DemandForecast.Item;

    private PlanFrame Frame => outcome.DemandForecast.Frame;

    /// <summary>Its capacity, costs and customers. Demand comes from outside.</summary>
    private BacklogScenario Plant => Item.AsScenario(DemandModel.Constant(0), Item.Operation.UnitsPerDay);

    /// <summary>Without today's stock there is nothing to start from.</summary>
    public override IReadOnlyList<ProductionOrder> Orders(WorkMonitor monitor) =>
        Item.OnHand is { } onHand ? new MachineOrders(outcome, Plant).From(onHand) : [];

    public override IEnumerable<StockPlanProblem> Problems(WorkMonitor monitor) =>
        new[] { Overload(), Unstocked() }.OfType<StockPlanProblem>().Concat(problems);

    public override Playback Play(IReadOnlyList<Stage> stages, bool startsEmpty, WorkMonitor monitor) =>
        new([new MachineReplay(Plant, stages, startsEmpty ? 0 : outcome.LevelIn(0), monitor).All()], []);

    /// <summary>The plan's service is that of a year which opens with its stock built. Today's may be too far behind to catch up.</summary>
    private StockPlanProblem? Unstocked()
    {
        if (problems.Count > 0 || !Item.Goal.HasTargets || Item.OnHand is not { } onHand || onHand >= outcome.LevelIn(0))
        {
            return null;
        }

        var promise = new Promise(outcome.DemandForecast);
        return promise.BreachBy(outcome.LevelIn, onHand) is { } breach && promise.BreachBy(outcome.LevelIn) is null
            ? breach.AsUnstocked(onHand)
            : null;
    }

    private StockPlanProblem? Overload()
    {
        var openShare = Frame.HasEvenCapacity ? 1 : Frame.Calendar.OpenShare(Frame.Year);
        var (capacity, demand) = (Plant.MeanCapacity * openShare, outcome.DemandForecast.MeanDemand);
        if (!Balance.Exceeds(demand, capacity))
        {
            return null;
        }

        static string Weekly(double daily) => Wording.Amount(daily * TimeSpans.Week);

        var lostShare = Math.Max(1 - outcome.Proposed.ServiceLevel, 1 - capacity / demand);
        return new StockPlanProblem(
            Item.Name,
            ProblemKind.Overloaded,
            $"Demand of {Weekly(demand)} a week is above its capacity of {Weekly(capacity)}, so about {Wording.Percent(lostShare)} of it "
            + "goes unsold whatever the stock. Add capacity, or check the figure and its unit.",
            lostShare * demand * Item.UnitProfit * TimeSpans.Year);
    }
}
