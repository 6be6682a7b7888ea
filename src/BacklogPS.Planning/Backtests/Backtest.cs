using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.WholeFactory;

namespace BacklogPS.Planning.Backtests;

/// <summary>Goes back in time, plans from the past alone, plays the real demand, and plans again.</summary>
internal sealed class Backtest
{
    /// <summary>Whole weeks, so that every plan starts on the same weekday, and about as often as levels are reviewed.</summary>
    private const int UsualDaysBetweenPlans = 28;

    private readonly StockPlan _plan;
    private readonly bool _startsEmpty;
    private readonly PlayedDemand _sales;

    /// <summary>The periods at which plans are made, and then the end. They count from the real plan's start.</summary>
    private readonly int[] _cuts;

    public Backtest(StockPlan plan, DateTime? from, double? everyDays, bool startsEmpty)
    {
        (_plan, _startsEmpty) = (plan, startsEmpty);
        var every = Math.Min(Frame.PeriodsIn(everyDays ?? UsualDaysBetweenPlans), Frame.YearPeriods);
        if (everyDays > TimeSpans.Year)
        {
            throw ModelErrors.ValueOutOfRange.Because("-Every must be a year or less, since a plan's figures are for one year.");
        }

        var (first, end) = Span(from);
        _cuts = [.. Enumerable.Range(0, (end - first + every - 1) / every).Select(index => first + index * every), end];
        _sales = new PlayedDemand([.. plan.Items.Select(row => row.Details.Item)], Frame, first, end);
    }

    private PlanFrame Frame => _plan.Factory.Frame;

    public StockBacktest Run(WorkMonitor monitor)
    {
        var planned = _plan.Items.Select(row => row.Details.Item).ToList();
        var problems = planned.Where(item => !_sales.IsKnown(item)).Select(Untestable).ToList();
        var items = planned.FindAll(item => _sales.IsKnown(item) || HoldsPlaceOnLine(item));

        // Only a limit or a bill ties work centres together. Otherwise each is tested alone, and its plans are not all kept at once.
        var groups = Limit.AllOf(_plan.Factory).Count > 0 || _sales.HasBill ? [items] : FactoryPolicy.Groups(items, item => item);
        var parts = new FactoryParts(_plan.Factory with { Items = planned }, [.. _cuts.Take(_cuts.Length - 1)], monitor.WithoutProgress());
        var tested = ParallelWork.Map(groups, (group, own) => Test(group, parts, own), monitor);
        problems.AddRange(tested.SelectMany(group => group.Problems));
        var rows = tested.SelectMany(group => group.Items).ToDictionary(row => row.Name);
        if (rows.Count == 0)
        {
            throw PlanErrors.NothingToTest.Because($"No item could be tested. {problems[0].Name}: {problems[0].Message}");
        }

        return BacktestRows.Whole(
            _plan,
            new DateRange(Frame.StartOf(_cuts[0]), Frame.StartOf(_cuts[_cuts.Length - 1]).AddDays(-1)),
            _cuts.Length - 1,
            [.. items.Where(item => rows.ContainsKey(item.Name)).Select(item => rows[item.Name])],
            tested.SelectMany(group => group.Runs),
            problems);
    }

    private static bool HoldsPlaceOnLine(PlanItem item) => item is { Demand: not null, Operation.Line: not null };

    private static StockPlanProblem Untestable(PlanItem item) => new(item.Name, ProblemKind.NeverSold, HoldsPlaceOnLine(item)
        ? "It has no sales to play, so it takes its place on the line with its mean demand."
        : "It has no sales to play, and is left out of the backtest.");

    /// <summary>Items with constant demand need no history. If no item has one, the horizon is played instead.</summary>
    private (int First, int End) Span(DateTime? from)
    {
        var known = _plan.Items.Max(row => row.Details.Item.History?.Periods) ?? 0;
        if (known == 0)
        {
            return from is null
                ? (0, Frame.ShownPeriods)
                : throw PlanErrors.NothingToTest.Because("The plan has no sales to go back in. Leave out -From.");
        }

        var first = from is { } day ? Frame.PeriodOf(day) : known / 2 - known;
        return first > -known && first < 0 ? (first, 0) : throw PlanErrors.NothingToTest.Because(
            $"A backtest from {Wording.Date(Frame.StartOf(first))} needs sales both before and after that day, and they run from "
            + $"{Wording.Date(Frame.StartOf(-known))} to {Wording.Date(Frame.Start.AddDays(-1))}.");
    }

    /// <summary>Today's levels, like all else of today, are kept from the plans. They are only played beside them.</summary>
    private Tested Test(List<PlanItem> items, FactoryParts parts, WorkMonitor monitor)
    {
        var (factory, byName, repeated) = (parts.Of(items), items.ToDictionary(item => item.Name), new RepeatedPlans());

        // All plans keep the first one's order, so that each item keeps its place in the simulator.
        var order = CanonicalOrder.Of(factory.KnownAt(_cuts[0])).Items;
        factory = factory with { Items = [.. order.Select(item => byName[item.Name] with { CurrentLevel = null })] };
        FactoryPolicy PlanAt(int cut, WorkMonitor own) => new(factory.KnownAt(cut), own, repeated.Choose, parts.ForecasterAt(cut));

        // Lone items are many, and keep all cores busy among them.
        var threads = items.Count > 1 ? Environment.ProcessorCount : 1;
        var plans = ParallelWork.Map(_cuts.Take(_cuts.Length - 1).ToList(), PlanAt, monitor.Part(0, 0.9), threads);
        var played = ParallelWork.Map(
            WholeRuns(plans, byName), (stages, own) => BacktestRows.Of(stages, byName, factory, _startsEmpty, own), monitor.Part(0.9, 1));
        var failures = plans.SelectMany(plan => plan.Failures).GroupBy(problem => problem.Name).Select(same => same.First());
        return new Tested([.. played.SelectMany(one => one.Items)], [.. played.SelectMany(one => one.Runs)], [.. failures]);
    }

    /// <summary>The stages of each work centre. One with an item that some plan failed for cannot be played through.</summary>
    private List<List<Stage>> WholeRuns(FactoryPolicy[] plans, Dictionary<string, PlanItem> byName)
    {
        static IEnumerable<string> NamesIn(ChosenPolicy plan) => plan.Centre.Items.Select(item => item.Item.Name);
        var runs = plans.SelectMany(plan => plan.Centres).GroupBy(plan => string.Join("\n", NamesIn(plan)));
        Stage StageOf(ChosenPolicy plan, int index) => new(plan, [.. NamesIn(plan).Select(name => DemandOf(byName[name], index))]);
        return [.. runs.Where(run => run.Count() == plans.Length).Select(run => run.Select(StageOf).ToList())];
    }

    private double[] DemandOf(PlanItem item, int stage) =>
        [.. _sales.Of(item).Skip(_cuts[stage] - _cuts[0]).Take(_cuts[stage + 1] - _cuts[stage])];

    private sealed record Tested(List<BacktestItem> Items, List<SupplyOrder> Runs, List<StockPlanProblem> Problems);
}
