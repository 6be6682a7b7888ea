using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Solving;

namespace BacklogPS.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "HedgingPoint")]
[OutputType(typeof(HedgingResult))]
public sealed class MeasureHedgingPointCommand : ScenarioCmdlet
{
    [Parameter]
    [NumberArray]
    public double[]? HedgingPoint { get; set; }

    [Parameter]
    [NumberArray]
    public double[]? Thresholds { get; set; }

    private protected override void Begin() => Parameters.RequireNotBoth(this, nameof(HedgingPoint), nameof(Thresholds));

    private protected override void Process(InputRow row)
    {
        var solver = new ExactSolver(row.Scenario, Monitor);
        if (HedgingPoint is null)
        {
            WriteObject(solver.Measure(row.PolicyFor(solver, Thresholds)));
        }

        foreach (var policy in Array.ConvertAll(HedgingPoint ?? [], level => Policy.AtLevel(level)))
        {
            WriteObject(solver.Measure(policy));
        }
    }
}
