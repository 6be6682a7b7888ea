using System.Runtime.CompilerServices;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>A line's rules, and the years on which they are judged. The search never saw those years.</summary>
internal sealed class TunedLine
{
    /// <summary>
    /// A backtest asks again and again for the plan of a line whose demand is given as models, and the answer is always the same. The first
    /// is remembered for as long as its line lives. That saves time, and changes no result.
    /// </summary>
    private static readonly ConditionalWeakTable<ProductionLine, List<TunedLine>> Remembered = new();

    private readonly Effort _effort;
    private Trial? _estimate;

    private TunedLine(LineModel model, WorkMonitor monitor)
    {
        (Model, Cycles) = (model, Tuner.CyclesOf(model));
        _effort = new Effort(model, Cycles);
        var best = Tuner.Tune(model, Cycles, _effort, monitor);

        // Targets are met on the years that the plan reports, so that a planner never sees one missed by chance.
        var futures = new Lazy<Futures>(() => UnseenYears(model));
        Rules = Targets.Meet(model, best, rules => futures.Value.Try(rules.For(model), Cycles.HourPrice, monitor));
    }

    public LineModel Model { get; }

    public Cycles Cycles { get; }

    public Rules Rules { get; }

    public static TunedLine Of(LineModel model, WorkMonitor monitor)
    {
        if (!model.Repeats || model.Outlooks.Any(outlook => outlook.Item.Demand is null))
        {
            return new TunedLine(model, monitor);
        }

        var known = Remembered.GetOrCreateValue(model.Line);
        lock (known)
        {
            if (known.Find(one => AreAlike(one.Model, model)) is not { } tuned)
            {
                known.Add(tuned = new TunedLine(model, monitor));
            }

            return tuned;
        }
    }

    /// <summary>They are drawn anew each time, since a backtest keeps many plans and their years would fill memory.</summary>
    public Futures UnseenYears(LineModel model) => new(model, _effort.SearchYears, _effort.EstimateYears);

    /// <summary>Fewer years, for the many trials that compare levels.</summary>
    public Futures FewUnseenYears(LineModel model) => new(model, _effort.SearchYears, _effort.SearchYears);

    public Trial Estimate(WorkMonitor monitor) => _estimate ??= UnseenYears(Model).Try(Rules.For(Model), Cycles.HourPrice, monitor);

    private static bool AreAlike(LineModel one, LineModel other)
    {
        static PlanItem Essence(Forecasting.Outlook outlook) => outlook.Item with { History = null, OnHand = null };

        var (first, second) = (one.Frame, other.Frame);
        var worksEveryDay = first.Calendar.WorkingDays.Count == TimeSpans.Week;
        var hasSameWeeks = first.Calendar == second.Calendar && (worksEveryDay || first.Start.DayOfWeek == second.Start.DayOfWeek);
        var hasSamePeriods = first.Period == second.Period && first.Period != DemandPeriod.Month;
        return hasSameWeeks && hasSamePeriods && one.Outlooks.Select(Essence).SequenceEqual(other.Outlooks.Select(Essence));
    }
}
