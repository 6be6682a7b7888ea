using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>A resource and the items that share it. It is what policies are found for, and what the simulator plays.</summary>
internal sealed class WorkCentre
{
    /// <summary>By the item that was made last and the next one. Each row is filled when it is first needed.</summary>
    private readonly Changeover[]?[] _changeovers;
    private readonly Dictionary<string, int> _indexes;
    private Changeover[]? _usualChangeovers;

    /// <summary>Kept where orders are printed from it in every trial.</summary>
    private DemandPath? _expectedYear;

    public WorkCentre(Resource resource, IReadOnlyList<DemandForecast> forecasts)
    {
        var operation = forecasts[0].Item.Operation;
        IsDedicated = forecasts.Count == 1 && !operation.IsBought && ItemModel.BatchOf(operation) is null && !(operation.MinimumOrder > 0);
        PrintedDays = resource.ReplanEveryDays is { } every && !operation.IsBought ? (int)Math.Max(Math.Round(every), 1) : null;
        Resource = resource with { HoursPerWeek = Tidy(resource.HoursPerWeek) };
        Frame = forecasts[0].Frame with { Calendar = resource.CalendarIn(forecasts[0].Frame) };

        Items = ModelsOf(forecasts);
        _indexes = Enumerable.Range(0, Items.Length).ToDictionary(index => Items[index].Item.Name);
        _changeovers = new Changeover[]?[Items.Length + 1];

        Year = FlowsByPeriod ? StepsOf(Frame.Period == DemandPeriod.Day ? TimeGrid.YearDays : Frame.YearPeriods) : Days(TimeGrid.YearDays);
        (Load, Hours) = (Items.Sum(item => item.Load), Availability * Year.Sum(step => step.Hours) / Year.Sum(step => step.Days));
        var isDemandSteady = forecasts.All(forecast => forecast.Steady is not null && forecast.Item.Until is null);
        (IsSteady, Repeats) = (isDemandSteady && Frame.HasEvenCapacity, isDemandSteady && !Frame.Calendar.HasClosureFrom(Frame.Start));
        IsCertain = Items.All(item => item.Noise.IsCertain && (Repeats || Year.All(step => item.Forecast.UpliftDoubt(step.Period) == 0)));
        var reviewDays = BuyingSettings.ReviewDays(resource.ReplanEveryDays);
        Bought = operation.IsBought ? new BoughtItem(forecasts[0], forecasts[0].Spread ?? SpreadOfFutures(), reviewDays) : null;
    }

    public Resource Resource { get; }

    /// <summary>With the resource's own calendar.</summary>
    public PlanFrame Frame { get; }

    public ItemModel[] Items { get; }

    /// <summary>Whether it makes one item in any quantity, and so can follow demand like the machine of the paper.</summary>
    public bool IsDedicated { get; }

    /// <summary>
    /// The days for which it follows printed orders. Null where it reacts at once, and for a bought item, which has reviews.
    /// </summary>
    public int? PrintedDays { get; }

    /// <summary>Whether its time needs no days, since it follows demand as that comes.</summary>
    public bool FlowsByPeriod => IsDedicated && PrintedDays is null;

    /// <summary>Its only item, if that is bought. The centre is then a supplier, whose hours mean nothing.</summary>
    public BoughtItem? Bought { get; }

    /// <summary>The steps of the coming year, over which a policy is judged.</summary>
    public TimeStep[] Year { get; }

    /// <summary>The running hours a day that all demand takes.</summary>
    public double Load { get; }

    /// <summary>The working hours a day, over the coming year.</summary>
    public double Hours { get; }

    public bool IsOverloaded => Balance.Exceeds(Load, Hours);

    /// <summary>Whether all periods are alike, and so have the same levels.</summary>
    public bool IsSteady { get; }

    /// <summary>Whether all weeks are alike.</summary>
    public bool Repeats { get; }

    /// <summary>Whether nothing is random.</summary>
    public bool IsCertain { get; }

    /// <summary>Whether weeks are alike and no past is replayed, so that nothing depends on the plan's date.</summary>
    public bool IsModelled => Repeats && !Items.Any(item => item.Noise.IsReplayed);

    private bool IsSequenced => PrintedDays is not null && Items.Length > 1 && Resource.Changeovers.Rules.Count > 0;

    private double Availability => Items[0].Noise.Availability;

    /// <summary>The steps of the first periods.</summary>
    public TimeStep[] StepsOf(int periods) =>
        FlowsByPeriod ? TimeGrid.ByPeriod(Frame, Resource, periods, Items[0].Noise.StepsPerPeriod) : Days(FirstDayOf(periods));

    public TimeStep[] Days(int count) => TimeGrid.ByDay(Frame, Resource, count);

    public int FirstDayOf(int period) => (Frame.StartOf(period) - Frame.Start).Days;

    public DemandPath Expected(TimeStep[] steps) =>
        steps == Year && PrintedDays is not null ? _expectedYear ??= ExpectedIn(steps) : ExpectedIn(steps);

    /// <summary>Real quantities, by item and period.</summary>
    public DemandPath Played(IReadOnlyList<double[]> sales) => DemandPath.Known(
        FlowsByPeriod ? TimeGrid.ByPeriod(Frame, Resource, sales[0].Length, 1) : StepsOf(sales[0].Length),
        sales.Select(own => (Func<TimeStep, double>)(step => own[step.Period] / step.PeriodDays)),
        Availability);

    public DemandPath[] Draw(TimeStep[] steps, Sample sample) => IsCertain
        ? [.. Enumerable.Repeat(Expected(steps), sample.Count)]
        : new DemandSampler([.. Items.Select(item => (item.Forecast, item.Noise))], Expected(steps), sample).Draw();

    /// <summary>From <see cref="Simulator.NoItem"/>, the resource is set up for nothing.</summary>
    public Changeover ChangeoverBetween(int from, int to)
    {
        // Without a table, a changeover depends only on what comes next, and one row serves all.
        var row = Resource.Changeovers.Rules.Count > 0 ? from + 1 : 0;
        return from == to ? default : (_changeovers[row] ??= ChangeoversAfter(row > 0 ? Items[from].Item : null))[to];
    }

    /// <summary>The same in an estimate, where printed orders are taken to come in a good sequence.</summary>
    public Changeover EstimatedChangeover(int from, int to) => IsSequenced && from != to
        ? UsualChangeover(to)
        : ChangeoverBetween(from, to);

    /// <summary>
    /// What changing to an item takes as a rule. The priority rule takes no notice of the sequence, so it is the mean over all others that
    /// may come before, or less if the orders are searched. A resource with one item stays set up for it.
    /// </summary>
    public Changeover UsualChangeover(int item)
    {
        if (Items.Length == 1)
        {
            return default;
        }

        if (Resource.Changeovers.Rules.Count == 0)
        {
            return ChangeoverBetween(Simulator.NoItem, item);
        }

        return (_usualChangeovers ??= UsualChangeovers())[item];
    }

    /// <summary>The same items on a resource that differs.</summary>
    public WorkCentre On(Resource resource) => new(resource, [.. Items.Select(item => item.Forecast)]);

    public WorkCentre WithoutClosures() => Frame.Calendar.HasClosureFrom(Frame.Start)
        ? On(Resource with { OwnCalendar = new WorkCalendar(Frame.Calendar.WorkingDays, []) { Shifts = Frame.Calendar.Shifts } })
        : this;

    /// <summary><see cref="Simulator.NoItem"/> for a name that is none of its items'.</summary>
    public int IndexOf(string? name) => name is not null && _indexes.TryGetValue(name, out var index) ? index : Simulator.NoItem;

    /// <summary>
    /// Takes off the rounding of a conversion from the user's units. Where items take turns, the last digit of a rate can decide which runs
    /// first. Ten digits are more than any planner knows, and five fewer than a conversion disturbs.
    /// </summary>
    private double Tidy(double value) => IsDedicated || !Numbers.IsFinite(value)
        ? value
        : double.Parse(value.ToString("E9", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Each item has the share of the resource's time that its demand takes.</summary>
    private ItemModel[] ModelsOf(IReadOnlyList<DemandForecast> forecasts)
    {
        double MeanOf(DemandForecast forecast) => Math.Max(forecast.Steady is null ? forecast.MeanDemand : Tidy(forecast.MeanDemand), 0);
        var means = forecasts.Select(MeanOf).ToArray();
        var rates = forecasts.Select(forecast => Tidy(forecast.Item.Operation.UnitsPerDay)).ToArray();
        var busy = means.Zip(rates, (mean, rate) => mean / rate).Sum();
        var openShare = Resource.HoursPerWeek / Resource.OwnMachine.HoursPerWeek;
        double ShareOf(int item) =>
            busy > 0 ? Math.Max(means[item] / rates[item] / busy, SimulatorSettings.LeastShare) : 1.0 / means.Length;
        double CapacityOf(int item) => forecasts[item].Item.Operation.IsBought ? 1 : ShareOf(item) * rates[item] * openShare;
        return [.. forecasts.Select((forecast, item) => new ItemModel(forecast, means[item], CapacityOf(item), Tidy))];
    }

    /// <summary>For an item with no sales of its own to measure, week by week in the futures that are drawn for it.</summary>
    private DemandSpread SpreadOfFutures()
    {
        var days = Frame.Period == DemandPeriod.Month && Items[0].Noise.IsReplayed ? (int)TimeSpans.Month : TimeSpans.Week;
        double[] Blocks(DemandPath path) =>
            [.. Enumerable.Range(0, Year.Length / days).Select(block => path.Demand[0].Skip(block * days).Take(days).Sum())];
        var expected = Blocks(Expected(Year));
        var futures = Draw(Year, new Sample(0, BuyingSettings.Years, Caution.None));
        var ratios = futures.SelectMany(future => Blocks(future).Zip(expected, (drawn, usual) => drawn / usual)).Where(Numbers.IsFinite);
        return DemandSpread.Of([.. ratios], days, Shares.Weighted(expected, usual => usual, usual => usual), inWholeUnits: false);
    }

    private DemandPath ExpectedIn(TimeStep[] steps) => DemandPath.Known(
        steps, Items.Select(item => (Func<TimeStep, double>)(step => item.ExpectedPerDay(step.Period, step.PeriodDays))), Availability);

    private Changeover[] UsualChangeovers()
    {
        Changeover MeanTo(int item)
        {
            var all = Enumerable.Range(0, Items.Length).Where(from => from != item).Select(from => ChangeoverBetween(from, item)).ToList();
            return new Changeover(all.Average(one => one.Hours), all.Average(one => one.Cost));
        }

        Changeover[] means = [.. Enumerable.Range(0, Items.Length).Select(MeanTo)];
        return IsSequenced ? SequencedChangeovers.Of(means, ChangeoverBetween) : means;
    }

    private Changeover[] ChangeoversAfter(PlanItem? last) =>
        [.. Items.Select(next => Resource.ChangeoverBetween(last, next.Item)).Select(one => one with { Hours = Tidy(one.Hours) })];
}
