using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Forecasting;

/// <summary>Turns a history's sales, and what was expected of them beforehand, into multipliers that can be laid on any future period.</summary>
internal static class ForecastErrors
{
    /// <summary>A period in which both forecast and sales are below this share of the typical one says nothing of busy times.</summary>
    private const double Quiet = 0.2;

    private const double BandTail = 0.1;

    /// <summary>One for each period, with a mean of 1. A period that says nothing, or had no forecast, borrows another's.</summary>
    public static double[] Multipliers(double[] sales, double?[] foreseen)
    {
        double sum = 0, squares = 0;
        foreach (var expected in foreseen)
        {
            (sum, squares) = (sum + (expected ?? 0), squares + (expected * expected ?? 0));
        }

        // The period in which the typical unit is sold. Quieter ones stray further for their size, as counts do, and are scaled to it.
        var typical = sum > 0 ? squares / sum : 0;
        var (own, telling) = (new double?[sales.Length], new List<double>(sales.Length));
        for (var index = 0; index < sales.Length; index++)
        {
            if (typical > 0 && foreseen[index] is { } expected && Math.Max(expected, sales[index]) > Quiet * typical)
            {
                var scale = Math.Max(expected, Math.Sqrt(Math.Max(expected, Quiet * typical) * typical));
                telling.Add(Math.Max(1 + (sales[index] - expected) / scale, 0));
                own[index] = telling[telling.Count - 1];
            }
        }

        var borrowed = 0;
        return WithMeanOfOne(Array.ConvertAll(own, value => value ?? (telling.Count > 0 ? telling[borrowed++ % telling.Count] : 1)));
    }

    public static double[] WithMeanOfOne(double[] values)
    {
        var mean = values.Average();
        return Array.ConvertAll(values, value => mean > 0 ? value / mean : 1);
    }

    /// <summary>The multipliers between which four in five lie.</summary>
    public static (double Low, double High) Band(IEnumerable<double> multipliers)
    {
        double[] values = [.. multipliers];
        return (ArrayStatistics.QuantileInplace(values, BandTail), ArrayStatistics.QuantileInplace(values, 1 - BandTail));
    }

    /// <summary>The same for a model, by the time that it spends in each state.</summary>
    public static (double Low, double High) Band(DemandModel model)
    {
        double Edge(IEnumerable<int> states)
        {
            var passed = 0.0;
            return model.Rate[states.First(state => (passed += model.TimeShare[state]) > BandTail)] / model.MeanDemand;
        }

        var rising = Enumerable.Range(0, model.States).OrderBy(state => model.Rate[state]);
        return model.MeanDemand > 0 ? (Edge(rising), Edge(rising.Reverse())) : (1, 1);
    }
}
