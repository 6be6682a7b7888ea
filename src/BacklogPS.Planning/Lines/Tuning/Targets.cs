using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>
/// Raises the items that have service targets until they meet them. All are moved in the same trial, each by its own result, so the
/// number of trials does not grow with the items.
/// </summary>
internal sealed class Targets(LineModel model, Cycles cycles, Rules rules, Futures futures, WorkMonitor monitor)
{
    private const int ClosingRounds = 9, MostRisingRounds = 30;

    /// <summary>The first step of each phase, as a share of the days between running out and the hedging point.</summary>
    private const double ClosingStep = 0.25, RisingStep = 0.03;

    /// <summary>
    /// Items close in on this share of the misses that they are allowed, so that a neighbour's move seldom pushes them over.
    /// </summary>
    private const double Aim = 0.95;

    /// <summary>A share that misses its target by less is rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>In days of demand.</summary>
    private readonly double[] _raises = new double[model.Items.Length];

    private Rules Raised => rules.With((rule, item) => rule.Raised(_raises[item]));

    /// <summary>The target that an item misses by most, if it misses any.</summary>
    public static ServiceTarget? Missed(LineItem item, Trial trial, int index, double aim = 1)
    {
        if (!item.Item.Goal.HasTargets)
        {
            return null;
        }

        var measures = trial.MeasuresOf(index);
        var missed = item.Item.Goal.Targets().Where(target => 1 - target.ValueIn(measures) > aim * (1 - target.Minimum) + Rounding);
        return missed.OrderBy(target => target.ValueIn(measures) - target.Minimum).FirstOrDefault();
    }

    public Rules Meet()
    {
        CloseIn();
        RiseToTheRest();
        return Raised;
    }

    /// <summary>Each item's step doubles until it has passed its target, and from then on halves.</summary>
    private void CloseIn()
    {
        var (steps, hasPassed) = (Steps(ClosingStep), new bool[_raises.Length]);
        for (var round = 0; round < ClosingRounds; round++)
        {
            var misses = Misses(Aim);
            if (!misses.Contains(true) && _raises.Max() == 0)
            {
                return;
            }

            for (var item = 0; item < misses.Length; item++)
            {
                var wasRaised = _raises[item] > 0;
                hasPassed[item] |= wasRaised && !misses[item];
                steps[item] *= !wasRaised ? 1 : hasPassed[item] ? 0.5 : 2;
                _raises[item] = Math.Min(Math.Max(_raises[item] + (misses[item] ? steps[item] : -steps[item]), 0), MostRaise(item));
            }
        }
    }

    /// <summary>A target that is out of reach is set aside, unless a ceiling stops it: then the ceiling comes nearest.</summary>
    private void RiseToTheRest()
    {
        var (steps, isGivenUp) = (Steps(RisingStep), new bool[_raises.Length]);
        for (var round = 0; round < MostRisingRounds; round++)
        {
            var misses = Misses(1);
            var rising = Enumerable.Range(0, misses.Length).Where(item => misses[item] && !isGivenUp[item]).ToList();
            if (rising.Count == 0)
            {
                return;
            }

            foreach (var item in rising)
            {
                isGivenUp[item] = _raises[item] == MostRaise(item);
                var nearest = model.Items[item].HasCeiling ? Room(item) : 0;
                _raises[item] = isGivenUp[item] ? nearest : Math.Min(_raises[item] + steps[item], MostRaise(item));
                steps[item] *= 2;
            }
        }
    }

    private bool[] Misses(double aim)
    {
        var trial = futures.Try(Raised.For(model), monitor);
        return [.. model.Items.Select((item, index) => cycles.Served[index] && Missed(item, trial, index, aim) is not null)];
    }

    private double[] Steps(double share) => [.. _raises.Select((_, item) => share * (Span(item) + rules.Items[item].Patience))];

    private double Span(int item) => rules.Items[item].Reserve + Math.Max(rules.Items[item].Lot, model.Items[item].ShortestCycle);

    /// <summary>The raise that takes an item to its ceiling. One that misses its target with a year's stock never meets it.</summary>
    private double Room(int index)
    {
        var item = model.Items[index];
        var ceiling = item.Mean > 0 ? Math.Min(item.DemandForecast.CeilingIn(0) / item.Mean, item.Item.ShelfLife ?? TimeSpans.Year) : 0;
        return Math.Max(ceiling + rules.Items[index].Patience - Span(index), 0);
    }

    /// <summary>Beyond its ceiling a raise shortens the item's runs instead, which costs the whole line. It may halve them.</summary>
    private double MostRaise(int item) => Room(item) + Span(item);
}
