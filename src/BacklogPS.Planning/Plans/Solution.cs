using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Limits;
using BacklogPS.Planning.Lines;
using BacklogPS.Planning.Machines;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Plans;

/// <summary>
/// A factory's levels, in four steps: each item's outlook, a draft for each line and machine, the shared limits, and the settlements.
/// Both a plan and a backtest come through here. An item that fails a step becomes a problem, and the others go on.
/// </summary>
internal sealed class Solution
{
    public Solution(Factory factory, WorkMonitor monitor)
    {
        var outlooks = Forecaster.ForAll(factory, monitor.Part(0, 0.2));
        var drafts = Each(
            Groups(outlooks, outlook => outlook.Item),
            (group, own) => DraftOf(group, factory, own),
            group => group.Select(outlook => outlook.Item),
            monitor.Part(0.2, 0.7));
        Limits = new SharedLimits(factory, drafts, monitor.Part(0.7, 0.8));
        Settlements = Each(
            drafts,
            (draft, own) => draft.Settle(Limits.CeilingsFor(draft), own),
            draft => draft.Items.Select(outlook => outlook.Item),
            monitor.Part(0.8, 1));
    }

    public List<Settlement> Settlements { get; }

    public SharedLimits Limits { get; }

    /// <summary>One for each item that has no plan.</summary>
    public List<StockPlanProblem> Failures { get; } = [];

    /// <summary>The items that share a capacity: those of a line together, and each of the others alone.</summary>
    public static List<List<T>> Groups<T>(IEnumerable<T> things, Func<T, PlanItem> itemOf) =>
        [.. things.GroupBy(thing => CapacityOf(itemOf(thing))).Select(Enumerable.ToList)];

    /// <summary>One step for many things at once. Those that it fails for are left out, with a problem for each of their items.</summary>
    public List<TResult> Each<T, TResult>(
        IReadOnlyList<T> things, Func<T, WorkMonitor, TResult> step, Func<T, IEnumerable<PlanItem>> itemsOf, WorkMonitor monitor)
        where TResult : class
    {
        (TResult? Result, BacklogException? Fault) Try(T thing, WorkMonitor own)
        {
            try
            {
                own.ThrowIfStopped();
                return (step(thing, own), null);
            }
            catch (BacklogException fault)
            {
                return (null, fault);
            }
        }

        var tries = ParallelWork.Map(things, Try, monitor);
        for (var index = 0; index < tries.Length; index++)
        {
            if (tries[index].Fault is { } fault)
            {
                Failures.AddRange(itemsOf(things[index]).Select(item => Unplanned(item, fault)));
            }
        }

        return [.. tries.Select(one => one.Result).OfType<TResult>()];
    }

    private static (string? Line, string? Machine) CapacityOf(PlanItem item) => (item.Operation.Line, item.Operation.Line is null ? item.Name : null);

    private static IDraft DraftOf(List<DemandForecast> group, Factory factory, WorkMonitor monitor) => group[0].Item.Operation is { Line: not null } place
        ? new LineDraft(factory.Lines.Single(line => line.Name == place.Line), group, monitor)
        : MachineDraft.Of(group[0], monitor);

    private static StockPlanProblem Unplanned(PlanItem item, BacklogException fault) => new(
        item.Name,
        fault.Id == ModelErrors.NoSteadyState ? ProblemKind.Overloaded : ProblemKind.CannotPlan,
        $"It has no plan. {fault.Message}",
        (Sales.PerYear(item.History) ?? item.Demand?.MeanDemand * TimeSpans.Year) * item.UnitProfit);
}
