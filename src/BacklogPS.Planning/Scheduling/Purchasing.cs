using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Scheduling;

/// <summary>An order to place on a date. Its quantity is in good units.</summary>
internal sealed record PlannedPurchase(PlanItem Item, DateTime Date, double Quantity, int DaysLate, string Reason)
{
    public DateTime Due => Date.AddDays(Item.Operation.LeadDays ?? 0);
}

/// <summary>What the buying rule orders of one item from today's stock on, if demand is as expected.</summary>
internal sealed class Purchasing
{
    private readonly WorkCentre _centre;
    private readonly StockPolicy _policy;
    private readonly FactoryOrders _given;
    private readonly OrderedDemand _demand;
    private readonly MaterialNeeds? _needs;
    private readonly FirmDemand? _firm;
    private readonly List<Arrival> _released;
    private readonly TimeStep[] _days;

    public Purchasing(WorkCentre centre, StockPolicy policy, FactoryOrders given)
    {
        (_centre, _policy, _given) = (centre, policy, given);
        _days = centre.StepsOf(centre.Frame.Periods);
        _demand = new OrderedDemand(centre.Items[0].Forecast, given.Customers[Item.Name]);
        _needs = given.NeedsOf(Item);
        _firm = _demand.Orders.Count > 0 || _needs is not null ? Firm() : null;
        _released = [.. given.Released[Item.Name].Select(order => new Arrival(DayOf(DueOf(order)), order.Quantity))];
    }

    private PlanItem Item => _centre.Items[0].Item;

    /// <summary>The item with the demand that is not firm.</summary>
    private BoughtItem Open => _firm?.Open ?? _centre.Bought!;

    private DateTime Start => _centre.Frame.Start;

    /// <summary>Without today's stock the item starts at its levels, and no purchase can be named.</summary>
    public CentreSchedule Schedule()
    {
        var reviews = new List<Review>();
        var projection = Play(reviews);
        var deliveries = Deliveries(reviews);
        var overdue = _given.Released[Item.Name].Where(order => DueOf(order) < Start).Select(order => new StockPlanProblem(
            Item.Name,
            ProblemKind.ReleasedLate,
            $"The order for {Amount(order.Quantity)} was due on {Date(DueOf(order))}. It is taken to come on the first day. "
            + "If it has come and is in OnHand, it now counts twice.",
            order.Quantity * Item.UnitProfit));
        var late = deliveries.Select(date => date.AsProblem(Item)).OfType<StockPlanProblem>();
        var shown = new OrderedDemand(
            _centre.Items[0].Forecast, _demand.Orders, _needs is null ? null : _needs with { DaysOfRuns = _needs.ByDay.Length });
        return new CentreSchedule([], deliveries, [shown], projection, [.. overdue, .. late])
        {
            Purchases = Item.OnHand is null ? [] : [.. reviews.TakeWhile(review => review.Day < _given.Factory.OrderDays).Select(Planned)],
            Days = _days.Length,
            Runs = reviews.ConvertAll(review => new SupplyOrder(Item.Name, Start.AddDays(review.Day), review.Quantity)),
        };
    }

    private DateTime DueOf(SupplyOrder order) => order.Due ?? order.Date.AddDays(_centre.Bought!.LeadDays);

    private int DayOf(DateTime date) => _centre.Frame.DayOf(date);

    private FirmDemand Firm()
    {
        var (all, forecast, needs) = (_centre.Bought!, _centre.Items[0].Forecast, _needs?.ByDay ?? []);
        double OpenOn(int day, int period) => all.Expected(day, day + 1)
            * Math.Max(_demand.ShareLeftIn(period) - (day < needs.Length ? forecast.ParentsShare(period) : 0), 0);
        return new FirmDemand(
            new BoughtItem(forecast, all.Spread, all.ReviewDays, OpenOn),
            [.. Enumerable.Range(0, all.Days).Select(day => _demand.OrderedOn(day) + (day < needs.Length ? needs[day] : 0))]);
    }

    /// <summary>The production of a bought item is what arrives.</summary>
    private Projection Play(List<Review> reviews)
    {
        var plant = new Simulator(_centre, Projection.Opening(_centre, _policy), isExact: true);
        _released.ForEach(order => plant.Inbound!.Add(order.Day, order.Quantity));
        if (Item.OnHand is null && _released.Count == 0)
        {
            plant.Inbound!.AddUsualOrders();
        }

        var rule = new BuyingRule(_centre.Bought!, BuyingRule.LevelsByDay(_centre, _policy))
        {
            Firm = _firm,
            MostOrderedBy = _given.MostStartedBy(Item),
            Reviews = reviews,
        };
        var (projection, scale) = (Projection.Empty(_centre), Math.Abs(plant.Stocks[0].Surplus));
        plant.PlayPeriods(DemandPath.Known(_days, [step => Open.Expected(step.Index, step.Index + 1)], availability: 1), rule, period =>
        {
            scale += projection.Production[0][period] = plant.Stocks[0].TakeTotals().Supply;
            projection.Stock[0][period] = Numbers.WithoutNoise(plant.Stocks[0].Surplus, scale);
        });
        return projection;
    }

    private List<DeliveryDate> Deliveries(List<Review> reviews)
    {
        if (_demand.Orders.Count == 0)
        {
            return [];
        }

        // An order that is due after the days played will be bought for in good time.
        var (lead, played) = (Open.LeadDays, _days.Length + Open.LeadDays);
        var supply = new double[Math.Max(played, _demand.Orders.Max(_demand.DayOf)) + 1];
        var later = Enumerable.Range(played, supply.Length - played).Select(day => new Arrival(day, _demand.OrderedOn(day)));
        var bought = reviews.Select(review => new Arrival(review.Day + lead, review.Quantity));
        foreach (var (day, quantity) in _released.Concat(bought).Concat(later).Where(arrival => arrival.Day < supply.Length))
        {
            supply[day] += quantity;
        }

        return DeliveryDates.Of(Start, Item.OnHand ?? 0, _demand.Orders, supply, (day, _) => day < lead
            ? $"An order that is placed today arrives on {Date(Start.AddDays(lead))}."
            : _given.LackOfMaterials(Item));
    }

    private PlannedPurchase Planned(Review review)
    {
        var (date, daysLate) = (Start.AddDays(review.Day), review.Day == 0 ? Open.LeadDays - FirstDayShort() : 0);
        return new PlannedPurchase(Item, date, review.Quantity, daysLate, PurchaseReason.Of(review, Open, Start, daysLate));
    }

    /// <summary>
    /// The day from which stock and released orders fall short until today's order arrives, or else the day of that. A gap that a released
    /// order ends is that order's lateness, and not the new one's.
    /// </summary>
    private int FirstDayShort()
    {
        var (stock, asked, first, wanted) = (Item.OnHand ?? 0, 0.0, Open.LeadDays, _needs?.Wanted ?? []);
        for (var day = 0; day < Open.LeadDays; day++)
        {
            var demand = Open.Expected(day, day + 1) + _demand.OrderedOn(day) + (day < wanted.Length ? wanted[day] : 0);
            asked += demand;
            stock += _released.Where(order => order.Day == day).Sum(order => order.Quantity) - demand;
            first = Numbers.WithoutNoise(stock, asked) < 0 ? Math.Min(first, day) : Open.LeadDays;
        }

        return first;
    }
}
