using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Planning.Quotes;
using BacklogPS.Planning.Tests.Buying;
using BacklogPS.Planning.Tests.Scheduling;

namespace BacklogPS.Planning.Tests.Quotes;

/// <summary>Takes quotes as customer orders, and plans again.</summary>
public class QuotePropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_a_line_with_released_runs_a_quote_is_kept_and_makes_nobody_later(int seed) => AssertKept(RandomWeek.Of(seed), seed);

    [Theory]
    [MemberData(nameof(Seeds))]
    [InlineData(17)] // Another item's expected production wants the same scarce material.
    [InlineData(43)]
    public void With_materials_a_quote_is_kept_and_makes_nobody_later(int seed) => AssertKept(RandomBill.Of(seed), seed);

    /// <summary>Scheduling level by level misses the way to keep these, so they need the plan's firm runs.</summary>
    [Theory]
    [InlineData(13)]
    [InlineData(29)]
    [InlineData(43)]
    [InlineData(70)]
    [InlineData(97)]
    public void So_is_a_large_one_that_takes_all_there_is_at_several_levels(int seed) =>
        AssertKept(RandomBill.Of(seed), seed, mostDays: 40);

    [Fact]
    public void Firm_runs_that_would_lack_a_material_are_not_taken()
    {
        var factory = RandomBill.Of(214);
        factory = factory with { CustomerOrders = [.. factory.CustomerOrders, new CustomerOrder("I1", Synthetic.Start.AddDays(1), 1583)] };
        MaterialPropertyTests.AssertNeverNegative(factory.Items[3], factory, PlanMaker.Make(factory, WorkMonitor.None));
    }

    [Theory]
    [InlineData(900)]
    [InlineData(1100)]
    public void An_order_that_must_begin_before_new_materials_come_gets_those_in_stock(int quantity)
    {
        PlanItem Filled(string name, double perDay, double onHand) => Forecasts.Plant.Selling(name, 60, _ => perDay) with
        {
            OnHand = onHand,
            Operation = Operation.OnLine("Line", 12) with { ChangeoverHours = 1.5, Components = [new Component("Jar", 1)] },
        };
        var jar = Synthetic.Plain with { Name = "Jar", UnitProfit = 0, OnHand = 600, Operation = Operation.Bought(14) };
        var frame = Synthetic.Frame() with { Calendar = new WorkCalendar(TestLine.Weekdays, []) };
        AssertKept(TestLine.Factory([Filled("Day", 40, 200), Filled("Night", 12, 30), jar], 40, frame), _ => ("Night", quantity));
    }

    private static void AssertKept(Factory factory, int seed, int mostDays = 20) => AssertKept(factory, plan =>
    {
        var (random, sold) = (new Random(seed), plan.Items.Where(row => row.Details.SoldShare > 0).ToList());
        var item = sold[random.Next(sold.Count)];
        var ofStock = (item.OnHand ?? 0) * random.NextDouble();
        return (item.Name, Math.Ceiling(ofStock + Math.Max(item.MeanDemand, 1) * random.Next(1, mostDays)));
    });

    private static void AssertKept(Factory factory, Func<StockPlan, (string Name, double Quantity)> request)
    {
        var plan = PlanMaker.Make(factory, WorkMonitor.None);
        var (name, quantity) = request(plan);
        var quote = new DeliveryQuoter(plan).For(name, quantity, null, WorkMonitor.None);

        var order = new CustomerOrder(name, quote.Date.Value, quantity) { Order = "Quoted" };
        factory = factory with { CustomerOrders = [.. factory.CustomerOrders, order] };
        var again = PlanMaker.Make(factory, WorkMonitor.None);
        var materials = factory.Items.SelectMany(item => item.Operation.Components).Select(part => part.Name).ToHashSet();
        Assert.All(
            factory.Items.Where(item => materials.Contains(item.Name)),
            item => MaterialPropertyTests.AssertNeverNegative(item, factory, again));
        Assert.Equal(plan.Orders.Count(run => run.IsReleased), again.Orders.Count(run => run.IsReleased));
        var taken = again.Deliveries.Single(row => row.Order == "Quoted");
        Assert.True(taken.DaysLate == 0,
            $"{quantity} of {name} for {quote.Date:d} ({quote.Reason}) come on {taken.Expected:d}. {taken.Reason}");
        Assert.All(plan.Deliveries.Zip(again.Deliveries.Where(row => row != taken)), pair => Assert.False(
            pair.First.Expected < (pair.Second.Expected ?? DateTime.MaxValue),
            $"{quantity} of {name} for {quote.Date:d} move {pair.First.Name} from {pair.First.Expected:d} "
                + $"to {pair.Second.Expected:d}. {pair.Second.Reason}"));
    }
}
