using BacklogPS.Model;

namespace BacklogPS.Simulation;

/// <summary>One policy run through random or real demand: as replications in parallel, or as a path.</summary>
internal abstract class Experiment(BacklogScenario scenario, Policy policy, SimulationSettings settings)
{
    protected const int UsualReplications = 20;

    /// <summary>A reason to doubt the result, if there is one.</summary>
    public virtual string? Caution => null;

    protected BacklogScenario Scenario { get; } = scenario;

    protected Policy Policy { get; } = policy;

    protected SimulationSettings Settings { get; } = settings;

    protected abstract double Duration { get; }

    protected abstract int Replications { get; }

    public static Experiment Of(BacklogScenario scenario, Policy policy, SimulationSettings settings) =>
        settings.History is null ? new RandomDemand(scenario, policy, settings) : new Replay(scenario, policy, settings);

    public SimulationResult Run(WorkMonitor monitor) => new(Scenario, Policy, Estimate(monitor), Settings.Seed);

    public Estimate Estimate(WorkMonitor monitor)
    {
        int[] replications = [.. Enumerable.Range(0, Replications)];
        var tallies = ParallelWork.Map(replications, (index, own) => RunOnce(index, null, own), monitor, Settings.Threads);
        return new Estimate(Scenario, tallies, Duration);
    }

    /// <summary>Writes each moment of each replication as it happens. There is one replication unless more are asked for.</summary>
    public void Trace(Action<PathPoint> write, WorkMonitor monitor)
    {
        foreach (var index in Enumerable.Range(0, Settings.Replications ?? 1))
        {
            RunOnce(index, moment => write(new PathPoint(Scenario, index + 1, moment, DateAt(moment.Time))), monitor);
        }
    }

    protected abstract Tally RunOnce(int replication, Action<Moment>? observer, WorkMonitor monitor);

    protected virtual DateTime? DateAt(double time) => null;
}
