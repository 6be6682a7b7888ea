namespace BacklogPS.Solving.Common;

/// <summary>Joint with one demand state: the density, the point mass, and P(x ≤ surplus).</summary>
/// <param name="Density">Positive infinity where it has no finite value.</param>
/// <param name="Mass">The probability of exactly this surplus.</param>
/// <param name="Cumulative">The probability of this surplus or less.</param>
internal readonly record struct StateValues(double Density, double Mass, double Cumulative);

/// <summary>A stretch of surplus under constant control, or a point mass if its ends are equal.</summary>
/// <param name="Lower">Negative infinity if the backlog has no bound.</param>
/// <param name="Upper">The higher end.</param>
/// <param name="Probabilities">For each demand state.</param>
internal sealed record Region(double Lower, double Upper, double[] Probabilities)
{
    public bool IsPointMass => Lower == Upper;

    /// <summary>The share who leave; null on a point mass, and where it varies along a smooth curve.</summary>
    public double? Defection { get; init; }

    /// <summary>For each demand state, with the machine working; null where <see cref="Defection"/> is.</summary>
    public double[]? Drifts { get; init; }

    /// <summary>The paper's η, where the density is a single exponential.</summary>
    public double? Exponent { get; init; }
}

/// <summary>A region as a solver hands it over, in any unit of probability that its fellows share.</summary>
/// <param name="Region">Its bounds and probabilities.</param>
/// <param name="At">The densities at a surplus within it, and the probabilities from its lower end to there. Null for a point mass.</param>
internal sealed record Piece(Region Region, Func<double, StateValues[]>? At);
