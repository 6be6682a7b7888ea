using System.Runtime.CompilerServices;
using BacklogPS.Model;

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
    public ItemLevels Raised(double extra, bool isUrgent) =>
        IsMade && extra > 0 ? Less(-extra) with { UrgentBelow = UrgentBelow + (isUrgent ? extra : 0) } : this;

    public ItemLevels Less(double quantity) => this with { ReorderPoint = ReorderPoint - quantity, HedgingPoint = HedgingPoint - quantity };

    /// <summary>A min-max rule with this level, whose orders are as large as these levels' are.</summary>
    public ItemLevels AsMinMax(double level) =>
        Single(level) with { ReorderPoint = Math.Max(level - HedgingPoint + ReorderPoint, level / 2), CountsOnOrder = true };

    /// <summary>Both levels as given. The item is as urgent as before once it has run out, and a long run is as many lots.</summary>
    [MethodImpl(Hot.Loop)]
    public ItemLevels MovedTo(double reorderPoint, double level)
    {
        var stretch = reorderPoint > RunsOutAt && ReorderPoint > RunsOutAt ? (reorderPoint - RunsOutAt) / (ReorderPoint - RunsOutAt) : 1;
        var hasLots = level > reorderPoint && HedgingPoint > ReorderPoint;
        return this with
        {
            ReorderPoint = reorderPoint,
            HedgingPoint = level,
            UrgentBelow = RunsOutAt + stretch * (UrgentBelow - RunsOutAt),
            UrgencyPerUnit = UrgencyPerUnit / stretch,
            LongRun = hasLots ? LongRun * (level - reorderPoint) / (HedgingPoint - ReorderPoint) : LongRun,
        };
    }

    /// <summary>The run and the reserve below it grow or shrink alike, but a whole batch keeps its room for as long as it can.</summary>
    [MethodImpl(Hot.Loop)]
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
        if (batchSize is { } batch && level - batch < reorderPoint)
        {
            reorderPoint = Math.Max(level - batch, (reorderPoint + RunsOutAt) / 2);
        }

        return MovedTo(reorderPoint, level);
    }
}
