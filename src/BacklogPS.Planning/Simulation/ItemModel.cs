using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;
using MathNet.Numerics.Distributions;
using static BacklogPS.Planning.Simulation.SimulatorSettings;

namespace BacklogPS.Planning.Simulation;

/// <summary>An item at its work centre: its demand, costs, customers and lots. Time is in days, except where a name says hours.</summary>
internal sealed class ItemModel
{
    private const double AnHour = 1.0 / TimeSpans.HoursPerDay;

    private readonly double? _steadyDemand;

    /// <param name="forecast">Its demand.</param>
    /// <param name="mean">That demand per day, over the coming year.</param>
    /// <param name="capacity">Its share of the resource's output per day. A backlog divided by it is the wait that is quoted.</param>
    /// <param name="tidy">What is done to figures that come from the user's units.</param>
    public ItemModel(DemandForecast forecast, double mean, double capacity, Func<double, double> tidy)
    {
        (Forecast, Noise, Mean, Capacity) = (forecast, new ItemNoise(forecast), mean, capacity);
        _steadyDemand = forecast.Steady is null ? null : mean;
        (UnitsPerHour, BatchSize) = (tidy(Item.Operation.UnitsPerHour), BatchOf(Item.Operation));
        SmallestRun = (Item.Operation with { BatchSize = BatchSize }).SmallestOrder;
        (Costs, RoundedCosts) = (CostRates.Of(forecast), CostRates.Of(forecast).Rounded());
        var patience = Item.Defection;
        Curve = patience.Unit == DefectionUnit.LeadTime ? patience.Curve.Stretched(capacity * Noise.Availability) : patience.Curve;
        Motion = new StaircaseMotion(Curve);
        var fresh = Math.Min(ShareOfShelfLife * tidy(Item.ShelfLife ?? double.PositiveInfinity), 1);
        ShortestCycle = Math.Max(Math.Min(2 * ShortRunCost * LongestHold, fresh), AnHour);
    }

    public DemandForecast Forecast { get; }

    public PlanItem Item => Forecast.Item;

    public ItemNoise Noise { get; }

    public double Mean { get; }

    public double Capacity { get; }

    public double UnitsPerHour { get; }

    /// <summary>The running hours a day that its demand takes.</summary>
    public double Load => Mean / UnitsPerHour;

    public double? BatchSize { get; }

    public double SmallestRun { get; }

    public CostRates Costs { get; }

    /// <summary>What a line is tuned on: see <see cref="MarginRatio"/>.</summary>
    public CostRates RoundedCosts { get; }

    /// <summary>In units of backlog.</summary>
    public Curve Curve { get; }

    public StaircaseMotion Motion { get; }

    /// <summary>Whether some customers wait however long it takes, so that the item cannot be given up.</summary>
    public bool HasPatientCustomers => Curve.FinalFraction < 1;

    /// <summary>Whether a shelf life, a maximum or a last day of sale bounds its level.</summary>
    public bool HasCeiling => Item.ShelfLife is not null || Item.Goal.MaximumHedgingPoint is not null || Item.Until is not null;

    /// <summary>No unit is worth holding for longer than this, even where holding is free or a backlog is dear.</summary>
    public double LongestHold
    {
        get
        {
            var costs = RoundedCosts;
            var waiting = HasPatientCustomers && costs.Backlog > costs.Holding ? costs.Backlog : 0;
            return costs.Holding > 0 ? Math.Min(Math.Max(costs.Lost, waiting) / costs.Holding, TimeSpans.Year) : TimeSpans.Year;
        }
    }

    /// <summary>The days of demand in the shortest run.</summary>
    public double ShortestCycle { get; }

    public static double? BatchOf(Operation operation) =>
        operation.BatchSize >= Instant * operation.UnitsPerHour ? operation.BatchSize : null;

    /// <summary>The demand per day that is expected in a period whose quantity is spread over some days.</summary>
    public double ExpectedPerDay(int period, double periodDays) => _steadyDemand ?? Math.Max(Forecast.Expected(period) / periodDays, 0);

    /// <summary>
    /// The demand per day that stock is built for. Where a promotion's uplift is in doubt, that is the newsvendor's quantile: a unit too
    /// few is lost, and one too many is held for about a month.
    /// </summary>
    public double PlannedPerDay(int period, double periodDays)
    {
        var (expected, doubt) = (ExpectedPerDay(period, periodDays), Forecast.UpliftDoubt(period));
        return doubt > 0 && LongestHold > TimeSpans.Month
            ? expected * Math.Max(Math.Exp(doubt * (Normal.InvCDF(0, 1, LongestHold / (LongestHold + TimeSpans.Month)) - doubt / 2)), 1)
            : expected;
    }

    /// <summary>By period from the first one on, the highest level allowed. No stock is built for after the last day of sale.</summary>
    public double[] Ceilings(int first, int periods)
    {
        var frame = Forecast.Frame;
        var end = first + periods + frame.PeriodsIn(Item.Until is null ? Math.Min(Item.ShelfLife ?? 0, TimeSpans.Year) : TimeSpans.Year);

        // A shelf life adds up the same periods again and again, so they are looked up, and not worked out anew.
        double[] expected = HasCeiling ? [.. Enumerable.Range(first, end - first).Select(Forecast.Expected)] : [];
        double LookedUp(int period) => period - first < expected.Length ? expected[period - first] : Forecast.Expected(period);
        var quick = Forecast with { Expected = LookedUp };
        var ceilings = Enumerable.Range(first, periods).Select(quick.CeilingIn).ToArray();
        var unsold = Item.Until < frame.StartOf(end) ? expected.Sum() : double.PositiveInfinity;
        for (var period = 0; period < periods && Numbers.IsFinite(unsold); period++)
        {
            unsold -= expected[period];
            ceilings[period] = Math.Min(ceilings[period], Math.Max(Numbers.WithoutNoise(unsold, Mean * periods), 0));
        }

        return ceilings;
    }

    /// <summary>Whether some of the first periods' levels are as high as they may be, so that a ceiling holds stock down.</summary>
    public bool IsAtCeiling(double[] levels) => HasCeiling && (Item.Goal.MaximumHedgingPoint == 0
        || Ceilings(0, levels.Length).Where((ceiling, period) => ceiling > 0 && !Balance.Exceeds(ceiling, levels[period])).Any());

    /// <summary>The least backlog at which this share of customers leaves. It is infinite if so many never do.</summary>
    public double BacklogWhereLeaving(double share) => Curve switch
    {
        _ when share > Curve.FinalFraction => double.PositiveInfinity,
        StepCurve steps => steps.StartOf(
            steps.StepAt(Bisection.Least(0, steps.StartOf(steps.Count - 1), backlog => steps.Fraction(backlog) >= share, Rounding))),
        _ => Math.Max(((SmoothCurve)Curve).BacklogWhereStaying(1 - share), 0),
    };

    /// <summary>
    /// The least that a run adds at a time, for today's demand and what is missing to the level. Where no changeover slows the line, a busy
    /// day must not bring more runs.
    /// </summary>
    public double LeastStretch(double demand, double missing, bool hasChangeover)
    {
        var forDemand = Math.Max(demand * (hasChangeover ? AnHour : ShortestCycle), Mean * ShortestCycle);
        var least = Math.Max(forDemand, Math.Max(ShareOfMissing * missing, Instant * UnitsPerHour));
        return BatchSize is { } batch ? batch * Math.Max(Math.Floor(least / batch), 1) : least;
    }

    /// <summary>The item as Core's plant, with its capacity here.</summary>
    public BacklogScenario AsScenario(DemandModel demand) => Item.AsScenario(demand, Capacity);
}
