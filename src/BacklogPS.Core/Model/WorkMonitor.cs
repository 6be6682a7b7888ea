namespace BacklogPS.Model;

/// <summary>How long work learns that it should stop, and says how far it has come.</summary>
internal sealed class WorkMonitor(Action<double>? progress, CancellationToken cancellation)
{
    public static readonly WorkMonitor None = new(null, CancellationToken.None);

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>For a small part of a larger job, whose own progress would only flicker.</summary>
    public WorkMonitor WithoutProgress() => new(null, Cancellation);

    /// <summary>For a step whose own progress, from none to all, takes the whole job from one share to another.</summary>
    public WorkMonitor Part(double from, double to) => new(share => progress?.Invoke(from + share * (to - from)), Cancellation);

    /// <summary>Throws if the user has stopped the work. Cheap enough for an inner loop, and safe on any thread.</summary>
    public void ThrowIfStopped() => Cancellation.ThrowIfCancellationRequested();

    /// <summary>Reports the share done, and throws if stopped. Reports from any but the calling cmdlet's thread are not shown.</summary>
    public void Report(double shareDone)
    {
        ThrowIfStopped();
        progress?.Invoke(shareDone);
    }
}
