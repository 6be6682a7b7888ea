using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;
using BacklogPS.Simulation;
using BacklogPS.Solving;
using static BacklogPS.Planning.Tests.OwnMachine;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Policies;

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
        var outcome = Programme(Peaked with { HoldingCost = holding });
        Assert.Equal(needed, outcome.LevelIn(59), 1e-5);
        Assert.Equal(needed, outcome.Project().Stock[0][59], 1e-5);
        Assert.Equal(0, outcome.LevelIn(59 - (int)needed / 10), 1e-5);
    }

    [Fact]
    public void A_closure_is_covered_in_full()
    {
        var outcome = Programme(Constant, Frame() with { Calendar = new(Enum.GetValues<DayOfWeek>(), [Days(60, 14)]) });
        var course = outcome.Project();
        Assert.Equal(140, outcome.LevelIn(59), 1e-5);
        Assert.Equal(140, course.Stock[0][59], 1e-5);
        Assert.Equal(0, course.Production[0][60..74].Sum());
    }

    [Fact]
    public void Friday_builds_for_the_weekend()
    {
        var outcome = Programme(Constant, Frame() with { Calendar = new(Enum.GetValues<DayOfWeek>()[1..6], []) });
        Assert.Equal([0, 0, 0, 2, 20], Enumerable.Range(0, 5).Select(day => Math.Round(outcome.LevelIn(day), 5)));
    }

    [Fact]
    public void Customers_who_wait_take_the_place_of_stock() =>
        Assert.Equal(260, Programme(Peaked with { Defection = DefectionFunction.Parse("Limit Threshold=40") }).LevelIn(59), 1e-5);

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
        var (exact, outcome) = (new ExactSolver(item.AsScenario(item.Demand, capacity), WorkMonitor.None).Optimize(), Programme(item));
        AssertNear(exact.HedgingPoint, outcome.LevelIn(100), 0.03);
        AssertNear(exact.Profit, outcome.Proposed().Profit, 0.02);
    }

    [Fact]
    public void A_failing_machine_gets_Bielecki_and_Kumars_level()
    {
        var failing = new Operation(null, 2) { FailureRate = 0.1, RepairRate = 0.4 };
        var item = Plain with { Demand = DemandModel.Constant(1), Operation = failing, HoldingCost = 1, BacklogCost = 10 };
        AssertNear(4.93868180308, Programme(item with { Defection = DefectionFunction.Parse("Patient") }).LevelIn(0), 0.03);
    }

    [Theory]
    [InlineData("Sigmoid Median=10")]
    [InlineData("Limit Threshold=15")]
    public void The_promise_agrees_with_the_simulator(string defection)
    {
        var frame = Frame() with { Calendar = new(Enum.GetValues<DayOfWeek>()[1..6], [Days(200, 14)]) };
        var item = Peaked with { Demand = DemandModel.TwoStates(5, 15, 0.3, 0.3), Operation = Operation.OnOwnMachine(14) };
        item = item with { HoldingCost = 0.03, Defection = DefectionFunction.Parse(defection) };
        var (outcome, plant, random) = (Programme(item, frame), item.AsScenario(item.Demand, 14), new RandomStream(1, 0));
        var (path, state) = (new SurplusPath(plant.BacklogCurve, 0, 0), 0);
        foreach (var day in Enumerable.Range(0, 200 * 365).Select(day => day % 365))
        {
            for (double left = 1, spell; left > 0; left -= spell, state = left > 0 ? 1 - state : state)
            {
                spell = Math.Min(random.Wait(0.3), left);
                var demand = outcome.Centre.Items[0].Forecast.Expected(day) * (0.5 + state);
                path.Run(new Spell(spell, state, demand, 14 * frame.CapacityFactor(day), outcome.LevelIn(day)));
            }
        }

        var simulated = path.Tally.ToMeasures(plant);
        AssertNear(simulated.Profit, outcome.Proposed().Profit, 0.01);
        AssertNear(simulated.AverageInventory, outcome.Proposed().AverageInventory, 0.04);
        Assert.Equal(simulated.DemandFillRate, outcome.Proposed().DemandFillRate, 0.015);
    }

    [Fact]
    public void The_schedule_beats_every_fixed_level_and_its_own_shifts()
    {
        var outcome = Programme(Seasonal);
        var others = Enumerable.Range(0, 8).Select(step => Programme(Seasonal with { CurrentLevel = 20 * step }).Current);
        Assert.All(others, other => Assert.True(other.Profit < outcome.Proposed().Profit));

        var evaluator = outcome.Method.NewEvaluator(WorkMonitor.None);
        double ProfitAt(double scale) => evaluator.Estimate(outcome.Policy.AtLevels((_, _, level) => scale * level)).Profit;
        Assert.All([0.7, 1.4], scale => Assert.True(ProfitAt(scale) < ProfitAt(1), $"Levels times {scale} earn more."));

        var curve = outcome.Curve();
        AssertNear(outcome.Proposed().Profit, curve.Points.Max(point => point.Profit), 0.002);
        Assert.InRange(outcome.LevelIn(0), curve.Low, curve.High.Value);
    }

    [Fact]
    public void The_horizon_changes_no_level()
    {
        var usual = Programme(Seasonal, Frame() with { HorizonDays = 500 });
        var longer = Programme(Seasonal, Frame() with { HorizonDays = 1500 });
        Assert.Equal(Enumerable.Range(0, 500).Select(usual.LevelIn), Enumerable.Range(0, 500).Select(longer.LevelIn));
        Assert.Equal(usual.Proposed(), longer.Proposed());
    }

    [Fact]
    public void Each_target_is_just_met_where_the_level_of_demand_is_sure()
    {
        static Performance Sure(Goal goal)
        {
            return Choose(ForecastOf(Seasonal with { Goal = goal }) with { LevelDoubt = 0 }).Proposed();
        }

        Assert.InRange(Sure(new() { MinimumDemandFillRate = 0.97 }).DemandFillRate, 0.97, 0.972);
        Assert.InRange(Sure(new() { MinimumServiceLevel = 0.995 }).ServiceLevel, 0.995, 0.996);

        // Four days short in the year leave 180 of the peak's shortfall of 300 to come from stock.
        AssertNear(180, Programme(Peaked with { HoldingCost = 0.05, Goal = new() { MinimumFillRate = 1 - 4.0 / 365 } }).LevelIn(59), 0.01);
    }

    [Fact]
    public void A_target_out_of_reach_is_a_problem_and_gets_no_stock_that_would_serve_nobody()
    {
        var overloaded = Seasonal with { Operation = Operation.OnOwnMachine(11) };
        var (free, bound) = (Programme(overloaded), Programme(overloaded with { Goal = new() { MinimumDemandFillRate = 0.95 } }));

        Assert.Equal(ProblemKind.TargetUnreachable, Assert.Single(ProblemsOf(bound)).Cause);
        Assert.InRange(bound.Proposed().DemandFillRate, free.Proposed().DemandFillRate, 0.95);
        var highest = bound.Method.WaysToRaise(WorkMonitor.None).Single()([1]);
        var most = bound.Method.NewEvaluator(WorkMonitor.None).Estimate(highest).Items[0];
        Assert.InRange(bound.Proposed().DemandFillRate, most.DemandFillRate - 1.01e-4, 1);
        Assert.True(bound.Policy.HedgingPoints(0, 365).Sum() < 0.9 * highest.HedgingPoints(0, 365).Sum());
    }

    [Fact]
    public void An_order_is_built_for_once_however_noisy_the_usual_demand()
    {
        var item = Plain with { Operation = Operation.OnOwnMachine(40), History = History(365, _ => 10, 0.9) };
        item = item with { Forecast = [new(Days(90, 1), 1000)] };

        // The day's own output covers 40 of it. Levels come from a coarse grid, so they may lie up to a tenth above the order.
        Assert.InRange(Programme(item).Policy.HedgingPoints(0, 120).Max(), 960, 1100);
        Assert.InRange(ForecastOf(item).Band(90).High, 1000, 1010);
    }

    [Fact]
    public void A_tolerance_gives_up_that_much_profit_for_less_stock()
    {
        var (best, lean) = (Programme(Seasonal), Programme(Seasonal with { Goal = new() { ProfitTolerance = 0.01 } }));
        AssertNear(0.99 * best.Proposed().Profit, lean.Proposed().Profit, 2e-4);
        Assert.True(lean.Proposed().AverageInventory < best.Proposed().AverageInventory);
    }

    [Fact]
    public void No_level_outlasts_the_shelf_life_or_passes_the_maximum()
    {
        var outcome = Programme(Seasonal with { ShelfLife = 5, HoldingCost = 0.002, Goal = new() { MaximumHedgingPoint = 130 } });
        var forecast = outcome.Centre.Items[0].Forecast;
        Assert.All(Enumerable.Range(0, 365), day => Assert.InRange(outcome.LevelIn(day), 0, forecast.Within(day, 5)));
        Assert.Equal(130, Enumerable.Range(0, 365).Max(outcome.LevelIn));
    }

    [Fact]
    public void A_price_lowers_levels_to_the_least_that_meet_the_target()
    {
        var chosen = Programme(Seasonal with { HoldingCost = 0.002, Goal = new() { MinimumDemandFillRate = 0.8 } });
        var atPrice = chosen.AtPrice(WorkMonitor.None);
        double[] levels = [.. new[] { 0, 0.004, 0.02, double.PositiveInfinity }.Select(price => atPrice(0, 180, price))];
        Assert.Equal(levels.OrderDescending(), levels);
        Assert.True(levels[0] > levels[2]);

        double[] least = [.. Enumerable.Range(0, 365).Select(day => atPrice(0, day, double.PositiveInfinity))];
        Assert.InRange(chosen.Within([least], WorkMonitor.None).Proposed().DemandFillRate, 0.8, 0.805);
    }
}
