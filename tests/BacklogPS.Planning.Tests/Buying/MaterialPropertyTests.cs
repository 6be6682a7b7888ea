using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;

namespace BacklogPS.Planning.Tests.Buying;

/// <summary>Follows the printed orders of random factories, with books of its own.</summary>
public class MaterialPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_run_lacks_a_material_and_purchases_keep_their_rules(int seed)
    {
        var factory = RandomBill.Of(seed);
        var plan = PlanMaker.Make(factory, WorkMonitor.None);
        Assert.Equal(factory.Items.Count, plan.Items.Count);
        Assert.Equal(factory.CustomerOrders.Count, plan.Deliveries.Count);
        Assert.All(plan.Orders.Where(order => order.Due is null), run => Assert.False(run.IsReleased));
        Assert.All(factory.Items, item => AssertNeverNegative(item, factory, plan));
        Assert.All(plan.Purchases, purchase => AssertKeepsRules(purchase, factory));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void What_is_on_order_is_not_bought_again(int seed)
    {
        var factory = RandomBill.Of(seed);
        var first = PlanMaker.Make(factory, WorkMonitor.None).Purchases.Where(purchase => IsMaterialOnly(purchase.Name)).ToList();
        var placed = first.Select(purchase => new SupplyOrder(purchase.Name, purchase.Date, purchase.Quantity * YieldOf(purchase.Name))
        {
            Due = purchase.Due,
            IsReleased = true,
        });
        var again = PlanMaker.Make(factory with { Released = [.. factory.Released, .. placed] }, WorkMonitor.None);
        Assert.DoesNotContain(again.Purchases, purchase => IsMaterialOnly(purchase.Name));

        double YieldOf(string name) => factory.Items.Single(item => item.Name == name).Operation.Yield;
        bool IsMaterialOnly(string name) => factory.Items.Single(item => item.Name == name).Operation.Components.Count == 0;
    }

    [Fact]
    public void A_material_for_rare_runs_is_stocked_for_about_one_of_them()
    {
        var soap = TestLine.Item("Soap", "100", 60) with { OnHand = 2000 };
        soap = soap with { Operation = soap.Operation with { BatchSize = 3000, Components = [new Component("Perfume", 0.01)] } };
        var perfume = Synthetic.Plain with { Name = "Perfume", UnitProfit = 0, OnHand = 0, Operation = Operation.Bought(5) };

        var plan = TestLine.Plan([soap, perfume]);

        Assert.InRange(plan.Items[1].HedgingPoint, 30, 45);
        Assert.All(plan.Purchases, purchase => Assert.Equal(Math.Round(purchase.Quantity, 1), purchase.Quantity, 9));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Neither_names_nor_the_order_of_rows_change_a_quantity(int seed)
    {
        static string Renamed(string name) => $"X{9 - (name[1] - '0')}";
        var factory = RandomBill.Of(seed);
        var other = factory with
        {
            Items = [.. factory.Items.Reverse().Select(item => item with
            {
                Name = Renamed(item.Name),
                Operation = item.Operation with
                {
                    Components = [.. item.Operation.Components.Reverse().Select(part => part with { Name = Renamed(part.Name) })],
                },
            })],
            CustomerOrders = [.. factory.CustomerOrders.Reverse().Select(order => order with { Name = Renamed(order.Name) })],
            Released = [.. factory.Released.Reverse().Select(order => order with { Name = Renamed(order.Name) })],
        };
        static IEnumerable<(double, double?)> Figures(Factory one) =>
            PlanMaker.Make(one, WorkMonitor.None).Items.Select(item => (item.HedgingPoint, item.ToBuy ?? item.ToMake));
        Assert.Equal(Figures(factory), Figures(other).Reverse());
    }

    private static void AssertKeepsRules(Purchase purchase, Factory factory)
    {
        var operation = factory.Items.Single(item => item.Name == purchase.Name).Operation;
        Assert.InRange((purchase.Date - Synthetic.Start).Days, 0, factory.OrderDays - 1);
        Assert.Equal(operation.LeadDays, (purchase.Due - purchase.Date).Days);
        Assert.True(purchase.Quantity > 0 && purchase.Quantity * operation.Yield >= (operation.MinimumOrder ?? 0) - 1e-9);
        var batches = purchase.Quantity * operation.Yield / operation.BatchSize ?? 0;
        Assert.Equal(Math.Round(batches), batches, 1e-9);
    }

    /// <summary>A run's output counts from the day after it is made, which is stricter than its hours are.</summary>
    internal static void AssertNeverNegative(PlanItem material, Factory factory, StockPlan plan)
    {
        var starts = plan.Orders.Where(order => order.Due is null).Select(run => (run.Name, run.Date, run.Quantity))
            .Concat(plan.Purchases.Select(purchase => (purchase.Name, purchase.Date, purchase.Quantity)));
        var takes = (
            from start in starts
            from component in factory.Items.Single(item => item.Name == start.Name).Operation.Components
            where component.Name == material.Name
            select (start.Date, Quantity: start.Quantity * component.Quantity)).ToList();
        foreach (var day in takes.Select(take => take.Date))
        {
            var arrived = factory.Released.Where(order => order.Name == material.Name && order.Due <= day).Sum(order => order.Quantity)
                + plan.Purchases.Where(one => one.Name == material.Name && one.Due <= day)
                    .Sum(one => one.Quantity * material.Operation.Yield);
            var made = plan.Orders.Where(run => run.Name == material.Name && run.Due is null)
                .Sum(run => MadeBefore(day, run, material, factory));
            var taken = takes.Where(take => take.Date <= day).Sum(take => take.Quantity);
            var stock = material.OnHand + arrived + made;
            Assert.True(taken <= stock * (1 + 1e-6), $"{taken} of {material.Name} are taken by {day:d}, and there are {stock}.");
        }
    }

    private static double MadeBefore(DateTime day, ProductionOrder run, PlanItem item, Factory factory)
    {
        var good = run.Quantity * item.Operation.Yield;
        if (run.Line is null || run.Date >= day)
        {
            return run.Date < day ? good : 0;
        }

        var calendar = factory.Frame.Calendar;
        var openDays = Enumerable.Range(0, (day - run.Date).Days).Count(offset => calendar.IsOpen(run.Date.AddDays(offset)));
        var hoursADay = factory.ResourceOf(item).HoursPerWeek / calendar.WorkingDays.Count;
        var hours = openDays * hoursADay - run.Hour.Value - run.ChangeoverHours.Value;
        return Math.Clamp(hours * item.Operation.UnitsPerHour, 0, good);
    }
}
