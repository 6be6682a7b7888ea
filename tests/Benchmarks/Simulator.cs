using BacklogPS;
using BacklogPS.Model;
using BacklogPS.Simulation;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;

namespace Benchmarks;

/// <summary>The simulator on one thread. An operation is one switch of demand, with all the steps that surplus crosses before the next.</summary>
[Config(typeof(WithRate))]
public class Simulator
{
    private const int Switches = 10_000;

    [Params("Limit Threshold=5", "Sigmoid Median=5 Steps=50", "Sigmoid Median=5")]
    public string Defection { get; set; }

    [Benchmark(OperationsPerInvoke = Switches)]
    public SimulationResult Simulate()
    {
        var plant = Plants.Paper(Defection);
        var settings = new SimulationSettings { Seed = 1, Replications = 1, InitialSurplus = 0, Duration = Switches / plant.LowToHighRate };
        return Experiment.Of(plant, Policy.AtLevel(2.2), settings).Run(WorkMonitor.None);
    }

    public sealed class WithRate : ManualConfig
    {
        public WithRate() => AddColumn(StatisticColumn.OperationsPerSecond);
    }
}
