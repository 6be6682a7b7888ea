namespace BacklogPS.Simulation;

/// <summary>How to run a simulation. What is null is chosen to suit the scenario.</summary>
internal sealed record SimulationSettings
{
    public const int MostReplications = 1_000_000;

    public required long Seed { get; init; }

    public double? Duration { get; init; }

    public int? Replications { get; init; }

    public double? InitialSurplus { get; init; }

    public int? InitialState { get; init; }

    /// <summary>Real demand to replay in place of random demand.</summary>
    public DemandHistory? History { get; init; }

    public int Threads { get; init; } = Environment.ProcessorCount;
}
