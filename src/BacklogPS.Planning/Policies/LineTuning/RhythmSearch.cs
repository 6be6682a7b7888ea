using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Simulation;
using BacklogPS.Simulation;
using static BacklogPS.Planning.Policies.LineTuning.RhythmSettings;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>
/// With constant demand, a line whose cycles are multiples of one another can fall into a rhythm in which each run comes just in time.
/// Profit is then a landscape of cliffs that no slope leads through. So many sets of power-of-two cycles are drawn, and the best are
/// changed at random. Reserves need no search: a trial with plenty of stock shows how much of it is never touched.
/// </summary>
internal sealed class RhythmSearch(LineCalendar calendar, FirstGuess guess, WorkMonitor monitor)
{
    private readonly WorkCentre _centre = calendar.Centre;
    private readonly RandomStream _random = new(Seed, 0);

    private EconomicCycles Cycles => guess.Cycles;

    private int Plays => guess.RhythmPlays ?? 0;

    private PolicyEvaluator ShortPlays => field ??= Over(Years * Plays);

    private PolicyEvaluator OnePlay => field ??= Over(Years);

    /// <summary>Nothing, unless the line can have a rhythm and is small enough to search for one.</summary>
    public IEnumerable<LineRule> Best(double workOfYear)
    {
        var canHaveRhythm = Plays > 0 && Cycles.Changeovers.Any(one => one != default);
        var allTrials = (int)Math.Min(TrialsOfPair * Math.Pow(_centre.Items.Length, 2), MostWork / (workOfYear * Plays));
        var trials = allTrials / (Survivors.Length + 1);
        if (!canHaveRhythm || trials < LeastTrials || _centre.Items.Any(item => item.HasCeiling))
        {
            return [];
        }

        var drawn = new List<Candidate>();
        while (drawn.Count < trials)
        {
            drawn.Add(Rated(Draw()));
        }

        var finalists = drawn.OrderByDescending(one => one.Profit).Take(Survivors[0]).Select(Scored).ToList();
        foreach (var count in Survivors)
        {
            finalists = [.. finalists.OrderByDescending(one => one.Score).Take(count)];
            for (var place = 0; place < finalists.Count; place++)
            {
                finalists[place] = Anneal(finalists[place], trials / count);
            }
        }

        return finalists.Select(one => Trimmed(one.Rule, Over(TuningSettings.CertainYears).Estimate(calendar.PolicyOf(one.Rule))));
    }

    /// <summary>A slightly worse change is taken too, less and less often, so as to get across the dips between the cliffs.</summary>
    private Candidate Anneal(Candidate best, int trials)
    {
        var current = best;
        var cost = _centre.Items.Sum(item => item.RoundedCosts.Margin * item.Mean) - best.Profit;
        for (var trial = 0; trial < trials; trial++)
        {
            var changed = Rated(Changed(current.Rule));
            var least = current.Score - Warmth * cost * (1 - (double)trial / trials) * _random.Wait(1);

            // A score is never above the profit, so most changes need no second trial.
            current = changed.Profit >= least && Scored(changed) is var scored && scored.Score >= least ? scored : current;
            best = current.Score > best.Score ? current : best;
        }

        return best;
    }

    private Candidate Rated(LineRule line)
    {
        var trial = ShortPlays.Estimate(calendar.PolicyOf(line));
        var untouched = _centre.Items.Select((item, index) => item.RoundedCosts.Holding * trial.LowestSurplus[index]).Sum();
        return new Candidate(line, trial, trial.Profit + untouched, double.NegativeInfinity);
    }

    /// <summary>Some rhythms never come back once they are upset, and lose sales for good. A start with no stock shows which.</summary>
    private Candidate Scored(Candidate one)
    {
        var policy = calendar.PolicyOf(Trimmed(one.Rule, one.Trial));
        var upset = OnePlay.SimulateFrom(policy, new double[_centre.Items.Length], inRow: true).Profit;
        return one with { Score = one.Profit - ChanceOfUpset * Math.Max(one.Profit - upset, 0) };
    }

    /// <summary>Without the stock that a trial never touched, and with each unit below the reorder point as urgent as before.</summary>
    private LineRule Trimmed(LineRule line, PolicyEstimate trial) => line.With((rule, item) =>
    {
        var mean = _centre.Items[item].Mean;
        var trimmed = mean > 0 ? rule.Shifted(Margin - trial.LowestSurplus[item] / mean - rule.Patience) : rule;
        return trimmed with { Priority = rule.Priority * trimmed.Reserve / rule.Reserve };
    });

    private PolicyEvaluator Over(int years) => new(_centre, new Sample(0, years), monitor) { HasRoundedCosts = true, RhythmPlays = Plays };

    private LineRule Draw()
    {
        var period = Cycles.Days.Min() * Math.Pow(2, PeriodScatter * (Signed() + 0.5));
        var longestWait = LongestWait * period * _random.Uniform();
        var holding = Array.ConvertAll(_centre.Items, item => item.RoundedCosts.Holding * item.Mean);
        var dearest = holding.Max();
        var line = guess.Rule.With((rule, index) =>
        {
            var item = _centre.Items[index];
            var doublings = Math.Max(Math.Round(Math.Log(Cycles.Days[index] / period, 2) + MultipleScatter * Signed()), 0);
            var wait = holding[index] == dearest ? 0 : longestWait * _random.Uniform();
            var lot = period * Math.Pow(2, doublings) * Cycles.NetShare(index) - Cycles.Changeovers[index].Hours / _centre.Hours - wait;

            // Waiting costs most where the stock for it is dearest.
            var priority = rule.Priority > 0 && holding[index] > 0 ? holding[index] / dearest * Math.Exp(Signed()) : rule.Priority;
            return new ItemRule(rule.Patience, Plenty, rule.Lot > 0 ? Math.Max(lot, item.ShortestCycle) : 0, priority);
        });
        return line with { LongRun = Plenty };
    }

    /// <summary>Mostly one item's lot by a large or a tiny step. Sometimes its multiple, its priority or all lots at once.</summary>
    private LineRule Changed(LineRule line)
    {
        var (chosen, kind) = ((int)(_random.Uniform() * line.Items.Length), _random.Uniform());
        var (step, other) = (Signed() * Math.Pow(10, -StepDecades * _random.Uniform()), Signed());
        return line.With((rule, item) => kind switch
        {
            < AllLotsBelow => rule with { Lot = rule.Lot * (1 + step / 10) },
            _ when item != chosen => rule,
            < MultipleBelow => rule with { Lot = other > 0 ? 2 * rule.Lot : rule.Lot / 2 },
            < PriorityBelow => rule with { Priority = rule.Priority * Math.Exp(TuningSettings.PriorityStep * other) },
            _ => rule with { Lot = rule.Lot > 0 ? Math.Abs(rule.Lot + step * Cycles.Days.Min() / 3) : 0 },
        });
    }

    private double Signed() => 2 * _random.Uniform() - 1;

    /// <param name="Rule">With plenty of stock.</param>
    /// <param name="Trial">What it did.</param>
    /// <param name="Profit">What it would earn without the stock that it never touches.</param>
    /// <param name="Score">That, less the risk of an upset.</param>
    private sealed record Candidate(LineRule Rule, PolicyEstimate Trial, double Profit, double Score);
}
