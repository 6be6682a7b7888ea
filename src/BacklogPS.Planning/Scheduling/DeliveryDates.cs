using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Scheduling;

/// <summary>The day by whose end a customer order is complete, if there is one, and why that is late.</summary>
internal sealed record DeliveryDate(CustomerOrder Order, DateTime? Expected, string? Reason)
{
    public StockPlanProblem? AsProblem(PlanItem item)
    {
        var order = $"{(Order.Order is null ? "An order" : $"Order {Order.Order}")} for {Amount(Order.Quantity)}";
        var whose = Order.Customer is null ? "" : $" from {Order.Customer}";
        var fate = Expected is { } day ? $"will be complete on {Date(day)}" : "gets no date";
        var message = $"{order}{whose} is due on {Date(Order.Due)}, but {fate}. {Reason}";
        return Reason is null ? null : new StockPlanProblem(item.Name, ProblemKind.LateDelivery, message, Order.Quantity * item.UnitProfit);
    }
}

/// <summary>Serves an item's customer orders in turn from all its supply. Demand that is only forecast gets what they leave.</summary>
internal static class DeliveryDates
{
    /// <summary>An order that lacks less than this share of all that is ordered is complete.</summary>
    private const double Rounding = 1e-8;

    /// <param name="start">The plan's first day.</param>
    /// <param name="opening">The stock on hand. A backlog is served first.</param>
    /// <param name="orders">In the order in which they are served.</param>
    /// <param name="supply">By day, all that is made or arrives.</param>
    /// <param name="whyShort">Why no more is there by the end of a day, when a quantity is lacking then.</param>
    public static List<DeliveryDate> Of(
        DateTime start, double opening, IReadOnlyList<CustomerOrder> orders, double[] supply, Func<int, double, string> whyShort)
    {
        var (dates, slack) = (new List<DeliveryDate>(), Rounding * orders.Sum(order => order.Quantity));
        var (complete, due) = (new RunningSupply(opening, supply), new RunningSupply(opening, supply));
        var ordered = 0.0;
        foreach (var order in orders)
        {
            var (dueDay, ahead) = (Math.Max((order.Due - start).Days, 0), ordered);
            ordered += order.Quantity;
            complete.GoOn(() => complete.Day < dueDay || (complete.Total < ordered - slack && order.Quantity > 0));
            due.GoOn(() => due.Day < dueDay);

            var lacking = order.Quantity > 0 ? ordered - due.Total : 0;
            var expected = lacking <= slack ? start.AddDays(dueDay)
                : complete.Total >= ordered - slack ? start.AddDays(complete.Day)
                : (DateTime?)null;
            var shortage = $"By {Date(start.AddDays(dueDay))}, stock and supply come to {Amount(Math.Max(due.Total, 0))}"
                + (ahead > 0 ? $", and earlier orders need {Amount(ahead)}." : ".");
            var reason = lacking > slack ? $"{shortage} {whyShort(dueDay, lacking)}" : null;
            dates.Add(
                new DeliveryDate(order, expected, order.Due < start ? $"It was due before the plan starts. {reason}".Trim() : reason));
        }

        return dates;
    }

    /// <summary>The opening stock and all supply until the end of a day.</summary>
    private sealed class RunningSupply(double opening, double[] supply)
    {
        public int Day { get; private set; }

        public double Total { get; private set; } = opening + supply[0];

        public void GoOn(Func<bool> isWanted)
        {
            while (Day + 1 < supply.Length && isWanted())
            {
                Total += supply[++Day];
            }
        }
    }
}
