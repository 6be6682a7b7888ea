using BacklogPS.Model;

namespace BacklogPS.Solving.General;

/// <summary>A band of constant drifts. Its layer is that of a thin slice, doubled until it has the band's width.</summary>
internal sealed class UniformBand : Band
{
    /// <summary>
    /// The rewards that a band follows: time, the integral of the distance from its end nearer to zero surplus,
    /// and then the ledger's own rates.
    /// </summary>
    public const int Time = 0, Distance = 1, FirstRate = 2;

    /// <summary>A slice this thin, in units of the fastest decay length, has a short series with no cancellation.</summary>
    private const double ThinSlice = 0.25;

    /// <summary>A band with no lower end is cut off where the chance of getting through it is below this.</summary>
    private const double NegligiblePassage = 1e-40;

    private const int MostDoublings = 200;

    private readonly Ledger _ledger;

    public UniformBand(Ledger ledger, double lower, double upper, Flow flow, double fraction)
        : this(ledger, lower, upper, new BandEquation(ledger, flow), fraction)
    {
    }

    private UniformBand(Ledger ledger, double lower, double upper, BandEquation equation, double fraction)
        : base(lower, upper)
    {
        (_ledger, Equation, Fraction) = (ledger, equation, fraction);
        var isEndless = double.IsInfinity(lower);
        var (width, doublings) = isEndless ? (ThinSlice / equation.Norm, MostDoublings) : (upper - lower, 0);
        for (; !isEndless && width * equation.Norm > ThinSlice; width /= 2)
        {
            doublings = doublings < MostDoublings ? doublings + 1 : throw ModelErrors.OutOfScale();
        }

        var layer = equation.ThinLayer(width, fromTop: upper <= 0);
        for (; doublings > 0 && !(isEndless && IsOpaque(layer)); doublings--, width *= 2)
        {
            var farther = Shifted(layer, width);
            var junction = upper <= 0 ? new Junction(farther, layer) : new Junction(layer, farther);
            layer = junction.Joined;
            if (upper > 0)
            {
                Doublings.Add(junction);
            }
        }

        Layer = ledger.Convert(layer, lower, upper, fraction);
    }

    public BandEquation Equation { get; }

    /// <summary>Entry k joins two layers of 2^k slices. Only bands of stock keep them, for <see cref="BandScan"/>.</summary>
    public List<Junction> Doublings { get; } = [];

    /// <summary>The share of customers who leave.</summary>
    public double Fraction { get; }

    public override Layer Layer { get; }

    public override Flow AtLower => Equation.Flow;

    public override Flow AtUpper => Equation.Flow;

    public override bool Rises => _ledger.Plant.RisesOnAverage(Equation.Flow);

    public override Layer Part(double surplus, bool above) =>
        new UniformBand(_ledger, above ? surplus : Lower, above ? Upper : surplus, Equation, Fraction).Layer;

    public override double[] Densities(double surplus, Crossing fluxes) => Equation.Densities(fluxes);

    private static bool IsOpaque(Layer layer)
    {
        var fromAbove = Enumerable.Range(layer.FromBelow, layer.FromAbove);
        return fromAbove.All(row => layer.Entries.SumOfRow(row, layer.ToAbove, layer.ToBelow) < NegligiblePassage);
    }

    /// <summary>The same layer, one width farther from zero surplus.</summary>
    private static Layer Shifted(Layer layer, double width)
    {
        var entries = layer.Entries.Copy();
        for (var row = 0; row < entries.Rows; row++)
        {
            entries[row, layer.Exits + Distance] += width * entries[row, layer.Exits + Time];
        }

        return new Layer(entries, layer.FromBelow, layer.ToAbove, layer.ToBelow);
    }
}
