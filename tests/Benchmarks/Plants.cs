using BacklogPS;
using BacklogPS.Model;
using BacklogPS.Solving;

namespace Benchmarks;

internal static class Plants
{
    public static BacklogScenario Paper(string defection) => new(new ScenarioInputs
    {
        TwoStates = new(0.3, 1.5, 0.05, 0.05),
        Capacity = 0.6,
        UnitProfit = 3,
        HoldingCost = 0.1,
        Defection = DefectionFunction.Parse(defection),
    });

    public static BacklogScenario ThreeStates(string defection) => new(Paper(defection).Inputs with
    {
        Demand = DemandModel.Parse("Rate=0.3|0.8|1.6 TransitionRate=0|0.06|0.01/0.05|0|0.08/0.03|0.07|0"),
        Capacity = 1.05,
    });

    /// <summary>32 demand states that all lead to each other, and a machine that fails.</summary>
    public static BacklogScenario Largest(string defection)
    {
        var states = Enumerable.Range(0, DemandModel.MaximumStates).ToArray();
        return new(Paper(defection).Inputs with
        {
            Demand = new DemandModel(
                [.. states.Select(state => 0.2 + 0.05 * state)],
                [.. states.Select(from => states.Select(to => from == to ? 0 : 0.05 / Math.Pow(from - to, 2)).ToArray())]),
            Capacity = 1.3,
            FailureRate = 0.05,
            RepairRate = 0.5,
        });
    }

    public static HedgingResult Optimize(this BacklogScenario scenario) => new ExactSolver(scenario, WorkMonitor.None).Optimize();
}
