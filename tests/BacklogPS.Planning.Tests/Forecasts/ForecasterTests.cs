using BacklogPS.Fitting;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Forecasts;

public class ForecasterTests
{
    [Theory]
    [InlineData(DemandPeriod.Day, 1095, 1)]
    [InlineData(DemandPeriod.Week, 156, 7)]
    [InlineData(DemandPeriod.Month, 48, 365.25 / 12)]
    public void A_steady_history_gets_the_exact_fit_in_days(DemandPeriod period, int periods, double days)
    {
        var history = History(periods, _ => 100, 0.6, period);
        Assert.Equal(DemandFitter.Fit(history, 2).Scaled(1 / days, 1 / days).Demand, OutlookOf(history).Steady?.Demand);
    }

    [Fact]
    public void Noise_alone_is_seldom_taken_for_a_pattern()
    {
        var outlooks = Enumerable.Range(730, 100).Select(periods => OutlookOf(History(periods, _ => 100, 0.9)));
        Assert.InRange(outlooks.Count(outlook => outlook.Steady is null), 0, 5);
    }

    [Fact]
    public void Weekdays_are_found_and_a_closed_one_expects_nothing()
    {
        static double Mean(DateTime day) => day.DayOfWeek switch { DayOfWeek.Sunday => 0, DayOfWeek.Friday => 200, _ => 100 };
        var outlook = OutlookOf(History(140, Mean, 0.3));
        AssertNear(200, outlook.Expected(4), 0.1);
        Assert.Equal(0, outlook.Expected(6), 1e-9);
        Assert.Equal("Weekday pattern (most on Friday, least on Sunday)", outlook.Description);
    }

    [Theory]
    [InlineData(DemandPeriod.Day, 730)]
    [InlineData(DemandPeriod.Week, 156)]
    [InlineData(DemandPeriod.Month, 36)]
    public void A_December_peak_is_found(DemandPeriod period, int periods)
    {
        var outlook = OutlookOf(History(periods, day => day.Month == 12 ? 300 : 100, 0.2, period));
        AssertNear(300, outlook.MeanIn(12), 0.12);
        AssertNear(100, Enumerable.Range(2, 9).Average(outlook.MeanIn), 0.12);
        Assert.StartsWith("Yearly season (highest in December", outlook.Description);
        AssertNear(300, outlook.Expected(outlook.Frame.PeriodOf(new DateTime(2025, 12, 15))), 0.2);
    }

    [Fact]
    public void A_peak_of_one_day_is_kept_if_it_repeats_and_dropped_if_not()
    {
        var outlook = OutlookOf(History(1095, day => day is { Month: 2, Day: 14 } or { Year: 2024, Month: 9, Day: 9 } ? 900 : 100, 0.3));
        AssertNear(900, outlook.Expected(outlook.Frame.PeriodOf(new DateTime(2027, 2, 14))), 0.25);
        Assert.InRange(outlook.Expected(outlook.Frame.PeriodOf(new DateTime(2026, 9, 9))), 80, 300);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void One_large_order_is_no_weekday_pattern(double usual)
    {
        var outlook = OutlookOf(History(364, day => day == Start.AddDays(-100) ? 5000 : usual));
        Assert.DoesNotContain("weekday", outlook.Description, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_slight_season_is_called_slight()
    {
        var outlook = OutlookOf(History(1095, day => day.Month switch { 12 => 106, 6 => 50, _ => 100 }, 0.02));
        Assert.StartsWith("Yearly season, slight from month to month (highest in December)", outlook.Description);
    }

    [Fact]
    public void A_season_that_changes_is_expected_as_it_was_lately()
    {
        // November's peak grows from 100 to 250 as December's falls from 250 to 100. The mean of all years is 175 for both.
        static double Mean(DateTime day) =>
            day.Month switch { 11 => 250 - 30 * (2025 - day.Year), 12 => 100 + 30 * (2025 - day.Year), _ => 50 };
        var outlook = OutlookOf(History(72, Mean, 0.05, DemandPeriod.Month));
        Assert.InRange(outlook.MeanIn(11), 200, 260);
        Assert.InRange(outlook.MeanIn(12), 95, 150);
    }

    [Fact]
    public void One_shift_is_not_counted_as_noise()
    {
        var outlook = OutlookOf(History(820, day => day >= Start.AddDays(-90) ? 300 : 100, 0.15));
        AssertNear(300, outlook.Expected(0), 0.05);
        Assert.InRange(outlook.Surprises.Max(), 1, 1.4);
        Assert.InRange(outlook.LevelDoubt, 0, 0.05);
    }

    [Fact]
    public void A_trend_goes_on_and_is_no_season()
    {
        var outlook = OutlookOf(History(900, day => 200 + 0.15 * (day - Start).Days, 0.2));
        AssertNear(200, outlook.Expected(0), 0.04);
        Assert.InRange(outlook.Expected(200), 215, 235);
        Assert.StartsWith("Rising trend", outlook.Description);
    }

    [Fact]
    public void After_a_shift_the_new_level_counts()
    {
        var outlook = OutlookOf(History(400, day => day < Start.AddDays(-100) ? 100 : 40, 0.3));
        AssertNear(40, outlook.MeanDemand, 0.1);
        Assert.StartsWith("Shift in level around 2026-02-21", outlook.Description);
    }

    [Fact]
    public void The_band_holds_about_four_periods_in_five()
    {
        static double Mean(DateTime day) => 100 + 50 * Math.Sin(2 * Math.PI * day.DayOfYear / 365);
        var outlook = OutlookOf(History(1095, Mean, 0.5));

        // Demand is even between half and one and a half times its mean.
        double Below(double quantity, int day) => Math.Clamp(quantity / Mean(Start.AddDays(day)) - 0.5, 0, 1);
        var chances = Enumerable.Range(0, 365).Select(day => Below(outlook.Band(day).High, day) - Below(outlook.Band(day).Low, day));
        Assert.InRange(chances.Average(), 0.75, 0.88);
        Assert.Equal(1, outlook.Surprises.Average(), 1e-9);
    }

    [Fact]
    public void A_new_item_is_fitted_from_its_first_sale()
    {
        var outlook = OutlookOf(History(500, day => day < Start.AddDays(-60) ? 0 : 50, 0.3));
        AssertNear(50, outlook.MeanDemand, 0.05);
        Assert.Equal(Start.AddDays(-60), outlook.LaunchedOn);
    }

    [Fact]
    public void An_item_that_stopped_expects_nothing()
    {
        var outlook = OutlookOf(History(500, day => day < Start.AddDays(-60) ? 50 : 0, 0.3));
        Assert.Equal((0, Start.AddDays(-61)), (outlook.MeanDemand, outlook.StoppedOn));
    }

    [Theory]
    [InlineData(450)]
    [InlineData(730)]
    [InlineData(1200)]
    public void An_article_sold_two_months_a_year_is_neither_new_nor_dead(int periods)
    {
        var outlook = OutlookOf(History(periods, day => day.Month >= 11 ? 50 : 0, 0.3));
        Assert.Equal((null, null), (outlook.LaunchedOn, outlook.StoppedOn));
        AssertNear(50, outlook.MeanIn(11), 0.1);
        Assert.InRange(outlook.MeanIn(7), 0, 1);
    }

    [Theory]
    [InlineData(new double[] { 7 }, 7)]
    [InlineData(new double[] { 0, 4, 8 }, 4)]
    [InlineData(new double[] { 5, 5, 5, 5, 5 }, 5)]
    [InlineData(new double[] { 0, 0, 0, 0, 0 }, 0)]
    [InlineData(new double[] { 9, -3, 8, 6, 5 }, 5)]
    [InlineData(new double[] { 1, -3, 0, 1, 0 }, 0)]
    [InlineData(new double[] { 0, 0, 0, 12, 0, 0, 0, 0, 0, 12, 0, 0 }, 2)]
    public void Odd_histories_expect_their_net_mean(double[] quantities, double mean)
    {
        var outlook = OutlookOf(new DemandHistory("Item", DemandPeriod.Day, Start.AddDays(-quantities.Length), quantities));
        Assert.Equal(mean, outlook.Steady!.MeanDemand, 1e-9);
    }

    [Fact]
    public void A_forecast_replaces_only_the_days_that_it_covers()
    {
        var item = Plain with { History = History(20, _ => 70, 0, DemandPeriod.Week), Forecast = [new(Days(5, 4), 400)] };
        var outlook = Forecaster.Of(item, Frame(DemandPeriod.Week));
        Assert.Equal([250, 250, 70], Enumerable.Range(0, 3).Select(week => Math.Round(outlook.Expected(week), 9)));
        Assert.Null(outlook.Steady);
    }

    [Fact]
    public void A_forecast_for_a_week_follows_the_weekdays()
    {
        var history = History(70, day => day.DayOfWeek == DayOfWeek.Sunday ? 0 : 10);
        var outlook = Forecaster.Of(Plain with { History = history, Forecast = [new(Days(0, 7), 600)] }, Frame());
        Assert.Equal([100, 0, 10], Enumerable.Range(5, 3).Select(day => Math.Round(outlook.Expected(day), 9)));
    }

    [Fact]
    public void A_forecast_needs_no_history_and_one_for_the_past_changes_nothing()
    {
        var alone = Forecaster.Of(Plain with { Forecast = [new(Days(-5, 10), 100)] }, Frame());
        Assert.Equal((10, 0), (Math.Round(alone.Expected(4), 9), alone.Expected(5)));

        var given = DemandModel.TwoStates(1, 3, 0.1, 0.1);
        Assert.Same(given, Forecaster.Of(Plain with { Demand = given, Forecast = [new KnownDemand(Days(-5, 5), 100)] }, Frame()).Steady);
    }
}
