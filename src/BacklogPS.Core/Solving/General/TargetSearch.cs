using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>
/// The most profitable thresholds that meet service targets. A price is put on poor service (a Lagrange multiplier) and
/// raised until the best thresholds at that price just meet the targets; no other policy that meets them earns more.
/// </summary>
internal sealed class TargetSearch(GeneralPlant plant, ThresholdSearch search, Goal goal)
{
    private const double PriceTolerance = 1e-10;
    private const double MixTolerance = 1e-2;
    private const double PriceGrowth = 4;
    private const int MostRaises = 40;

    private readonly ServiceTarget[] _targets = [.. goal.Targets()];

    // Each search starts from the last one's answer, which is close.
    private double[] _thresholds = new double[plant.States.DemandStates];

    /// <summary>The best policy under a maximum, given the least single level that meets the targets.</summary>
    public Policy BestUnder(double maximum, double singleLevel)
    {
        var free = Try(new double[_targets.Length], maximum);
        if (free.Slack >= 0)
        {
            return free.Policy;
        }

        var fallback = Evaluate([.. _thresholds.Select(_ => singleLevel)], []);
        if (maximum <= singleLevel)
        {
            return fallback.Policy;
        }

        // Usually one target binds, and pricing it alone is the answer.
        var candidates = new List<Candidate>();
        foreach (var index in Enumerable.Range(0, _targets.Length).Where(index => free.Slacks[index] < 0))
        {
            candidates.Add(Raise([.. _targets.Select((_, other) => other == index ? 1.0 : 0)], maximum) ?? fallback);
            if (candidates[candidates.Count - 1] is { } candidate && candidate.Binding == index && candidate != fallback)
            {
                return candidate.Policy;
            }
        }

        var mixes = Mix([.. candidates.Where(candidate => candidate != fallback)], maximum);
        return mixes.Append(fallback).OrderByDescending(candidate => candidate.Profit).First().Policy;
    }

    /// <summary>Where two targets bind at once, the best prices lie between those of the two alone.</summary>
    private List<Candidate> Mix(List<Candidate> candidates, double maximum)
    {
        foreach (var (first, second) in candidates.SelectMany((a, index) => candidates.Skip(index + 1).Select(b => (a, b))).ToList())
        {
            Bisection.Least(0, 1, share =>
            {
                var mixed = Raise([.. first.Prices.Zip(second.Prices, (a, b) => (1 - share) * a + share * b)], maximum) ?? first;
                candidates.Add(mixed);
                return share > MixTolerance && first.Prices[mixed.Binding] > 0;
            }, MixTolerance);
        }

        return candidates;
    }

    /// <summary>The least multiple of some prices at which all targets are met, or null if none is.</summary>
    private Candidate? Raise(double[] direction, double maximum)
    {
        Candidate? best = null;
        double Slack(double price)
        {
            var candidate = Try(Array.ConvertAll(direction, weight => weight * price / direction.Sum()), maximum);
            best = candidate.Slack >= 0 && !(best?.Profit >= candidate.Profit) ? candidate : best;
            return candidate.Slack;
        }

        var (low, high) = (0.0, plant.Scenario.HoldingCost * plant.States.TypicalStock());
        for (var raises = 0; Slack(high) < 0; raises++)
        {
            if (raises == MostRaises)
            {
                return null;
            }

            (low, high) = (high, PriceGrowth * high);
        }

        Bisection.Root(Slack, low, high, PriceTolerance);
        return best;
    }

    /// <summary>The best thresholds when each target's whole shortfall, from 1 to 0, costs its price per unit of time.</summary>
    private Candidate Try(double[] targetPrices, double maximum)
    {
        var prices = search.Prices();
        for (var index = 0; index < _targets.Length; index++)
        {
            var (reward, whole) = _targets[index].Measure switch
            {
                nameof(Measures.FillRate) => (MeasureLedger.ShortTime, 1),
                nameof(Measures.DemandFillRate) => (MeasureLedger.Unfilled, plant.Scenario.MeanDemand),
                _ => (MeasureLedger.Lost, plant.Scenario.MeanDemand),
            };
            prices[reward] += targetPrices[index] / whole;
        }

        return Evaluate(_thresholds = search.BestThresholds(prices, maximum, _thresholds), targetPrices);
    }

    private Candidate Evaluate(double[] thresholds, double[] targetPrices)
    {
        var policy = Policy.WithThresholds(plant.Scenario, thresholds);
        var measures = plant.Measure(policy);
        return new Candidate(
            policy, measures.Profit, Array.ConvertAll(_targets, target => target.ValueIn(measures) - target.Minimum), targetPrices);
    }

    private sealed record Candidate(Policy Policy, double Profit, double[] Slacks, double[] Prices)
    {
        public double Slack => Slacks.DefaultIfEmpty(0).Min();

        public int Binding => Array.IndexOf(Slacks, Slack);
    }
}
