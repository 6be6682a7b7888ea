using System.Collections.Concurrent;
using BacklogPS.Planning.Lines.Floor;

namespace BacklogPS.Planning.Lines;

/// <summary>Every item's instruction in every period. Each period is worked out when it is first asked for.</summary>
internal sealed class LinePolicy(LineModel model, bool isSteady, Func<int, Instruction[]> instruct)
{
    private readonly ConcurrentDictionary<int, Instruction[]> _periods = [];

    public bool IsSteady { get; } = isSteady;

    public Instruction[] In(int period) => _periods.GetOrAdd(IsSteady ? 0 : period, instruct);

    /// <summary>The same policy at other hedging points, which are a function of the item, the period and the present one.</summary>
    public LinePolicy AtLevels(Func<int, int, double, double> level, bool staysSteady = true) => new(
        model,
        IsSteady && staysSteady,
        period => [.. In(period).Select((told, item) => Moved(told, level(item, period, told.HedgingPoint), model.Items[item]))]);

    /// <summary>The run and the reserve below it grow or shrink alike, but a whole batch keeps its room for as long as it can.</summary>
    public static Instruction Moved(Instruction told, double level, LineItem item)
    {
        if (level == told.HedgingPoint)
        {
            return told;
        }

        if (told.UrgencyPerUnit == 0)
        {
            // The plan does not make this item, so there is no rule to move.
            return new Instruction(level / 2, level, level / 2, 2 / level, LongRun: level, Bottom: 0);
        }

        var (gap, bottom) = (told.HedgingPoint - told.ReorderPoint, told.Bottom);
        var scale = told.HedgingPoint > bottom ? (level - bottom) / (told.HedgingPoint - bottom) : 1;
        var reorderPoint = level - scale * gap;
        if (level - item.BatchSize < reorderPoint)
        {
            reorderPoint = Math.Max(level - item.BatchSize!.Value, (reorderPoint + bottom) / 2);
        }

        var urgentBelow = reorderPoint > bottom ? reorderPoint : told.UrgentBelow;
        var longRun = scale > 0 ? scale * told.LongRun : told.LongRun;
        return new Instruction(reorderPoint, level, urgentBelow, told.Priority / (urgentBelow - bottom), longRun, bottom);
    }
}
