using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Solving;

namespace BacklogPS.Commands;

/// <summary>A cmdlet that needs a policy: the one in its parameters, or else the row's own, or else the best.</summary>
public abstract class PolicyCmdlet : ScenarioCmdlet
{
    private protected PolicyCmdlet()
    {
    }

    [Parameter]
    [Number]
    public double? HedgingPoint { get; set; }

    [Parameter]
    [NumberArray]
    public double[]? Thresholds { get; set; }

    private protected override void Begin()
    {
        Parameters.RequireNotBoth(this, nameof(HedgingPoint), nameof(Thresholds));
        Require.NonNegative(HedgingPoint ?? 0, nameof(HedgingPoint));
    }

    private protected sealed override void Process(InputRow row)
    {
        var solver = new ExactSolver(row.Scenario, Monitor);
        Process(row, solver, HedgingPoint is { } level ? Policy.AtLevel(level) : row.PolicyFor(solver, Thresholds));
    }

    private protected abstract void Process(InputRow row, ExactSolver solver, Policy policy);
}
