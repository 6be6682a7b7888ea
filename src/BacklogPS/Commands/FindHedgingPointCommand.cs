using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Simulation;
using BacklogPS.Solving;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Commands;

[Cmdlet(VerbsCommon.Find, "HedgingPoint")]
[OutputType(typeof(HedgingResult))]
public sealed class FindHedgingPointCommand : GoalCmdlet
{
    private ScenarioRow? _targets;
    private Histories? _histories;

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
