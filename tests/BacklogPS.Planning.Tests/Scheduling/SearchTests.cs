using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Search;
using BacklogPS.Planning.Scheduling.Valuation;

namespace BacklogPS.Planning.Tests.Scheduling;

/// <summary>The search against trying every sequence, on plants that make one unit a day.</summary>
public class SearchTests
{
    private const int Days = 8, Items = 3, Idle = -1;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_finds_the_least_lateness_and_then_the_least_cost(int seed)
    {
        var problem = TinyPlant(seed);
        var found = Enumerable.Repeat(Idle, Days).ToArray();
        foreach (var run in Solve(problem).Runs)
        {
            Array.Fill(found, run.Item, (int)Math.Round(run.Start / 24), (int)run.Quantity);
        }

        var all = Enumerable.Range(0, (int)Math.Pow(Items + 1, Days))
            .Select(code => Enumerable.Range(0, Days).Select(day => (code >> (2 * day) & 3) - 1).ToArray());
        Assert.Equal(all.Min(days => Outcome(problem, days)), Outcome(problem, found));
    }

    [Fact]
    public void It_never_earns_less_than_the_rule_and_keeps_its_score_true()
    {
        var problem = StockPlant() with { RuleRuns = [new(0, 0, 300), new(1, 30, 300), new(2, 60, 300)] };
        var search = new ScheduleSearch(new LineValuation(problem, WorkMonitor.None));
        var best = search.Solve(WorkMonitor.None);
        Assert.True(best.Score.Earnings > search.Valued(problem.RuleRuns).Score.Earnings);
        Assert.Equal(search.Valued(best.Runs).Score.Earnings, best.Score.Earnings, 1.0);
    }

    [Fact]
    public void No_run_starts_before_its_materials_allow()
    {
        var problem = StockPlant();
        problem = problem with { Items = [problem.Items[0] with { MostStartedBy = [0, 0, 100, 100, 250] }, .. problem.Items.Skip(1)] };
        var runs = Solve(problem).Runs.Where(run => run.Item == 0).ToList();
        Assert.Equal((48, 100), (runs[0].Start, runs.Where(run => run.Start < 96).Sum(run => run.Quantity)));
        Assert.Equal(250, runs.Sum(run => run.Quantity));
    }

    [Fact]
    public void It_reports_progress_and_stops_when_asked()
    {
        using var stop = new CancellationTokenSource();
        void StopHalfway(double share)
        {
            if (share > 0.5)
            {
                stop.Cancel();
            }
        }

        var stopping = new WorkMonitor(StopHalfway, stop.Token);
        var search = new ScheduleSearch(new LineValuation(StockPlant(), WorkMonitor.None));
        Assert.Throws<OperationCanceledException>(() => search.Solve(stopping));
    }

    private static Solution Solve(SchedulingProblem problem) =>
        new ScheduleSearch(new LineValuation(problem, WorkMonitor.None)).Solve(WorkMonitor.None);

    private static LineHours RoundTheClock() => new([.. Enumerable.Repeat(24.0, 200)]);

    private static SchedulingProblem StockPlant()
    {
        var item = new ScheduleItem
        {
            UnitsPerHour = 12,
            Step = 1,
            Margin = 1,
            LostSaleCost = 1,
            HoldingCost = 0.01,
            Forecast = [.. Enumerable.Repeat(60.0, 100)],
            Variation = [0.5],
        };
        return new(RoundTheClock(), 7, [item, item with { Opening = 200 }, item with { Opening = 400 }],
            (from, to) => new(from == to ? 0 : 1, from == to ? 0 : 5));
    }

    /// <summary>Odd seeds crowd the orders into the first days, so that some must be late.</summary>
    private static SchedulingProblem TinyPlant(int seed)
    {
        var random = new Random(seed);
        var costs = Enumerable.Range(0, Items * Items).Select(_ => random.Next(5, 40)).ToArray();
        ScheduleItem Item(int index) => new()
        {
            UnitsPerHour = 1.0 / 24,
            Step = 1,
            Margin = 100 * random.Next(1, 4),
            LostSaleCost = 100,
            HoldingCost = random.Next(1, 8),
            Forecast = new double[100],
            Orders = [.. Enumerable.Range(0, 2).Select(_ => new DayQuantity(seed % 2 == 0 ? random.Next(3, Days) : random.Next(5), 1))
                .OrderBy(order => order.Day)],
        };
        return new(RoundTheClock(), Days, [.. Enumerable.Range(0, Items).Select(Item)],
            (from, to) => new Changeover(0, from < 0 || from == to ? 0 : costs[from * Items + to]));
    }

    private static (double Lateness, double Cost) Outcome(SchedulingProblem problem, int[] days)
    {
        var (lateness, cost, last, served) = (0.0, 0.0, Idle, new int[Items]);
        foreach (var (day, index) in days.Index().Where(day => day.Item != Idle))
        {
            var item = problem.Items[index];
            if (served[index] == item.Orders.Count)
            {
                return (double.PositiveInfinity, 0);
            }

            var early = item.Orders[served[index]++].Day - day;
            lateness += item.Margin * Math.Max(-early, 0);
            cost += problem.Changeover(last, index).Cost + item.HoldingCost * Math.Max(early, 0);
            last = index;
        }

        // Where some are late, the search also weighs what their backlog costs, so only the lateness is compared.
        return served.Sum() < 2 * Items ? (double.PositiveInfinity, 0) : (lateness, lateness > 0 ? 0 : cost);
    }
}
