using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Simulation;
using static BacklogPS.Planning.Simulation.SimulatorSettings;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// Plays policies through many versions of the coming year, the same ones for every policy. Those take memory, so each stage of a plan
/// makes an evaluator of its own.
/// </summary>
internal class PolicyEvaluator(WorkCentre centre, Sample sample, WorkMonitor monitor)
{
    private readonly Lazy<DemandPath[]> _years = new(() => centre.Draw(centre.Year, sample));
    private readonly Lazy<double> _hoursBuiltAhead = new(() => HoursToBuildForClosure(centre));

    public WorkCentre Centre => centre;

    /// <summary>Whether money is counted as a line is tuned, and not at the items' own prices.</summary>
    public bool HasRoundedCosts { get; init; }

    /// <summary>
    /// For a line that keeps a rhythm, the number of plays, which have no year to warm up. One starts with every item at its level.
    /// Several start at different places between the levels.
    /// </summary>
    public int? RhythmPlays { get; init; }

    /// <summary>The years for a dedicated resource.</summary>
    public static Sample UsualSample(WorkCentre centre) =>
        new(0, centre.IsCertain ? 1 : Math.Min(Math.Max(StepsOfEstimate / centre.Year.Length, LeastYears), MostYears));

    /// <summary>The best figures that there are for a policy.</summary>
    public virtual PolicyEstimate Estimate(StockPolicy policy) => Simulate(policy);

    /// <summary>Each item's profit as its levels move.</summary>
    public virtual ProfitCurve[] Curves(StockPolicy policy, PolicyEstimate estimate)
    {
        var years = Math.Max(sample.Count / CurveYearsDivisor, Math.Min(sample.Count, LeastCurveYears));
        var brief = new PolicyEvaluator(centre, sample with { Count = years }, monitor) { RhythmPlays = RhythmPlays };
        return ProfitCurve.Simulated(brief, policy, estimate);
    }

    /// <summary>What is expected from today's stock on.</summary>
    public virtual Projection Project(StockPolicy policy) => Projection.Simulated(centre, policy, monitor);

    /// <summary>
    /// No stock comes free: years follow each other, after one that starts with none and is not counted. But a dedicated resource may live
    /// for months on its stock, and a year's level of demand lasts. So there each replayed year opens with what one like itself would
    /// build.
    /// </summary>
    public PolicyEstimate Simulate(StockPolicy policy)
    {
        if (RhythmPlays is { } starts)
        {
            return Play(policy, starts, (play, _, _) => new Simulator(centre, BetweenLevels(policy, starts > 1 ? play : null)));
        }

        var isEachAlone = centre.FlowsByPeriod && centre.Items[0].Noise.IsReplayed;
        var rows = centre.Items.Length > 1 && sample.Count >= YearsWorthTwoPlays ? 2 : 1;
        return Play(policy, isEachAlone ? sample.Count : rows, (_, rule, lastYear) => WarmedUp(rule, lastYear));
    }

    /// <summary>Every year opens with this surplus instead. With <paramref name="inRow"/>, only the first does.</summary>
    public PolicyEstimate SimulateFrom(StockPolicy policy, double[] opening, bool inRow = false) =>
        Play(policy, inRow ? 1 : sample.Count, (_, _, _) => new Simulator(centre, opening));

    /// <summary>The work that must be done before the start to get through a closure in the first weeks.</summary>
    private static double HoursToBuildForClosure(WorkCentre centre)
    {
        static double Shortfall(WorkCentre one)
        {
            var path = one.Expected(one.Days(KnownClosureDays));
            double Work(int day) => one.Items.Select((item, index) => path.Demand[index][day] / item.UnitsPerHour).Sum();
            double Excess(int day) => Work(day) - path.Hours[day];
            return Enumerable.Range(0, KnownClosureDays).Reverse().Aggregate(0.0, (later, day) => Math.Max(later + Excess(day), 0));
        }

        var isClosed = centre.Frame.Calendar.HasClosureFrom(centre.Frame.Start) && centre.Load > 0;
        return isClosed ? Math.Max(Shortfall(centre) - Shortfall(centre.WithoutClosures()), 0) : 0;
    }

    /// <summary>An item whose last day of sale is in the year ends it with nothing, which is not how the year began.</summary>
    private void RestockEndingItems(Simulator plant, StockPolicy policy)
    {
        for (var item = 0; item < plant.Stocks.Length && plant.HoursBefore > 0 && centre.Bought is null; item++)
        {
            if (centre.Items[item].Item.Until <= centre.Frame.Year.Last)
            {
                plant.Stocks[item].Recount(policy.Stocked(0, item));
            }
        }
    }

    private double[] BetweenLevels(StockPolicy policy, int? play)
    {
        var random = new RandomStream(sample.First, play ?? 0);
        var levels = policy.In(0);
        var opening = new double[levels.Length];
        for (var item = 0; item < opening.Length; item++)
        {
            var usedUp = play is null ? 0 : random.Uniform();
            opening[item] = levels[item].HedgingPoint - usedUp * (levels[item].HedgingPoint - levels[item].ReorderPoint);
        }

        return opening;
    }

    [MethodImpl(Hot.Loop)]
    private Simulator WarmedUp(IOrderSource rule, DemandPath year)
    {
        var plant = new Simulator(centre, new double[centre.Items.Length]);
        plant.Play(year, rule);
        var running = 0.0;
        for (var item = 0; item < plant.Stocks.Length; item++)
        {
            running += plant.Stocks[item].TakeTotals().Supply / centre.Items[item].UnitsPerHour;
        }

        var idle = plant.HoursBefore - plant.HoursChangingOver - running;
        for (var item = 0; _hoursBuiltAhead.Value > 0 && item < plant.Stocks.Length; item++)
        {
            plant.Stocks[item].Receive(Math.Max(Math.Min(_hoursBuiltAhead.Value, idle), 0) / centre.Load * centre.Items[item].Mean);
            plant.Stocks[item].TakeTotals();
        }

        return plant;
    }

    /// <summary>Shares the years out among plays, each of which is opened from its number, its rule and its last year.</summary>
    private PolicyEstimate Play(StockPolicy policy, int plays, Func<int, IOrderSource, DemandPath, Simulator> open)
    {
        var (years, shared) = (_years.Value, centre.FlowsByPeriod ? centre.SourceFor(policy, centre.Year) : null);
        var (ledger, count) = (new YearLedger(centre, years.Length), Math.Min(plays, years.Length));
        void PlayYears(int play)
        {
            var (first, end) = (play * years.Length / count, (play + 1) * years.Length / count);
            var rule = shared ?? centre.SourceFor(policy, centre.Year);
            var plant = open(play, rule, years[end - 1]);
            for (var year = first; year < end; year++)
            {
                monitor.ThrowIfStopped();
                RestockEndingItems(plant, policy);
                ledger.Record(year, plant, () => plant.Play(years[year], rule));
            }
        }

        var threads = centre.Items.Length == 1 || count == 1 ? 1 : Environment.ProcessorCount;
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = monitor.Cancellation };
        Parallel.For(0, count, options, PlayYears);
        return ledger.Estimate(item => HasRoundedCosts ? item.RoundedCosts : item.Costs);
    }
}
