using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Simulation;
using BacklogPS.Solving;

namespace BacklogPS.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "BacklogSimulation")]
[OutputType(typeof(SimulationResult), typeof(PathPoint))]
public sealed class InvokeBacklogSimulationCommand : PolicyCmdlet
{
    private Histories? _histories;

    [Parameter]
    [Number]
    public double? Duration { get; set; }

    [Parameter]
    [Count(1, SimulationSettings.MostReplications)]
    public int? Replications { get; set; }

    [Parameter]
    [Count(int.MinValue, int.MaxValue)]
    public int? Seed { get; set; }

    [Parameter]
    [Number]
    public double? InitialSurplus { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(DemandStateCompleter))]
    public string? InitialState { get; set; }

    [Parameter]
    public SwitchParameter Trace { get; set; }

    [Parameter]
    [Histories]
    public DemandHistory[]? History { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Parameters.RequireNotBoth(this, nameof(History), nameof(Duration));
        Parameters.RequireNotBoth(this, nameof(History), nameof(InitialState));
        Require.Positive(Duration ?? 1, nameof(Duration));
        _histories = History is null ? null : new Histories(History, WriteWarning);

        // All rows share the seed, so that their differences are not blurred by luck.
        Seed ??= new Random().Next();
    }

    private protected override void Process(InputRow row, ExactSolver solver, Policy policy)
    {
        var experiment = Experiment.Of(row.Scenario, policy, new SimulationSettings
        {
            Seed = Seed!.Value,
            Duration = Duration,
            Replications = Replications,
            InitialSurplus = InitialSurplus,
            InitialState = InitialState is null ? null : row.Scenario.StateNamed(InitialState),
            History = _histories?.For(row.Scenario),
        });
        if (Trace)
        {
            experiment.Trace(WriteObject, Monitor);
            return;
        }

        if (experiment.Caution is { } caution)
        {
            WriteWarning($"{Place}: {caution}");
        }

        WriteObject(experiment.Run(Monitor));
    }
}
