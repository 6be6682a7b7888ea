using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Simulation;
using BacklogPS.Solving;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Commands;

[Cmdlet(VerbsCommon.Find, "HedgingPoint")]
[OutputType(typeof(HedgingResult))]
public sealed class FindHedgingPointCommand : ScenarioCmdlet
{
    private ScenarioRow? _targets;
    private Histories? _histories;

    [Parameter]
    [Share]
    public double? MinimumFillRate { get; set; }

    [Parameter]
    [Share]
    public double? MinimumDemandFillRate { get; set; }

    [Parameter]
    [Share]
    public double? MinimumServiceLevel { get; set; }

    [Parameter]
    [Number]
    public double? MaximumHedgingPoint { get; set; }

    [Parameter]
    [Share(isBelowOne: true)]
    public double? ProfitTolerance { get; set; }

    [Parameter]
    public SwitchParameter SingleLevel { get; set; }

    [Parameter]
    [Histories]
    public DemandHistory[]? History { get; set; }

    private protected override void Begin()
    {
        Require.NonNegative(MaximumHedgingPoint ?? 0, nameof(MaximumHedgingPoint));
        _targets = Parameters.AsRow(this) is { IsEmpty: false } given ? given : null;
        _histories = History is null ? null : new Histories(History, WriteWarning);
    }

    private protected override void Process(InputRow row)
    {
        var scenario = _targets is null ? row.Scenario : row.Scenario.WithGoal(_targets.ToGoal(row.Scenario.Goal));
        WriteObject(
            _histories is null
                ? new ExactSolver(scenario, Monitor).Optimize()
                : new Hindsight(scenario, _histories.For(scenario), Monitor).Best());
    }
}
