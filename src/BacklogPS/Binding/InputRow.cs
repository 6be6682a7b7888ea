using BacklogPS.Model;
using BacklogPS.Solving;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Binding;

/// <summary>One row of input. A typed row is used as it is, and any other is read only as far as it is asked.</summary>
internal sealed class InputRow
{
    private readonly Policy? _policy;
    private readonly bool _isTyped;
    private BacklogScenario? _scenario;
    private ScenarioRow? _cells;

    public InputRow(BacklogScenario scenario, Policy? policy) => (_scenario, _policy, _isTyped) = (scenario, policy, true);

    public InputRow(ScenarioRow cells) => _cells = cells;

    /// <summary>Whether the row holds no product: it is empty, or the total of those above it.</summary>
    public bool IsBlank { get; init; }

    public BacklogScenario Scenario => _scenario ??= Cells.ToScenario();

    public ScenarioRow Cells => _cells ??= ScenarioRow.Of(_scenario!);

    /// <summary>The row under its own policy, or else under the best.</summary>
    public HedgingResult ToResult(WorkMonitor monitor)
    {
        var solver = new ExactSolver(Scenario, monitor);
        return solver.Measure(PolicyFor(solver));
    }

    /// <summary>The given thresholds, or else the row's own policy, or else the best.</summary>
    public Policy PolicyFor(ExactSolver solver, double[]? thresholds = null) =>
        thresholds is null ? OwnPolicy() ?? solver.BestPolicy() : Policy.WithThresholds(Scenario, thresholds);

    private Policy? OwnPolicy() => _isTyped ? _policy : Cells.ToPolicy(Scenario);
}
