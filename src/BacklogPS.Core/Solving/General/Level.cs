using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>
/// A level at which drifts change. A state that rises from below and no longer rises above is held there, as a point
/// mass, until it switches to one that moves away. The same goes for falling.
/// </summary>
internal sealed class Level(Ledger ledger, double surplus, Flow below, Flow above) : Stratum(surplus, surplus)
{
    private Layer? _layer;

    public double Surplus => Lower;

    public bool IsHedgingPoint { get; init; }

    public bool IsLowerBound { get; init; }

    /// <summary>The states that stay at this level.</summary>
    public int[] Held { get; } = Array.FindAll(ledger.Plant.All, state => below.Drifts[state] >= 0 && above.Drifts[state] <= 0);

    /// <summary>Whether every state stays, so that surplus never leaves. <see cref="Trap"/> then stands for <see cref="Layer"/>.</summary>
    public bool IsTrap => Held.Length == Plant.Count;

    public override Layer Layer => _layer ??= Build();

    private PlantStates Plant => ledger.Plant;

    private int[] Entering => [.. below.Rising, .. above.Falling];

    private int[] Exits => [.. above.Rising, .. below.Falling];

    /// <summary>The time that each held state spends here, given the fluxes under and over the level.</summary>
    public double[] TimeHeld(Crossing under, Crossing over)
    {
        var arrivals = new double[Plant.Count];
        double[] fluxes = [.. under.Rising, .. over.Falling];
        foreach (var (state, flux) in Entering.Zip(fluxes, (state, flux) => (state, flux)))
        {
            arrivals[state] += flux;
        }

        return Stay().Visits(Array.ConvertAll(Held, state => arrivals[state]));
    }

    /// <summary>
    /// A level that is never left, as two layers with a centre between them. The lower one lets the states switch for a
    /// moment; the upper one sends them straight back, and lets in what falls from above.
    /// </summary>
    public (Layer Lower, Layer Upper) Trap()
    {
        var count = Plant.Count;
        var moment = Plant.Leaving.Max() > 0 ? 1 / Plant.Leaving.Max() : 1;
        var switching = new Matrix(count, count + ledger.Count);
        foreach (var state in Plant.All)
        {
            switching.AddToRow(state, 0, 1, Plant.Switching, state, 0, count);
            switching[state, state] = 1 / moment - Plant.Leaving[state];
            ledger.WhileHeld(switching, state, count, state, this);
            switching.ScaleRow(state, moment);
        }

        int[] entries = [.. Plant.All, .. above.Falling];
        var mirror = Matrix.Of(entries.Length, switching.Columns, (row, column) => entries[row] == column ? 1 : 0);
        return (new Layer(switching, 0, count, 0), new Layer(mirror, count, 0, count));
    }

    private TransientChain Stay()
    {
        var exits = Exits;
        return new TransientChain(
            Matrix.Of(Held.Length, Held.Length, (from, to) => Plant.Switching[Held[from], Held[to]]),
            Array.ConvertAll(Held, from => exits.Sum(to => Plant.Switching[from, to])));
    }

    private Layer Build()
    {
        var exits = Exits;
        var held = Matrix.Of(
            Held.Length,
            exits.Length + ledger.Count,
            (row, column) => column < exits.Length ? Plant.Switching[Held[row], exits[column]] : 0);
        for (var row = 0; row < Held.Length; row++)
        {
            ledger.WhileHeld(held, row, exits.Length, Held[row], this);
        }

        Stay().Accumulate(held);
        var entering = Entering;
        var entries = new Matrix(entering.Length, held.Columns);
        for (var row = 0; row < entering.Length; row++)
        {
            if (Array.IndexOf(Held, entering[row]) is >= 0 and var stays)
            {
                entries.AddToRow(row, 1, held, stays);
            }
            else
            {
                entries[row, Array.IndexOf(exits, entering[row])] = 1;
            }

            if (row >= below.Rising.Length)
            {
                ledger.OnFallingTo(entries, row, exits.Length, entering[row], this);
            }
        }

        return new Layer(entries, below.Rising.Length, above.Rising.Length, below.Falling.Length);
    }
}
