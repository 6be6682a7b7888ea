using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>Two layers, one on the other, with the passages back and forth between them summed.</summary>
internal sealed class Junction
{
    private readonly Layer _lower;
    private readonly Layer _upper;
    private readonly TransientChain _bounces;

    // The outcome, in the joined layer's columns, of crossing the level between the two in each state.
    private readonly Matrix _afterRising;
    private readonly Matrix _afterFalling;

    public Junction(Layer lower, Layer upper)
    {
        (_lower, _upper) = (lower, upper);
        int rising = upper.FromBelow, falling = lower.FromAbove, exits = upper.ToAbove + lower.ToBelow;
        _afterFalling = new Matrix(falling, exits + lower.Rewards);
        for (var state = 0; state < falling; state++)
        {
            CopyLowerExits(_afterFalling, state, lower.FromBelow + state);
        }

        _afterRising = new Matrix(rising, _afterFalling.Columns);
        var returns = new Matrix(rising, rising);
        var escapes = new double[rising];
        for (var state = 0; state < rising; state++)
        {
            CopyUpperExits(_afterRising, state, state);
            _afterRising.AddProductToRow(state, upper.Entries, state, upper.ToAbove, _afterFalling);
            escapes[state] = _afterRising.SumOfRow(state, 0, exits);
            for (var back = 0; back < falling; back++)
            {
                returns.AddToRow(state, 0, upper.Entries[state, upper.ToAbove + back], lower.Entries, lower.FromBelow + back, 0, rising);
            }
        }

        _bounces = new TransientChain(returns, escapes);
        _bounces.Accumulate(_afterRising);
        for (var state = 0; state < falling; state++)
        {
            _afterFalling.AddProductToRow(state, lower.Entries, lower.FromBelow + state, 0, _afterRising);
        }

        Joined = Join();
    }

    public Layer Joined { get; }

    /// <summary>The values between the two layers, given those beyond them and a price for each reward.</summary>
    public Crossing Values(Crossing bottom, Crossing top, double[] prices)
    {
        double[] outcomes = [.. top.Rising, .. bottom.Falling, .. prices];
        return new Crossing(_afterRising.Times(outcomes), _afterFalling.Times(outcomes));
    }

    /// <summary>The fluxes between the two layers, given those that enter them from outside.</summary>
    public Crossing Fluxes(Crossing bottom, Crossing top)
    {
        var firstFalls = _upper.Entries.WeightedBy(top.Falling, _upper.FromBelow, _upper.ToAbove, _upper.ToBelow);
        var passingUp = _lower.Entries.WeightedBy(bottom.Rising, 0, 0, _lower.ToAbove);
        var firstRises = passingUp.Plus(_lower.Entries.WeightedBy(firstFalls, _lower.FromBelow, 0, _lower.ToAbove));
        var rising = _bounces.Visits(firstRises);
        return new Crossing(rising, firstFalls.Plus(_upper.Entries.WeightedBy(rising, 0, _upper.ToAbove, _upper.ToBelow)));
    }

    private Layer Join()
    {
        var entries = new Matrix(_lower.FromBelow + _upper.FromAbove, _afterRising.Columns);
        for (var state = 0; state < _lower.FromBelow; state++)
        {
            CopyLowerExits(entries, state, state);
            entries.AddProductToRow(state, _lower.Entries, state, 0, _afterRising);
        }

        for (var state = 0; state < _upper.FromAbove; state++)
        {
            CopyUpperExits(entries, _lower.FromBelow + state, _upper.FromBelow + state);
            entries.AddProductToRow(_lower.FromBelow + state, _upper.Entries, _upper.FromBelow + state, _upper.ToAbove, _afterFalling);
        }

        // Each row's exits add up to 1. Restoring that keeps rounding from doubling with every doubling of a layer.
        var joined = new Layer(entries, _lower.FromBelow, _upper.ToAbove, _lower.ToBelow);
        for (var row = 0; row < entries.Rows; row++)
        {
            entries.ScaleRow(row, 1 / entries.SumOfRow(row, 0, joined.Exits));
        }

        return joined;
    }

    private void CopyLowerExits(Matrix target, int row, int lowerRow) =>
        target.AddToRow(row, _upper.ToAbove, 1, _lower.Entries, lowerRow, _lower.ToAbove, _lower.ToBelow + _lower.Rewards);

    private void CopyUpperExits(Matrix target, int row, int upperRow)
    {
        target.AddToRow(row, 0, 1, _upper.Entries, upperRow, 0, _upper.ToAbove);
        target.AddToRow(row, _upper.ToAbove + _lower.ToBelow, 1, _upper.Entries, upperRow, _upper.Exits, _upper.Rewards);
    }
}
