using BacklogPS.Model;

namespace BacklogPS;

/// <summary>A wait that a customer was quoted, or endured, and whether the customer was lost.</summary>
public sealed class Quote
{
    internal Quote(double wait, bool lost)
    {
        Wait = Require.NonNegative(wait, nameof(Wait));
        Lost = lost;
    }

    public double Wait { get; }

    public bool Lost { get; }
}
