using BacklogPS.Model;
using BacklogPS.Simulation;
using Xunit.Abstractions;

namespace BacklogPS.Core.Tests;

public class SimulationTests(ITestOutputHelper output)
{
    [Fact]
    public void The_intervals_cover_the_reference_values_about_95_times_in_100()
    {
        string[] columns = ["Profit", "Throughput", "ServiceLevel", "FillRate", "DemandFillRate", "AverageInventory", "AverageBacklog", "AverageLeadTime",
            "LostSalesRate", "ProbabilityAtHedgingPoint", "MeanStockoutDuration"];
        var covered = columns.ToDictionary(column => column, _ => new List<bool>());
        foreach (var (index, row) in ReferenceRow.Read("optimum.csv").Index().Where(pair => pair.Item["FillRate"] is > 0.01 and < 0.99))
        {
            foreach (var seed in Enumerable.Range(100 * index, 6))
            {
                var run = Run(row.Scenario().Inputs, row["HedgingPoint"].Value, new SimulationSettings { Seed = seed, Replications = 8 });
                double? Value(string column) => (double?)typeof(SimulationResult).GetProperty(column).GetValue(run);

                // A measure that cannot vary, or an event too rare to occur, has no interval to test.
                foreach (var column in columns.Where(column => row[column] is not null && Value(column + "HalfWidth") > 1e-9 * Math.Abs(row[column].Value)))
                {
                    covered[column].Add(Math.Abs(Value(column).Value - row[column].Value) <= Value(column + "HalfWidth"));
                }
            }
        }

        static double Share(IEnumerable<bool> hits) => hits.Average(hit => hit ? 1.0 : 0);
        output.WriteLine($"Coverage {Share(covered.Values.SelectMany(hits => hits)):P1} of {covered.Values.Sum(hits => hits.Count)} intervals");
        Assert.InRange(Share(covered.Values.SelectMany(hits => hits)), 0.93, 0.97);
        Assert.All(covered, column => Assert.InRange(Share(column.Value), 0.91, 0.985));
    }

    [Fact]
    public void A_seed_gives_the_same_numbers_on_any_number_of_threads()
    {
        var one = Run(Plants.Paper(), 2, new SimulationSettings { Seed = 42, Threads = 1 });
        Assert.Equal(one.Profit, Run(Plants.Paper(), 2, new SimulationSettings { Seed = 42, Threads = 7 }).Profit);
        Assert.NotEqual(one.Profit, Run(Plants.Paper(), 2, new SimulationSettings { Seed = 43 }).Profit);
    }

    [Fact]
    public void The_generator_is_SplitMix64()
    {
        // The generator's first output from a state of 0 is 0xE220A8397B1DCDAF.
        Assert.Equal(((0xE220A8397B1DCDAF >> 12) + 0.5) / Math.Pow(2, 52), new RandomStream(0, 0).Uniform());
    }

    [Fact]
    public void A_smooth_backlog_follows_its_closed_form()
    {
        // Under a linear curve, w(t) = 6·(1 − e^(−0.15t)) in high demand.
        var path = new SurplusPath(DefectionFunction.Parse("Linear Median=5").Curve, 0, 0);
        path.Run(new Spell(10, 1, 1.5, 0.6, 0));
        Near.Equal(-6 * (1 - Math.Exp(-1.5)), path.Surplus, 1e-7);
        Near.Equal(6 * (10 - (1 - Math.Exp(-1.5)) / 0.15), path.Tally.Backlog, 1e-7);
        Near.Equal(6 - path.Surplus, path.Tally.Sold, 1e-7);
    }

    [Fact]
    public void A_known_start_is_where_every_path_begins()
    {
        var points = new List<PathPoint>();
        var settings = new SimulationSettings { Seed = 1, InitialSurplus = -3, InitialState = 1, Duration = 30, Replications = 3 };
        Experiment.Of(new BacklogScenario(Plants.Paper()), Policy.AtLevel(2), settings).Trace(points.Add, WorkMonitor.None);
        Assert.Equal(3, points.Count(point => point is { Time: 0, Surplus: -3, DemandState: "High" }));
        Assert.All(points.GroupBy(point => point.Replication), path => Near.Equal(30, path.Last().Time, 1e-12));
    }

    [Fact]
    public void A_replay_adds_up_as_by_hand()
    {
        // From 2, demand of 6 against capacity 2 empties the stock in half a period and loses 2; refilling takes the next period.
        var run = Replayed("LostSales", 2, [6, 0, 1]);
        Near.Equal(5.0 / 3, run.Throughput, 1e-12);
        Near.Equal((0.5 + 1 + 2) / 3, run.AverageInventory, 1e-12);
        Near.Equal(2.5 / 3, run.FillRate, 1e-12);
        Assert.Null(run.ProfitHalfWidth);
    }

    [Fact]
    public void A_repeating_history_starts_with_what_it_ends_with_and_a_given_start_does_not()
    {
        Near.Equal(2, Replayed("Limit Threshold=500", 100, [2.5, 1.6]).Throughput, 1e-9);
        Near.Equal(2.05, Replayed("Limit Threshold=500", 100, [2.5, 1.6], start: 100).Throughput, 1e-12);
    }

    [Fact]
    public void Returns_go_into_stock() => Near.Equal(1.0 / 3, Replayed("LostSales", 0, [-1, 1, 1]).AverageInventory, 1e-9);

    [Fact]
    public void A_history_of_more_returns_than_sales_cannot_repeat() =>
        Assert.Equal(ModelErrors.NoSteadyState, Assert.Throws<BacklogException>(() => Replayed("LostSales", 0, [-2, 1])).Id);

    [Fact]
    public void No_level_beats_the_best_in_hindsight()
    {
        var random = new Random(3);
        var history = new DemandHistory(null, null, null, Enumerable.Range(0, 300).Select(_ => Math.Pow(random.NextDouble(), 3) * 2));
        var hindsight = new Hindsight(new BacklogScenario(Plants.Paper("Limit Threshold=1") with { HoldingCost = 0.01 }), history, WorkMonitor.None);
        var best = hindsight.Best();
        Assert.All(Enumerable.Range(0, 400), step => Assert.True(hindsight.Measure(step / 40.0).Profit <= best.Profit + 1e-9));
    }

    private static SimulationResult Replayed(string defection, double level, double[] demand, double? start = null) => Run(
        Plants.Paper(defection) with { Capacity = 2 }, level, new SimulationSettings { Seed = 0, History = new(null, null, null, demand), InitialSurplus = start });

    private static SimulationResult Run(ScenarioInputs plant, double level, SimulationSettings settings) =>
        Experiment.Of(new BacklogScenario(plant), Policy.AtLevel(level), settings).Run(WorkMonitor.None);
}
