using BacklogPS.Model;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>
/// Finds a line's rules: a first guess from formulas, a search by simulation of the line's own demand, and then its targets.
/// </summary>
internal static class Tuner
{
    private const int LineTrials = 56;
    private const double FirstStep = 0.35;

    /// <summary>Items are moved one by one only if each move can have this many trials.</summary>
    private const int LeastTrialsOfMove = 4;

    public static Rules Tune(Judge judge, WorkMonitor monitor)
    {
        var (model, futures) = (judge.Model, judge.SearchYears());
        var guess = new FirstGuess(model, judge.Cycles, futures);
        var search = new Search(model, futures, guess.Rules, monitor);
        search.Climb(Moves.OfLine(model, guess), FirstStep, LineTrials, monitor.Part(0, 0.7));
        foreach (var rhythm in new Rhythms(judge, guess, futures, monitor).Best())
        {
            search.Offer(rhythm);
        }

        var own = Enumerable.Range(0, model.Items.Length).SelectMany(item => Moves.OfItem(item, guess)).ToList();
        var trials = Math.Min(judge.Effort.Trials - LineTrials, Effort.MostTrialsOfMove * own.Count);
        if (trials >= LeastTrialsOfMove * own.Count)
        {
            search.Climb(own, FirstStep, trials, monitor.Part(0.7, 0.9));
        }

        // Targets are met on the years that the plan reports, so that a planner never sees one missed by chance.
        var hasTargets = model.Items.Any(item => item.Item.Goal.HasTargets);
        return hasTargets ? new Targets(model, judge.Cycles, search.Best, judge.UnseenYears(), monitor).Meet() : search.Best;
    }
}
