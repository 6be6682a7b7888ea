using BacklogPS.Model;
using BacklogPS.Model.Defection;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Lines.Floor;
using BacklogPS.Planning.Model;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Lines;

/// <summary>What a line's simulation needs to know of an item. Time is in days, except where a name says hours.</summary>
internal sealed class LineItem
{
    /// <summary>
    /// With no changeover, the best runs would be endlessly short. The shortest is instead what holds stock worth this share of margin.
    /// </summary>
    private const double ShortRunCost = 0.001;

    /// <summary>Even so, it covers between an hour and a day of demand, and no more than this share of a shelf life.</summary>
    private const double ShareOfShelfLife = 0.1, AnHour = 1.0 / TimeSpans.HoursPerDay;

    /// <summary>Nor does a run make less than this share of what is missing, or an old backlog would be cleared in crumbs.</summary>
    private const double ShareOfMissing = 0.01;

    /// <summary>In hours. It keeps the clock moving where no demand is expected.</summary>
    private const double Instant = 1e-6;

    /// <summary>
    /// <paramref name="capacity"/> is the item's share of the line, per day. A backlog divided by it is the wait that is quoted.
    /// </summary>
    public LineItem(DemandForecast outlook, double mean, double capacity)
    {
        (DemandForecast, Mean) = (outlook, mean);
        var place = Item.Operation;
        (UnitsPerHour, ChangeoverHours, BatchSize) = (place.UnitsPerHour, place.ChangeoverHours, place.BatchSize);
        var byWait = Item.Defection.Unit == DefectionUnit.LeadTime;
        Curve = byWait ? Item.Defection.Curve.Stretched(capacity) : Item.Defection.Curve;
        Customers = Floor.Customers.AsSteps(Curve, Floor.Customers.CoarseSteps);
        var fresh = Math.Min(ShareOfShelfLife * Item.ShelfLife ?? 1, 1);
        ShortestCycle = Math.Max(Math.Min(2 * ShortRunCost * LongestHold, fresh), AnHour);
    }

    public DemandForecast DemandForecast { get; }

    public PlanItem Item => DemandForecast.Item;

    /// <summary>Demand per day over the coming year.</summary>
    public double Mean { get; }

    public double UnitsPerHour { get; }

    public double ChangeoverHours { get; }

    public double ChangeoverCost => Item.Operation.ChangeoverCost;

    public double? BatchSize { get; }

    public bool HasChangeover => ChangeoverHours > 0 || ChangeoverCost > 0;

    /// <summary>Whether a shelf life or a maximum bounds its level.</summary>
    public bool HasCeiling => Item.ShelfLife is not null || Item.Goal.MaximumHedgingPoint is not null;

    /// <summary>The running hours a day that its demand takes.</summary>
    public double Load => Mean / UnitsPerHour;

    /// <summary>In units of backlog.</summary>
    public Curve Curve { get; }

    public StepCurve Customers { get; }

    /// <summary>Whether some customers wait however long it takes, so that the item cannot be given up.</summary>
    public bool HasPatientCustomers => Curve.FinalFraction < 1;

    /// <summary>What it costs to lose the sale of one unit.</summary>
    public double Stake => Math.Max(Item.UnitProfit + Item.LostSalePenalty, 0);

    /// <summary>No unit is worth holding for longer than this, even where holding is free or a backlog is dear.</summary>
    public double LongestHold
    {
        get
        {
            var worthwhile = Item.HoldingCost > 0 ? Stake / Item.HoldingCost : double.PositiveInfinity;
            var backlogIsDear = HasPatientCustomers && Item.BacklogCost > Item.HoldingCost;
            return Math.Min(backlogIsDear ? Math.Max(worthwhile, Item.BacklogCost / Item.HoldingCost) : worthwhile, TimeSpans.Year);
        }
    }

    /// <summary>The days of demand in the shortest run.</summary>
    public double ShortestCycle { get; }

    /// <summary>
    /// The least that a run makes, for today's demand and what is missing to the level. Where no changeover slows the line, a busy day must
    /// not bring more runs.
    /// </summary>
    public double LeastRun(double demand, double missing)
    {
        var forToday = demand * (HasChangeover ? AnHour : ShortestCycle);
        var forDemand = Math.Max(forToday, Mean * ShortestCycle);
        var least = Math.Max(forDemand, Math.Max(ShareOfMissing * missing, Instant * UnitsPerHour));
        return BatchSize is { } batch ? batch * Math.Max(Math.Floor(least / batch), 1) : least;
    }

    /// <summary>Core's measures. Their profit knows nothing of changeovers.</summary>
    public Measures MeasuresOf(Tally tally) => tally.ToMeasures(Item.AsScenario(DemandModel.Constant(0), UnitsPerHour));

    /// <summary>What a stretch of play earned in all.</summary>
    public double ProfitOf(ItemStock stock) => Item.UnitProfit * stock.Tally.Sold - Item.LostSalePenalty * stock.Tally.Lost
        - Item.HoldingCost * stock.Tally.Inventory - Item.BacklogCost * stock.Tally.Backlog - ChangeoverCost * stock.Changeovers;
}
