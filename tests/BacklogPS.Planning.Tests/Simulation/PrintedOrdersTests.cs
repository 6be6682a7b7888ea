using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Simulation;
using BacklogPS.Planning.Tests.Plans;
using static BacklogPS.Planning.Tests.TestLine;

namespace BacklogPS.Planning.Tests.Simulation;

/// <summary>A plant that follows printed orders knows only what had happened when they were printed.</summary>
public class PrintedOrdersTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_surge_changes_no_order_until_the_next_printing(int items)
    {
        var factory = Factory([.. Enumerable.Range(0, items).Select(item => Item($"{item}", "10", 2, 1))]) with { ReplanEveryDays = 7 };
        var (centre, _, policy, _) = new FactoryPolicy(factory, WorkMonitor.None).Centres.Single();
        double[] MadeByWeek(double onDay8)
        {
            double[] sales = [.. Enumerable.Range(0, 21).Select(day => day == 8 ? onDay8 : 10)];
            var path = centre.Played([.. centre.Items.Select(_ => sales)]);
            var plant = new Simulator(centre, [.. centre.Items.Select(_ => 100.0)]) { Orders = [] };
            plant.Play(path, centre.SourceFor(policy, path.Steps));
            var byWeek = plant.Orders.ToLookup(order => (order.Date - Monday).Days / 7, order => order.Quantity);
            return [byWeek[0].Sum(), byWeek[1].Sum(), byWeek[2].Sum()];
        }

        var (usual, quiet, surge) = (MadeByWeek(10), MadeByWeek(0), MadeByWeek(20));

        Assert.True(usual[1] > 0);
        Assert.Equal(usual[..2], surge[..2]);
        Assert.Equal(usual[..2], quiet[..2]);
        Assert.True(quiet[2] < usual[2]);
    }

    [Fact]
    public void A_machine_that_prints_its_orders_earns_more_with_a_reserve()
    {
        var factory = Factory([Sold(1, 3)[0] with { Defection = DefectionFunction.Parse("LostSales") }]);
        static ChosenPolicy Chosen(Factory plant) => new FactoryPolicy(plant, WorkMonitor.None).Centres.Single();
        var (reacting, printing) = (Chosen(factory), Chosen(factory with { ReplanEveryDays = 14 }));

        var withoutReserve = printing.Method.NewEvaluator(WorkMonitor.None).Estimate(reacting.Policy);

        Assert.True(printing.Estimate.Profit > 1.01 * withoutReserve.Profit);
    }

    [Fact]
    public void A_backtest_of_printed_orders_uses_nothing_from_the_future()
    {
        // Plans are made 28 and 14 days ago, and orders are printed every week. The two pasts part just as the second plan is made.
        var factory = Factory(Sold(2, 4)) with { ReplanEveryDays = 7 };
        DemandHistory Busier(DemandHistory sales) =>
            new(null, sales.Period, sales.Start, sales.Quantity.Select((sold, day) => day < sales.Periods - 14 ? sold : 3 * sold));
        var other = factory.With((item, _) => item with { History = Busier(item.History), OnHand = 5000 });
        other = other with { CustomerOrders = [new CustomerOrder("Item 0", Monday.AddDays(-20), 900)] };
        static StockBacktest Test(Factory plant) =>
            new Backtest(plant.Plan(), Monday.AddDays(-28), 14, startsEmpty: true).Run(WorkMonitor.None);
        static object[] Runs(StockBacktest test, int untilDaysAgo) =>
            [.. test.Runs.Where(run => run.Date < Monday.AddDays(-untilDaysAgo)).Select(run => (run.Name, run.Date, run.Quantity))];
        static (double, double) Decided(BacktestPeriod row) => (row.Forecast, row.HedgingPoint);

        var (one, busier) = (Test(factory), Test(other));

        Assert.Equal(one.Periods.Select(Decided), busier.Periods.Select(Decided));
        Assert.Equal(Runs(one, 7), Runs(busier, 7));
        Assert.NotEqual(Runs(one, 14), Runs(one, 7));
        Assert.NotEqual(Runs(one, 0), Runs(busier, 0));
    }
}
