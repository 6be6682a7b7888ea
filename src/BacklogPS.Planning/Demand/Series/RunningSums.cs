using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Demand.Series;

/// <summary>The sum over any stretch of a series, in constant time.</summary>
internal readonly struct RunningSums
{
    private readonly double[] _before;

    [MethodImpl(Hot.Loop)]
    public RunningSums(double[] values)
    {
        _before = new double[values.Length + 1];
        for (var index = 0; index < values.Length; index++)
        {
            _before[index + 1] = _before[index] + values[index];
        }
    }

    /// <summary>From one place up to, but not including, another. What lies outside the series counts as 0.</summary>
    public double Between(int first, int end) => _before[Math.Min(end, _before.Length - 1)] - _before[Math.Max(first, 0)];

    /// <summary>The sum over an odd number of places around one.</summary>
    public double Around(int index, int width) => Between(index - width / 2, index + width / 2 + 1);

    /// <summary>
    /// For each place, sales over exposure in a window around it, which stays within the series. It is 0 with no exposure.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public static double[] RatioAround(double[] sales, double[] exposure, int width)
    {
        var (sold, exposed) = (new RunningSums(sales), new RunningSums(exposure));
        var ratios = new double[sales.Length];
        for (var index = 0; index < ratios.Length; index++)
        {
            var first = Math.Max(Math.Min(index - width / 2, ratios.Length - width), 0);
            ratios[index] = exposed.Between(first, first + width) is > 0 and var sum ? sold.Between(first, first + width) / sum : 0;
        }

        return ratios;
    }
}
