using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Planning.Tests.Plans;

namespace BacklogPS.Planning.Tests.Scheduling;

/// <summary>What holds for the orders of any plant.</summary>
public class OrderPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Orders_can_be_followed_and_give_the_stock_and_deliveries_that_the_plan_says(int seed)
    {
        var factory = RandomWeek.Of(seed);
        new OrderChecker(factory, factory.Plan()).CheckAll();
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Planning_again_with_the_last_orders_released_adds_no_run(int seed)
    {
        var factory = RandomWeek.Of(seed);
        var again = factory.WithReleased(factory.Plan());
        var plan = again.Plan();
        Assert.Empty(plan.Orders.Where(order => !order.IsReleased).Select(Described));
        Assert.DoesNotContain(plan.Problems, problem => problem.Kind.StartsWith("Released", StringComparison.Ordinal));
        new OrderChecker(again, plan).CheckAll();
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_nothing_new_the_previous_runs_stay(int seed)
    {
        var factory = RandomWeek.Of(seed);
        var first = factory.Plan();
        Assert.Equal(first.Orders.Select(Described), PreviousPlan.AddTo(factory, first).Plan().Orders.Select(Described));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Neither_the_order_of_rows_nor_names_change_an_order_or_a_delivery(int seed)
    {
        var factory = RandomWeek.Of(seed);
        static string Renamed(string name) => name is null || name[0] != 'I' ? name : $"I{'z' - name[^1]}";
        var shuffled = factory with
        {
            Items = [.. factory.Items.Reverse().Select(item => item with { Name = Renamed(item.Name) })],
            CustomerOrders = [.. factory.CustomerOrders.Reverse().Select(order => order with { Name = Renamed(order.Name) })],
            Released = [.. factory.Released.Select(order => order with { Name = Renamed(order.Name) })],
            Lines = [.. factory.Lines.Select(line => line with
            {
                SetUpFor = line.SetUpFor with { Item = Renamed(line.SetUpFor.Item) },
                Changeovers = new ChangeoverTable(
                    [.. line.Changeovers.Rules.Reverse().Select(rule => rule with { To = Renamed(rule.To) })]),
            })],
        };

        var (one, other) = (factory.Plan(), shuffled.Plan());
        Assert.All(factory.Items, item => Assert.Equal(one.FiguresOf(item.Name), other.FiguresOf(Renamed(item.Name))));
        Assert.Equal(DatesOf(one), DatesOf(other));

        static IEnumerable<(string, DateTime?)> DatesOf(StockPlan plan) => plan.Deliveries.Select(row => (row.Order, row.Expected)).Order();
    }

    private static string Described(ProductionOrder order) => $"{order.Date:d} {order.Hour:0.0000} {order.Name} {order.Quantity:0.0000}";
}
