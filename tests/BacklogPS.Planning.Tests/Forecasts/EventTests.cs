using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Tests.Forecasts.Plant;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Forecasts;

public class EventTests
{
    [Theory]
    [InlineData("Stockout", 0)]
    [InlineData("NoData", 0)]
    [InlineData("OneOff", 900)]
    public void A_marked_stretch_that_lasts_until_today_is_no_demand_and_no_noise(string kind, double sold)
    {
        var item = Selling("A", 400, day => day >= -60 ? sold : 100);
        var forecast = Forecast(item, Event(Enum.Parse<EventKind>(kind), -60, 60));
        AssertNear(100, forecast.MeanDemand, 0.02);
        Assert.Equal(("Steady", null), (forecast.Description, forecast.StoppedOn));
        Assert.Equal(400, forecast.Surprises.Count);
        Assert.All(forecast.Surprises, surprise => Assert.InRange(surprise, 0.78, 1.22));
    }

    [Fact]
    public void What_was_sold_in_a_stockout_changes_no_number()
    {
        static double Mean(int day) => (Day(day).Month == 12 ? 300 : 100) * (Day(day).DayOfWeek == DayOfWeek.Sunday ? 0.2 : 1);
        var forecasts = ((double[])[0, 40]).Select(
            sold => Forecast(Selling("A", 900, day => day.In(-200, 45) ? sold : Mean(day)), Event(EventKind.Stockout, -200, 45))).ToList();
        Assert.Equal(forecasts[0].Surprises, forecasts[1].Surprises);
        Assert.Equal(forecasts[0].Mean(0, 365), forecasts[1].Mean(0, 365));
    }

    [Theory]
    [MemberData(nameof(Seeds), MemberType = typeof(Plant))]
    public void A_peak_that_was_out_of_stock_once_is_expected_whole(int seed)
    {
        var december = Event(EventKind.Stockout, -182, 31);
        var item = Selling("A", 1300, day => day.In(-182, 31) ? 0 : Day(day).Month == 12 ? 300 : 100, seed: seed);
        AssertNear(300, Forecast(item, december).MeanIn(12), 0.08);
        AssertNear(100, Forecast(item, december).MeanIn(9), 0.08);
    }

    [Fact]
    public void A_peak_that_was_out_of_stock_does_not_make_the_rest_of_its_year_look_busy()
    {
        var item = Selling("A", 36, month => month == -6 ? 0 : month % 12 == -6 ? 600 : 100, 0, period: DemandPeriod.Month);
        var forecast = Forecast(item, Event(EventKind.Stockout, -182, 31));
        Assert.All(Enumerable.Range(0, 12), month => AssertNear(month == 6 ? 600 : 100, forecast.Expected(month), 0.05));
    }

    [Fact]
    public void A_week_that_was_out_for_two_days_is_scaled_up()
    {
        var item = Selling("A", 10, week => week == -1 ? 50 : 70, 0, period: DemandPeriod.Week);
        Assert.Equal(70, Forecast(item, Event(EventKind.Stockout, -2, 2)).Expected(0), 1e-9);
    }

    [Fact]
    public void An_event_with_no_name_is_for_all_items_and_a_named_one_for_no_other()
    {
        PlanItem[] items = [Selling("A", 100, _ => 10, 0), Selling("B", 100, _ => 20, 0)];
        var forecasts = Forecast(items, Event(EventKind.Promotion, 0, 1, null, 0.5), Event(EventKind.Promotion, 1, 1, "A", 1));
        Assert.Equal([15, 20, 30, 20], forecasts.SelectMany(one => (double[])[one.Expected(0), one.Expected(1)]));
    }

    [Fact]
    public void A_stated_uplift_holds_and_overlaps_count_once()
    {
        var forecast = Forecast(
            Selling("A", 100, _ => 100, 0),
            Event(EventKind.Promotion, 10, 7, uplift: 0.4),
            Event(EventKind.Promotion, 12, 7, uplift: 0.4),
            Event(EventKind.Promotion, 10, 3));
        Assert.Equal([100, 140, 140, 140, 100], ((int[])[9, 10, 13, 18, 19]).Select(day => Math.Round(forecast.Expected(day), 9)));
        Assert.Equal((null, 0), (forecast.Steady, forecast.UpliftDoubt(11)));
        Assert.Empty(forecast.Problems);
    }

    [Fact]
    public void A_promotion_adds_its_days_share_to_a_week_and_may_never_end()
    {
        var endless = new DemandEvent(EventKind.Promotion, new DateRange(Day(5), DateTime.MaxValue.Date), "A", 1);
        var forecast = Forecast(Selling("A", 20, _ => 70, 0, period: DemandPeriod.Week), endless);
        Assert.Equal([90, 140], ((int[])[0, 100]).Select(week => Math.Round(forecast.Expected(week), 9)));
    }

    [Theory]
    [MemberData(nameof(Seeds), MemberType = typeof(Plant))]
    public void An_uplift_is_learnt_and_taken_out_of_the_past(int seed)
    {
        int[] starts = [-600, -470, -350, -250, -120, -30, 20];
        var item = Selling("A", 700, day => starts.Any(first => day.In(first, 14)) ? 180 : 100, seed: seed);
        var forecast = Forecast(item, [.. starts.Select(first => Event(EventKind.Promotion, first, 14))]);
        AssertNear(100, forecast.Mean(0, 20), 0.03);
        AssertNear(180, forecast.Mean(20, 14), 0.05);
        Assert.InRange(forecast.Surprises.Max(), 1, 1.3);
        Assert.InRange(forecast.UpliftDoubt(25), 0.01, 0.1);
        Assert.Equal(0, forecast.UpliftDoubt(19));
        Assert.Empty(forecast.Disturbances);
    }

    [Fact]
    public void Few_promotions_are_drawn_towards_all_items_and_are_in_more_doubt()
    {
        var random = new Random(1);
        int[] starts = [-600, -470, -350, -250, -120];
        var lifts = Enumerable.Range(0, 10).Select(_ => starts.Select(_ => 1.6 + 0.8 * random.NextDouble()).ToList()).ToList();
        double Lift(int item, int day) => Array.FindIndex(starts, first => day.In(first, 7)) is >= 0 and var run ? lifts[item][run] : 1;
        var others = Enumerable.Range(0, 10).Select(item => Selling($"P{item}", 700, day => 100 * Lift(item, day), seed: item)).ToList();
        var forecasts = Forecast(
            [Selling("A", 700, day => day.In(-90, 7) ? 300 : 100), Selling("Never", 700, _ => 100), .. others],
            [
                .. others.SelectMany(item => starts.Select(first => Event(EventKind.Promotion, first, 7, item.Name))),
                Event(EventKind.Promotion, -90, 7),
                Event(EventKind.Promotion, 10, 7, null),
            ]);
        Assert.InRange(forecasts[0].Expected(10), 220, 280);
        AssertNear(205, forecasts[1].Expected(10), 0.08);
        Assert.True(forecasts[1].UpliftDoubt(10) > forecasts[2].UpliftDoubt(10));
        Assert.Contains("learnt from other items", forecasts[1].Description);
    }

    [Fact]
    public void An_uplift_that_cannot_be_learnt_is_a_problem()
    {
        var forecast = Forecast(Selling("A", 100, _ => 100, 0), Event(EventKind.Promotion, 10, 7));
        Assert.Equal((100, "UnknownUplift"), (forecast.Expected(10), Assert.Single(forecast.Problems).Kind));
    }

    [Fact]
    public void A_backtest_knows_a_promotion_four_weeks_ahead_and_a_stockout_only_once_it_has_come()
    {
        var factory = FactoryOf(
            [Selling("A", 200, _ => 100)],
            Event(EventKind.Promotion, -73, 5),
            Event(EventKind.Promotion, -72, 5),
            Event(EventKind.Stockout, -105, 10),
            Event(EventKind.OneOff, -100, 1));
        Assert.Equal([Days(-73, 5), Days(-105, 5)], factory.KnownAt(-100).Events.Select(one => one.Dates));
    }
}
