using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Benchmarks;
using Perfolizer.Horology;

var config = ManualConfig.CreateEmpty()
    .AddJob(Job.Default.WithWarmupCount(4).WithIterationCount(8).WithIterationTime(TimeInterval.FromMilliseconds(200)).WithToolchain(InProcessEmitToolchain.Instance))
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
