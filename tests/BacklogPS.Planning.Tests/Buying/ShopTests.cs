using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using MathNet.Numerics.Distributions;

namespace BacklogPS.Planning.Tests.Buying;

/// <summary>Items that are bought and sold, with two years of Poisson sales by week.</summary>
public class ShopTests
{
    private static readonly PlanFrame Weeks = Synthetic.Frame(DemandPeriod.Week);

    [Fact]
    public void A_higher_target_is_met_with_more_stock()
    {
        double[] targets = [0.5, 0.97, 0.99, 0.999];
        var rows = targets.Select(target => Plan(Item(20) with { Goal = new Goal { MinimumDemandFillRate = target } }).Items[0]).ToList();
        Assert.Equal(Plan(Item(20)).Items[0].HedgingPoint, rows[0].HedgingPoint);
        Assert.All(rows.Zip(targets), one => Assert.True(one.First.DemandFillRate >= one.Second));
        Assert.All(rows.Zip(rows.Skip(1)), pair => Assert.True(pair.First.HedgingPoint < pair.Second.HedgingPoint));
    }

    [Fact]
    public void Short_space_goes_to_the_item_that_earns_more()
    {
        PlanItem[] items = [Item(20) with { Name = "Cheap", SpacePerUnit = 1 }, Item(20) with { UnitProfit = 5, SpacePerUnit = 1 }];
        var limit = 0.7 * Plan(items).PeakSpace.Value;
        var plan = PlanMaker.Make(new Factory(Weeks, items) { MaximumSpace = limit }, WorkMonitor.None);
        Assert.InRange(plan.PeakSpace.Value, 0.9 * limit, limit);
        Assert.True(plan.Items[0].ServiceLevel < plan.Items[1].ServiceLevel);
    }

    [Fact]
    public void Patient_customers_need_less_stock_and_their_orders_are_bought_for()
    {
        var (waiting, leaving) = (Plan(Item(20) with { Defection = DefectionFunction.Parse("Patient") }).Items[0], Plan(Item(20)).Items[0]);
        Assert.Equal((0, 1), (waiting.HedgingPoint, waiting.ServiceLevel));
        Assert.True(leaving.HedgingPoint > 60 && leaving.ServiceLevel < 1);
    }

    [Fact]
    public void Slow_items_are_bought_in_whole_units()
    {
        var purchases = Plan([.. Enumerable.Range(1, 8).Select(tenths => Item(0.3 * tenths) with { Name = $"{tenths}" })]).Purchases;
        Assert.True(purchases.Count >= 6);
        Assert.All(purchases, purchase => Assert.Equal(Math.Round(purchase.Quantity), purchase.Quantity));
    }

    [Fact]
    public void A_slow_item_borrows_noise_from_other_slow_items_only()
    {
        static PlanItem Lumpy(PlanItem item) => item with
        {
            Name = "Lumpy",
            History = new DemandHistory("Lumpy", DemandPeriod.Week, item.History.Start, item.History.Quantity.Select(sold => 9 * sold)),
        };
        static double Scatter(params PlanItem[] items) =>
            DemandSpread.AddTo(Array.ConvertAll(items, item => Forecaster.Of(item, Weeks)))[0].Spread.Scatter;

        Assert.True(Scatter(Item(0.1), Lumpy(Item(0.4))) > 1.5 * Scatter(Item(0.1)));
        Assert.Equal(Scatter(Item(0.1)), Scatter(Item(0.1), Lumpy(Item(20))), 12);
    }

    [Fact]
    public void A_backtest_delivers_about_what_was_promised_and_more_than_too_high_a_level()
    {
        var backtest = new Backtest(Plan(Item(20) with { CurrentLevel = 120 }), null, null, startsEmpty: false).Run(WorkMonitor.None);
        Assert.Equal(backtest.PromisedDemandFillRate, backtest.DemandFillRate, 0.03);
        Assert.True(backtest.ProfitPerYear > 1.5 * backtest.CurrentProfitPerYear);
    }

    [Fact]
    public void Nothing_is_bought_for_after_the_last_day_of_sale()
    {
        var plan = Plan(Item(20) with { Until = Synthetic.Start.AddDays(10), OnHand = 60 });
        Assert.Empty(plan.Purchases);
        Assert.True(plan.Items[0].DemandFillRate > 0.9);
    }

    private static StockPlan Plan(params PlanItem[] items) => PlanMaker.Make(new Factory(Weeks, items), WorkMonitor.None);

    private static PlanItem Item(double perWeek)
    {
        var random = new Random((int)(10 * perWeek));
        var sales = Enumerable.Range(0, 104).Select(_ => (double)Poisson.Sample(random, perWeek));
        return Synthetic.Plain with
        {
            History = new DemandHistory("Item", DemandPeriod.Week, Weeks.StartOf(-104), sales),
            Operation = Operation.Bought(14),
            HoldingCost = 0.2 / 7,
            OnHand = 0,
        };
    }
}
