using BacklogPS.Numerics;

namespace BacklogPS.Solving;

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
    private const int SeriesTerms = 14;
    private const double SliceTolerance = 1e-15;

    private readonly Ledger _ledger;

    // Entry k joins two layers of 2^k slices. Only bands of stock keep them, for the search of thresholds.
    private readonly List<Junction> _doublings = [];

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
                _doublings.Add(junction);
            }
        }

        Layer = ledger.Convert(layer, lower, upper, fraction);
    }

    public BandEquation Equation { get; }

    /// <summary>The share of customers who leave.</summary>
    public double Fraction { get; }

    public override Layer Layer { get; }

    public override Flow AtLower => Equation.Flow;

    public override Flow AtUpper => Equation.Flow;

    public override bool Rises => _ledger.Plant.RisesOnAverage(Equation.Flow);

    public override Layer Part(double surplus, bool above) =>
        new UniformBand(_ledger, above ? surplus : Lower, above ? Upper : surplus, Equation, Fraction).Layer;

    public override double[] Densities(double surplus, Crossing fluxes) => Equation.Densities(fluxes);

    /// <summary>
    /// The stock at which a condition on the values turns from false to true, given the moving states' values at the two
    /// ends under a constant cost per time. Each halving reuses one of the doublings.
    /// </summary>
    public double FindTurn(double[] atLower, double[] atUpper, double costRate, Func<double, double[], bool> holds)
    {
        Crossing Split(double[] values) => new([.. values.Take(AtLower.Rising.Length)], [.. values.Skip(AtLower.Rising.Length)]);

        var (bottom, top, start, width) = (Split(atLower), Split(atUpper), Lower, Upper - Lower);
        for (var doubling = _doublings.Count - 1; doubling >= 0; doubling--)
        {
            width /= 2;
            var middle = _doublings[doubling].Values(bottom, top, [costRate]);
            (bottom, top, start) = holds(start + width, Equation.WithStill(middle.Moving, costRate))
                ? (bottom, middle, start)
                : (middle, top, start + width);
        }

        // Within one slice the Taylor series converges at once.
        List<double[]> series = [bottom.Moving];
        for (var order = 1; order < SeriesTerms; order++)
        {
            series.Add(Array.ConvertAll(Equation.Derivative(series[order - 1], order == 1 ? costRate : 0), slope => slope * width / order));
        }

        double[] ValuesAt(double share)
        {
            var values = new double[atLower.Length];
            for (var order = SeriesTerms - 1; order >= 0; order--)
            {
                for (var state = 0; state < values.Length; state++)
                {
                    values[state] = values[state] * share + series[order][state];
                }
            }

            return Equation.WithStill(values, costRate);
        }

        return Bisection.Least(start, start + width, stock => holds(stock, ValuesAt((stock - start) / width)), SliceTolerance);
    }

    private static bool IsOpaque(Layer layer) => Enumerable.Range(layer.FromBelow, layer.FromAbove)
        .All(row => layer.Entries.SumOfRow(row, layer.ToAbove, layer.ToBelow) < NegligiblePassage);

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
