using BacklogPS.Model;
using BacklogPS.Simulation;
using BacklogPS.Solving.Common;
using BacklogPS.Solving.General;
using BacklogPS.Solving.TwoStates;
using CsCheck;
using static BacklogPS.Core.Tests.TwoStatePropertyTests;

namespace BacklogPS.Core.Tests;

public class GeneralSolverTests
{
    public static TheoryData<string, double, string> HardCases => new()
    {
        { Plants.ThreeStates, 0.8, Plants.Table },
        { Plants.ThreeStates, 0.8, "Exponential Median=3" },
        { Plants.ThreeStates, 0.3, Plants.Table },
        { Plants.ThreeStates, 0.2, "Sigmoid Median=3" },
        { "Rate=0|0.8|1.6 TransitionRate=0|0.06|0.01/0.05|0|0.08/0.03|0.07|0", 1.05, Plants.Table },
        { "Rate=0.5|0.9|1.6 TransitionRate=0|0.1|0.1/0.1|0|0.1/0.1|0.1|0", 1, "Limit Threshold=3" },
        { "Rate=0.3|0.8|1.6 TransitionRate=0|1000|0.001/500|0|0.002/0.003|0.001|0", 1.05, Plants.Table },
        { "Rate=0.3|0.8|1.6 TransitionRate=0|1000|0.001/500|0|0.002/0.003|0.001|0", 1.05, "Sigmoid Median=5" },
        { "Rate=0.3|1.2|1.6 TransitionRate=0|1000|0.001/500|0|0.002/0.003|0.001|0", 1.05, "Linear Median=5" },
        { "Rate=1.5|0.3 TransitionRate=0|0.05/0.05|0", 1.1, "Table Threshold=0|2 Fraction=0.05|0.2" },
        { "1.5", 1, Plants.Table },
        { "1.5", 1, "Sigmoid Median=5" },
        { "1", 1, Plants.Table },
        { "0", 1, Plants.Table },
    };

    [Fact]
    public void Bielecki_and_Kumars_closed_form_holds() => Plants.Size(1).Array[6].ForAll(200, draw =>
    {
        var (failure, repair, holding, backlog, demand) = (0.1 * draw[0], 0.4 * draw[1], draw[2], 10 * draw[3], draw[4]);
        var capacity = demand * (failure + repair) / repair * (1 + 0.3 * draw[5]);

        // Under their policy P(x < Z − y) = tail·e^(−decay·y), and Z leaves g/(g + g⁻) of the time in backlog.
        var decay = repair / demand - failure / (capacity - demand);
        var tail = capacity * failure / ((capacity - demand) * (failure + repair));
        var expected = Math.Max(Math.Log(tail * (holding + backlog) / holding) / decay, 0);
        var plant = BieleckiKumar() with
        {
            Demand = DemandModel.Constant(demand),
            Capacity = capacity,
            FailureRate = failure,
            RepairRate = repair,
            HoldingCost = holding,
            BacklogCost = backlog,
        };
        Near.Equal(expected, plant.Optimize().HedgingPoint, 1e-8);
    });

    [Fact]
    public void Bielecki_and_Kumars_example_has_its_published_level_and_cost()
    {
        var result = BieleckiKumar().Optimize();
        Near.Equal(4.93868180308, result.HedgingPoint, 1e-10);
        Near.Equal(-6.93868180308, result.Profit, 1e-10);
        Assert.Null(result.LowerBound);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Moving_any_threshold_never_raises_profit(double ratePowers) => Plants.GeneralPlants(ratePowers).ForAll(150, AssertOptimal);

    /// <summary>The marginal cost then changes sign more than once in a band, and a search that skips a change goes in circles.</summary>
    [Fact]
    public void Nearly_free_storage_does_not_confuse_the_search() =>
        Plants.GeneralPlants(1).ForAll(200, plant => AssertOptimal(plant with { HoldingCost = plant.HoldingCost / 1000 }));

    [Fact]
    public void A_narrow_peak_under_a_smooth_curve_has_the_distribution_of_the_closed_form()
    {
        var (scenario, policy) = (new BacklogScenario(Plants.Paper("Exponential Median=5000")), Policy.AtLevel(1));
        var (exact, general) = (new TwoStateSolver(scenario).Distribute(policy), new GeneralSolver(scenario, WorkMonitor.None).Distribute(policy));
        foreach (var probability in new[] { 1e-4, 0.1, 0.5, 0.9, 0.9999 })
        {
            Near.Equal(probability, general.At(exact.Quantile(probability, null)).Sum(state => state.Cumulative), 0, 1e-6);
        }
    }

    [Fact]
    public void A_slow_peak_beside_fast_states_has_the_distribution_of_a_fine_staircase()
    {
        const string Demand = "Rate=0.09|0.13|0.09|0.007 TransitionRate=0|0.0002|0|0.001/0.0003|0|0.2|0/0|33|0|0.04/0.0002|0|0|0";
        SurplusDistribution Of(string curve) => Plants.General(Demand, 0.125, curve).Solver().Distribute(Policy.AtLevel(0));

        var (smooth, stepped) = (Of("Linear Median=1.5"), Of("Linear Median=1.5 Steps=100000"));
        foreach (var surplus in new[] { -0.09, -0.07, -0.045, -0.02 })
        {
            Near.Equal(stepped.At(surplus).Sum(state => state.Cumulative), smooth.At(surplus).Sum(state => state.Cumulative), 0, 1e-6);
        }
    }

    [Fact]
    public void Random_plants_agree_with_the_simulator() => Plants.GeneralPlants(0.5).ForAll(25, AssertAgreesWithSimulation);

    [Fact]
    public void The_distribution_agrees_with_the_measures_and_with_its_own_density() => Plants.GeneralPlants(1).ForAll(60, plant =>
    {
        var solver = plant.Solver();
        var result = solver.Optimize();
        var distribution = solver.Distribute(result.Policy);
        Assert.All(plant.Demand.TimeShare.Index(), share => Near.Equal(share.Item, distribution.ShareOf(share.Index), 1e-7));
        Near.Equal(result.ProbabilityAtHedgingPoint ?? 0, result.ProbabilityAtHedgingPoint is null ? 0 : distribution.At(result.HedgingPoint).Sum(state => state.Mass), 1e-7, 1e-12);
        foreach (var region in distribution.Regions.Where(region => region.Upper - region.Lower > 0.01))
        {
            var (surplus, step) = (region.Upper - 0.377 * Math.Min(region.Upper - region.Lower, 1), 1e-6);
            var slope = (distribution.At(surplus + step).Sum(state => state.Cumulative) - distribution.At(surplus - step).Sum(state => state.Cumulative)) / (2 * step);
            Near.Equal(slope, distribution.At(surplus).Sum(state => state.Density), 1e-4, 1e-7, $"density at {surplus}");
        }
    });

    [Theory]
    [MemberData(nameof(HardCases))]
    public void Hard_cases_are_optimal_and_conserve_demand(string demand, double capacity, string defection)
    {
        var plant = Plants.General(demand, capacity, defection);
        AssertOptimal(plant);
        AssertOptimal(plant with { FailureRate = 0.01, RepairRate = 0.5 });
        if (!demand.Contains("1000"))
        {
            AssertAgreesWithSimulation(plant);
        }
    }

    [Theory]
    [InlineData(1.05)]
    [InlineData(0.6)]
    public void Thresholds_thousands_of_decay_lengths_up_give_the_measures_of_the_limit(double capacity)
    {
        var plant = Plants.General(capacity: capacity);
        var (far, near) = (plant.Under([1e6, 1e6 + 10, 1e6 + 20]), plant.Under([1500, 1510, 1520]));
        Near.Equal(near.FillRate, far.FillRate, 1e-10);
        Near.Equal(near.AverageInventory + (capacity > far.MeanDemand ? 1e6 - 1500 : 0), far.AverageInventory, 1e-10);
    }

    [Fact]
    public void The_two_solvers_agree_on_random_two_state_plants() => Plants.TwoStatePlants(1.5).ForAll(400, plant =>
    {
        var exact = plant.Optimize();
        var solver = new GeneralSolver(exact.Scenario, WorkMonitor.None);
        var policy = solver.Optimize(Goal.None);
        var measures = solver.Measure(policy);
        Near.Equal(exact.HedgingPoint, policy.HedgingPoint, 1e-6, what: "HedgingPoint");
        Near.Equal(exact.AverageBacklog, measures.AverageBacklog, 1e-6, 1e-12, "AverageBacklog");
        Near.Equal(exact.DemandFillRate, measures.DemandFillRate, 1e-6, 1e-12, "DemandFillRate");
        Near.Equal(exact.LowerBound, measures.LowerBound, 1e-9, what: "LowerBound");
    });

    [Fact]
    public void The_single_level_beats_other_levels_but_not_the_thresholds() => Plants.GeneralPlants(1).ForAll(100, plant =>
    {
        var single = (plant with { Goal = new Goal { SingleLevel = true } }).Optimize();
        Assert.True(Cost(single) >= Cost(plant.Optimize()) * (1 - 1e-9));
        Assert.All(new[] { -0.05, 0.05, 3 }, move => Assert.True(Cost(plant.At(Math.Max(single.HedgingPoint + move, 0))) >= Cost(single) * (1 - 1e-9)));
    });

    [Theory]
    [InlineData(0.9, null, null)]
    [InlineData(null, 0.85, null)]
    [InlineData(null, null, 0.97)]
    [InlineData(0.9, 0.85, 0.95)]
    public void No_nearby_thresholds_that_meet_the_targets_earn_more(double? fillRate, double? demandFillRate, double? serviceLevel)
    {
        var goal = new Goal { MinimumFillRate = fillRate, MinimumDemandFillRate = demandFillRate, MinimumServiceLevel = serviceLevel };
        var best = (Plants.General() with { Goal = goal }).Optimize();
        Assert.InRange(goal.Targets().Min(target => target.ValueIn(best.Measures) - target.Minimum), 0, 1e-8);
        foreach (var move in new[] { -1, -0.1, 0.1, 1 })
        {
            HedgingResult Other(double first) => Plants.General().Under([first, best.GetThresholds()[1] + move, best.GetThresholds()[2] - move]);
            var least = Numerics.Bisection.Least(0, 100, first => goal.Targets().All(target => target.ValueIn(Other(first).Measures) >= target.Minimum));
            Assert.True(Other(least).Profit <= best.Profit + 1e-9, $"{Other(least).Thresholds} earns {Other(least).Profit}; {best.Thresholds} earns {best.Profit}");
        }
    }

    [Fact]
    public void A_maximum_caps_every_threshold_and_a_tolerance_lowers_the_highest()
    {
        var capped = (Plants.General() with { Goal = new Goal { MaximumHedgingPoint = 1 } }).Optimize();
        Assert.Equal(1, capped.GetThresholds().Max());

        var best = Plants.General(capacity: 0.9).Optimize();
        var lean = (Plants.General(capacity: 0.9) with { Goal = new Goal { ProfitTolerance = 0.001 } }).Optimize();
        Assert.InRange(lean.HedgingPoint, 1e-9, best.HedgingPoint - 0.1);
        Near.Equal(0.999 * best.Profit, lean.Profit, 1e-9);
    }

    private static ScenarioInputs BieleckiKumar() =>
        Plants.General("1", 2, "Patient") with { FailureRate = 0.1, RepairRate = 0.4, UnitProfit = 0, HoldingCost = 1, BacklogCost = 10 };

    private static void AssertOptimal(ScenarioInputs plant)
    {
        var solver = plant.Solver();
        var best = solver.Optimize();
        Near.Equal(best.MeanDemand, best.Throughput + best.LostSalesRate, 1e-8, what: "demand");
        double[] thresholds = [.. Enumerable.Range(0, solver.Scenario.States).Select(best.Policy.ThresholdOf)];
        foreach (var (state, move) in thresholds.SelectMany((_, state) => new[] { -1, -0.02, 0.02, 1 }.Select(move => (state, move))))
        {
            double[] moved = [.. thresholds.Select((threshold, other) => other == state ? Math.Max(threshold + move, 0) : threshold)];
            var other = solver.Measure(Policy.WithThresholds(solver.Scenario, moved));
            Assert.True(Cost(other) >= Cost(best) * (1 - 1e-8), $"{other.Thresholds} costs {Cost(other)}; {best.Thresholds} costs {Cost(best)}");
        }
    }

    /// <summary>Within 2.5 half-widths, which is five standard errors.</summary>
    private static void AssertAgreesWithSimulation(ScenarioInputs plant)
    {
        var exact = plant.Optimize();
        var run = Experiment.Of(exact.Scenario, exact.Policy, new SimulationSettings { Seed = 5, Replications = 12 }).Run(WorkMonitor.None);
        Near.Equal(exact.Profit, run.Profit, 1e-5, 2.5 * run.ProfitHalfWidth.Value, "Profit");
        Near.Equal(exact.FillRate, run.FillRate, 0, 1e-4 + 2.5 * run.FillRateHalfWidth.Value, "FillRate");
        Near.Equal(exact.DemandFillRate, run.DemandFillRate, 0, 1e-4 + 2.5 * run.DemandFillRateHalfWidth.Value, "DemandFillRate");
        Near.Equal(exact.AverageBacklog, run.AverageBacklog, 0, 1e-4 + 2.5 * run.AverageBacklogHalfWidth.Value, "AverageBacklog");
        Near.Equal(exact.AverageInventory, run.AverageInventory, 0, 1e-4 + 2.5 * run.AverageInventoryHalfWidth.Value, "AverageInventory");
        if (exact.FillRate is > 0.01 and < 0.99 && exact.MeanStockoutDuration is { } duration)
        {
            Near.Equal(duration, run.MeanStockoutDuration, 0, 2.5 * run.MeanStockoutDurationHalfWidth.Value, "MeanStockoutDuration");
        }
    }
}
