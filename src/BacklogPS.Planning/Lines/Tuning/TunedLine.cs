using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>A line's rules, and what they are expected to earn.</summary>
internal sealed class TunedLine
{
    /// <summary>
    /// A backtest asks again and again for the plan of a line whose demand is constant or a given model, and the answer is always the same.
    /// It is remembered for as long as its line lives. That saves time, and changes no result.
    /// </summary>
    private static readonly ConditionalWeakTable<Resource, List<TunedLine>> Remembered = new();

    private readonly Judge _judge;
    private Trial? _estimate;

    private TunedLine(Judge judge, WorkMonitor monitor) => (_judge, Rules) = (judge, Tuner.Tune(judge, monitor));

    public Rules Rules { get; }

    public static TunedLine Of(Resource line, Judge judge, WorkMonitor monitor)
    {
        var model = judge.Model;
        if (!model.IsModelled)
        {
            return new TunedLine(judge, monitor);
        }

        var known = Remembered.GetOrCreateValue(line);
        lock (known)
        {
            if (known.Find(one => AreAlike(one._judge.Model, model)) is not { } tuned)
            {
                known.Add(tuned = new TunedLine(judge, monitor));
            }

            return tuned;
        }
    }

    public Trial Estimate(WorkMonitor monitor) => _estimate ??= _judge.UnseenYears().Try(Rules.For(_judge.Model), monitor);

    /// <summary>Months differ in length, so only days and weeks are alike from one start to the next.</summary>
    private static bool AreAlike(LineModel one, LineModel other)
    {
        static (PlanItem, double) Essence(LineItem item) => (item.Item with { History = null, OnHand = null }, item.Mean);

        var (first, second) = (one.Frame, other.Frame);
        var worksEveryDay = first.Calendar.WorkingDays.Count == TimeSpans.Week;
        var hasSameWeeks = first.Calendar == second.Calendar && (worksEveryDay || first.Start.DayOfWeek == second.Start.DayOfWeek);
        var hasSamePeriods = first.Period == second.Period && first.Period != DemandPeriod.Month;
        var hasSameItems = one.StartsFull == other.StartsFull && one.Items.Select(Essence).SequenceEqual(other.Items.Select(Essence));
        return hasSameWeeks && hasSamePeriods && hasSameItems;
    }
}
