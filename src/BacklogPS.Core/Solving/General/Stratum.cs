namespace BacklogPS.Solving.General;

/// <summary>A band of surplus, or a single level, with the layer that it makes.</summary>
internal abstract class Stratum(double lower, double upper)
{
    public double Lower { get; } = lower;

    public double Upper { get; } = upper;

    public abstract Layer Layer { get; }
}

/// <summary>A stratum with a width, over which probability has a density.</summary>
internal abstract class Band(double lower, double upper) : Stratum(lower, upper)
{
    public abstract Flow AtLower { get; }

    public abstract Flow AtUpper { get; }

    /// <summary>Whether surplus drifts up through the band on average, so that the band lies under the centre.</summary>
    public abstract bool Rises { get; }

    /// <summary>The part of the band between a surplus inside it and one of its ends.</summary>
    public abstract Layer Part(double surplus, bool above);

    /// <summary>The density of each state at a surplus, from the fluxes there.</summary>
    public abstract double[] Densities(double surplus, Crossing fluxes);
}
