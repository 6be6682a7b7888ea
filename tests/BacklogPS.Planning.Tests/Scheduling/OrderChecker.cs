using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Tests.Scheduling;

/// <summary>Follows a plan's printed orders with none of the scheduler's code, and checks all that the plan says of them.</summary>
internal sealed class OrderChecker(Factory factory, StockPlan plan)
{
    private const double Hours = 1e-5, Units = 1e-4;

    private readonly Dictionary<string, double[]> _supply = factory.Items.ToDictionary(item => item.Name, _ => new double[400]);

    private DateTime Start => factory.Frame.Start;

    public void CheckAll()
    {
        foreach (var runs in plan.Orders.Where(order => order.Due is null).GroupBy(order => order.Line ?? order.Name))
        {
            CheckRuns([.. runs]);
        }

        foreach (var arrival in plan.Orders.Where(order => order.Due is not null))
        {
            _supply[arrival.Name][(arrival.Date - Start).Days] += arrival.GoodQuantity;
        }

        CheckReleased();
        Assert.Equal(factory.CustomerOrders.Select(order => order.Order).Order(), plan.Deliveries.Select(row => row.Order).Order());
        foreach (var item in factory.Items)
        {
            CheckStock(item);
            CheckDeliveries(item);
        }
    }

    private PlanItem ItemOf(ProductionOrder order) => factory.Items.Single(item => item.Name == order.Name);

    private void CheckRuns(List<ProductionOrder> runs)
    {
        var resource = factory.ResourceOf(ItemOf(runs[0]));
        double HoursOn(int day) => resource.HoursOn(Start.AddDays(day), factory.Frame);
        double Before(int day) => Enumerable.Range(0, day).Sum(HoursOn);
        var isAlone = factory.Items.Count(item => item.Operation.Line == runs[0].Line) == 1 && ItemOf(runs[0]).Operation.SmallestOrder == 0;

        var (free, last) = (0.0, (PlanItem)null);
        foreach (var run in runs)
        {
            var (item, day) = (ItemOf(run), (run.Date - Start).Days);
            var start = run.Hour is { } hour ? Before(day) + hour : Math.Max(Before(day), free);
            Assert.True(start >= free - Hours, $"{run.Name} on {run.Date:d} overlaps the run before it");
            Assert.True(start < Before(day + 1), $"{run.Name} on {run.Date:d} starts in closed time");
            Assert.True(run.IsReleased || day < factory.OrderDays, "a new run starts after the horizon");
            Assert.Equal(run.Quantity * item.Operation.Yield, run.GoodQuantity, Units);
            Assert.False(string.IsNullOrEmpty(run.Reason));

            var changeover = run.Line is null || isAlone
                ? 0
                : (last is null ? resource.FirstChangeover(item) : resource.ChangeoverBetween(last, item)).Hours;
            Assert.Equal(changeover, run.ChangeoverHours ?? 0, Hours);
            var (from, to) = (start + changeover, start + changeover + run.GoodQuantity / item.Operation.UnitsPerHour);
            Assert.Equal(to - from, run.RunHours ?? to - from, Hours);
            for (var (later, before) = (day, Before(day)); before < to; before += HoursOn(later++))
            {
                _supply[run.Name][later] += item.Operation.UnitsPerHour * Math.Max(
                    Math.Min(to, before + HoursOn(later)) - Math.Max(from, before), 0);
            }

            CheckLot(run, item.Operation);
            CheckClock(run, resource.CalendarIn(factory.Frame), to - start);
            (free, last) = (to, item);
        }
    }

    private static void CheckLot(ProductionOrder run, Operation operation)
    {
        var batches = run.GoodQuantity / operation.BatchSize ?? 0;
        Assert.Equal(Math.Round(batches), batches, 1e-9);
        Assert.True(run.GoodQuantity >= (operation.MinimumOrder ?? 0) - Units && run.Quantity > 0);
    }

    /// <summary>Between its clock times, the shifts must be open for just its hours.</summary>
    private static void CheckClock(ProductionOrder run, WorkCalendar calendar, double hours)
    {
        if (calendar.Shifts.Count > 0)
        {
            var (from, to) = (run.Start.Value, run.End.Value);
            var open = Enumerable.Range(0, (to.Date - from.Date).Days + 1).Select(day => from.Date.AddDays(day))
                .Sum(day => calendar.OpenTimes(day)
                .Sum(time => Math.Max(Math.Min(time.To, (to - day).TotalHours) - Math.Max(time.From, (from - day).TotalHours), 0)));
            Assert.Equal(hours, open, 2.0 / 3600);
            Assert.Contains(calendar.OpenTimes(run.Date), time => time.From <= from.TimeOfDay.TotalHours
                && from.TimeOfDay.TotalHours < time.To);
        }
    }

    private void CheckReleased()
    {
        var printed = plan.Orders.Where(order => order.IsReleased).ToList();
        Assert.Equal(factory.Released.Count, printed.Count);
        Assert.All(
            factory.Released, given => Assert.Contains(printed, order => order.Name == given.Name && order.Date == (given.Due ?? given.Date)
            && Math.Abs(order.GoodQuantity - given.Quantity) < Units && Math.Abs((order.Hour ?? given.Hour) - given.Hour) < Hours));
    }

    /// <summary>Stock is what came less what was asked for, and more than that only once customers could leave.</summary>
    private void CheckStock(PlanItem item)
    {
        var (stock, days) = (item.OnHand.Value, (int)factory.Frame.Days);
        foreach (var row in plan.Schedule.Where(row => row.Name == item.Name).Take(factory.OrderDays / days))
        {
            var (first, left) = ((row.Date - Start).Days, row.Forecast - row.Ordered);
            var orders = factory.CustomerOrders.Where(order => order.Name == item.Name
                && Math.Max((order.Due - Start).Days, 0) / days == first / days);
            Assert.Equal(orders.Sum(order => order.Quantity), row.Ordered, Units);
            Assert.Equal(_supply[item.Name].Skip(first).Take(days).Sum(), row.Production, Units);

            var lost = row.Stock - (stock + row.Production - row.Forecast);
            Assert.InRange(lost, -Units, (stock > row.Forecast ? 0 : left) + Units);
            stock = row.Stock;
        }
    }

    private void CheckDeliveries(PlanItem item)
    {
        var ordered = 0.0;
        foreach (var row in plan.Deliveries.Where(row => row.Name == item.Name))
        {
            ordered += row.Quantity.Value;
            bool IsComplete(int day) => Start.AddDays(day) >= row.Due
                && item.OnHand + _supply[item.Name].Take(day + 1).Sum() >= ordered - Units;
            var day = Enumerable.Range(0, factory.OrderDays).Where(IsComplete).DefaultIfEmpty(-1).First();
            Assert.True(
                day >= 0 ? row.Expected == Start.AddDays(day) : row.Expected >= Start.AddDays(factory.OrderDays), $"order {row.Order}");
            Assert.Equal(row.DaysLate > 0, row.Reason is not null);
            Assert.Equal(row.DaysLate > 0, plan.Problems.Any(
                problem => problem.Kind == "LateDelivery" && problem.Message.StartsWith($"Order {row.Order} ", StringComparison.Ordinal)));
        }
    }
}
