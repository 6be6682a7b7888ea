using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using static BacklogPS.Planning.Tests.Forecasts.Plant;

namespace BacklogPS.Planning.Tests.Forecasts;

public class BacktestTests
{
    [Fact]
    public void A_backtest_forecasts_each_item_as_a_plan_of_the_whole_factory_would_have()
    {
        static double Weekdays(int day) => Day(day).DayOfWeek == DayOfWeek.Saturday ? 15 : 5;
        PlanItem[] items =
        [
            Selling("Old", 150, day => day < -20 ? Weekdays(day) * (day.In(-80, 7) ? 2 : 1) : 0),
            Selling("New", 150, day => day < -20 ? 0 : Weekdays(day), seed: 2) with { Replaces = "Old", From = Day(-20) },
            Selling("Young", 150, day => day < -40 ? 0 : Weekdays(day), seed: 3),
        ];
        var factory = FactoryOf(items, Event(EventKind.Promotion, -80, 7, "Old"), Event(EventKind.Promotion, -10, 7, "Young"));

        var backtest = new Backtest(PlanMaker.Make(factory, WorkMonitor.None), Day(-28), null, startsEmpty: true).Run(WorkMonitor.None);

        var then = Forecaster.ForAll(factory.KnownAt(-28), WorkMonitor.None);
        Assert.Contains("of all items", then[2].Description);
        Assert.All(then, forecast => Assert.Equal(
            Enumerable.Range(0, 28).Select(forecast.Expected),
            backtest.Items.Single(item => item.Name == forecast.Item.Name).Periods.Select(period => period.Forecast)));
    }
}
