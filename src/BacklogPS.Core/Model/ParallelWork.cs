using System.Runtime.ExceptionServices;

namespace BacklogPS.Model;

/// <summary>Does independent pieces of work on all cores. The results are in order, and so the same for any number of threads.</summary>
internal static class ParallelWork
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>Each piece gets a monitor of its own. The calling thread, the only one that may, shows the progress of them all.</summary>
    public static TResult[] Map<T, TResult>(
        IReadOnlyList<T> inputs, Func<T, WorkMonitor, TResult> work, WorkMonitor monitor, int threads = -1)
    {
        if (inputs.Count <= 1 || threads == 1)
        {
            double Share(int done) => (double)done / inputs.Count;
            return [.. inputs.Select((input, index) => work(input, monitor.Part(Share(index), Share(index + 1))))];
        }

        var (results, done) = (new TResult[inputs.Count], new double[inputs.Count]);
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = threads > 0 ? threads : Environment.ProcessorCount,
            CancellationToken = monitor.Cancellation,
        };
        void RunAll() => Parallel.For(0, inputs.Count, options, index =>
        {
            results[index] = work(inputs[index], new WorkMonitor(share => done[index] = share, monitor.Cancellation));
            done[index] = 1;
        });

        // A thread of its own, since the pool's may all be waiting here.
        var running = Task.Factory.StartNew(RunAll, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (Task.WaitAny([running], ProgressInterval) < 0)
        {
            monitor.Report(done.Average());
        }

        monitor.ThrowIfStopped();
        if (running.Exception is { } faults)
        {
            ExceptionDispatchInfo.Capture(faults.Flatten().InnerExceptions[0]).Throw();
        }

        return results;
    }
}
