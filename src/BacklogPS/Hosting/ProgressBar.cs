using System.Diagnostics;
using System.Management.Automation;

namespace BacklogPS.Hosting;

/// <summary>
/// Shows progress a few times a second, once a cmdlet has run for a second. Writing it for every item would be slower than the work.
/// </summary>
internal sealed class ProgressBar(Cmdlet cmdlet, string activity)
{
    private const int QuietMilliseconds = 1000;
    private const int IntervalMilliseconds = 250;

    private static int _lastId;

    private readonly int _id = Interlocked.Increment(ref _lastId) + 1000;
    private readonly int _thread = Environment.CurrentManagedThreadId;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private long _due = QuietMilliseconds;

    /// <summary>The number of the row being worked on; 0 if there are no rows.</summary>
    public long Row { get; set; }

    /// <summary>PowerShell allows writing only from the pipeline's own thread. A negative share is unknown.</summary>
    public void Report(double shareDone)
    {
        if (_clock.ElapsedMilliseconds >= _due && Environment.CurrentManagedThreadId == _thread)
        {
            _due = _clock.ElapsedMilliseconds + IntervalMilliseconds;
            cmdlet.WriteProgress(new ProgressRecord(_id, activity, Row > 1 ? $"Row {Row:N0}" : "Working")
            {
                PercentComplete = shareDone >= 0 ? (int)(100 * Math.Min(shareDone, 1)) : -1,
            });
        }
    }

    public void Close()
    {
        if (_due > QuietMilliseconds)
        {
            cmdlet.WriteProgress(new ProgressRecord(_id, activity, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }
}
