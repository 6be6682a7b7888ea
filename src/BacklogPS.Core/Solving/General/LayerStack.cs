using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>
/// Layers from the lowest surplus to the highest, closed at both ends, and their long-run behaviour. They are joined from
/// each end towards the centre, the level that surplus drifts towards, so that no escape is too rare to represent.
/// </summary>
internal sealed class LayerStack
{
    private readonly int _centre;

    // Entry i is the junction at the level under layer i. The centre has none.
    private readonly Junction?[] _junctions;
    private readonly Layer _below;
    private readonly Layer _above;

    // The chain of the states in which surplus rises through the centre, and what it collects from one rise to the next.
    private readonly Matrix _cycle;
    private readonly Matrix _cycleRewards;
    private readonly double[] _risingFlux;

    /// <summary>Takes the layers from the bottom up, and the number of them that lie under the centre.</summary>
    public LayerStack(IReadOnlyList<Layer> layers, int centre, WorkMonitor monitor)
    {
        _centre = centre;
        _junctions = new Junction?[layers.Count];
        (_below, _above) = (layers[0], layers[layers.Count - 1]);
        for (var level = 1; level < centre; level++)
        {
            monitor.ThrowIfStopped();
            _below = (_junctions[level] = new Junction(_below, layers[level])).Joined;
        }

        for (var level = layers.Count - 1; level > centre; level--)
        {
            monitor.ThrowIfStopped();
            _above = (_junctions[level] = new Junction(layers[level - 1], _above)).Joined;
        }

        var states = _above.FromBelow;
        _cycle = new Matrix(states, states);
        _cycleRewards = Matrix.Of(states, _above.Rewards, (state, reward) => _above.Entries[state, _above.Exits + reward]);
        for (var state = 0; state < states; state++)
        {
            for (var back = 0; back < _above.ToBelow; back++)
            {
                _cycle.AddToRow(state, 0, _above.Entries[state, back], _below.Entries, back, 0, states);
                _cycleRewards.AddToRow(state, 0, _above.Entries[state, back], _below.Entries, back, states, _below.Rewards);
            }
        }

        _risingFlux = TransientChain.Stationary(_cycle);
        Totals = _cycleRewards.WeightedBy(_risingFlux, 0, 0, _above.Rewards);
    }

    /// <summary>Each reward per rise through the centre, which is also the unit of <see cref="Fluxes"/>.</summary>
    public double[] Totals { get; }

    /// <summary>The flux at the level under each layer, and at the top.</summary>
    public Crossing[] Fluxes()
    {
        var top = new Crossing([], new double[_above.FromAbove]);
        var centre = new Crossing(_risingFlux, _above.Entries.WeightedBy(_risingFlux, 0, 0, _above.ToBelow));
        return Spread(centre, top, (junction, lower, upper) => junction.Fluxes(lower, upper));
    }

    /// <summary>
    /// The differential value at the level under each layer, and at the top: the priced rewards from there on, up to a
    /// constant. The prices must make <see cref="Totals"/> worth nothing.
    /// </summary>
    public Crossing[] Values(double[] prices)
    {
        var anchor = Array.IndexOf(_risingFlux, _risingFlux.Max());
        var perCycle = _cycleRewards.Times(prices).Where((_, state) => state != anchor).ToArray();
        var rewards = Matrix.Of(perCycle.Length, 1, (state, _) => perCycle[state]);
        var rising = TransientChain.Without(_cycle, anchor).Accumulate(rewards).Times([1]).ToList();
        rising.Insert(anchor, 0);

        var falling = _below.Entries.Times([.. rising, .. prices]);
        var top = new Crossing([], [.. _above.Entries.Times([.. falling, .. prices]).Skip(_above.FromBelow)]);
        return Spread(new Crossing([.. rising], falling), top, (junction, lower, upper) => junction.Values(lower, upper, prices));
    }

    private Crossing[] Spread(Crossing centre, Crossing top, Func<Junction, Crossing, Crossing, Crossing> between)
    {
        var crossings = new Crossing[_junctions.Length + 1];
        (crossings[0], crossings[_centre], crossings[_junctions.Length]) = (Crossing.None, centre, top);
        for (var level = _centre - 1; level > 0; level--)
        {
            crossings[level] = between(_junctions[level]!, Crossing.None, crossings[level + 1]);
        }

        for (var level = _centre + 1; level < _junctions.Length; level++)
        {
            crossings[level] = between(_junctions[level]!, crossings[level - 1], top);
        }

        return crossings;
    }
}
