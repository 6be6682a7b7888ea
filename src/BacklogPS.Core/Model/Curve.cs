namespace BacklogPS.Model;

/// <summary>B(w), the share of customers who do not order at backlog w ≥ 0. It never falls.</summary>
internal abstract class Curve
{
    /// <summary>The share who leave as the backlog grows without end.</summary>
    public abstract double FinalFraction { get; }

    /// <summary>B(w). At a jump, and at 0, it is the value just beyond.</summary>
    public abstract double Fraction(double backlog);

    /// <summary>The same curve with every backlog multiplied by <paramref name="factor"/>.</summary>
    public abstract Curve Stretched(double factor);
}
