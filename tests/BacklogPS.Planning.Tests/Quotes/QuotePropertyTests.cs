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

    private static void AssertKept(Factory factory, int seed)
    {
        var (random, plan) = (new Random(seed), PlanMaker.Make(factory, WorkMonitor.None));
        var sold = plan.Items.Where(row => row.Details.SoldShare > 0).ToList();
        var item = sold[random.Next(sold.Count)];
        var quantity = Math.Ceiling((item.OnHand ?? 0) * random.NextDouble() + Math.Max(item.MeanDemand, 1) * random.Next(1, 20));
        var quote = new DeliveryQuoter(plan).For(item.Name, quantity, null, WorkMonitor.None);

        var order = new CustomerOrder(item.Name, quote.Date.Value, quantity) { Order = "Quoted" };
        var again = PlanMaker.Make(factory with { CustomerOrders = [.. factory.CustomerOrders, order] }, WorkMonitor.None);
        var taken = again.Deliveries.Single(row => row.Order == "Quoted");
        Assert.True(taken.DaysLate == 0,
            $"{quantity} of {item.Name} for {quote.Date:d} ({quote.Reason}) come on {taken.Expected:d}. {taken.Reason}");
        Assert.All(plan.Deliveries.Zip(again.Deliveries.Where(row => row != taken)), pair => Assert.False(
            pair.First.Expected < (pair.Second.Expected ?? DateTime.MaxValue),
            $"{quantity} of {item.Name} for {quote.Date:d} move {pair.First.Name} from {pair.First.Expected:d} "
                + $"to {pair.Second.Expected:d}. {pair.Second.Reason}"));
    }
}
