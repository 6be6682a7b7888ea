using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Quotes;

/// <summary>A customer order, and the day by whose end it must be complete. It has none if the plan gives it no date.</summary>
internal readonly record struct Promise(DateTime Due, double Quantity, int? Day);

/// <summary>What is decided for one item of a plan: its stock, its released work, and what its customers were promised.</summary>
internal sealed class QuoteItem
{
    private readonly ScheduleItem _terms;

    /// <param name="row">The item in the plan.</param>
    /// <param name="frame">The plan's.</param>
    /// <param name="deliveries">The item's.</param>
    /// <param name="released">The planner's rows for it.</param>
    /// <param name="made">By day, what its released runs make.</param>
    public QuoteItem(
        StockPlanItem row, PlanFrame frame, IEnumerable<Delivery> deliveries,
            IEnumerable<SupplyOrder> released, IEnumerable<DayQuantity> made)
    {
        Row = row;
        Promises = [.. deliveries.Where(one => one is { Due: not null, Quantity: > 0 })
            .Select(one => new Promise(one.Due!.Value, one.Quantity!.Value, one.Expected is { } day ? frame.DayOf(day) : null))];
        Arrivals = [.. released.Where(order => order.Due is not null)
            .Select(order => new DayQuantity(frame.DayOf(order.Due!.Value), order.Quantity))];
        _terms = new ScheduleItem
        {
            UnitsPerHour = Operation.UnitsPerHour,
            Step = Operation.BatchSize ?? ProblemBuilder.UnitOf(Operation, row.MeanDemand, Promises.Select(one => one.Quantity)),
            MinimumOrder = Operation.MinimumOrder ?? 0,
            Margin = 0,
            LostSaleCost = 0,
            HoldingCost = 0,
            Opening = Item.OnHand ?? 0,
            Arrivals = [.. made],
        };
    }

    public StockPlanItem Row { get; }

    public Promise[] Promises { get; }

    public PlanItem Item => Row.Details.Item;

    public Operation Operation => Item.Operation;

    /// <summary>Released rows that take no hours. Each comes as its day starts.</summary>
    public DayQuantity[] Arrivals { get; }

    /// <summary>Whether it has a resource to itself, on which it is made in any quantity and with no changeover.</summary>
    public bool IsDedicated { get; init; }

    /// <summary>What is there on the first day without any new work.</summary>
    public double InStock => _terms.Opening + Arrivals.Where(arrival => arrival.Day == 0).Sum(arrival => arrival.Quantity);

    /// <summary>The part of that which no order of the first day takes.</summary>
    public double FreeStock => InStock - Promises.Where(promise => promise.Day == 0).Sum(promise => promise.Quantity);

    /// <summary>The item with all that it must supply, as scheduling sees it.</summary>
    /// <param name="request">One more order for it.</param>
    /// <param name="takes">What its parents' runs take, on the days that they start.</param>
    public ScheduleItem With(Promise? request, IEnumerable<DayQuantity> takes)
    {
        // What a run takes must be made by the day before. What arrives on the run's own day is in time, unless a customer may get it.
        var orders = Deadlines(request);
        var earlier = Operation.IsBought ? 0 : 1;
        var arrivals = Arrivals.Select(arrival =>
            orders.Count == 0 || arrival.Day == 0 ? arrival with { Day = arrival.Day - earlier } : arrival);
        return _terms with
        {
            Step = IsDedicated ? _terms.Step * QuoteSettings.ShareOfUnit : _terms.Step,
            Orders = [.. orders.Concat(takes.Select(take => take with { Day = take.Day - earlier }))
                .GroupBy(one => one.Day, (day, same) => new DayQuantity(day, same.Sum(one => one.Quantity))).OrderBy(one => one.Day)],
            Arrivals = [.. arrivals.Concat(_terms.Arrivals).OrderBy(arrival => arrival.Day)],
        };
    }

    /// <summary>Orders are served by date, and the smaller first. So each must be complete as soon as any that comes after it.</summary>
    private List<DayQuantity> Deadlines(Promise? request)
    {
        var (deadlines, day) = (new List<DayQuantity>(), int.MaxValue);
        var all = request is { } one ? Promises.Append(one) : Promises;
        foreach (var promise in all.OrderBy(promise => (promise.Due, promise.Quantity)).Reverse())
        {
            day = Math.Min(day, promise.Quantity > 0 ? promise.Day ?? day : day);
            if (day < int.MaxValue)
            {
                deadlines.Add(new DayQuantity(day, promise.Quantity));
            }
        }

        return deadlines;
    }
}
