using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Backtests;

/// <summary>One item's totals within a period, and its surplus at the end.</summary>
internal readonly record struct PlayedPeriod(StockTotals Totals, double Stock);

/// <summary>
/// Real demand under a run of plans for one work centre. Stock, the set-up and a run in progress carry over from each plan to the next.
/// The customers are those of the first plan throughout: their patience does not change with our forecasts.
/// </summary>
internal sealed class Playback
{
    /// <summary>
    /// Hindsight looks at no stock, and at levels from about an hour of demand to more than a year's, which no plant holds.
    /// </summary>
    private const double LeastHindsightDays = 0.05, MostHindsightDays = 400;

    private readonly IReadOnlyList<Stage> _stages;
    private readonly DemandPath[] _paths;
    private readonly WorkMonitor _monitor;
    private readonly bool _startsEmpty;

    public Playback(IReadOnlyList<Stage> stages, bool startsEmpty, WorkMonitor monitor, Factory? factory = null)
    {
        (_stages, _monitor, Centre) = (stages, monitor, stages[0].Plan.Centre);
        _paths = [.. stages.Select(stage => stage.Plan.Centre.Played(stage.Sales))];
        Opening = [.. Centre.Items.Select((_, item) => startsEmpty ? 0 : stages[0].Plan.Policy.Stocked(0, item))];
        _startsEmpty = startsEmpty;
        Periods = Array.ConvertAll(Opening, _ => new List<PlayedPeriod>());

        var plant = Open(Centre.Resource.Name is null ? null : Runs);
        foreach (var (path, source) in Sources(stage => stage.Plan.Policy, factory))
        {
            plant.PlayPeriods(path, source, _ =>
            {
                for (var item = 0; item < Periods.Length; item++)
                {
                    Periods[item].Add(new PlayedPeriod(plant.Stocks[item].TakeTotals(), plant.Stocks[item].Surplus));
                }
            });
        }
    }

    public WorkCentre Centre { get; }

    public double[] Opening { get; }

    /// <summary>By item, what the plans delivered.</summary>
    public List<PlayedPeriod>[] Periods { get; }

    /// <summary>None for an own machine.</summary>
    public List<SupplyOrder> Runs { get; } = [];

    public Performance Delivered(int item)
    {
        var totals = default(StockTotals);
        Periods[item].ForEach(period => totals.Add(period.Totals));
        return Performance.Of(totals, Centre.Items[item].Costs);
    }

    /// <summary>By item, what other policies would have delivered from the same opening stock.</summary>
    public Performance[] Under(Func<Stage, StockPolicy> policyOf)
    {
        var plant = Open(runs: null);
        foreach (var (path, source) in Sources(policyOf))
        {
            plant.Play(path, source);
        }

        var totals = Array.ConvertAll(plant.Stocks, stock => stock.TakeTotals());
        return [.. totals.Zip(Centre.Items, (own, item) => Performance.Of(own, item.Costs))];
    }

    /// <summary>The fixed level that turned out best. There is none where items take turns.</summary>
    public (double Level, double Profit)? Hindsight()
    {
        if (!Centre.IsDedicated)
        {
            return null;
        }

        (double Level, double Profit) At(double level) => (level, Under(_ => StockPolicy.Of(Centre, level))[0].Profit);
        var (none, daily) = (At(0), Delivered(0).Demand);
        double BestLevel() => Minimum.Between(LeastHindsightDays * daily, MostHindsightDays * daily, level => -At(level).Profit);
        var best = daily > 0 ? At(BestLevel()) : none;
        return best.Profit > none.Profit ? best : none;
    }

    private Simulator Open(List<SupplyOrder>? runs)
    {
        var plant = new Simulator(Centre, Opening, isExact: true) { Orders = runs };
        if (!_startsEmpty && Opening[0] > 0)
        {
            plant.Inbound?.AddUsualOrders();
        }

        return plant;
    }

    /// <summary>With a factory, a line that prints its orders has them searched as a plan does. Other rules print their own play.</summary>
    private IEnumerable<(DemandPath Path, IOrderSource Source)> Sources(Func<Stage, StockPolicy> policyOf, Factory? factory = null)
    {
        var lastHour = Centre.IsDedicated ? double.PositiveInfinity : _paths.Sum(path => path.Hours.Sum());
        for (var stage = 0; stage < _paths.Length; stage++)
        {
            _monitor.ThrowIfStopped();
            var (centre, policy, steps) = (_stages[stage].Plan.Centre, policyOf(_stages[stage]), _paths[stage].Steps);
            IEnumerable<SupplyOrder> Search(Simulator plant, int days) => CentreSchedule.Printed(
                centre,
                policy,
                factory.KnownAt(factory.Frame.PeriodOf(centre.Frame.Start)),
                (plant.Step.Index, Array.ConvertAll(plant.Stocks, stock => stock.Surplus), plant.SetUpFor),
                days,
                _monitor.WithoutProgress());
            yield return (_paths[stage], factory is not null && centre is { IsDedicated: false, PrintedDays: { } every }
                ? new PrintedOrders(centre, every, steps.Length, Search)
                : centre.SourceFor(policy, steps, lastHour));
        }
    }
}
