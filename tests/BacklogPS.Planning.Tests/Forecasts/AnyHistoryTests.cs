using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Tests.Forecasts.Plant;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Forecasts;

/// <summary>Random plants with ragged histories, events that overlap, and successors that may loop.</summary>
public class AnyHistoryTests
{
    [Theory]
    [InlineData(DemandPeriod.Day, 20)]
    [InlineData(DemandPeriod.Week, 150)]
    [InlineData(DemandPeriod.Month, 300)]
    public void Every_forecast_is_finite_and_never_negative(DemandPeriod period, int plants)
    {
        for (var seed = 0; seed < plants; seed++)
        {
            var random = new Random(seed);
            var frame = Frame(period);
            var periods = random.Next(1, random.Next(3) == 0 ? 12 : 3 * frame.YearPeriods);
            var days = (int)(periods * frame.Days);
            PlanItem[] items = [.. Enumerable.Range(0, 5).Select(item => AnyItem(item, periods, period, random))];
            var events = Enumerable.Range(0, random.Next(20)).Select(_ => Event(
                (EventKind)random.Next(4),
                random.Next(-days - 20, 60),
                1 + random.Next(random.Next(4) == 0 ? days : 20),
                random.Next(6) is < 5 and var item ? $"{item}" : null,
                random.Next(3) == 0 ? random.Next(-2, 5) / 2.0 : null));
            foreach (var forecast in Forecast(items, [.. events]))
            {
                AssertSound(forecast, periods, seed);
                Assert.All(forecast.Disturbances, disturbance => AssertSound(disturbance.IfMarked.Value, periods, seed));
            }
        }
    }

    private static PlanItem AnyItem(int number, int periods, DemandPeriod period, Random random)
    {
        var year = Frame(period).YearPeriods;
        var (split, after, selling) = (-random.Next(periods), random.Next(4), random.Next(3) == 0 ? random.NextDouble() : 1);
        var (swing, size) = (random.Next(3), Math.Pow(10, random.Next(-2, 6)));
        double Mean(int at) => (at < split ? 1 : after) * Math.Max(1 + swing * Math.Sin(2 * Math.PI * at / year), 0)
            * (random.NextDouble() < selling ? size : 0) * (random.Next(100) == 0 ? -1 : 1);

        DateTime? AnyDay() => random.Next(5) == 0 ? Day(random.Next(-200, 200)) : null;
        return Selling($"{number}", periods, Mean, random.Next(3) / 2.0, random.Next(), period) with
        {
            Family = random.Next(2) == 0 ? "F" : null,
            Replaces = random.Next(5) == 0 ? $"{random.Next(5)}" : null,
            From = AnyDay(),
            Until = AnyDay(),
        };
    }

    private static void AssertSound(DemandForecast forecast, int past, int seed)
    {
        var periods = Enumerable.Range(-past, past + 2 * forecast.Frame.YearPeriods).Append(100_000).ToList();
        var most = 1000 * forecast.OrdinarySales.Concat(forecast.Item.History.Quantity).Max(Math.Abs);
        double[] figures =
        [
            .. periods.Select(forecast.Expected), .. periods.Select(period => forecast.Band(period).Low), .. forecast.Surprises,
            .. periods.Select(forecast.UpliftDoubt), forecast.LevelDoubt,
        ];
        var place = $"Seed {seed}, item {forecast.Item.Name}: {forecast.Description}";
        Assert.True(figures.All(figure => double.IsFinite(figure) && figure >= 0), place);
        Assert.True(forecast.Mean(0, forecast.Frame.YearPeriods) <= most, place);
        Assert.True(forecast.Surprises.Count == 0 || Math.Abs(forecast.Surprises.Average() - 1) < 1e-9, place);
    }
}
