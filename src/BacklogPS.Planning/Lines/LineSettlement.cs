using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Lines.Floor;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Lines;

/// <summary>The finished plan for a line. Each kind of figure is simulated once, for all items, when it is first asked for.</summary>
internal sealed class LineSettlement : Settlement
{
    /// <summary>The worth of an hour is measured over this share of the line's hours. Over less it would drown in chance.</summary>
    private const double ExtraShare = 0.02;

    private readonly Judge _judge;
    private readonly Settlement? _machine;
    private readonly Lazy<Trial> _estimate;
    private readonly object _gate = new();
    private Trial? _current;
    private Prospects? _prospects;
    private ProfitCurve[]? _curves;
    private double? _worthOfHour;

    /// <summary>A line that is one item's <paramref name="machine"/> takes that item's figures from there.</summary>
    public LineSettlement(Judge judge, LinePolicy policy, Func<Trial> estimate, Settlement? machine = null)
    {
        (_judge, Policy, _estimate, _machine) = (judge, policy, new Lazy<Trial>(estimate), machine);
        Items = machine?.Items ?? [.. Model.Items.Select((_, index) => new LineOutcome(this, index))];
    }

    public override IReadOnlyList<ItemOutcome> Items { get; }

    public LineModel Model => _judge.Model;

    public LinePolicy Policy { get; }

    /// <summary>Null where a run has nobody to give way to.</summary>
    public double? LongRun { get; init; }

    public Trial Estimate => _estimate.Value;

    /// <summary>Today's stock, or the level where that is not known.</summary>
    public double[] OnHand => [.. Model.Items.Select((item, index) => item.Item.OnHand ?? Policy.In(0)[index].HedgingPoint)];

    /// <summary>Items without a CurrentLevel keep the plan's.</summary>
    public LinePolicy AtCurrentLevels => Policy.AtLevels((item, _, level) => Model.Items[item].Item.CurrentLevel ?? level);

    public Trial Current(WorkMonitor monitor) => Once(ref _current, () => _judge.UnseenYears().Try(AtCurrentLevels, monitor));

    public Prospects Expect(WorkMonitor monitor) => Once(ref _prospects, () => new Prospects(Model, Policy, OnHand, monitor));

    public ProfitCurve[] Curves(WorkMonitor monitor) => Once(ref _curves, () => LevelCurves.Of(this, _judge, monitor));

    public override IReadOnlyList<ProductionOrder> Orders(WorkMonitor monitor)
    {
        var hours = Enumerable.Range(0, TimeSpans.Week).Select(Model.HoursOn).ToArray();
        var demand = DemandPaths.Expected(Model, TimeSpans.Week);
        var floor = new ShopFloor(Model.Items, OnHand, LineReplay.FineCustomers(Model)) { Runs = [], HoursLeft = hours.Sum() };
        for (var day = 0; day < hours.Length; day++)
        {
            floor.PlayDay(hours[day], demand[day], Policy.In(Model.PeriodOf(day)));
        }

        return LineReplay.OrdersOf(floor, Model);
    }

    public override StockPlanLine Line(WorkMonitor monitor)
    {
        // A year is not whole weeks, so its hours are taken as shares of the week's.
        var frame = Items[0].DemandForecast.Frame;
        var available = Model.Line.HoursPerWeek * frame.Calendar.OpenShare(frame.Year);
        var scale = available / Math.Max(Estimate.HoursPerWeek(play => play.HoursOpen), double.Epsilon);
        var running = Scaled(Estimate.HoursPerWeek(play => play.HoursRunning));
        var changing = Scaled(Estimate.HoursPerWeek(play => play.HoursChangingOver));
        double Scaled(double hours) => hours > 0 ? hours * scale : 0;

        return new StockPlanLine
        {
            Line = Model.Line.Name!,
            Items = Items.Count,
            HoursAvailable = available,
            HoursRunning = running,
            HoursChangingOver = changing,
            HoursIdle = Math.Max(available - running - changing, 0),
            HoursNeeded = Model.Load * TimeSpans.Week,
            WorthOfExtraHour = _worthOfHour ??= WorthOfHour(monitor),
            Profit = Items.Sum(item => item.Proposed.Profit),
            ProfitHalfWidth = _machine is null ? Estimate.ProfitHalfWidth : 0,
            LongRun = LongRun,
            Priorities = [.. Policy.In(0).Select((told, item) => new LinePriority
            {
                Name = Model.Items[item].Item.Name,
                Priority = told.Priority,
                RunsOutAt = told.Bottom,
            })],
            Weeks = Expect(monitor).Weeks,
        };
    }

    public override IEnumerable<StockPlanProblem> Problems(WorkMonitor monitor)
    {
        var problems = new LineProblems(this, _judge.Cycles, () => _worthOfHour ??= WorthOfHour(monitor));
        var targets = _machine?.Problems(monitor).Where(problem => problem.Cause != ProblemKind.Overloaded) ?? problems.OfTargets();
        return problems.OfHoursAndBatches().Concat(targets);
    }

    public override Playback Play(IReadOnlyList<Stage> stages, bool startsEmpty, WorkMonitor monitor) =>
        new LineReplay(stages, startsEmpty, monitor).All();

    /// <summary>
    /// Near the best policy, what a change of policy would add is small beside what the hours themselves do. Not so with constant demand,
    /// where hours pay only through shorter cycles or more items, and the price that those were chosen at is the answer.
    /// </summary>
    private double WorthOfHour(WorkMonitor monitor)
    {
        if (Model is { IsCertain: true, Repeats: true } && _judge.Cycles.AllFits)
        {
            return _judge.Cycles.HourPrice;
        }

        var extra = ExtraShare * Model.Line.HoursPerWeek;
        var longer = _judge.UnseenYearsOf(Model.WithHours(Model.Line.HoursPerWeek + extra));
        return Math.Max((longer.Try(Policy, monitor).Profit - Estimate.Profit) * TimeSpans.Week / extra, 0);
    }

    private T Once<T>(ref T? kept, Func<T> make)
        where T : class
    {
        lock (_gate)
        {
            return kept ??= make();
        }
    }
}
