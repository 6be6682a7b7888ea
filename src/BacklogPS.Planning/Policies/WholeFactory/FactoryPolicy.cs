using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies.Buying;
using BacklogPS.Planning.Policies.DynamicProgramme;
using BacklogPS.Planning.Policies.Exact;
using BacklogPS.Planning.Policies.LineTuning;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Policies.WholeFactory;

/// <summary>
/// A factory's levels, in three steps: each item's forecast, a policy for each work centre, and the limits that they share. Both a plan
/// and a backtest come through here. A centre that fails a step becomes a problem for each of its items, and the others go on.
/// </summary>
internal sealed class FactoryPolicy
{
    /// <param name="factory">With its items in <see cref="CanonicalOrder"/>.</param>
    /// <param name="monitor">For progress and stopping.</param>
    /// <param name="choose">Stands in for <see cref="Choose"/>, where a caller knows some answers already.</param>
    /// <param name="forecaster">One that has learnt from a larger factory, of which this is a part.</param>
    public FactoryPolicy(
        Factory factory, WorkMonitor monitor, Func<WorkCentre, WorkMonitor, ChosenPolicy>? choose = null, Forecaster? forecaster = null)
    {
        var sales = forecaster?.ForPart(factory, monitor.Part(0, 0.2)) ?? Forecaster.ForAll(factory, monitor.Part(0, 0.2));
        var bill = new BillOfMaterials(factory.Items);
        List<ChosenPolicy> Plan(IEnumerable<DemandForecast> forecasts, WorkMonitor part) => Each(
            Groups(forecasts, forecast => forecast.Item),
            (group, own) => (choose ?? Choose)(new WorkCentre(factory.ResourceOf(group[0].Item), group), own),
            group => group.Select(forecast => forecast.Item),
            part);

        // What is made comes first, since the size of its runs decides how unevenly its materials are taken.
        var isMade = factory.Items.Select(item => !item.Operation.IsBought).ToList();
        var split = 0.2 + 0.6 * isMade.Count(made => made) / Math.Max(isMade.Count, 1);
        var forecasts = DependentDemand.AddTo(sales, bill, item => factory.Items[item].Operation.SmallestOrder);
        var free = Plan(forecasts.Where((_, item) => isMade[item]), monitor.Part(0.2, split));
        var runs = UsualRuns(bill.IsEmpty ? [] : free);
        forecasts = DependentDemand.AddTo(
            sales, bill, item => Math.Max(runs[factory.Items[item].Name].Sum(), factory.Items[item].Operation.SmallestOrder));
        free.AddRange(Plan(DemandSpread.AddTo(forecasts).Where((_, item) => !isMade[item]), monitor.Part(split, 0.8)));
        Limits = new SharedLimits(factory, free, monitor.WithoutProgress());
        Centres = Limits.Binds ? Each(free, Limits.Apply, monitor.Part(0.8, 0.9)) : free;
        if (factory.PreviousLevels.Count > 0)
        {
            Centres = Calmed(factory.PreviousLevels.ToDictionary(levels => levels.Name), monitor.Part(0.9, 1));
        }
    }

    public List<ChosenPolicy> Centres { get; }

    public SharedLimits Limits { get; }

    /// <summary>One for each item that has no plan.</summary>
    public List<StockPlanProblem> Failures { get; } = [];

    /// <summary>By the most exact method that fits the centre.</summary>
    public static ChosenPolicy Choose(WorkCentre centre, WorkMonitor monitor)
    {
        PolicyMethod method = centre switch
        {
            { Bought: not null } => new BuyingMethod(centre, monitor),
            _ when ExactMethod.Fits(centre) => new ExactMethod(centre, monitor),
            { IsDedicated: true } => new ProgrammeMethod(centre, monitor),
            _ => new LineMethod(centre, monitor.Part(0, 0.8)),
        };
        method = centre is { IsDedicated: true, PrintedDays: not null, IsCertain: false } ? new PrintedMethod(method, monitor) : method;
        return ChosenPolicy.By(method, monitor.WithoutProgress());
    }

    /// <summary>The items that share a resource: those of a line together, and each of the others alone.</summary>
    public static List<List<T>> Groups<T>(IEnumerable<T> things, Func<T, PlanItem> itemOf) =>
    [
        .. things.GroupBy(thing => itemOf(thing) is var item && item.Operation.Line is { } line ? (line, true) : (item.Name, false))
            .Select(Enumerable.ToList),
    ];

    /// <summary>One step for many centres at once. Those that it fails for are left out, with a problem for each of their items.</summary>
    public List<TResult> Each<TResult>(List<ChosenPolicy> centres, Func<ChosenPolicy, WorkMonitor, TResult> step, WorkMonitor monitor)
        where TResult : class => Each(centres, step, chosen => chosen.Centre.Items.Select(item => item.Item), monitor);

    private static ILookup<string, double> UsualRuns(List<ChosenPolicy> centres) => centres
        .SelectMany(chosen => chosen.Centre.Items.Zip(chosen.Policy.In(0), (item, levels) => (item.Item.Name, Levels: levels)))
        .ToLookup(one => one.Name, one => one.Levels.HedgingPoint - one.Levels.ReorderPoint);

    private static StockPlanProblem Unplanned(PlanItem item, BacklogException fault) => new(
        item.Name,
        fault.Id == ModelErrors.NoSteadyState ? ProblemKind.Overloaded : ProblemKind.CannotPlan,
        $"It has no plan. {fault.Message}",
        (Sales.PerYear(item.History) ?? item.Demand?.MeanDemand * TimeSpans.Year) * item.UnitProfit);

    private List<ChosenPolicy> Calmed(Dictionary<string, PreviousLevels> previous, WorkMonitor monitor)
    {
        PreviousLevels? Of(ItemModel item) => previous.TryGetValue(item.Item.Name, out var levels) ? levels : null;
        List<ChosenPolicy> Try(bool mayRise)
        {
            ChosenPolicy Calm(ChosenPolicy chosen, WorkMonitor own) =>
                new CalmLevels(chosen, Array.ConvertAll(chosen.Centre.Items, Of), mayRise).Choose(own);
            return [.. ParallelWork.Map(Centres, Calm, monitor)];
        }

        return Try(mayRise: true) is var calm && Limits.Allow(calm) ? calm : Try(mayRise: false);
    }

    private List<TResult> Each<T, TResult>(
        List<T> things, Func<T, WorkMonitor, TResult> step, Func<T, IEnumerable<PlanItem>> itemsOf, WorkMonitor monitor)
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
                Failures.AddRange(itemsOf(things[index]).Where(item => !Failures.Exists(known => known.Name == item.Name))
                    .Select(item => Unplanned(item, fault)).ToList());
            }
        }

        return [.. tries.Select(one => one.Result).OfType<TResult>()];
    }
}
