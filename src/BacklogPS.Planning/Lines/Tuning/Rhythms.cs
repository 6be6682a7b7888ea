using BacklogPS.Model;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>
/// With constant demand, a line whose cycles are multiples of one another can fall into a rhythm in which each run comes just in time.
/// Profit is then a landscape of cliffs that no slope leads through. So many sets of power-of-two cycles are drawn, and the best are
/// changed at random. Reserves need no search: a trial with plenty of stock shows how much of it is never touched.
/// </summary>
internal sealed class Rhythms(Judge judge, FirstGuess guess, Futures longYears, WorkMonitor monitor)
{
    private const long Seed = 1966;

    /// <summary>At first, a change that adds about this share to the costs is still taken.</summary>
    private const double Warmth = 0.012;

    /// <summary>Small, since the plan is for its own start, but enough to rule out a rhythm that an upset would ruin.</summary>
    private const double ChanceOfUpset = 0.005;

    /// <summary>Long enough for the slowest cycle to come round a few times. The finalists are tried for longer.</summary>
    private const int Years = 4;

    /// <summary>The days of stock that keep any item from running out, and those that are left when the rest is taken away.</summary>
    private const double Plenty = 400, Margin = 1e-6;

    /// <summary>
    /// The basic period is drawn within this many doublings of the shortest economic cycle, and each multiple within that.
    /// </summary>
    private const double PeriodScatter = 0.4, MultipleScatter = 0.3;

    /// <summary>A run may wait for the one before it, up to this share of the basic period. That is what holds a rhythm together.</summary>
    private const double LongestWait = 0.15;

    /// <summary>With fewer trials in a round there is no hope of a rhythm.</summary>
    private const int LeastTrials = 100;

    /// <summary>How many candidates go on to each round. The rounds, and the drawing before them, get equal numbers of trials.</summary>
    private static readonly int[] Survivors = [8, 3, 1];

    private readonly LineModel _model = judge.Model;
    private readonly Lazy<Futures> _shortYears = new(() => new Futures(judge.Model, 0, 0, Years * Futures.PlaysOfCertain(judge.Model)));
    private readonly Lazy<Futures> _emptyStart = new(() => new Futures(judge.Model, 0, 0, Years) { StartsEmpty = true });
    private readonly RandomStream _random = new(Seed, 0);

    private Cycles Cycles => judge.Cycles;

    /// <summary>Nothing, unless the line can have a rhythm and is small enough to search for one.</summary>
    public IEnumerable<Rules> Best()
    {
        var hasCeilings = _model.Items.Any(item => item.HasCeiling);
        var canHaveRhythm = _model is { IsCertain: true, Repeats: true } && Cycles.Served.All(served => served) && Cycles.AllFits;
        var trials = judge.Effort.RhythmTrials / (Survivors.Length + 1);
        if (hasCeilings || !canHaveRhythm || trials < LeastTrials || !_model.Items.Any(Cycles.ChangesOver))
        {
            return [];
        }

        var drawn = Enumerable.Range(0, trials).Select(_ => Rated(Draw())).OrderByDescending(one => one.Profit);
        var field = drawn.Take(Survivors[0]).Select(Scored).ToList();
        foreach (var count in Survivors)
        {
            field = [.. field.OrderByDescending(one => one.Score).Take(count).Select(one => Anneal(one, trials / count))];
        }

        return field.Select(one => Trimmed(one.Rules, longYears.Try(one.Rules.For(_model), monitor)));
    }

    /// <summary>A slightly worse change is taken too, less and less often, so as to get across the dips between the cliffs.</summary>
    private Candidate Anneal(Candidate best, int trials)
    {
        var current = best;
        var cost = _model.Items.Sum(item => item.Item.UnitProfit * item.Mean) - best.Profit;
        for (var trial = 0; trial < trials; trial++)
        {
            var changed = Rated(Changed(current.Rules));
            var least = current.Score - Warmth * cost * (1 - (double)trial / trials) * _random.Wait(1);

            // A score is never above the profit, so most changes need no second trial.
            current = changed.Profit >= least && Scored(changed) is var scored && scored.Score >= least ? scored : current;
            best = current.Score > best.Score ? current : best;
        }

        return best;
    }

    private Candidate Rated(Rules rules)
    {
        var trial = _shortYears.Value.Try(rules.For(_model), monitor);
        var untouched = _model.Items.Select((item, index) => item.Item.HoldingCost * trial.LowestSurplus(index)).Sum();
        return new Candidate(rules, trial, trial.Profit + untouched, double.NegativeInfinity);
    }

    /// <summary>Some rhythms never come back once they are upset, and lose sales for good. A start with no stock shows which.</summary>
    private Candidate Scored(Candidate one)
    {
        var upset = _emptyStart.Value.Try(Trimmed(one.Rules, one.Trial).For(_model), monitor).Profit;
        return one with { Score = one.Profit - ChanceOfUpset * Math.Max(one.Profit - upset, 0) };
    }

    private Rules Trimmed(Rules rules, Trial trial)
    {
        double Untouched(int item) => trial.LowestSurplus(item) / _model.Items[item].Mean + rules.Items[item].Patience;
        return rules.With((rule, item) => _model.Items[item].Mean > 0 ? rule.Raised(Margin - Untouched(item)) : rule);
    }

    private Rules Draw()
    {
        var period = Cycles.Days.Min() * Math.Pow(2, PeriodScatter * (Signed() + 0.5));
        var longestWait = LongestWait * period * _random.Uniform();
        var holding = Array.ConvertAll(_model.Items, item => item.Item.HoldingCost * item.Mean);
        var dearest = holding.Max();
        var rules = guess.Rules.With((rule, index) =>
        {
            var item = _model.Items[index];
            var doublings = Math.Max(Math.Round(Math.Log(Cycles.Days[index] / period, 2) + MultipleScatter * Signed()), 0);
            var wait = holding[index] == dearest ? 0 : longestWait * _random.Uniform();
            var lot = period * Math.Pow(2, doublings) * Cycles.NetShare(item) - item.ChangeoverHours / _model.Hours - wait;

            // Waiting costs most where the stock for it is dearest.
            var priority = rule.Priority > 0 && holding[index] > 0 ? holding[index] / dearest * Math.Exp(Signed()) : rule.Priority;
            return new ItemRule(rule.Patience, Plenty, rule.Lot > 0 ? Math.Max(lot, item.ShortestCycle) : 0, priority);
        });
        return rules with { LongRun = Plenty };
    }

    /// <summary>Mostly one item's lot by a large or a tiny step. Sometimes its multiple, its priority or all lots at once.</summary>
    private Rules Changed(Rules rules)
    {
        var (chosen, kind) = ((int)(_random.Uniform() * rules.Items.Length), _random.Uniform());
        var (step, other) = (Signed() * Math.Pow(10, -1.5 * _random.Uniform()), Signed());
        return rules.With((rule, item) => kind switch
        {
            < 0.1 => rule with { Lot = rule.Lot * (1 + step / 10) },
            _ when item != chosen => rule,
            < 0.2 => rule with { Lot = other > 0 ? 2 * rule.Lot : rule.Lot / 2 },
            < 0.4 => rule with { Priority = rule.Priority * Math.Exp(3 * other) },
            _ => rule with { Lot = rule.Lot > 0 ? Math.Abs(rule.Lot + step * Cycles.Days.Min() / 3) : 0 },
        });
    }

    private double Signed() => 2 * _random.Uniform() - 1;

    /// <param name="Rules">With plenty of stock.</param>
    /// <param name="Trial">What they did.</param>
    /// <param name="Profit">What they would earn without the stock that they never touch.</param>
    /// <param name="Score">That, less the risk of an upset.</param>
    private sealed record Candidate(Rules Rules, Trial Trial, double Profit, double Score);
}
