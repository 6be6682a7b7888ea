using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Baselines;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using static BacklogPS.Planning.Tests.Forecasts.Plant;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Forecasts;

public class DisturbanceTests
{
    [Theory]
    [MemberData(nameof(Seeds), MemberType = typeof(Plant))]
    public void A_dip_is_left_out_and_named_and_makes_no_peak(int seed)
    {
        var (first, days) = (-100 * seed - 30, 20 * seed + 30);
        var forecast = Forecast(Selling("A", 730, day => day.In(first, days) ? 10 : 100, seed: seed));
        AssertNear(100, forecast.MeanDemand, 0.02);
        Assert.InRange(forecast.Surprises.Max(), 1, 1.25);
        Assert.Contains(Event(EventKind.Stockout, first, days).AsRow(), Assert.Single(forecast.Problems).Message);
    }

    [Fact]
    public void A_pause_until_today_comes_with_the_event_that_would_explain_it()
    {
        var problems = InputAlerts.Of(Forecast(Selling("A", 400, day => day >= -12 ? 0 : 100)));
        Assert.Contains(Event(EventKind.Stockout, -12, 12).AsRow(), problems.Single(problem => problem.Kind == "SalesPaused").Message);
    }

    [Fact]
    public void A_dip_that_comes_every_year_is_a_season()
    {
        var forecast = Forecast(Selling("A", 1095, day => Day(day).Month == 8 ? 10 : 100));
        Assert.InRange(forecast.MeanIn(8), 5, 20);
        Assert.Empty(forecast.Problems);
    }

    [Theory]
    [InlineData(DemandPeriod.Day, 730, 28)]
    [InlineData(DemandPeriod.Day, 200, 1)]
    [InlineData(DemandPeriod.Week, 104, 4)]
    [InlineData(DemandPeriod.Month, 36, 1)]
    public void A_surge_stays_in_the_forecast_and_comes_with_the_event_that_takes_it_out(DemandPeriod period, int periods, int length)
    {
        var first = -periods / 3;
        var forecast = Forecast(Selling("A", periods, at => at.In(first, length) ? 600 : 100, period: period));
        var surge = Assert.Single(forecast.Disturbances);
        var dates = new DateRange(forecast.Frame.StartOf(first), forecast.Frame.StartOf(first + length).AddDays(-1));
        Assert.Equal((DisturbanceKind.Surge, new DemandEvent(EventKind.OneOff, dates, "A")), (surge.Kind, surge.Mark));
        AssertNear(100 * length, surge.Usual, 0.1);
        Assert.True(forecast.Surprises.Max() > 3 && surge.IfMarked.Value.Surprises.Max() < 1.4);
    }

    [Theory]
    [MemberData(nameof(Seeds), MemberType = typeof(Plant))]
    public void A_recovery_is_followed(int seed) =>
        AssertNear(65, Forecast(Selling("A", 670, day => day >= -22 * seed ? 65 : day >= -230 ? 20 : 100, seed: seed)).MeanDemand, 0.06);

    [Theory]
    [InlineData(21, 160)]
    [InlineData(21, 50)]
    [InlineData(45, 140)]
    public void A_recent_shift_is_followed_and_doubted(int days, double level)
    {
        var forecast = Forecast(Selling("A", 730, day => day >= -days ? level : 100));
        AssertNear(level, forecast.MeanDemand, 0.06);
        Assert.Equal(Days(-days, days), Assert.Single(forecast.Disturbances).Mark.Dates);
    }

    [Theory]
    [InlineData(30, false)]
    [InlineData(10, true)]
    public void A_rise_is_a_shift_only_once_it_has_outlasted_those_that_passed(int passed, bool isShift)
    {
        double[] sales = [.. Selling("A", 1500, day => day.In(-250, passed) || day >= -20 ? 300 : 100).History.Quantity];
        var steps = new BaselineSteps(sales, Array.ConvertAll(sales, _ => 1.0), Frame());
        Assert.Equal((1, 20, isShift), (steps.Episodes.Count, steps.Ongoing?.Periods, steps.Shift is not null));
    }

    [Fact]
    public void A_surge_after_a_fall_does_not_make_the_fall_a_dip()
    {
        var forecast = Forecast(Selling("A", 730, day => day.In(-110, 14) ? 150 : day >= -200 ? 50 : 100));
        Assert.Equal(Days(-110, 14), Assert.Single(forecast.Disturbances).Mark.Dates);
        Assert.InRange(forecast.MeanDemand, 48, 62);
    }

    [Theory]
    [InlineData(108)]
    [InlineData(92)]
    [InlineData(60)]
    public void A_fall_of_years_ago_is_forgotten(int months) =>
        AssertNear(300, Forecast(Selling("A", 200, at => at >= -months ? 300 : 2000, period: DemandPeriod.Month)).Mean(0, 12), 0.05);

    [Theory]
    [MemberData(nameof(Seeds), MemberType = typeof(Plant))]
    public void A_changed_weekday_pattern_is_followed(int seed)
    {
        static bool IsWeekend(int day) => Day(day).DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;
        var forecast = Forecast(Selling("A", 728, day => day >= -35 * seed && IsWeekend(day) ? 10 : 100, seed: seed));
        AssertNear(100, forecast.Mean(0, 5), 0.07);
        AssertNear(10, forecast.Mean(5, 2), 0.2);
        Assert.InRange(forecast.Surprises.Max(), 1, 1.5);
    }

    [Theory]
    [InlineData(DemandPeriod.Day, 500)]
    [InlineData(DemandPeriod.Week, 80)]
    [InlineData(DemandPeriod.Month, 24)]
    public void Noise_and_trends_are_seldom_taken_for_accidents(DemandPeriod period, int periods)
    {
        var forecasts = Enumerable.Range(0, 60)
            .Select(seed => Forecast(Selling("A", periods, at => 100 + seed % 2 * 60.0 * at / periods, 0.6, seed, period)));
        Assert.InRange(forecasts.Count(one => one.Disturbances.Count > 0 || one.Description.Contains("dip")), 0, 1);
    }
}
