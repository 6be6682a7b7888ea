using BacklogPS.Fitting;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Baselines;

/// <summary>The trend or shift of a whole history, apart from its calendar.</summary>
internal static class BaselineChange
{
    public static LevelChange? Find(SalesSeries series, double[] exposure, PlanFrame frame)
    {
        // The calendar's share is taken off, since dividing by it would blow up the noise of quiet periods.
        var around = RunningSums.RatioAround(series.Sales, exposure, frame.YearPeriods);
        var known = series.KnownPlaces();
        var change = Unsteadiness.Find(Array.ConvertAll(known, index => series.Sales[index] - around[index] * (exposure[index] - 1)));
        return change is null ? null : change with { Split = known[change.Split] };
    }

    /// <summary>An abrupt step is dated better than the whole history's change, and overrules it unless that is a later shift.</summary>
    public static LevelChange? Latest(LevelChange? overall, LevelChange? step)
    {
        if (step is null || overall is not { IsTrend: false } || overall.Split <= step.Split)
        {
            return step ?? overall;
        }

        var isAnother = Math.Abs(overall.Last - step.Last) > (StepSettings.Material - 1) * step.Last;
        return isAnother ? overall : step;
    }
}
