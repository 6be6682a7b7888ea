using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Solving;

namespace BacklogPS.Commands;

[Cmdlet(VerbsCommon.Get, "SurplusDistribution", DefaultParameterSetName = nameof(Points))]
[OutputType(typeof(SurplusPoint), ParameterSetName = [nameof(Points), nameof(At), nameof(Quantile)])]
[OutputType(typeof(SurplusRegion), ParameterSetName = [nameof(Region)])]
public sealed class GetSurplusDistributionCommand : PolicyCmdlet
{
    private const int MostPoints = 1_000_000;

    [Parameter(ParameterSetName = nameof(Points))]
    [Count(2, MostPoints)]
    public int Points { get; set; } = 201;

    [Parameter(Mandatory = true, ParameterSetName = nameof(At))]
    [NumberArray]
    public double[]? At { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Quantile))]
    [NumberArray]
    public double[]? Quantile { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Region))]
    public SwitchParameter Region { get; set; }

    [Parameter(ParameterSetName = nameof(Points))]
    [Parameter(ParameterSetName = nameof(At))]
    [Parameter(ParameterSetName = nameof(Quantile))]
    [ArgumentCompleter(typeof(DemandStateCompleter))]
    public string? DemandState { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Require.Count((At ?? Quantile ?? []).Length, "The number of points", 0, MostPoints);
        Array.ForEach(Quantile ?? [], probability => Require.Share(probability, nameof(Quantile)));
    }

    private protected override void Process(InputRow row, ExactSolver solver, Policy policy)
    {
        var (scenario, distribution) = (row.Scenario, solver.Distribute(policy));
        if (Region)
        {
            WriteObject(distribution.Regions.Select(region => new SurplusRegion(scenario, region)), enumerateCollection: true);
            return;
        }

        var state = DemandState is null ? (int?)null : scenario.StateNamed(DemandState);
        var (done, count) = (0.0, (At ?? Quantile)?.Length ?? Points);
        var quantiles = Quantile?.Select(probability => distribution.Quantile(probability, state));
        foreach (var surplus in At ?? quantiles ?? distribution.Grid(Points))
        {
            Monitor.Report(done++ / count);
            WriteObject(new SurplusPoint(scenario, distribution, surplus, state));
        }
    }
}
