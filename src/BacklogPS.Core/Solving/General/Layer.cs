using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>
/// A band of surplus seen from outside: for each way in, where the surplus leaves and what it collects meanwhile.
/// The rows are the rising states at the bottom, then the falling states at the top. The columns are the rising
/// states at the top, then the falling states at the bottom, then the rewards. All are probabilities and
/// expectations, so nothing grows with the band's thickness as a matrix exponential does.
/// </summary>
internal sealed class Layer(Matrix entries, int fromBelow, int toAbove, int toBelow)
{
    public Matrix Entries { get; } = entries;

    public int FromBelow { get; } = fromBelow;

    public int FromAbove => Entries.Rows - FromBelow;

    public int ToAbove { get; } = toAbove;

    public int ToBelow { get; } = toBelow;

    public int Exits => ToAbove + ToBelow;

    public int Rewards => Entries.Columns - Exits;

    /// <summary>The same passage with other rewards. <paramref name="fill"/> sets them for one row, from the given column on.</summary>
    public Layer WithRewards(int count, Action<Matrix, int, int> fill)
    {
        var changed = new Matrix(Entries.Rows, Exits + count);
        for (var row = 0; row < Entries.Rows; row++)
        {
            changed.AddToRow(row, 0, 1, Entries, row, 0, Exits);
            fill(changed, row, Exits);
        }

        return new Layer(changed, FromBelow, ToAbove, ToBelow);
    }

    /// <summary>What the given fluxes into the layer collect per unit of time.</summary>
    public double[] Collect(double[] risingAtBottom, double[] fallingAtTop) =>
        Entries.WeightedBy([.. risingAtBottom, .. fallingAtTop], 0, Exits, Rewards);
}

/// <summary>A number for each state that crosses a level: a flux, or a value.</summary>
internal sealed record Crossing(double[] Rising, double[] Falling)
{
    public static readonly Crossing None = new([], []);

    public double[] Moving => [.. Rising, .. Falling];
}
