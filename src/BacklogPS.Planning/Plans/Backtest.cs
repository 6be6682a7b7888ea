using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Limits;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Plans;

/// <summary>Goes back in time, plans from the past alone, plays the real demand, and plans again.</summary>
internal sealed class Backtest
{
    private const int UsualDaysBetweenPlans = 28;

    private readonly StockPlan _plan;
    private readonly bool _startsEmpty;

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
    }

    private PlanFrame Frame => _plan.Factory.Frame;

    public StockBacktest Run(WorkMonitor monitor)
    {
        var planned = _plan.Items.Select(row => row.Details.Item).ToList();
        var problems = planned.Where(item => !HasKnownDemand(item)).Select(Untestable).ToList();
        var items = planned.FindAll(item => HasKnownDemand(item) || HoldsPlaceOnLine(item));

        // Only a limit ties lines and machines together. Without one, each is tested alone, and its plans are not all kept at once.
        var groups = Limit.AllOf(_plan.Factory).Count > 0 ? [items] : Solution.Groups(items, item => item);
        var tested = ParallelWork.Map(groups, Test, monitor);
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

    private static bool HasKnownDemand(PlanItem item) => item.History is not null || item.Demand?.States == 1;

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

    private Tested Test(List<PlanItem> items, WorkMonitor monitor)
    {
        // Lone items are many, and keep all cores busy among them.
        var threads = items.Count > 1 ? Environment.ProcessorCount : 1;
        int[] starts = [.. _cuts.Take(_cuts.Length - 1)];
        var solutions = ParallelWork.Map(starts, (cut, own) => new Solution(AsOf(cut, items), own), monitor.Part(0, 0.9), threads);
        var runs = WholeRuns(solutions, items);
        var playbacks = ParallelWork.Map(runs, (stages, own) => stages[0].Plan.Play(stages, _startsEmpty, own), monitor.Part(0.9, 1));
        var rows = runs.Zip(playbacks, (stages, playback) => playback.Items.Select((one, item) => BacktestRows.Item(stages, item, one)));
        var failures = solutions.SelectMany(solution => solution.Failures).GroupBy(problem => problem.Name);
        return new Tested(
            [.. rows.SelectMany(row => row)],
            [.. playbacks.SelectMany(playback => playback.Runs)],
            [.. failures.Select(same => same.First())]);
    }

    /// <summary>The stages of each line and machine. One with an item that some plan failed for cannot be played through.</summary>
    private List<List<Stage>> WholeRuns(Solution[] solutions, List<PlanItem> items)
    {
        static IEnumerable<string> NamesIn(Settlement plan) => plan.Items.Select(outcome => outcome.DemandForecast.Item.Name);

        var byName = items.ToDictionary(item => item.Name);
        Stage StageOf(Settlement plan, int index) => new(plan, [.. NamesIn(plan).Select(name => DemandOf(byName[name], index))]);

        var stages = solutions.SelectMany((solution, index) => solution.Settlements.Select(plan => StageOf(plan, index)));
        var runs = stages.GroupBy(stage => string.Join("\n", NamesIn(stage.Plan))).Select(Enumerable.ToList);
        return [.. runs.Where(run => run.Count == solutions.Length)];
    }

    /// <summary>
    /// The factory as it was known when a period began. Later sales are cut off. So are the user's forecast, which has no date on it to
    /// show that it was known then, and today's stock.
    /// </summary>
    private Factory AsOf(int cut, List<PlanItem> items) => _plan.Factory with
    {
        Frame = Frame with { Start = Frame.StartOf(cut), HorizonDays = TimeSpans.Year },
        Items = items.ConvertAll(item => item with { History = item.History?.WithoutLast(-cut), Forecast = [], OnHand = null }),
    };

    private double[] DemandOf(PlanItem item, int stage)
    {
        var (first, periods) = (_cuts[stage], _cuts[stage + 1] - _cuts[stage]);
        return item.History is { } history
            ? [.. history.Quantity.Skip(history.Periods + first).Take(periods)]
            : [.. Enumerable.Repeat(item.Demand!.MeanDemand * Frame.Days, periods)];
    }

    private sealed record Tested(List<BacktestItem> Items, List<ProductionOrder> Runs, List<StockPlanProblem> Problems);
}
