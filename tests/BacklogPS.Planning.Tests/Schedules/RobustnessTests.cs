using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Schedules;
using BacklogPS.Simulation;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Schedules;

public class RobustnessTests
{
    private static readonly string[] Curves =
        ["LostSales", "Limit Threshold=3", "Table Threshold=0|2|4 Fraction=0.1|0.45|1", "Table Threshold=1|5 Fraction=0.3|0.9"];

    [Fact]
    public void A_move_is_the_simulators()
    {
        var random = new Random(1);
        double Some(double most) => random.Next(4) == 0 ? 0 : Math.Round(most * random.NextDouble(), random.Next(3));
        foreach (var curve in Curves.Select(text => DefectionFunction.Parse(text).Curve))
        {
            var (motion, path, totals) = (new Motion(curve), new SurplusPath(curve, 0, 0), default(Totals));
            for (var move = 0; move < 2000; move++)
            {
                var (spell, before) = (new Spell(0.1 + Some(3), 0, Some(4), Some(5), Some(6)), path.Surplus);
                path.Run(spell);
                var after = motion.Move(before, spell.Demand, spell.Capacity, spell.Threshold, spell.Duration, ref totals);
                Assert.Equal(path.Surplus, after, 1e-9);
            }

            var tally = path.Tally;
            double[] expected = [tally.Inventory, tally.Backlog, tally.Lost, tally.Sold + tally.Lost - tally.Filled, tally.ShortTime];
            double[] actual = [totals.Inventory, totals.Backlog, totals.Lost, totals.Late, totals.ShortTime];
            Assert.All(expected.Zip(actual), pair => AssertNear(pair.First, pair.Second, 1e-9));
        }
    }

    [Fact]
    public void Any_item_gets_finite_figures_within_its_limits()
    {
        foreach (var seed in Enumerable.Range(0, 60))
        {
            var outlook = AnyOutlook(new Random(seed));
            var outcome = new ScheduleDraft(outlook, WorkMonitor.None).Settle(null, WorkMonitor.None).Items[0];
            var course = outcome.Expect(WorkMonitor.None);
            var periods = Enumerable.Range(0, outlook.Frame.Periods).ToList();
            var sizes = periods.SelectMany(period => new[] { outlook.Expected(period), outlook.Band(period).Low, outcome.LevelIn(period) });
            var figures = course.Stock.Concat(outcome.Curve(WorkMonitor.None).Points.Select(point => point.Profit));
            Assert.True(sizes.Concat(course.Production).Concat(outlook.Surprises).All(size => size is >= 0 and < 1e15), $"Seed {seed}");
            Assert.True(figures.All(double.IsFinite), $"Seed {seed}");
            Assert.True(periods.All(period => outcome.LevelIn(period) <= outlook.CeilingIn(period)), $"Seed {seed}");
        }
    }

    private static DemandForecast AnyOutlook(Random random)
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
        return Forecaster.Of(item with { Operation = item.Operation with { RepairRate = item.Operation.FailureRate * Any(3, 100) } }, frame);
    }
}
