using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Tests.Forecasts;

/// <summary>Seeded items and their events. Periods and days count from the plan's start, so the past is negative.</summary>
internal static class Plant
{
    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5];

    /// <summary>Each period strays from its mean by up to a share, evenly.</summary>
    public static PlanItem Selling(
        string name, int periods, Func<int, double> mean, double noise = 0.2, int seed = 1, DemandPeriod period = DemandPeriod.Day)
    {
        var random = new RandomStream(seed, 0);
        var sales = Enumerable.Range(-periods, periods).Select(at => mean(at) * (1 + noise * (2 * random.Uniform() - 1)));
        var history = new DemandHistory(name, period, Synthetic.Frame(period).StartOf(-periods), sales);
        return Synthetic.Plain with { Name = name, History = history };
    }

    public static DemandEvent Event(EventKind kind, int first, int days, string? name = "A", double? uplift = null) =>
        new(kind, Synthetic.Days(first, days), name, uplift);

    public static DateTime Day(int day) => Synthetic.Start.AddDays(day);

    public static bool In(this int at, int first, int count) => at >= first && at < first + count;

    public static Factory FactoryOf(PlanItem[] items, params DemandEvent[] events) =>
        new(Synthetic.Frame(items[0].History?.Period ?? DemandPeriod.Day), items) { Events = events };

    public static DemandForecast[] Forecast(PlanItem[] items, params DemandEvent[] events) =>
        Forecaster.ForAll(FactoryOf(items, events), WorkMonitor.None);

    public static DemandForecast Forecast(PlanItem item, params DemandEvent[] events) => Forecast([item], events)[0];

    public static double Mean(this DemandForecast forecast, int first, int count) =>
        Enumerable.Range(first, count).Average(forecast.Expected);
}
