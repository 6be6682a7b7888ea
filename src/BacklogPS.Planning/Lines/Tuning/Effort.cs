namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>
/// How much is simulated. It is counted in work and never in seconds, so that every machine finds the same plan. A large line gets a fixed
/// number of years and trials, and so costs in proportion to its items. A small one, where single items matter more, gets more of both.
/// </summary>
internal sealed class Effort
{
    /// <summary>A compass search has settled by then.</summary>
    public const int MostTrialsOfMove = 16;

    /// <summary>A run takes about as long to simulate as this many days of one item.</summary>
    private const double WorkOfRun = 6;

    private const double WorkOfTrial = 60_000, WorkOfSearch = 6e6, WorkOfEstimate = 5e5;

    /// <summary>A line without history is planned once in a backtest, and has no error of forecast to hide a rough search behind.</summary>
    private const double FactorForModels = 6;

    private const int MostEstimateYears = 1024, MostCertainYears = 16;

    /// <summary>A rhythm is sought with this many trials for each pair of items, and within this much work.</summary>
    private const double RhythmTrialsOfPair = 160, WorkOfRhythms = 1.2e8;

    /// <summary>A year of several hundred items. Their own surprises average out, so such a line needs fewer years.</summary>
    private const double WorkOfHugeYear = 250_000;

    private static readonly (int Search, int Estimate) LeastYears = (5, 16), HugeLineYears = (3, 10);

    public Effort(LineModel model, Cycles cycles)
    {
        var runsPerDay = cycles.Days.Select((days, item) => model.Items[item].Mean > 0 ? 1 / days : 0).Sum();
        var workOfYear = LineModel.YearDays * (model.Items.Length + WorkOfRun * (1 + runsPerDay));
        var factor = model.IsModelled ? FactorForModels : 1;
        var mostYears = !model.IsCertain ? MostEstimateYears : model.Repeats ? MostCertainYears : Futures.PlaysOfCertain(model);
        var (leastYears, leastEstimateYears) = workOfYear > WorkOfHugeYear ? HugeLineYears : LeastYears;
        SearchYears = (int)Math.Min(Math.Max(factor * WorkOfTrial / workOfYear, leastYears), mostYears);
        EstimateYears = (int)Math.Min(Math.Max(factor * factor * WorkOfEstimate / workOfYear, leastEstimateYears), mostYears);
        Trials = (int)(factor * WorkOfSearch / (SearchYears * workOfYear));
        var affordable = WorkOfRhythms / (workOfYear * Futures.PlaysOfCertain(model));
        RhythmTrials = (int)Math.Min(RhythmTrialsOfPair * model.Items.Length * model.Items.Length, affordable);
    }

    public int SearchYears { get; }

    public int EstimateYears { get; }

    public int RhythmTrials { get; }

    /// <summary>As many as the search can afford. It takes the few that the whole line needs in any case.</summary>
    public int Trials { get; }
}
