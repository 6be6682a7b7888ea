using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling;
using BacklogPS.Planning.Simulation;
using BacklogPS.Simulation;
using static BacklogPS.Planning.Tests.TestLine;

namespace BacklogPS.Planning.Tests.Simulation;

/// <summary>Checks the runs of random lines as an outsider would: from the rows alone, with Core's simulator for the stock.</summary>
public class RunTests
{
    private const double Rounding = 1e-7;

    private static readonly string[] Curves =
    [
        "LostSales", "Patient", "Limit Threshold=25", "Sigmoid Median=30", "Exponential Median=15", "Linear Median=20",
        "Table Threshold=0|10|40 Fraction=0.1|0.5|1", "ShortestQueue Utilization=0.8",
    ];

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(0, 9)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Runs_fit_the_line_and_account_for_stock_and_profit(int seed)
    {
        var random = new Random(seed);
        var closure = new DateRange(Monday.AddDays(3 + random.Next(40)), Monday.AddDays(45));
        var calendar = new WorkCalendar(seed % 2 == 0 ? Weekdays : Enum.GetValues<DayOfWeek>(), seed % 4 < 2 ? [closure] : []);
        var frame = new PlanFrame((DemandPeriod)(seed % 3), seed % 3 == 2 ? new DateTime(2025, 1, 1) : Monday, calendar);
        var (hours, count, periods) = (30 + 80 * random.NextDouble(), 2 + seed % 4, frame.PeriodsIn(60));
        double SaleOrReturn() => frame.Days * (21 * Math.Pow(random.NextDouble(), 1.5) - 1);
        double[] Sales(int length) => [.. Enumerable.Range(0, length).Select(_ => SaleOrReturn())];
        var items = Enumerable.Range(0, count).Select(index => Item($"Item {index}", "0", 1, 0, Curves[random.Next(Curves.Length)]) with
        {
            Demand = null,
            History = new DemandHistory(null, frame.Period, frame.StartOf(-20), Sales(20)),
            BacklogCost = 0.02 * random.Next(2),
            LostSalePenalty = random.Next(2),
            OnHand = random.Next(-20, 100),
            Operation = Operation.OnLine("Line", 52 * count / hours * (1 + random.NextDouble())) with
            {
                ChangeoverHours = 1.7 * random.Next(3),
                ChangeoverCost = random.Next(4),
                BatchSize = random.Next(2) == 0 ? null : 35,
            },
        }).ToList();
        PlanFrame FrameOf(int stage) => frame with { Start = frame.StartOf(stage * periods) };
        var stages = Enumerable.Range(0, 2).Select(stage => new Stage(
            Settle(items.Select(item => item with { UnitProfit = 1 + 3 * stage }), hours, FrameOf(stage)),
            [.. items.Select(_ => Sales(periods))])).ToList();

        var played = new Playback(stages, startsEmpty: seed % 2 == 1, WorkMonitor.None);

        var clock = new Clock(frame, hours / calendar.WorkingDays.Count);
        AssertFit(RuleOrders.Of(played.Centre, stages[0].Plan.Policy, 7), items, clock, frame.Start.AddDays(7));
        AssertFit(played.Runs, items, clock, frame.StartOf(2 * periods));
        Assert.NotEmpty(played.Runs);
        for (var index = 0; index < count; index++)
        {
            AssertAccounts(items[index], [.. stages.SelectMany(stage => stage.Sales[index])], played, index, clock);
        }

        // The same runs, as a fixed list, come to the same.
        var again = new Simulator(played.Centre, played.Opening, isExact: true);
        var orders = new FixedOrders(played.Centre, played.Runs);
        stages.ForEach(stage => again.Play(stage.Plan.Centre.Played(stage.Sales), orders));
        Assert.All(again.Stocks.Zip(played.Periods), pair => Assert.Equal(pair.Second[^1].Stock, pair.First.Surplus, 1e-3));
    }

    [Fact]
    public void The_due_list_agrees_with_looking_at_every_item()
    {
        var random = new Random(0);
        foreach (var count in new[] { 1, 2, 7, 100 })
        {
            var (list, lines) = (new DueList(count), new (double DueAt, double Urgency, double Growth)[count]);
            for (var step = 0; step < 2000; step++)
            {
                var time = Math.Max(step - count, 0) / 1000.0;
                var item = step < count ? step : random.Next(count);
                lines[item] = (time + random.NextDouble() - 0.7, random.NextDouble(), 3 * random.NextDouble());
                list.Set(item, lines[item].DueAt, lines[item].Urgency, lines[item].Growth);
                var due = Enumerable.Range(0, count).Where(one => lines[one].DueAt <= time);
                var expected = due.OrderByDescending(one => lines[one].Urgency + lines[one].Growth * time).FirstOrDefault(DueList.Nobody);
                Assert.True(step < count || expected == list.MostUrgent(time));
            }
        }
    }

    private static void AssertFit(IReadOnlyList<SupplyOrder> runs, List<PlanItem> items, Clock clock, DateTime end)
    {
        var (free, setUpFor) = (0.0, "");
        foreach (var run in runs)
        {
            var place = items.Single(item => item.Name == run.Name).Operation;
            Assert.InRange(run.Hour, 0, clock.HoursOn(run.Date) - double.Epsilon);
            Assert.True(clock.StartOf(run) >= free - Rounding, "Runs overlap.");
            Assert.Equal(run.Name == setUpFor ? 0 : place.ChangeoverHours, run.ChangeoverHours, Rounding);
            Assert.Equal(run.Quantity, run.RunHours * place.UnitsPerHour, Rounding * run.Quantity);
            Assert.True(run.Quantity > 0 && run.Quantity % (place.BatchSize ?? run.Quantity) == 0, "A run is not whole batches.");
            (free, setUpFor) = (clock.StartOf(run) + run.ChangeoverHours + run.RunHours, run.Name);
        }

        Assert.True(free <= clock.Before(end) + Rounding, "The last run does not end in time.");
    }

    private static void AssertAccounts(PlanItem item, double[] demand, Playback played, int place, Clock clock)
    {
        var (runs, periods, delivered) = (played.Runs, played.Periods[place], played.Delivered(place));
        var own = runs.Where(run => run.Name == item.Name).ToList();
        var spans = own.ConvertAll(run => (From: clock.StartOf(run) + run.ChangeoverHours, Hours: run.RunHours));
        var path = new SurplusPath(item.Defection.Curve, double.PositiveInfinity, played.Opening[place]);
        var tolerance = 1e-5 * demand.Sum();
        for (var period = 0; period < demand.Length; period++)
        {
            var (dates, lostBefore) = (clock.Frame.DatesOf(period), path.Tally.Lost);
            for (var day = dates.First; day <= dates.Last; day = day.AddDays(1))
            {
                var (opens, hours, time) = (clock.Before(day), clock.HoursOn(day), 0.0);
                void RunTo(double until, double production)
                {
                    path.Run(new Spell(until - time, 0, demand[period] / dates.Days, production, double.PositiveInfinity));
                    time = until;
                }

                var today = spans.Where(span => hours > 0 && span.From < opens + hours && span.From + span.Hours > opens);
                foreach (var (from, length) in today)
                {
                    RunTo(Math.Max((from - opens) / hours, time), 0);
                    RunTo(Math.Min((from + length - opens) / hours, 1), item.Operation.UnitsPerHour * hours);
                }

                RunTo(1, 0);
            }

            Assert.Equal(path.Surplus, periods[period].Stock, tolerance);
            Assert.Equal(path.Tally.Lost - lostBefore, periods[period].Totals.Lost, tolerance);
        }

        var changeovers = runs.Where((run, index) => run.Name == item.Name && (index == 0 || runs[index - 1].Name != item.Name)).Count();
        var measures = path.Tally.ToMeasures(item.AsScenario(DemandModel.Constant(0), 1));
        Assert.Equal(own.Sum(run => run.Quantity), periods.Sum(period => period.Totals.Supply), tolerance);
        Assert.Equal(measures.Profit - changeovers * item.Operation.ChangeoverCost / path.Tally.Time, delivered.Profit, 1e-3);
        Assert.Equal(measures.DemandFillRate, delivered.DemandFillRate, 1e-3);
    }

    /// <summary>Counts the line's open hours from the start.</summary>
    private sealed record Clock(PlanFrame Frame, double HoursPerDay)
    {
        public double HoursOn(DateTime day) => Frame.Calendar.IsOpen(day) ? HoursPerDay : 0;

        public double Before(DateTime day) =>
            Enumerable.Range(0, (day - Frame.Start).Days).Sum(offset => HoursOn(Frame.Start.AddDays(offset)));

        public double StartOf(SupplyOrder run) => Before(run.Date) + run.Hour;
    }
}
