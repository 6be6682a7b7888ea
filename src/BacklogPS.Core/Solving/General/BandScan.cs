using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>
/// Goes through a band of stock from one end, to the first place where a condition on the values fails. The values obey the
/// band's equation with a constant cost per time, and each halving of the band reuses one of its doublings to find them.
/// </summary>
/// <param name="band">The band.</param>
/// <param name="costRate">The cost per time.</param>
/// <param name="upwards">Whether to start from the lower end.</param>
/// <param name="holds">The condition, on a stock and the values of all states there.</param>
internal sealed class BandScan(UniformBand band, double costRate, bool upwards, Func<double, double[], bool> holds)
{
    private const int SeriesTerms = 14;
    private const double SliceTolerance = 1e-15;

    /// <summary>
    /// The stock at which the condition first fails, given the moving states' values at the two ends; null if it holds throughout.
    /// </summary>
    public double? FirstFailure(double[] atLower, double[] atUpper)
    {
        Crossing Split(double[] values) => new([.. values.Take(band.AtLower.Rising.Length)], [.. values.Skip(band.AtLower.Rising.Length)]);

        Place lower = new(band.Lower, Split(atLower)), upper = new(band.Upper, Split(atUpper));
        return Holds(upwards ? lower : upper) ? Search(lower, upper, band.Doublings.Count) : (upwards ? lower : upper).Stock;
    }

    private bool Holds(Place place) => holds(place.Stock, band.Equation.WithStill(place.Values.Moving, costRate));

    /// <summary>
    /// Values can turn quickly near the band's two ends, and only slowly between them. So a stretch is looked into if it
    /// touches an end, and otherwise only if the condition fails where it finishes.
    /// </summary>
    private double? Search(Place lower, Place upper, int doublings)
    {
        var touchesEnd = lower.Stock == band.Lower || upper.Stock == band.Upper;
        if ((doublings == 0 || !touchesEnd) && Holds(upwards ? upper : lower))
        {
            return null;
        }

        if (doublings == 0)
        {
            return WithinSlice(lower, upper);
        }

        var middle = new Place(
            (lower.Stock + upper.Stock) / 2, band.Doublings[doublings - 1].Values(lower.Values, upper.Values, [costRate]));
        return upwards
            ? Search(lower, middle, doublings - 1) ?? Search(middle, upper, doublings - 1)
            : Search(middle, upper, doublings - 1) ?? Search(lower, middle, doublings - 1);
    }

    /// <summary>Within one slice the Taylor series converges at once.</summary>
    private double WithinSlice(Place lower, Place upper)
    {
        var width = upper.Stock - lower.Stock;
        List<double[]> series = [lower.Values.Moving];
        for (var order = 1; order < SeriesTerms; order++)
        {
            series.Add(
                Array.ConvertAll(band.Equation.Derivative(series[order - 1], order == 1 ? costRate : 0), slope => slope * width / order));
        }

        double[] ValuesAt(double stock)
        {
            var values = new double[series[0].Length];
            for (var order = SeriesTerms - 1; order >= 0; order--)
            {
                for (var state = 0; state < values.Length; state++)
                {
                    values[state] = values[state] * (stock - lower.Stock) / width + series[order][state];
                }
            }

            return band.Equation.WithStill(values, costRate);
        }

        return Bisection.Least(lower.Stock, upper.Stock, stock => holds(stock, ValuesAt(stock)) != upwards, SliceTolerance);
    }

    private readonly record struct Place(double Stock, Crossing Values);
}
