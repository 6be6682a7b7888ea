namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>Finds a line's rules: a first guess from formulas, and then a search by simulation of the line's own demand.</summary>
internal static class Tuner
{
    /// <summary>The first guess leaves the rest of the spare hours to catch up after surprises. Certain demand has none.</summary>
    private const double ChangeoverShare = 0.7, CertainChangeoverShare = 0.98;

    private const int LineTrials = 50;
    private const double FirstStep = 0.35;

    public static Cycles CyclesOf(LineModel model) => new(model, model.IsCertain ? CertainChangeoverShare : ChangeoverShare);

    public static Rules Tune(LineModel model, Cycles cycles, Effort effort, WorkMonitor monitor)
    {
        var futures = new Futures(model, 0, effort.SearchYears);
        var guess = new FirstGuess(model, cycles, futures);
        var search = new Search(model, futures, cycles.HourPrice, monitor);
        search.Offer(guess.Rules);
        search.Climb(Moves.OfLine(model, guess), FirstStep, LineTrials);

        var own = Enumerable.Range(0, model.Items.Length).SelectMany(item => Moves.OfItem(item, guess)).ToList();
        if (effort.Trials - search.Trials >= 4 * own.Count)
        {
            search.Climb(own, FirstStep, effort.Trials - search.Trials);
        }

        return search.Best;
    }
}
