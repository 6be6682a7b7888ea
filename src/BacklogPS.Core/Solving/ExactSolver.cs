using BacklogPS.Model;
using BacklogPS.Solving.Common;
using BacklogPS.Solving.General;
using BacklogPS.Solving.TwoStates;

namespace BacklogPS.Solving;

/// <summary>Answers questions about one scenario, with whichever solver fits it. Callers never learn which.</summary>
internal sealed class ExactSolver(BacklogScenario scenario, WorkMonitor monitor)
{
    private IPlantSolver? _closedForm;
    private IPlantSolver? _general;

    public BacklogScenario Scenario { get; } = scenario;

    /// <summary>The most profitable policy that meets the scenario's goal.</summary>
    public Policy BestPolicy() => SolverFor(null).Optimize(Scenario.Goal);

    public HedgingResult Optimize() => Measure(BestPolicy());

    public HedgingResult Measure(Policy policy) => new(Scenario, policy, SolverFor(policy).Measure(policy));

    public SurplusDistribution Distribute(Policy policy) => SolverFor(policy).Distribute(policy);

    // The closed form assumes that the plant produces flat out in high demand wherever stock can be.
    private IPlantSolver SolverFor(Policy? policy) => Scenario.IsPaperPlant && policy?.Thresholds is null
        ? _closedForm ??= new TwoStateSolver(Scenario)
        : _general ??= new GeneralSolver(Scenario, monitor);
}
