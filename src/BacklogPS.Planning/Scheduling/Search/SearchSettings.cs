namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>
/// How runs are searched, by simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). A temperature is the loss that a move may
/// typically make and still be taken, as a share of what a run typically costs.
/// </summary>
internal static class SearchSettings
{
    public const long Seed = 1983;

    /// <summary>With a forecast, profit is flat near the best: five times the moves earn nothing more on real demand.</summary>
    public const double MovesPerRun = 400, HotForForecast = 0.2, Cold = 0.001;

    /// <summary>
    /// Where all is made to order, the sequence is everything and has many local optima, which takes more heat and more moves.
    /// </summary>
    public const double MovesPerOrder = 5000, HotForOrders = 0.8, ColdForOrders = 0.03;

    /// <summary>It is also searched afresh up to this often, within a number of moves that is larger because they are cheap.</summary>
    public const double MostPasses = 8, MostMovesForOrders = 2_400_000;

    /// <summary>A small line can afford to be searched well, and a large one must end within seconds.</summary>
    public const double LeastMoves = 20_000, MostMoves = 600_000;

    /// <summary>The steps in which it cools. The last two take only gains.</summary>
    public const int Stages = 40, GreedyStages = 2;

    /// <summary>
    /// A move that shifts more items than this is valued only now and then, so that its cost does not grow with the line.
    /// </summary>
    public const int ItemsPerMove = 8;

    /// <summary>
    /// A batch that takes more than this share of the hours searched may pass their end. Shorter ones leave little unused.
    /// </summary>
    public const double LongBatchShare = 0.1;

    /// <summary>Most moves stay within this many runs.</summary>
    public const int Reach = 8;

    /// <summary>
    /// In days that were planned before, each run that is added, changed or dropped must earn this share of a run's typical cost. Two
    /// searches of the same week differ by less.
    /// </summary>
    public const double ClearGain = 0.1;
}
