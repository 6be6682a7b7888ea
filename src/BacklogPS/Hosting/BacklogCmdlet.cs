using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Hosting;
using BacklogPS.Model;

namespace BacklogPS.Commands;

/// <summary>
/// What every cmdlet shares: Ctrl+C becomes a cancellation token, and a fault becomes an error record. A fault in the
/// parameters (<see cref="Begin"/>) ends the command; any other lets the pipeline go on.
/// </summary>
public abstract class BacklogCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly HashSet<string> _warnings = [];

    private protected BacklogCmdlet()
    {
    }

    private protected WorkMonitor Monitor { get; private set; } = WorkMonitor.None;

    private protected ProgressBar Progress { get; private set; } = null!;

    public void Dispose()
    {
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing()
    {
        Progress = new ProgressBar(this, MyInvocation.MyCommand.Name);
        Monitor = new WorkMonitor(Progress.Report, _stop.Token);
        foreach (var caution in PercentArguments.Cautions(this))
        {
            WriteWarning(caution);
        }

        try
        {
            Begin();
        }
        catch (BacklogException fault)
        {
            ThrowTerminatingError(ErrorRecords.Of(fault, null));
        }
    }

    protected sealed override void EndProcessing()
    {
        Attempt(End, null, null);
        Progress.Close();
    }

    protected sealed override void StopProcessing() => _stop.Cancel();

    private protected virtual void Begin()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>Does one piece of work. A fault in it is reported, with its place, and does not end the command.</summary>
    private protected void Attempt(Action work, object? target, Func<string?>? place)
    {
        try
        {
            work();
        }
        catch (BacklogException fault)
        {
            Reject(fault, target, place?.Invoke());
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>For what would be said of every row alike.</summary>
    private protected void WarnOnce(string message)
    {
        if (_warnings.Add(message))
        {
            WriteWarning(message);
        }
    }

    private protected void Reject(BacklogException fault, object? target, string? place) =>
        WriteError(ErrorRecords.Of(place is null ? fault : fault.At(place), target));
}
