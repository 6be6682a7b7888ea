using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Tests.Forecasts.Plant;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Forecasts;

public class SuccessorTests
{
    private static readonly PlanItem Old = Selling("Old", 800, day => Day(day).Month == 12 ? 300 : 100, 0.1);
    private static readonly PlanItem New = Plain with { Name = "New", Replaces = "Old" };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_successor_takes_over_demand_and_season_on_the_day_that_either_item_gives(bool byFrom)
    {
        var forecasts = Forecast(byFrom ? [Old, New with { From = Day(30) }] : [Old with { Until = Day(29) }, New]);
        Assert.Equal((Day(29), Day(30)), (forecasts[0].Item.Until, forecasts[1].Item.From));
        Assert.Equal((0, 0), (forecasts[0].Mean(30, 335), forecasts[1].Mean(0, 30)));
        AssertNear(100, forecasts[0].Expected(29), 0.1);
        AssertNear(100, forecasts[1].Expected(30), 0.1);
        AssertNear(300, forecasts[1].MeanIn(12), 0.1);
    }

    [Fact]
    public void A_month_is_split_by_its_days()
    {
        var forecasts = Forecast([Selling("Old", 12, _ => 300, 0, period: DemandPeriod.Month), New with { From = Day(10) }]);
        Assert.Equal([100, 200], forecasts.Select(one => Math.Round(one.Expected(0), 9)));
    }

    [Fact]
    public void After_the_change_the_histories_join_and_each_ones_empty_shelf_outside_its_time_is_no_stockout()
    {
        var forecasts = Forecast(
            [Selling("Old", 300, day => day < -20 ? 100 : 0), Selling("New", 300, day => day < -20 ? 0 : 100) with { Replaces = "Old" }],
            Event(EventKind.Stockout, -20, 20, "Old"),
            Event(EventKind.Stockout, -300, 280, "New"));
        Assert.Equal((0, null, 300), (forecasts[0].MeanDemand, forecasts[1].LaunchedOn, forecasts[1].Surprises.Count));
        Assert.Equal("Steady; takes over from Old on 2026-05-12", forecasts[1].Description);
        AssertNear(100, forecasts[1].MeanDemand, 0.02);
    }

    [Fact]
    public void A_chain_hands_demand_on_and_a_split_shares_it()
    {
        var last = Plain with { Replaces = "New", From = Day(20) };
        var forecasts = Forecast(
            [Selling("Old", 50, _ => 100, 0), New with { From = Day(10) }, last with { Name = "X" }, last with { Name = "Y" }]);
        double[] On(int day) => [.. forecasts.Select(one => Math.Round(one.Expected(day), 9))];
        Assert.Equal([[100, 0, 0, 0], [0, 100, 0, 0], [0, 0, 50, 50]], [On(9), On(19), On(20)]);
        Assert.Contains("equal share", Assert.Single(forecasts[2].Problems).Message);
    }

    [Fact]
    public void A_loop_is_named_and_its_items_keep_their_own_demand()
    {
        var forecasts = Forecast(
            [Selling("A", 50, _ => 10, 0) with { Replaces = "B" }, Selling("B", 50, _ => 20, 0) with { Replaces = "A" }]);
        Assert.Equal([10, 20], forecasts.Select(one => one.MeanDemand));
        Assert.Contains(
            "(A replaces B replaces A)", Assert.Single(forecasts[0].Problems, one => one.Cause == ProblemKind.BadSuccessor).Message);
    }

    [Fact]
    public void An_unknown_predecessor_is_named() =>
        Assert.Contains("'Old', which is no item", Assert.Single(Forecast(New).Problems).Message);

    [Fact]
    public void A_successors_own_figure_for_its_first_month_is_kept_whole()
    {
        var forecasts = Forecast([Old, New with { From = Day(20), Forecast = [new(Days(0, 30), 500)] }]);
        Assert.Equal((0, 50), (forecasts[1].Mean(0, 20), Math.Round(forecasts[1].Mean(20, 10), 9)));
    }
}
