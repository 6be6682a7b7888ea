using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>What a buyer knows of an item. Days count from the plan's first, and a stretch of them leaves out its last.</summary>
internal sealed class BoughtItem
{
    private readonly DemandForecast _forecast;
    private readonly double[] _expectedBefore, _uncertainBefore, _upliftDoubtBefore;
    private double? _mostShare;

    /// <param name="forecast">Its demand.</param>
    /// <param name="spread">How far that may stray.</param>
    /// <param name="reviewDays">The time from one chance to order to the next.</param>
    /// <param name="perDay">By day and its period, the demand that is expected, if it is not all of the forecast.</param>
    public BoughtItem(DemandForecast forecast, DemandSpread spread, int reviewDays, Func<int, int, double>? perDay = null)
    {
        (Item, Spread, ReviewDays, LeadDays) = (forecast.Item, spread, reviewDays, forecast.Item.Operation.LeadDays ?? 0);
        _forecast = forecast;
        var frame = forecast.Frame;
        var cycle = Item.Operation.ChangeoverCost > 0 || Item.Operation.SmallestOrder > 0 ? BuyingSettings.LongestCycleDays : 0;
        Days = (frame.StartOf(frame.Periods) - frame.Start).Days + LeadDays + 2 * reviewDays + Math.Max(cycle, ShelfDays ?? 0);
        (_expectedBefore, _uncertainBefore, _upliftDoubtBefore) = (new double[Days + 1], new double[Days + 1], new double[Days + 1]);
        for (var (period, day) = (0, 0); day < Days; period++)
        {
            var length = frame.DatesOf(period).Days;
            var usual = Math.Max(forecast.Steady?.MeanDemand ?? forecast.Expected(period) / length, 0);
            var (uncertain, doubt) = (1 - forecast.FirmShare(period), forecast.UpliftDoubt(period));
            for (var end = Math.Min(day + length, Days); day < end; day++)
            {
                var expected = perDay?.Invoke(day, period) ?? usual;
                _expectedBefore[day + 1] = _expectedBefore[day] + expected;
                _uncertainBefore[day + 1] = _uncertainBefore[day] + expected * uncertain;
                _upliftDoubtBefore[day + 1] = _upliftDoubtBefore[day] + expected * doubt;
            }
        }

        var isCounted = Item.History?.Quantity.All(quantity => quantity == Math.Round(quantity))
            ?? forecast.Parents?.TakeWholeUnits == true || forecast.MeanDemand * TimeSpans.Week >= BuyingSettings.LeastToRound;
        Step = Item.Operation.BatchSize ?? (isCounted || spread.InWholeUnits ? 1 : FractionOf(forecast)) * Item.Operation.Yield;
    }

    public PlanItem Item { get; }

    public DemandSpread Spread { get; }

    public int LeadDays { get; }

    public int ReviewDays { get; }

    /// <summary>No demand is expected after so many days, which no order of the plan looks beyond.</summary>
    public int Days { get; }

    /// <summary>Orders are whole multiples of it: the batch, or a unit. It is 0 where any quantity will do.</summary>
    public double Step { get; }

    /// <summary>The same item if its first year came again and again.</summary>
    public BoughtItem YearAfterYear => field ??=
        new BoughtItem(_forecast, Spread, ReviewDays, (day, _) => Expected(day % TimeGrid.YearDays, day % TimeGrid.YearDays + 1));

    private int? ShelfDays => Item.ShelfLife is { } life ? (int)Math.Ceiling(Math.Min(life, BuyingSettings.LongestCycleDays)) : null;

    public double Expected(int from, int to) => Between(_expectedBefore, from, to);

    /// <summary>The part of that which is not the user's own figure.</summary>
    public double Uncertain(int from, int to) => Between(_uncertainBefore, from, to);

    /// <summary>Without the error that these days share with those around them.</summary>
    public double OwnVariance(int from, int to) =>
        Spread.OwnVariance(Uncertain(from, to), to - from) + Math.Pow(Between(_upliftDoubtBefore, from, to), 2);

    public double Deviation(int from, int to) => Math.Sqrt(OwnVariance(from, to) + Spread.Persistence * Math.Pow(Uncertain(from, to), 2));

    /// <summary>The most that may be asked for from a day's order until the next one arrives. As a rule there is no such bound.</summary>
    public double MostFor(int day) =>
        (_mostShare ??= Spread.MostIn(LeadDays + ReviewDays)) is < double.PositiveInfinity and var share
            ? share * Math.Max(Expected(day, day + LeadDays + ReviewDays), _forecast.MeanDemand * (LeadDays + ReviewDays))
            : double.PositiveInfinity;

    /// <summary>What is on its way when an order has been placed on a day: the demand until it arrives.</summary>
    public double InTransit(int day) => Expected(day, day + LeadDays);

    /// <summary>A level on the shelf as the planner's systems count it: on hand and on order. Where none is stocked, it is 0.</summary>
    public double Position(double shelf, int day) =>
        shelf == 0 ? 0 : Math.Min(Math.Max(shelf + InTransit(day), 0), Item.Goal.MaximumHedgingPoint ?? double.PositiveInfinity);

    /// <summary>The share of customers who leave, of those who are quoted waits between two, or meet backlogs up to a depth.</summary>
    public double ShareLeaving(double shortestWait, double longestWait, double depth)
    {
        var (low, high) = Item.Defection.Unit == DefectionUnit.LeadTime ? (shortestWait, longestWait) : (0, depth);
        var sum = 0.0;
        for (var sample = 0; sample < BuyingSettings.WaitSamples; sample++)
        {
            sum += Item.Defection.Curve.Fraction(low + (high - low) * (sample + 0.5) / BuyingSettings.WaitSamples);
        }

        return sum / BuyingSettings.WaitSamples;
    }

    /// <summary>The nearest quantity that the supplier sells, but never less than is owed, and none if none is wanted.</summary>
    public double InLots(double wanted, double owed)
    {
        double Up(double quantity) => Step > 0 ? Step * Math.Ceiling(quantity / Step - SimulatorSettings.Rounding) : quantity;
        var nearest = Step > 0 ? Step * Math.Floor(wanted / Step + 0.5) : wanted;
        return wanted > 0 || owed > 0 ? Math.Max(nearest, Math.Max(Up(Math.Max(owed, Item.Operation.SmallestOrder)), 0)) : 0;
    }

    /// <summary>
    /// A material that is measured out is ordered in tenths, hundredths or less, so that a week takes ten or more of them.
    /// </summary>
    private static double FractionOf(DemandForecast forecast) => forecast is { Parents: not null, MeanDemand: > 0 and var mean }
        ? Math.Min(Math.Pow(10, Math.Floor(Math.Log10(mean * TimeSpans.Week / BuyingSettings.LeastToRound))), 1)
        : 0;

    private double Between(double[] before, int from, int to) => before[Math.Min(to, Days)] - before[Math.Min(from, Days)];
}
