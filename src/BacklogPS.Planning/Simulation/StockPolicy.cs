using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Simulation;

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
    public double[] HedgingPoints(int item, int periods) =>
        [.. Enumerable.Range(0, periods).Select(period => In(period)[item].HedgingPoint)];

    /// <summary>The policy with each item's levels changed, as a function of the period, the item and the present ones.</summary>
    public StockPolicy With(Func<int, int, ItemLevels, ItemLevels> change, bool staysSteady = true) =>
        new(centre, IsSteady && staysSteady, (period, item) => change(period, item, In(period)[item]));

    /// <summary>The same, where only the hedging point is given and the rest is scaled to it.</summary>
    public StockPolicy AtLevels(Func<int, int, double, double> level, bool staysSteady = true) => With(
        (period, item, own) => own.ScaledTo(level(period, item, own.HedgingPoint), centre.Items[item].BatchSize), staysSteady);

    public StockPolicy Scaled(double share) => AtLevels((_, _, level) => share * level);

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

    [MethodImpl(Hot.Loop)]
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
