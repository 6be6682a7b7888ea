namespace BacklogPS.Solving.General;

/// <summary>The drift of surplus in each state, and the states sorted by its sign.</summary>
internal sealed class Flow
{
    public Flow(double[] drifts)
    {
        List<int> rising = [], falling = [], still = [];
        for (var state = 0; state < drifts.Length; state++)
        {
            (drifts[state] > 0 ? rising : drifts[state] < 0 ? falling : still).Add(state);
        }

        (Drifts, Rising, Falling, Still, Moving) = (drifts, [.. rising], [.. falling], [.. still], [.. rising, .. falling]);
    }

    public double[] Drifts { get; }

    public int[] Rising { get; }

    public int[] Falling { get; }

    public int[] Still { get; }

    /// <summary>The rising states and then the falling ones: the order of a layer's rows and columns.</summary>
    public int[] Moving { get; }

    public bool HasSameSigns(Flow other) => Rising.Length == other.Rising.Length && Falling.Length == other.Falling.Length;
}
