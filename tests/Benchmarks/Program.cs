using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Benchmarks;
using Perfolizer.Horology;

// With a shorter warm-up, the first benchmark is timed while the runtime is still recompiling it.
var job = Job.Default
    .WithWarmupCount(15)
    .WithIterationCount(10)
    .WithIterationTime(TimeInterval.FromMilliseconds(200))
    .WithToolchain(InProcessEmitToolchain.Instance);
var config = ManualConfig.CreateEmpty()
    .AddJob(job)
    .AddDiagnoser(new MemoryDiagnoser(new MemoryDiagnoserConfig(displayGenColumns: false)))
    .AddColumnProvider(DefaultColumnProviders.Instance)
    .AddLogger(NullLogger.Instance)
    .WithArtifactsPath("out/benchmarks")
    .WithOptions(ConfigOptions.DisableLogFile);

foreach (var summary in BenchmarkRunner.Run([typeof(TwoStates), typeof(ManyStates), typeof(Simulator)], config, args))
{
    BenchmarkDotNet.Exporters.MarkdownExporter.Console.ExportToLog(summary, ConsoleLogger.Default);
    if (summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
    {
        Environment.ExitCode = 1;
    }
}

if (args.Length == 0)
{
    ManyStates.TimeTheLargest();
}
