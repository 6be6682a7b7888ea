using BacklogPS.Model;
using BacklogPS.Solving.Common;
using BacklogPS.Solving.General;
using BacklogPS.Solving.TwoStates;

namespace BacklogPS.Core.Tests;

public class ReferenceTests
{
    private const double GeneralTolerance = 1e-8;

    public static TheoryData<int, string> Cases(string file) => ReferenceRow.Cases(file);

    [Theory]
    [MemberData(nameof(Cases), "optimum.csv")]
    public void The_optimum_and_its_measures_match(int index, string name)
    {
        var row = ReferenceRow.At("optimum.csv", index, name);
        row.AssertMatches(row.Scenario().Inputs.Optimize(), ToleranceOf(row));
    }

    [Theory]
    [MemberData(nameof(Cases), "given-hedging-point.csv")]
    public void The_measures_at_a_given_level_match(int index, string name)
    {
        var row = ReferenceRow.At("given-hedging-point.csv", index, name);
        row.AssertMatches(row.Scenario().Inputs.At(row["HedgingPoint"].Value), ToleranceOf(row));
    }

    [Theory]
    [MemberData(nameof(Cases), "distribution.csv")]
    public void The_distribution_matches_in_both_solvers(int index, string name)
    {
        var row = ReferenceRow.At("distribution.csv", index, name);
        var scenario = row.Scenario();
        foreach (var solver in new IPlantSolver[] { new TwoStateSolver(scenario), new GeneralSolver(scenario, WorkMonitor.None) })
        {
            var point = new SurplusPoint(scenario, solver.Distribute(Policy.AtLevel(row["HedgingPoint"].Value)), row["Surplus"].Value, null);
            Near.Equal(row["LowDensity"], point.LowDensity, 1e-7, what: $"{solver} LowDensity");
            Near.Equal(row["HighDensity"], point.HighDensity, 1e-7, what: $"{solver} HighDensity");
            Near.Equal(row["Cumulative"], point.Cumulative, 1e-7, what: $"{solver} Cumulative");
        }
    }

    [Theory]
    [MemberData(nameof(Cases), "service-targets.csv")]
    public void The_level_for_a_service_target_matches(int index, string name)
    {
        var row = ReferenceRow.At("service-targets.csv", index, name);
        var goal = row.Text("Target") switch
        {
            "MinimumFillRate" => new Goal { MinimumFillRate = row["Value"] },
            "MinimumDemandFillRate" => new Goal { MinimumDemandFillRate = row["Value"] },
            _ => new Goal { MinimumServiceLevel = row["Value"] },
        };
        var scenario = row.Scenario().WithGoal(goal);
        row.AssertMatches(scenario.Inputs.Optimize(), 1e-7);

        var general = new GeneralSolver(scenario, WorkMonitor.None);
        var policy = general.Optimize(goal);
        row.AssertMatches(new HedgingResult(scenario, policy, general.Measure(policy)), 1e-7);
    }

    [Theory]
    [MemberData(nameof(Cases), "general-given-thresholds.csv")]
    public void The_measures_under_given_thresholds_match(int index, string name)
    {
        var row = ReferenceRow.At("general-given-thresholds.csv", index, name);
        row.AssertMatches(row.Scenario().Inputs.Under(NumberList.Parse(row.Text("Thresholds"), "Thresholds")), GeneralTolerance);
    }

    [Theory]
    [MemberData(nameof(Cases), "general-optimum.csv")]
    public void The_best_thresholds_match(int index, string name)
    {
        var row = ReferenceRow.At("general-optimum.csv", index, name);
        var result = row.Scenario().Inputs.Optimize();
        Near.Equal(row["Profit"], result.Profit, 1e-7);
        Assert.Equal(NumberList.Parse(row.Text("Thresholds"), "Thresholds"), result.GetThresholds(), (a, b) => Math.Abs(a - b) <= 0.02);
    }

    [Theory]
    [MemberData(nameof(Cases), "optimum.csv")]
    public void The_general_solver_finds_the_two_state_optimum(int index, string name)
    {
        var row = ReferenceRow.At("optimum.csv", index, name);
        var scenario = row.Scenario();
        var solver = new GeneralSolver(scenario, WorkMonitor.None);
        var best = solver.Optimize(Goal.None);
        row.AssertMatches(new HedgingResult(scenario, Policy.AtLevel(best.HedgingPoint, best.ThresholdOf(1)), solver.Measure(best)), GeneralTolerance);
        Near.Equal(row["HedgingPoint"], solver.Optimize(new Goal { SingleLevel = true }).HedgingPoint, GeneralTolerance, what: "single level");
    }

    [Theory]
    [MemberData(nameof(Cases), "given-hedging-point.csv")]
    public void The_general_solver_measures_two_states_also_when_one_is_split_in_two(int index, string name)
    {
        var row = ReferenceRow.At("given-hedging-point.csv", index, name);
        var (scenario, policy) = (row.Scenario(), Policy.AtLevel(row["HedgingPoint"].Value));
        row.AssertMatches(new HedgingResult(scenario, policy, new GeneralSolver(scenario, WorkMonitor.None).Measure(policy)), GeneralTolerance);
        row.AssertMatches(WithTwinLowStates(scenario).At(policy.HedgingPoint), GeneralTolerance);
    }

    [Theory]
    [MemberData(nameof(Cases), "optimum.csv")]
    public void Splitting_a_state_in_two_leaves_the_optimum_as_it_is(int index, string name)
    {
        var row = ReferenceRow.At("optimum.csv", index, name);
        var result = WithTwinLowStates(row.Scenario()).Optimize();
        Near.Equal(row["HedgingPoint"], result.HedgingPoint, GeneralTolerance);
        Near.Equal(row["Profit"], result.Profit, GeneralTolerance);
    }

    [Fact]
    public void The_figures_of_the_LINE_solver_match()
    {
        var result = Plants.Paper("Table Threshold=0|2|4 Fraction=0.2|0.5|1").At(5);
        Near.Equal(0.168018166149329, result.ProbabilityAtHedgingPoint, 1e-9);
        Near.Equal(0.209829296767326, result.ProbabilityAtLowerBound, 1e-9);
        Near.Equal(-0.26002735614335, result.AverageInventory - result.AverageBacklog, 1e-9);
    }

    [Fact]
    public void The_shortest_queue_curve_matches() => Assert.All(ReferenceRow.Read("shortest-queue.csv"), row =>
    {
        var curve = DefectionFunction.Parse($"ShortestQueue Utilization={row.Text("Utilization")} OrderSize=10");
        Near.Equal(row["Fraction"], curve.Evaluate(10 * row["QueueLength"].Value + 5), 0, 1e-6);
    });

    private static double ToleranceOf(ReferenceRow row) => row.Scenario().BacklogCurve is SmoothCurve ? 1e-7 : 1e-9;

    private static ScenarioInputs WithTwinLowStates(BacklogScenario scenario)
    {
        var (low, high, up, down) = scenario.Inputs.TwoStates.Value;
        return scenario.Inputs with { Demand = new([low, low, high], [[0, 3 * up, up], [up / 2, 0, up], [0.3 * down, 0.7 * down, 0]]) };
    }
}
