namespace BacklogPS.Planning.Simulation;

/// <summary>What the shift is told about one item in one period.</summary>
/// <param name="ReorderPoint">The item is due at or below it.</param>
/// <param name="HedgingPoint">A run goes up to it.</param>
/// <param name="UrgentBelow">The surplus at which urgency is 0. What is above it is made only in hours that nothing urgent needs.</param>
/// <param name="UrgencyPerUnit">What each unit less adds to urgency. An item with none is never made.</param>
/// <param name="LongRun">The quantity after which a run gives way to a more urgent item.</param>
/// <param name="RunsOutAt">The surplus, 0 or less, at which the item counts as having run out.</param>
internal readonly record struct ItemLevels(
    double ReorderPoint, double HedgingPoint, double UrgentBelow, double UrgencyPerUnit, double LongRun, double RunsOutAt)
{
    /// <summary>
    /// A bought item's levels are for the shelf, as a delivery arrives. These instead count stock on hand and on order, as a min-max rule
    /// does.
    /// </summary>
    public bool CountsOnOrder { get; init; }

    public bool IsMade => UrgencyPerUnit > 0;

    /// <summary>The urgency of the item once it has run out.</summary>
    public double Priority => UrgencyAt(RunsOutAt);

    /// <summary>For an item that has its resource to itself, and is made whenever it is below its level.</summary>
    public static ItemLevels Single(double level) => new(level, level, 1, 1, double.PositiveInfinity, 0);

    public double UrgencyAt(double surplus) => (UrgentBelow - surplus) * UrgencyPerUnit;

    /// <summary>Both levels higher by a quantity, which is as urgent as the rest or is left to spare hours.</summary>
    public ItemLevels Raised(double extra, bool isUrgent) => IsMade && extra > 0
        ? this with { ReorderPoint = ReorderPoint + extra, HedgingPoint = HedgingPoint + extra, UrgentBelow = UrgentBelow + (isUrgent ? extra : 0) }
        : this;

    public ItemLevels Less(double quantity) => this with { ReorderPoint = ReorderPoint - quantity, HedgingPoint = HedgingPoint - quantity };

    /// <summary>A min-max rule with this level, whose orders are as large as these levels' are.</summary>
    public ItemLevels AsMinMax(double level) =>
        Single(level) with { ReorderPoint = Math.Max(level - HedgingPoint + ReorderPoint, level / 2), CountsOnOrder = true };

    /// <summary>Both levels as given. The item is as urgent as before once it has run out, and a long run is as many lots.</summary>
    public ItemLevels MovedTo(double reorderPoint, double level)
    {
        var stretch = reorderPoint > RunsOutAt && ReorderPoint > RunsOutAt ? (reorderPoint - RunsOutAt) / (ReorderPoint - RunsOutAt) : 1;
        return this with
        {
            ReorderPoint = reorderPoint,
            HedgingPoint = level,
            UrgentBelow = RunsOutAt + stretch * (UrgentBelow - RunsOutAt),
            UrgencyPerUnit = UrgencyPerUnit / stretch,
            LongRun = level > reorderPoint && HedgingPoint > ReorderPoint ? LongRun * (level - reorderPoint) / (HedgingPoint - ReorderPoint) : LongRun,
        };
    }

    /// <summary>The run and the reserve below it grow or shrink alike, but a whole batch keeps its room for as long as it can.</summary>
    public ItemLevels ScaledTo(double level, double? batchSize)
    {
        if (level == HedgingPoint)
        {
            return this;
        }

        if (!IsMade)
        {
            // There is no rule to scale, so the run is taken to be half of the level.
            return new ItemLevels(level / 2, level, level / 2, 2 / level, LongRun: level, RunsOutAt: 0);
        }

        var scale = HedgingPoint > RunsOutAt ? (level - RunsOutAt) / (HedgingPoint - RunsOutAt) : 1;
        var reorderPoint = level - scale * (HedgingPoint - ReorderPoint);
        return MovedTo(level - batchSize < reorderPoint ? Math.Max(level - batchSize!.Value, (reorderPoint + RunsOutAt) / 2) : reorderPoint, level);
    }
}

/// <summary>The levels of a work centre's items in every period. Each period is worked out when it is first asked for.</summary>
/// <param name="centre">Beyond its last period, that period's levels go on.</param>
/// <param name="isSteady">Whether all periods have the first one's levels.</param>
/// <param name="levelsOf">By period and item.</param>
internal sealed class StockPolicy(WorkCentre centre, bool isSteady, Func<int, int, ItemLevels> levelsOf)
{
    private readonly ItemLevels[]?[] _periods = new ItemLevels[]?[isSteady ? 1 : centre.Frame.Periods];

    public bool IsSteady => _periods.Length == 1;

    /// <summary>Whether these are the levels that the planner holds today, whatever the date and the state of demand.</summary>
    public bool IsCurrent { get; private init; }

    /// <summary>One level by period, for a dedicated resource.</summary>
    public static StockPolicy Of(WorkCentre centre, params double[] levels) =>
        new(centre, levels.Length == 1, (period, _) => ItemLevels.Single(levels[period]));

    public ItemLevels[] In(int period)
    {
        period = Math.Min(period, _periods.Length - 1);
        return _periods[period] ??= WorkOut(period);
    }

    /// <summary>An item's hedging points in the first periods.</summary>
    public double[] HedgingPoints(int item, int periods) => [.. Enumerable.Range(0, periods).Select(period => In(period)[item].HedgingPoint)];

    /// <summary>The policy with each item's levels changed, as a function of the period, the item and the present ones.</summary>
    public StockPolicy With(Func<int, int, ItemLevels, ItemLevels> change, bool staysSteady = true) =>
        new(centre, IsSteady && staysSteady, (period, item) => change(period, item, In(period)[item]));

    /// <summary>The same, where only the hedging point is given and the rest is scaled to it.</summary>
    public StockPolicy AtLevels(Func<int, int, double, double> level, bool staysSteady = true) => With(
        (period, item, own) => own.ScaledTo(level(period, item, own.HedgingPoint), centre.Items[item].BatchSize), staysSteady);

    /// <summary>Items that have no level today keep this policy's.</summary>
    public StockPolicy AtCurrentLevels(IReadOnlyList<double?> levels) => new(
        centre, IsSteady, (period, item) => levels[item] is { } level ? AtCurrent(In(period)[item], item, level) : In(period)[item])
    {
        IsCurrent = true,
    };

    /// <summary>
    /// An item's levels as a planner sees them. A bought item's count stock on hand and on order, for an order placed in the period.
    /// </summary>
    public ItemLevels Shown(int period, int item)
    {
        var day = centre.Bought is null ? 0 : centre.FirstDayOf(period);
        return centre.Bought is { } bought && !In(period)[item].CountsOnOrder && BuyingRule.LevelsByDay(centre, this)(day) is var shelf
            ? shelf with
            {
                ReorderPoint = bought.Position(shelf.ReorderPoint, day),
                HedgingPoint = bought.Position(shelf.HedgingPoint, day),
            }
            : In(period)[item];
    }

    /// <summary>The part of an item's level that is in stock, and not on its way.</summary>
    public double Stocked(int period, int item) => In(period)[item] is { CountsOnOrder: true } levels
        ? Math.Max(levels.HedgingPoint - centre.Bought!.InTransit(centre.FirstDayOf(period)), 0)
        : In(period)[item].HedgingPoint;

    private ItemLevels AtCurrent(ItemLevels own, int item, double level) =>
        centre.Bought is null ? own.ScaledTo(level, centre.Items[item].BatchSize) : own.AsMinMax(level);

    private ItemLevels[] WorkOut(int period)
    {
        var levels = new ItemLevels[centre.Items.Length];
        for (var item = 0; item < levels.Length; item++)
        {
            levels[item] = levelsOf(period, item);
        }

        return levels;
    }
}
