using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.DynamicProgramme;
using static BacklogPS.Planning.Tests.OwnMachine;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Plans;

public class RobustnessTests
{
    [Fact]
    public void Any_item_gets_finite_figures_within_its_limits()
    {
        foreach (var seed in Enumerable.Range(0, 60))
        {
            var forecast = AnyForecast(new Random(seed));
            var outcome = ChosenPolicy.By(new ProgrammeMethod(CentreOf(forecast), WorkMonitor.None), WorkMonitor.None);
            var course = outcome.Project();
            var periods = Enumerable.Range(0, forecast.Frame.Periods).ToList();
            var sizes = periods.SelectMany(at => new[] { forecast.Expected(at), forecast.Band(at).Low, outcome.LevelIn(at) });
            var figures = course.Stock[0].Concat(outcome.Curve().Points.Select(point => point.Profit));
            var quantities = sizes.Concat(course.Production[0]).Concat(forecast.Surprises);
            Assert.True(quantities.All(size => size is >= 0 and < 1e15), $"Seed {seed}");
            Assert.True(figures.All(double.IsFinite), $"Seed {seed}");
            Assert.True(periods.All(period => outcome.LevelIn(period) <= forecast.CeilingIn(period)), $"Seed {seed}");
        }
    }

    private static DemandForecast AnyForecast(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

        var (period, scale, turn) = (Any(Enum.GetValues<DemandPeriod>()), Any(1e-4, 10, 1e6), random.Next(400));
        var shape = Any<Func<DateTime, double>>(
            _ => 1,
            _ => random.Next(30) == 0 ? 30 : 0,
            _ => random.Next(-1, 4),
            day => day.Month == 1 + turn % 12 ? 12 : 0,
            day => day.DayOfWeek == DayOfWeek.Monday ? 7 : 0,
            day => (Start - day).Days > turn ? 2 : 0.01,
            day => (Start - day).Days > turn ? 0 : 1,
            day => (Start - day).Days / 300.0);
        var frame = Frame(period) with { Calendar = Any(WorkCalendar.AlwaysOpen, new([DayOfWeek.Friday], [Days(turn - 50, Any(9, 500))])) };
        var periods = Any(1, 3, 5, 13, 30, 70, frame.PeriodsIn(500), frame.PeriodsIn(1100));
        var item = Plain with
        {
            History = History(periods, day => scale * shape(day), Any(0, 1), period),
            Forecast = Any<KnownDemand[]>([], [], [new(Days(turn, 20), Any(0, 90 * scale))]),
            Operation = new(null, Any(0.5, 1.3, 40) * scale / frame.Days) { FailureRate = Any<double?>(null, null, 0.1) },
            UnitProfit = Any(0, 1, 1, 500),
            HoldingCost = Any(0, 0.002, 0.01, 5),
            BacklogCost = Any(0, 0, 0.1),
            Defection = DefectionFunction.Parse(Any("LostSales", "Sigmoid Median=2 Unit=LeadTime", "Exponential Median=1 Steps=99")),
            ShelfLife = Any<double?>(null, null, 10),
            Goal = Any(Goal.None, Goal.None, new() { MinimumDemandFillRate = 0.9 }, new() { MaximumHedgingPoint = Any(0, scale) }),
        };
        return ForecastOf(item with { Operation = item.Operation with { RepairRate = item.Operation.FailureRate * Any(3, 100) } }, frame);
    }
}
