using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Simulation;

/// <summary>What a policy comes to at its work centre, per day over the coming year.</summary>
/// <param name="Items">In the centre's order.</param>
internal sealed record PolicyEstimate(Performance[] Items)
{
    /// <summary>By the number of years. Working one out takes longer than a short trial does.</summary>
    private static readonly ConcurrentDictionary<int, double> Quantiles = [];

    /// <summary>Whether these are the exact solver's figures for the item's demand model, and not a simulation's.</summary>
    public bool IsExact => YearlyProfits.Length == 0;

    public double Profit => Items.Sum(item => item.Profit);

    /// <summary>The profit per day in each simulated year.</summary>
    public double[] YearlyProfits { get; init; } = [];

    public double ProfitHalfWidth => HalfWidthOf(YearlyProfits);

    /// <summary>By item, the lowest surplus of all years.</summary>
    public double[] LowestSurplus { get; init; } = [];

    public double HoursChangingOver { get; init; }

    /// <summary>Of the interval around the mean of some simulated years.</summary>
    public static double HalfWidthOf(double[] years) => years.Length > 1
        ? Quantiles.GetOrAdd(years.Length, QuantileFor) * ArrayStatistics.StandardDeviation(years) / Math.Sqrt(years.Length)
        : 0;

    /// <summary>How much more it earns than another estimate on the same futures, and half of the interval around that.</summary>
    public (double Gain, double HalfWidth) Over(PolicyEstimate other) =>
        (Profit - other.Profit, HalfWidthOf([.. YearlyProfits.Zip(other.YearlyProfits, (own, others) => own - others)]));

    private static double QuantileFor(int years) => StudentT.InvCDF(0, 1, years - 1, (1 + SimulatorSettings.Confidence) / 2);
}
