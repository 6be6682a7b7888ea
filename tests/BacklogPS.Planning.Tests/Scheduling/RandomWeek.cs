using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Tests.Scheduling;

/// <summary>Seeded factories with all that a week can start from. Their histories are short, so they plan quickly.</summary>
internal static class RandomWeek
{
    public static Factory Of(int seed)
    {
        var random = new Random(seed);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (start, hasLine, period) = (Synthetic.Start, seed % 4 != 3, Any(DemandPeriod.Day, DemandPeriod.Day, DemandPeriod.Week));
        var calendar = new WorkCalendar(Any(TestLine.Weekdays, Enum.GetValues<DayOfWeek>()), Any<DateRange[]>([], [Synthetic.Days(2, 1)]))
        {
            Shifts = hasLine ? Any<Shift[]>([], [new(6, 14)], [new(6, 14), new(22, 30)]) : [],
            Stoppages = Any<Stoppage[]>([], [new(start.AddHours(34), start.AddHours(36))]),
        };
        var (count, load) = (random.Next(1, 6), Any(0.4, 0.7, 0.9, 1.2));
        var hours = calendar.Shifts.Count > 0 ? calendar.ClockHoursPerWeek : 60;

        PlanItem Item(int index)
        {
            var mean = Math.Round(20 + 80 * random.NextDouble());
            var operation = !hasLine
                ? Operation.OnOwnMachine(mean / load)
                : Operation.OnLine("Line", Math.Ceiling(7 * mean * count / (hours * load))) with
                {
                    ChangeoverHours = Any(0.5, 1, 2),
                    ChangeoverCost = Any(0, 15),
                    BatchSize = Any<double?>(null, 25, 120),
                    MinimumOrder = Any<double?>(null, null, 150),
                };
            return Synthetic.Plain with
            {
                Name = $"Item {index}",
                Family = $"Family {index % 2}",
                History = index % 3 == 2 ? null : Synthetic.History(60 + index, _ => mean * TimeSpans.DaysIn(period), noise: 0.6, period),
                UnitProfit = Any(1, 2.5, 4),
                HoldingCost = Any(0.002, 0.01),
                Defection = DefectionFunction.Parse(Any("Sigmoid Median=2 Unit=LeadTime", "LostSales", "Limit Threshold=150")),
                OnHand = mean * random.Next(-1, 12),
                Operation = operation.WithYield(Any(1, 1, 0.8)),
            };
        }

        PlanItem[] items = [.. Enumerable.Range(0, count).Select(Item)];
        ChangeoverRule[] rules = [new("Family 0", "Family 1", 3, null), new("Family 1", "Family 1", 0.25, 1), new(null, "Item 0", 1.5, 5)];
        var line = new Resource("Line", hours)
        {
            OwnCalendar = calendar,
            SetUpFor = SetUp.For(Any(null, items[0])),
            Changeovers = Any(ChangeoverTable.Empty, new ChangeoverTable(rules)),
        };
        var running = Any(items);
        var released = new SupplyOrder(running.Name, start.AddDays(3), running.Operation.SmallestOrder is > 0 and var lot ? lot : 40)
        {
            Line = running.Operation.Line,
            Hour = hasLine ? 1 : 0,
            IsReleased = true,
        };
        CustomerOrder Order(int number) =>
            new(Any(items).Name, start.AddDays(random.Next(-1, 20)), random.Next(10, 400)) { Order = $"{number}", IsExtra = number == 3 };
        return new Factory(new PlanFrame(period, start, hasLine ? WorkCalendar.AlwaysOpen : calendar), items)
        {
            Lines = hasLine ? [line] : [],
            OrderDays = Any(7, 7, 14),
            CustomerOrders = [.. Enumerable.Range(0, random.Next(1, 8)).Select(Order)],
            Released = Any<SupplyOrder[]>([], [released], [released with { Line = null, Due = start.AddDays(2) }]),
        };
    }

    /// <summary>The plan's orders as the reader would take them back.</summary>
    public static Factory WithReleased(this Factory factory, StockPlan plan) => factory with
    {
        Released = [.. plan.Orders.Select(order => new SupplyOrder(order.Name, order.Date, order.GoodQuantity)
        {
            Line = order.Line, Hour = order.Hour ?? 0, IsHourOpen = order.Hour is null, Due = order.Due, IsReleased = true,
        })],
    };
}
