using BacklogPS.Model;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>Changes rules by a step, which may be negative. A step of 1 is a large one.</summary>
internal delegate Rules Move(Rules rules, double step);

/// <summary>The best rules so far, and a compass search that improves them by simulation.</summary>
internal sealed class Search(LineModel model, Futures futures, Rules first, WorkMonitor monitor)
{
    /// <summary>A step that gained grows by this factor, and one that gained in neither direction shrinks by that.</summary>
    private const double Longer = 1.5, Shorter = 0.45;

    /// <summary>A smaller share of profit is rounding, on which no decision should hang.</summary>
    private const double LeastGain = 1e-9;

    private double _bestProfit = futures.Try(first.For(model), monitor).Profit;
    private int _trials;

    public Rules Best { get; private set; } = first;

    /// <summary>Keeps the rules if they earn more than the best so far.</summary>
    public bool Offer(Rules rules)
    {
        _trials++;
        var profit = futures.Try(rules.For(model), monitor).Profit;
        var isBetter = profit - _bestProfit > LeastGain * Math.Abs(_bestProfit);
        if (isBetter)
        {
            (Best, _bestProfit) = (rules, profit);
        }

        return isBetter;
    }

    /// <summary>Takes the moves in turn, each in the direction that last gained, for about so many trials.</summary>
    public void Climb(IReadOnlyList<Move> moves, double firstStep, int trials, WorkMonitor progress)
    {
        var steps = moves.Select(_ => firstStep).ToArray();
        for (var (turn, end) = (0, _trials + trials); _trials < end; turn++)
        {
            progress.Report(1 - (double)(end - _trials) / trials);
            var index = turn % moves.Count;
            var (move, step) = (moves[index], steps[index]);
            steps[index] = Offer(move(Best, step)) ? Math.Sign(step) * Math.Min(Longer * Math.Abs(step), 1)
                : Offer(move(Best, -step)) ? -step
                : Shorter * step;
        }
    }
}
