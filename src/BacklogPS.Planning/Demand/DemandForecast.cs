using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand;

/// <summary>What demand an item can expect, and how far it may stray. Periods are those of the <see cref="PlanFrame"/>.</summary>
internal sealed record DemandForecast(PlanItem Item, PlanFrame Frame)
{
    /// <summary>Longer than any real shelf life. One of 99999 days, which only means that an item keeps, is not walked through.</summary>
    private const int YearsAddedUp = 5;

    /// <summary>The quantity expected in a period, however far ahead. In the past it is the pattern as fitted.</summary>
    public required Func<int, double> Expected { get; init; }

    /// <summary>The quantities between which a period's demand falls four times in five.</summary>
    public required Func<int, (double Low, double High)> Band { get; init; }

    /// <summary>The share of a period's expectation that carries no noise: what the user's forecast adds to the item's own.</summary>
    public Func<int, double> FirmShare { get; init; } = _ => 0;

    /// <summary>Demand per day as a steady model, for the exact solver. Null if it follows a calendar.</summary>
    public DemandModel? Steady { get; init; }

    /// <summary>
    /// For the latest periods of the history, oldest first: demand divided by what was expected of it beforehand, with a mean of 1.
    /// All items' lists end with the same period, so drawing the same places from the end keeps peaks together. Empty with no history.
    /// </summary>
    public IReadOnlyList<double> Surprises { get; init; } = [];

    /// <summary>How many times larger than <see cref="Surprises"/> the errors must be taken, for a promise of service to hold.</summary>
    public double Optimism { get; init; } = 1;

    /// <summary>
    /// How far the coming year's level may be from the expected one, as the deviation of its logarithm. It holds for near periods too,
    /// since their stock was built on older forecasts. <see cref="Surprises"/> come on top of it.
    /// </summary>
    public double LevelDoubt { get; init; }

    /// <summary>
    /// How far a future period's demand may be off because its promotion's uplift was learnt, as the deviation of its logarithm. It is one
    /// doubt for each run of such periods, and 0 in all others.
    /// </summary>
    public Func<int, double> UpliftDoubt { get; init; } = _ => 0;

    /// <summary>Null for an item that goes into no other.</summary>
    public ParentsStake? Parents { get; init; }

    /// <summary>The share of a period's expectation that goes into other items, and is not sold.</summary>
    public Func<int, double> ParentsShare { get; init; } = _ => 0;

    /// <summary>For a bought item with a history, the size of its noise, with what it borrows from items like it.</summary>
    public DemandSpread? Spread { get; init; }

    /// <summary>Those that it allows for: the item's own, its predecessors', and those of all items.</summary>
    public IReadOnlyList<DemandEvent> Events { get; init; } = [];

    /// <summary>
    /// The history as it would have been without its events, with its predecessors' in it. It ends as the plan starts, and an unknown
    /// period has what was expected. It is empty where that is simply the item's own history.
    /// </summary>
    public IReadOnlyList<double> OrdinarySales { get; init; } = [];

    /// <summary>What a planner should know of how this forecast came about.</summary>
    public IReadOnlyList<StockPlanProblem> Problems { get; init; } = [];

    /// <summary>What looks like an accident in the history, and has no event.</summary>
    public IReadOnlyList<Disturbance> Disturbances { get; init; } = [];

    /// <summary>What was found, in a few words for a planner.</summary>
    public required string Description { get; init; }

    /// <summary>The first sale, if it came so late that the time before it was left out.</summary>
    public DateTime? LaunchedOn { get; init; }

    /// <summary>The last sale, if there has been none for so long that no more are expected.</summary>
    public DateTime? StoppedOn { get; init; }

    /// <summary>Demand per day over the coming year.</summary>
    public double MeanDemand => Steady?.MeanDemand ?? Within(0, Frame.YearPeriods * Frame.Days) / (Frame.YearPeriods * Frame.Days);

    /// <summary>A random outcome, when a share of what was expected is firm.</summary>
    public static double Firmed(double outcome, double expected, double firmShare) => outcome + firmShare * (expected - outcome);

    /// <summary>The same item if its level turns out one deviation higher. What is firm stays as it is.</summary>
    public DemandForecast Busier()
    {
        double Growth(int period) => Firmed(Math.Exp(LevelDoubt), 1, FirmShare(period));
        return this with
        {
            Expected = period => Expected(period) * Growth(period),
            FirmShare = period => FirmShare(period) / Growth(period),
            Steady = null,
            LevelDoubt = 0,
        };
    }

    /// <summary>
    /// The demand expected in some days from the start of a period. Far ahead, each year is taken to be like the one before.
    /// </summary>
    public double Within(int period, double days)
    {
        var year = Frame.YearPeriods * Frame.Days;
        if (days > YearsAddedUp * year)
        {
            var lastYear = Within(period + (YearsAddedUp - 1) * Frame.YearPeriods, year);
            return Within(period, YearsAddedUp * year) + lastYear * (days / year - YearsAddedUp);
        }

        var (total, left) = (0.0, days / Frame.Days);
        for (; left > 0; left--)
        {
            total += Math.Min(left, 1) * Expected(period++);
        }

        return total;
    }

    /// <summary>The highest level that the item's own maximum and its shelf life allow. It is infinite if it has neither.</summary>
    public double CeilingIn(int period)
    {
        var fresh = Item.ShelfLife is { } life ? Steady?.MeanDemand * life ?? Within(period, life) : double.PositiveInfinity;
        return Math.Min(fresh, Item.Goal.MaximumHedgingPoint ?? double.PositiveInfinity);
    }
}
