using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand;

/// <summary>
/// An item's demand once customer orders have used up its forecast. Within each week from the plan's start, or each period if that is
/// longer, the orders stand on their dates and what is left of the forecast keeps its shape. Days are counted from the plan's start.
/// </summary>
internal sealed class OrderedDemand
{
    private readonly PlanFrame _frame;
    private readonly Dictionary<int, double> _byDay, _byPeriod, _ofCustomers, _sharesLeft;
    private readonly DemandForecast _forecast;
    private readonly int _daysOfRuns;

    /// <param name="forecast">The item's.</param>
    /// <param name="orders">Its customers'.</param>
    /// <param name="needs">
    /// For a component. What its parents' runs take replaces their share of the forecast. If it is made, it is due the day before.
    /// </param>
    public OrderedDemand(DemandForecast forecast, IEnumerable<CustomerOrder> orders, MaterialNeeds? needs = null)
    {
        (_frame, _forecast, _daysOfRuns) = (forecast.Frame, forecast, needs?.DaysOfRuns ?? 0);
        orders = orders.Concat(
            from day in Enumerable.Range(0, _daysOfRuns)
            where needs!.ByDay[day] > 0
            let due = _frame.Start.AddDays(forecast.Item.Operation.IsBought ? day : Math.Max(day - 1, 0))
            select new CustomerOrder(forecast.Item.Name, due, needs!.ByDay[day]) { IsExtra = true, IsForParents = true });
        Orders = [.. orders.OrderBy(order => (order.Due, order.Quantity, order.IsExtra))
            .ThenBy(order => order.Order, StringComparer.Ordinal).ThenBy(order => order.Customer, StringComparer.Ordinal)];
        _byDay = Totals(Orders, DayOf);
        _byPeriod = Totals(Orders, PeriodOf);
        _ofCustomers = Totals(Orders.Where(order => !order.IsForParents), PeriodOf);

        var usingUp = Orders.Where(order => !order.IsExtra && PeriodOf(order) < _frame.Periods + _frame.YearPeriods);
        _sharesLeft = Totals(usingUp, order => PeriodOf(order) / WindowPeriods).ToDictionary(window => window.Key, window =>
        {
            var expected = Enumerable.Range(window.Key * WindowPeriods, WindowPeriods).Sum(forecast.Expected);
            return expected > window.Value ? 1 - window.Value / expected : 0;
        });
    }

    /// <summary>In the order in which they are served: by date, and the smaller first.</summary>
    public IReadOnlyList<CustomerOrder> Orders { get; }

    private int WindowPeriods => _frame.PeriodsIn(TimeSpans.Week);

    /// <summary>An overdue order is due on the first day.</summary>
    public int DayOf(CustomerOrder order) => _frame.DayOf(order.Due);

    public double OrderedOn(int day) => _byDay.TryGetValue(day, out var quantity) ? quantity : 0;

    public double OrderedIn(int period) => _byPeriod.TryGetValue(period, out var quantity) ? quantity : 0;

    public double OrderedByCustomersIn(int period) => _ofCustomers.TryGetValue(period, out var quantity) ? quantity : 0;

    /// <summary>The share of a period's forecast that is not yet ordered. Only that is uncertain.</summary>
    public double ShareLeftIn(int period)
    {
        var left = _sharesLeft.Count > 0 && _sharesLeft.TryGetValue(period / WindowPeriods, out var share) ? share : 1;
        if (_daysOfRuns == 0)
        {
            return left;
        }

        var dates = _frame.DatesOf(period);
        var replaced = Math.Min(Math.Max((double)(_daysOfRuns - (dates.First - _frame.Start).Days) / dates.Days, 0), 1);
        return Math.Max(left - replaced * _forecast.ParentsShare(period), 0);
    }

    private static Dictionary<int, double> Totals(IEnumerable<CustomerOrder> orders, Func<CustomerOrder, int> key) =>
        orders.GroupBy(key).ToDictionary(same => same.Key, same => same.Sum(order => order.Quantity));

    private int PeriodOf(CustomerOrder order) => Math.Max(_frame.PeriodOf(order.Due), 0);
}
