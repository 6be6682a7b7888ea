using BacklogPS.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// Demand that is known, and waits if it must: customer orders, and what other items take. It uses up or replaces the forecast.
/// </summary>
/// <param name="Open">The item with the rest of its demand.</param>
/// <param name="Firm">By day. It leaves as the day starts.</param>
internal sealed record FirmDemand(BoughtItem Open, double[] Firm);

/// <summary>The figures behind one review of a bought item.</summary>
/// <param name="Day">From the plan's first.</param>
/// <param name="Stock">On hand, less any backlog.</param>
/// <param name="OnOrder">What comes before the order after this one could.</param>
/// <param name="Firm">The firm demand until then.</param>
/// <param name="Lost">The demand that is expected to go unmet before this order arrives.</param>
/// <param name="Quantity">What is ordered.</param>
internal readonly record struct Review(int Day, double Stock, double OnOrder, double Firm, double Lost, double Quantity);

/// <summary>
/// Orders a bought item at each review. It aims at the stock that is expected on the shelf once the order has arrived. Sales that are lost
/// before then take no stock, so they are not bought for, and the order depends on when each earlier one comes.
/// </summary>
/// <param name="item">What is bought.</param>
/// <param name="levelsOn">By the day of an order, the levels for the shelf.</param>
internal sealed class BuyingRule(BoughtItem item, Func<int, ItemLevels> levelsOn) : IOrderSource
{
    private readonly List<Arrival> _changes = [];
    private double _ordered;

    public FirmDemand? Firm { get; init; }

    /// <summary>By day, the most that may have been ordered in all, for want of materials. The last figure is the last limit.</summary>
    public IReadOnlyList<double>? MostOrderedBy { get; init; }

    /// <summary>Receives every review that ends in an order, if it is given.</summary>
    public List<Review>? Reviews { get; init; }

    /// <summary>Where simulated years follow each other, the last orders of each are for the first days of the next.</summary>
    public static BuyingRule For(WorkCentre centre, StockPolicy policy, bool yearRepeats) =>
        new(yearRepeats ? centre.Bought!.YearAfterYear : centre.Bought!, LevelsByDay(centre, policy, yearRepeats));

    /// <summary>The levels of a policy, by the day of an order. They are those of the period in which it arrives.</summary>
    public static Func<int, ItemLevels> LevelsByDay(WorkCentre centre, StockPolicy policy, bool yearRepeats = false) => day =>
    {
        var (item, year) = (yearRepeats ? centre.Bought!.YearAfterYear : centre.Bought!, centre.Year);
        var due = yearRepeats ? (day + item.LeadDays) % year.Length : day + item.LeadDays;
        var levels = policy.In(due < year.Length ? year[due].Period : centre.Frame.PeriodOf(centre.Frame.Start.AddDays(due)))[0];
        var servesNextYear = yearRepeats && due + item.ReviewDays > year.Length;
        levels = servesNextYear && policy.In(0)[0].HedgingPoint > levels.HedgingPoint ? policy.In(0)[0] : levels;
        return levels.CountsOnOrder ? levels.Less(item.InTransit(day)) : levels;
    };

    public void BeginStep(Simulator plant)
    {
        var (day, inbound, stock) = (plant.Step.Index, plant.Inbound!, plant.Stocks[0]);
        if (day % item.ReviewDays == 0)
        {
            inbound.NextReview = item.ReviewDays;
            var review = Decide(day, stock.Surplus, inbound.Arrivals);
            if (review.Quantity > 0)
            {
                _ordered += review.Quantity;
                Reviews?.Add(review);
                plant.Buy(review.Quantity);
            }
        }

        if (day < Firm?.Firm.Length)
        {
            stock.Deliver(Firm.Firm[day]);
        }
    }

    public void Decide(Simulator plant) => plant.WaitUntil(plant.Hours);

    /// <summary>The days of <paramref name="arrivals"/> count from that of the review.</summary>
    public Review Decide(int day, double stock, IReadOnlyList<Arrival> arrivals)
    {
        var (open, levels) = (Firm?.Open ?? item, levelsOn(day));
        var (due, next) = (day + item.LeadDays, day + item.LeadDays + item.ReviewDays);
        var (onOrder, later, firm) = ListChanges(day, next, arrivals);
        var free = Numbers.WithoutNoise(stock + onOrder - firm, Math.Abs(stock) + onOrder + firm + item.Expected(day, next));

        // What has become firm is no longer forecast, but the safety stock stays.
        var isStocked = levels.HedgingPoint > 0 || levels.CountsOnOrder;
        var added = open.InTransit(day) - (item.Expected(due, next) - open.Expected(due, next));
        var (reorderPoint, level) = isStocked ? (levels.ReorderPoint + added, levels.HedgingPoint + added) : (0, 0);
        var lost = isStocked && !levels.CountsOnOrder && free < reorderPoint
            ? LeadTimeSales.LostBeforeArrival(open, day, stock, _changes)
            : 0;

        var room = (item.Item.Goal.MaximumHedgingPoint ?? double.PositiveInfinity) - free;
        var missing = Numbers.WithoutNoise(Math.Max(level - later, reorderPoint) - free - lost, level);
        var wanted = free + lost < reorderPoint ? Math.Min(missing, room) : 0;
        var owed = firm > 0 ? Math.Max(MostOwed(stock, due, firm), -free) : IsWorthAnOrder(-free, day) ? -free : 0;
        owed = wanted > 0 && item.Item.Operation.BatchSize > 1 ? Math.Max(owed, Math.Min(reorderPoint - free - lost, room)) : owed;
        return new Review(day, stock, onOrder, firm, lost, WithMaterials(day, item.InLots(wanted, owed)));
    }

    /// <summary>
    /// Demand is played as a flow, so a trace of a customer waits however long it takes. Such a backlog is left until it is half a unit
    /// and pays for an order. That of the opening stock is real.
    /// </summary>
    private bool IsWorthAnOrder(double backlog, int day) => (day == 0 && Reviews is not null)
        || (2 * backlog >= Math.Min(item.Step, 1) && backlog * CostRates.Of(item.Item).Lost >= item.Item.Operation.ChangeoverCost);

    /// <summary>Lists what comes and what leaves for certain before a day. It adds up each, and what comes later.</summary>
    private (double OnOrder, double Later, double Firm) ListChanges(int day, int end, IReadOnlyList<Arrival> arrivals)
    {
        double onOrder = 0, later = 0, firm = 0;
        _changes.Clear();
        for (var index = 0; index < arrivals.Count; index++)
        {
            if (day + arrivals[index].Day >= end)
            {
                later += arrivals[index].Quantity;
                continue;
            }

            onOrder += arrivals[index].Quantity;
            _changes.Add(new Arrival(day + arrivals[index].Day, arrivals[index].Quantity));
        }

        for (var on = day; on < end && on < Firm?.Firm.Length; on++)
        {
            firm += Firm.Firm[on];
            if (Firm.Firm[on] > 0)
            {
                _changes.Insert(_changes.FindLastIndex(earlier => earlier.Day <= on) + 1, new Arrival(on, -Firm.Firm[on]));
            }
        }

        return (onOrder, later, firm);
    }

    /// <summary>The most that firm demand lacks on any day from one on. What is on order may come too late for some of it.</summary>
    private double MostOwed(double stock, int due, double firm)
    {
        var most = 0.0;
        foreach (var (day, quantity) in _changes)
        {
            most = day > due ? Math.Max(most, -stock) : 0;
            stock += quantity;
        }

        return Numbers.WithoutNoise(Math.Max(most, -stock), firm);
    }

    private double WithMaterials(int day, double quantity)
    {
        var most = day < MostOrderedBy?.Count ? MostOrderedBy[day] - _ordered : double.PositiveInfinity;
        if (quantity <= most)
        {
            return quantity;
        }

        var whole = item.Step > 0 ? item.Step * Math.Floor(most / item.Step + SimulatorSettings.Rounding) : most;
        return whole >= item.Item.Operation.SmallestOrder ? whole : 0;
    }
}
