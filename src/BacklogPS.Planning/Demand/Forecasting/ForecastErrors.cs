using System.Runtime.CompilerServices;
using BacklogPS.Model;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>Turns sales, and what was expected of them beforehand, into multipliers that can be laid on any future period.</summary>
internal static class ForecastErrors
{
    /// <summary>One for each period, with a mean of 1. A period that says nothing, or had no forecast, borrows another's.</summary>
    [MethodImpl(Hot.Loop)]
    public static double[] Multipliers(double[] sales, double?[] foreseen)
    {
        double sum = 0, squares = 0;
        foreach (var expected in foreseen)
        {
            (sum, squares) = (sum + (expected ?? 0), squares + (expected * expected ?? 0));
        }

        // The period in which the typical unit is sold.
        var typical = sum > 0 ? squares / sum : 0;
        var (telling, errors) = (new List<int>(sales.Length), new List<(double Size, double Error)>(sales.Length));
        for (var index = 0; index < sales.Length; index++)
        {
            if (typical > 0 && foreseen[index] is { } expected && Math.Max(expected, sales[index]) > ForecastSettings.Quiet * typical)
            {
                telling.Add(index);
                errors.Add((Math.Max(expected / typical, ForecastSettings.Quiet), (sales[index] - expected) / typical));
            }
        }

        var share = ProportionalShare(errors);
        var own = errors.ConvertAll(one => Math.Max(1 + one.Error / Math.Sqrt(one.Size * (1 - share + share * one.Size)), 0));
        var tells = new bool[sales.Length];
        telling.ForEach(index => tells[index] = true);
        return Filled([.. own], tells);
    }

    /// <summary>Puts values in the places that have one of their own, and lends them in turn to the others. Their mean becomes 1.</summary>
    [MethodImpl(Hot.Loop)]
    public static double[] Filled(double[] own, bool[] hasOwn)
    {
        var values = new double[hasOwn.Length];
        int next = 0, lent = 0;
        for (var index = 0; index < values.Length && own.Length > 0; index++)
        {
            values[index] = hasOwn[index] ? own[next++] : own[lent++ % own.Length];
        }

        var mean = values.Average();
        return Array.ConvertAll(values, value => mean > 0 ? value / mean : 1);
    }

    /// <summary>The multipliers between which four in five lie.</summary>
    public static (double Low, double High) Band(IEnumerable<double> multipliers)
    {
        double[] values = [.. multipliers];
        double Quantile(double share) => ArrayStatistics.QuantileInplace(values, share);
        return (Quantile(ForecastSettings.BandTail), Quantile(1 - ForecastSettings.BandTail));
    }

    /// <summary>The same for a model, by the time that it spends in each state.</summary>
    public static (double Low, double High) Band(DemandModel model)
    {
        double Edge(IEnumerable<int> states)
        {
            var passed = 0.0;
            return model.Rate[states.First(state => (passed += model.TimeShare[state]) > ForecastSettings.BandTail)] / model.MeanDemand;
        }

        var rising = Enumerable.Range(0, model.States).OrderBy(state => model.Rate[state]);
        return model.MeanDemand > 0 ? (Edge(rising), Edge(rising.Reverse())) : (1, 1);
    }

    /// <summary>
    /// An error's variance grows with the period's size like a count's, or with its square like a percentage's. This is the second kind's
    /// share in a typical period, by least squares. Errors are scaled to such a period, since it is there that stock matters.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private static double ProportionalShare(List<(double Size, double Error)> errors)
    {
        double sizes = 0, squares = 0, scatters = 0, products = 0;
        foreach (var (size, error) in errors)
        {
            (sizes, squares) = (sizes + size, squares + size * size);
            (scatters, products) = (scatters + error * error / size, products + error * error);
        }

        var slope = (products - sizes * scatters / errors.Count) / (squares - sizes * sizes / errors.Count);
        var share = slope / (scatters / errors.Count + slope * (1 - sizes / errors.Count));
        return slope <= 0 ? 0 : share is > 0 and < 1 ? share : 1;
    }
}
