namespace BacklogPS.Numerics;

/// <summary>
/// A Markov chain that is eventually left, factored by Grassmann, Taksar and Heyman's elimination. Each pivot is
/// the sum of the ways out of a state and not a difference, so rates far apart and rare exits lose no digits.
/// </summary>
internal sealed class TransientChain
{
    private readonly Matrix _moves;
    private readonly double[] _pivots;

    /// <summary>Takes ownership of the rates or probabilities of moving (the diagonal is ignored) and of leaving.</summary>
    public TransientChain(Matrix moves, double[] exits)
    {
        _moves = moves;
        _pivots = exits;
        for (var state = 0; state < Count; state++)
        {
            var (exit, later) = (exits[state], Count - state - 1);
            _pivots[state] = exit + moves.SumOfRow(state, state + 1, later);
            for (var from = state + 1; from < Count; from++)
            {
                var share = moves[from, state] /= _pivots[state];
                moves.AddToRow(from, state + 1, share, moves, state, state + 1, later);
                exits[from] += share * exit;
            }
        }
    }

    private int Count => _pivots.Length;

    /// <summary>The long-run shares of a closed chain, given its rates or probabilities of moving.</summary>
    public static double[] Stationary(Matrix moves) => Stationary(moves, RecurrentState(moves));

    /// <summary>The same, given a state that every other leads to.</summary>
    public static double[] Stationary(Matrix moves, int anchor)
    {
        var shares = Without(moves, anchor).Visits([.. Others(moves, anchor).Select(to => moves[anchor, to])]).ToList();
        shares.Insert(anchor, 1);
        var total = shares.Sum();
        return [.. shares.Select(share => share / total)];
    }

    /// <summary>A closed chain until it reaches one state. The other states keep their order.</summary>
    public static TransientChain Without(Matrix moves, int state)
    {
        var others = Others(moves, state);
        return new TransientChain(
            Matrix.Of(others.Length, others.Length, (from, to) => moves[others[from], others[to]]),
            Array.ConvertAll(others, from => moves[from, state]));
    }

    /// <summary>Turns what each state yields per visit, or per time, into what is yielded from it until the chain is left.</summary>
    public Matrix Accumulate(Matrix yields)
    {
        for (var state = 0; state < Count; state++)
        {
            for (var earlier = 0; earlier < state; earlier++)
            {
                yields.AddToRow(state, _moves[state, earlier], yields, earlier);
            }
        }

        for (var state = Count - 1; state >= 0; state--)
        {
            for (var later = state + 1; later < Count; later++)
            {
                yields.AddToRow(state, _moves[state, later], yields, later);
            }

            yields.ScaleRow(state, 1 / _pivots[state]);
        }

        return yields;
    }

    /// <summary>The visits to each state, or the time in it, that follow from the given arrivals.</summary>
    public double[] Visits(double[] arrivals)
    {
        var visits = (double[])arrivals.Clone();
        for (var state = 0; state < Count; state++)
        {
            for (var earlier = 0; earlier < state; earlier++)
            {
                visits[state] += visits[earlier] * _moves[earlier, state];
            }

            visits[state] /= _pivots[state];
        }

        for (var state = Count - 1; state >= 0; state--)
        {
            for (var later = state + 1; later < Count; later++)
            {
                visits[state] += visits[later] * _moves[later, state];
            }
        }

        return visits;
    }

    private static int[] Others(Matrix moves, int state) => [.. Enumerable.Range(0, moves.Rows).Where(other => other != state)];

    /// <summary>The state that is left over when the one with the most ways out is eliminated again and again.</summary>
    private static int RecurrentState(Matrix moves)
    {
        var reduced = moves.Copy();
        var left = Enumerable.Range(0, moves.Rows).ToList();
        while (left.Count > 1)
        {
            var waysOut = left.ConvertAll(from => left.Where(to => to != from).Sum(to => reduced[from, to]));
            var most = waysOut.Max();
            var state = left[waysOut.IndexOf(most)];
            left.Remove(state);
            left.ForEach(from => reduced.AddToRow(from, reduced[from, state] / most, reduced, state));
        }

        return left[0];
    }
}
