using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Planning.Schedules;
using BacklogPS.Simulation;
using BacklogPS.Solving;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Schedules;

public class ScheduleTests
{
    private static readonly PlanItem Constant = Plain with { Demand = DemandModel.Constant(10) };
    private static readonly PlanItem Peaked = Constant with { Forecast = [new(Days(60, 10), 500)] };

    private static readonly PlanItem Seasonal = Plain with
    {
        History = History(1095, day => day.Month == 12 ? 30 : 12, 0.8),
        HoldingCost = 0.02,
        Defection = DefectionFunction.Parse("Sigmoid Median=2 Unit=LeadTime"),
    };

    [Theory]
    [InlineData(0.002, 300)]
    [InlineData(0.05, 150)]
    public void A_known_peak_is_built_for_as_late_and_as_far_as_it_pays(double holding, double needed)
    {
        var outcome = Outcome(Peaked with { HoldingCost = holding });
        Assert.Equal(needed, outcome.LevelIn(59), 1e-5);
        Assert.Equal(needed, outcome.Expect(WorkMonitor.None).Stock[59], 1e-5);
        Assert.Equal(0, outcome.LevelIn(59 - (int)needed / 10), 1e-5);
    }

    [Fact]
    public void A_closure_is_covered_in_full()
    {
        var outcome = Outcome(Constant, Frame() with { Calendar = new(Enum.GetValues<DayOfWeek>(), [Days(60, 14)]) });
        var course = outcome.Expect(WorkMonitor.None);
        Assert.Equal(140, outcome.LevelIn(59), 1e-5);
        Assert.Equal(140, course.Stock[59], 1e-5);
        Assert.Equal(0, course.Production[60..74].Sum());
    }

    [Fact]
    public void Friday_builds_for_the_weekend()
    {
        var outcome = Outcome(Constant, Frame() with { Calendar = new(Enum.GetValues<DayOfWeek>()[1..6], []) });
        Assert.Equal([0, 0, 0, 2, 20], Enumerable.Range(0, 5).Select(day => Math.Round(outcome.LevelIn(day), 5)));
    }

    [Fact]
    public void Customers_who_wait_take_the_place_of_stock() =>
        Assert.Equal(260, Outcome(Peaked with { Defection = DefectionFunction.Parse("Limit Threshold=40") }).LevelIn(59), 1e-5);

    [Theory]
    [InlineData("LostSales", 0.05, 1.0, 0.02)]
    [InlineData("LostSales", 0.05, 1.2, 0.002)]
    [InlineData("Sigmoid Median=3", 0.3, 1.0, 0.002)]
    [InlineData("Exponential Median=2", 0.1, 1.1, 0.005)]
    [InlineData("Linear Median=2 Steps=50", 0.1, 0.85, 0.01)]
    [InlineData("Table Threshold=0|2|4 Fraction=0.1|0.45|1", 1, 1.0, 0.002)]
    [InlineData("Patient", 0.3, 1.2, 0.002)]
    public void Where_nothing_varies_the_level_is_the_closed_forms(string defection, double switching, double capacity, double holding)
    {
        var item = Plain with
        {
            Demand = DemandModel.TwoStates(0.3, 1.5, switching, switching),
            Defection = DefectionFunction.Parse(defection),
            Operation = Operation.OnOwnMachine(capacity),
            HoldingCost = holding,
            BacklogCost = 0.02,
            LostSalePenalty = 0.5,
        };
        var (exact, outcome) = (new ExactSolver(item.AsScenario(item.Demand, capacity), WorkMonitor.None).Optimize(), Outcome(item));
        AssertNear(exact.HedgingPoint, outcome.LevelIn(100), 0.03);
        AssertNear(exact.Profit, outcome.Proposed.Profit, 0.02);
    }

    [Fact]
    public void A_failing_machine_gets_Bielecki_and_Kumars_level()
    {
        var item = Plain with { Demand = DemandModel.Constant(1), Operation = new(null, 2) { FailureRate = 0.1, RepairRate = 0.4 }, HoldingCost = 1 };
        AssertNear(4.93868180308, Outcome(item with { BacklogCost = 10, Defection = DefectionFunction.Parse("Patient") }).LevelIn(0), 0.03);
    }

    [Theory]
    [InlineData("Sigmoid Median=10")]
    [InlineData("Limit Threshold=15")]
    public void The_promise_agrees_with_the_simulator(string defection)
    {
        var frame = Frame() with { Calendar = new(Enum.GetValues<DayOfWeek>()[1..6], [Days(200, 14)]) };
        var item = Peaked with { Demand = DemandModel.TwoStates(5, 15, 0.3, 0.3), Operation = Operation.OnOwnMachine(14), HoldingCost = 0.03 };
        item = item with { Defection = DefectionFunction.Parse(defection) };
        var (outcome, plant, random) = (Outcome(item, frame), item.AsScenario(item.Demand, 14), new RandomStream(1, 0));
        var (path, state) = (new SurplusPath(plant.BacklogCurve, 0, 0), 0);
        foreach (var day in Enumerable.Range(0, 200 * 365).Select(day => day % 365))
        {
            for (double left = 1, spell; left > 0; left -= spell, state = left > 0 ? 1 - state : state)
            {
                spell = Math.Min(random.Wait(0.3), left);
                var demand = outcome.DemandForecast.Expected(day) * (0.5 + state);
                path.Run(new Spell(spell, state, demand, 14 * frame.CapacityFactor(day), outcome.LevelIn(day)));
            }
        }

        var simulated = path.Tally.ToMeasures(plant);
        AssertNear(simulated.Profit, outcome.Proposed.Profit, 0.01);
        AssertNear(simulated.AverageInventory, outcome.Proposed.AverageInventory, 0.04);
        Assert.Equal(simulated.DemandFillRate, outcome.Proposed.DemandFillRate, 0.015);
    }

    [Fact]
    public void The_schedule_beats_every_fixed_level_and_its_own_shifts()
    {
        var outcome = Outcome(Seasonal);
        var others = Enumerable.Range(0, 8).Select(step => Outcome(Seasonal with { CurrentLevel = 20 * step }));
        Assert.All(others, other => Assert.True(other.Current(WorkMonitor.None).Profit < outcome.Proposed.Profit));

        var curve = outcome.Curve(WorkMonitor.None);
        AssertNear(outcome.Proposed.Profit, curve.Points.Max(point => point.Profit), 0.002);
        Assert.InRange(outcome.LevelIn(0), curve.Low, curve.High.Value);
    }

    [Fact]
    public void The_horizon_changes_no_level()
    {
        var usual = Outcome(Seasonal, Frame() with { HorizonDays = 500 });
        var longer = Outcome(Seasonal, Frame() with { HorizonDays = 1500 });
        Assert.Equal(Enumerable.Range(0, 500).Select(usual.LevelIn), Enumerable.Range(0, 500).Select(longer.LevelIn));
        Assert.Equal(usual.Proposed, longer.Proposed);
    }

    [Fact]
    public void Each_target_is_just_met_where_the_level_of_demand_is_sure()
    {
        static Performance Sure(Goal goal)
        {
            var outlook = Forecaster.Of(Seasonal with { Goal = goal }, Frame()) with { LevelDoubt = 0 };
            return new ScheduleDraft(outlook, WorkMonitor.None).Settle(null, WorkMonitor.None).Items[0].Proposed;
        }

        Assert.InRange(Sure(new() { MinimumDemandFillRate = 0.97 }).DemandFillRate, 0.97, 0.972);
        Assert.InRange(Sure(new() { MinimumServiceLevel = 0.995 }).ServiceLevel, 0.995, 0.996);

        // Four days short in the year leave 180 of the peak's shortfall of 300 to come from stock.
        AssertNear(180, Outcome(Peaked with { HoldingCost = 0.05, Goal = new() { MinimumFillRate = 1 - 4.0 / 365 } }).LevelIn(59), 0.01);
    }

    [Fact]
    public void A_target_out_of_reach_is_a_problem_and_is_not_chased()
    {
        var overloaded = Seasonal with { Operation = Operation.OnOwnMachine(11) };
        var settlement = Draft(overloaded with { Goal = new() { MinimumDemandFillRate = 0.95 } }).Settle(null, WorkMonitor.None);
        Assert.Contains(settlement.Problems(WorkMonitor.None), problem => problem.Cause == ProblemKind.TargetUnreachable);
        Assert.Equal(Outcome(overloaded).LevelIn(0), settlement.Items[0].LevelIn(0));
    }

    [Fact]
    public void A_tolerance_gives_up_that_much_profit_for_less_stock() => AssertNear(
        0.99 * Outcome(Seasonal).Proposed.Profit, Outcome(Seasonal with { Goal = new() { ProfitTolerance = 0.01 } }).Proposed.Profit, 2e-4);

    [Fact]
    public void No_level_outlasts_the_shelf_life_or_passes_the_maximum()
    {
        var outcome = Outcome(Seasonal with { ShelfLife = 5, HoldingCost = 0.002, Goal = new() { MaximumHedgingPoint = 130 } });
        Assert.All(Enumerable.Range(0, 365), day => Assert.InRange(outcome.LevelIn(day), 0, outcome.DemandForecast.CeilingIn(day)));
        Assert.Equal(130, Enumerable.Range(0, 365).Max(outcome.LevelIn));
    }

    [Fact]
    public void A_price_lowers_levels_to_the_least_that_meet_the_target()
    {
        var draft = Draft(Seasonal with { HoldingCost = 0.002, Goal = new() { MinimumDemandFillRate = 0.8 } });
        double[] levels = [.. new[] { 0, 0.004, 0.02, double.PositiveInfinity }.Select(price => draft.LevelAt(0, 180, price))];
        Assert.Equal(levels.OrderDescending(), levels);
        Assert.True(levels[0] > levels[2]);

        double[] least = [.. Enumerable.Range(0, 365).Select(day => draft.LevelAt(0, day, double.PositiveInfinity))];
        Assert.InRange(draft.Settle([least], WorkMonitor.None).Items[0].Proposed.DemandFillRate, 0.8, 0.805);
    }

    private static ScheduleDraft Draft(PlanItem item, PlanFrame frame = null) =>
        new(Forecaster.Of(item, frame ?? Frame()), WorkMonitor.None);

    private static ItemOutcome Outcome(PlanItem item, PlanFrame frame = null) => Draft(item, frame).Settle(null, WorkMonitor.None).Items[0];
}
