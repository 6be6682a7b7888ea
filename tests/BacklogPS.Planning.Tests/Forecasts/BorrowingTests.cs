using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Tests.Forecasts.Plant;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Forecasts;

public class BorrowingTests
{
    private static double Winter(int day) => Day(day).Month == 12 ? 3 : 1;

    private static double Summer(int day) => Day(day).Month == 8 ? 3 : 1;

    private static double Weekdays(int day) => Day(day).DayOfWeek == DayOfWeek.Saturday ? 2.5 : 0.75;

    private static PlanItem[] Family(string? name, Func<int, double> shape) =>
        [.. Enumerable.Range(10, 3)
            .Select(seed => Selling($"{name}{seed}", 800, day => seed * shape(day), seed: seed) with { Family = name })];

    [Theory]
    [InlineData(2)]
    [InlineData(60)]
    public void A_new_item_takes_the_season_of_its_family_in_any_case_of_letters(int days)
    {
        var forecast = Forecast(
            [Selling("A", days, _ => 50, 0.05) with { Family = "tea" }, .. Family("Tea", Winter), .. Family("Ice", Summer)])[0];
        AssertNear(150, forecast.MeanIn(12), 0.2);
        AssertNear(50, forecast.MeanIn(8), 0.15);
        Assert.Contains("season of its family (highest in December", forecast.Description);
    }

    [Fact]
    public void With_no_family_it_takes_the_season_and_weekdays_of_all_items()
    {
        var forecast = Forecast([Selling("A", 14, day => 50 * Weekdays(day)), .. Family(null, day => Winter(day) * Weekdays(day))])[0];
        AssertNear(150, forecast.MeanIn(12), 0.2);
        AssertNear(2.5 / 0.75, forecast.Expected(5) / forecast.Expected(4), 0.1);
        Assert.Matches("season of all items.*weekday pattern of all items", forecast.Description);
    }

    [Theory]
    [MemberData(nameof(Seeds), MemberType = typeof(Plant))]
    public void An_item_whose_own_sales_are_flat_borrows_nothing(int seed) => Assert.Equal(
        "Steady", Forecast([Selling("A", 300, _ => 50, seed: seed), .. Family(null, day => Winter(day) * Weekdays(day))])[0].Description);

    [Fact]
    public void An_item_with_a_season_of_its_own_keeps_it()
    {
        var forecast = Forecast([Selling("A", 800, day => 50 * Summer(day)), .. Family(null, Winter)])[0];
        AssertNear(150, forecast.MeanIn(8), 0.1);
        AssertNear(50, forecast.MeanIn(12), 0.1);
    }

    [Fact]
    public void An_item_that_sells_when_its_peers_do_not_is_not_scaled_up_to_their_peak()
    {
        var forecast = Forecast([Selling("A", 30, _ => 50), .. Family(null, day => Day(day).Month == 12 ? 3 : 0.001)])[0];
        Assert.InRange(forecast.MeanDemand, 40, 170);
    }

    [Fact]
    public void Neither_the_order_of_items_and_events_nor_their_names_change_a_bit()
    {
        static List<double> Figures(Func<int, string> name, bool isReversed)
        {
            var order = isReversed ? Enumerable.Range(0, 6).Reverse() : Enumerable.Range(0, 6);
            double Mean(int item, int day) => (item + 1) * Winter(day) * Weekdays(day) * (day.In(-50 - item, 9) ? 2 + 0.1 * item : 1);
            var forecasts = Forecast(
                [.. order.Select(item => Selling(name(item), item < 2 ? 100 : 800, day => Mean(item, day), 0.5, item))],
                [.. order.SelectMany(item => ((int[])[-50 - item, 9]).Select(first => Event(EventKind.Promotion, first, 9, name(item))))]);
            return [.. (isReversed ? forecasts.Reverse() : forecasts).SelectMany(one => one.Surprises.Append(one.Mean(0, 365)))];
        }

        Assert.Equal(Figures(item => $"A{item}", false), Figures(item => $"Z{9 - item}", true));
    }
}
