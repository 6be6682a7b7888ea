using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Tests;

/// <summary>Seeded histories and plain items, for the tests of forecasts and schedules.</summary>
internal static class Synthetic
{
    /// <summary>A Monday, and the first of a month.</summary>
    public static readonly DateTime Start = new(2026, 6, 1);

    public static readonly PlanItem Plain = new()
    {
        Name = "Item",
        Operation = Operation.OnOwnMachine(20),
        UnitProfit = 1,
        HoldingCost = 0.002,
        Defection = DefectionFunction.Parse("LostSales"),
    };

    public static PlanFrame Frame(DemandPeriod period = DemandPeriod.Day) => new(period, Start, WorkCalendar.AlwaysOpen);

    public static DateRange Days(int first, int count) => new(Start.AddDays(first), Start.AddDays(first + count - 1));

    /// <summary>It ends as the plan starts. Each period strays from its mean by up to a share, evenly.</summary>
    public static DemandHistory History(int periods, Func<DateTime, double> mean, double noise = 0, DemandPeriod period = DemandPeriod.Day)
    {
        var (frame, random) = (Frame(period), new RandomStream(periods, 0));
        var dates = Enumerable.Range(-periods, periods).Select(frame.StartOf).ToList();
        return new DemandHistory("Item", period, dates[0], dates.Select(date => mean(date) * (1 + noise * (2 * random.Uniform() - 1))));
    }

    public static DemandForecast OutlookOf(DemandHistory history) =>
        Forecaster.Of(Plain with { History = history }, Frame(history.Period!.Value));

    public static double MeanIn(this DemandForecast outlook, int month) => Enumerable.Range(0, outlook.Frame.YearPeriods)
        .Where(period => outlook.Frame.StartOf(period).Month == month)
        .Average(outlook.Expected);

    public static void AssertNear(double expected, double actual, double share) =>
        Assert.Equal(expected, actual, share * Math.Abs(expected));
}
