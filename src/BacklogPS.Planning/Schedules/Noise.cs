using BacklogPS.Numerics;
using BacklogPS.Planning.Demand;

namespace BacklogPS.Planning.Schedules;

/// <summary>All that is random about an item: the multiplier on its expected demand, and whether its machine works.</summary>
internal sealed class Noise
{
    /// <summary>A step should be no longer than this share of the time in which a model forgets its state.</summary>
    private const double FadingPerStep = 0.5;

    private const int MostStepsPerDay = 4;

    public Noise(DemandForecast outlook)
    {
        var (item, days) = (outlook.Item, outlook.Frame.Days);
        var machine = item.Operation.FailureRate > 0
            ? DemandModel.TwoStates(0, 1, item.Operation.RepairRate!.Value, item.Operation.FailureRate.Value)
            : DemandModel.Constant(1);
        var swings = outlook.HasUnsureTargets ? null : outlook.Swings ?? outlook.Steady;
        Errors = swings is null ? outlook.Surprises : [];

        // A forecast's errors are known by whole periods only.
        var fading = Errors.Count > 0 ? 0 : Math.Max(swings is null ? 0 : StepChain.FadingOf(swings), StepChain.FadingOf(machine));
        Steps = (int)Math.Max(Math.Min(Math.Ceiling(fading * days / FadingPerStep), MostStepsPerDay * days), 1);
        Demand = swings is null ? StepChain.Of(Errors, days) : StepChain.Of(swings, swings.MeanDemand, days / Steps);
        Machine = StepChain.Of(machine, 1, days / Steps);
        Availability = machine.MeanDemand;
    }

    /// <summary>The steps in one period.</summary>
    public int Steps { get; }

    public StepChain Demand { get; }

    /// <summary>The multiplier on capacity.</summary>
    public StepChain Machine { get; }

    public double Availability { get; }

    /// <summary>The real errors that <see cref="Demand"/> sums up. Empty if it comes from a model.</summary>
    public IReadOnlyList<double> Errors { get; }

    /// <summary>Whether years are replays of real errors, each at a level of its own, and not one long walk of a model.</summary>
    public bool IsReplayed => Errors.Count > 0 && Demand.Values.Length > 1;

    public bool IsCertain => Demand.Values.Length == 1 && Machine.Values.Length == 1;

    /// <summary>The variance of one day's share in a long sum, for a demand and a capacity per day, in steps of some days.</summary>
    public double Variance(double demand, double capacity, double days) =>
        days * (demand * demand * LongRunVariance(Demand) + capacity * capacity * LongRunVariance(Machine));

    /// <summary>As if the chain's memory faded at one rate, which for two states it does.</summary>
    private static double LongRunVariance(StepChain chain)
    {
        var (mean, variance, covariance) = (chain.Values.Dot(chain.Shares), 0.0, 0.0);
        for (var from = 0; from < chain.Values.Length; from++)
        {
            var swing = chain.Values[from] - mean;
            variance += chain.Shares[from] * swing * swing;
            covariance += chain.Shares[from] * swing * (chain.Chances[from].Dot(chain.Values) - mean);
        }

        return variance > covariance ? variance * (variance + covariance) / (variance - covariance) : 0;
    }
}
