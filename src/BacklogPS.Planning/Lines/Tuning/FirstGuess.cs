using BacklogPS.Planning.Lines.Floor;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>Rules from textbook formulas, where the search starts, and the shapes along which it moves all items at once.</summary>
internal sealed class FirstGuess
{
    /// <summary>A due item waits about this many days or fewer, so its reserve is for the surprises of so long.</summary>
    private const int RiskDays = 3;

    /// <summary>Each item that gets only left-over hours is this much less urgent than the one that earns next most in an hour.</summary>
    private const double LeftOverStep = 0.1, LeastPriority = 1e-12;

    /// <summary>The reserve is counted from the backlog at which this share of customers leaves.</summary>
    private const double FirstToLeave = 0.01;

    private const double UsualLongRun = 3;

    private readonly LineModel _model;

    public FirstGuess(LineModel model, Cycles cycles, Futures futures)
    {
        (_model, Cycles) = (model, cycles);
        var items = model.Items;
        var runDays = items.Select((item, index) => DaysOf(item.ChangeoverHours + item.Load * cycles.Days[index])).ToArray();

        // An item that falls due finds a run in progress, and more likely a long one than a short one.
        var busyShares = runDays.Select((days, index) => cycles.Served[index] ? days / cycles.Days[index] : 0).ToArray();
        Wait = busyShares.Zip(runDays, (share, days) => share * days).Sum() / Math.Max(busyShares.Sum(), 1);
        Safety = [.. items.Select((item, index) => SafetyOf(item, cycles.Days[index], futures.Spread(index, RiskDays)))];

        var worth = items.Select((item, index) => WorthOfRun(item, cycles.Days[index], runDays[index])).ToArray();
        var usual = worth.Where(one => one > 0).DefaultIfEmpty(1).GeometricMean();
        Worth = Array.ConvertAll(worth, one => one > 0 ? one / usual : 1);
        var rules = items.Select(RuleOf).ToArray();
        var leftOut = Enumerable.Range(0, items.Length).Where(item => !cycles.Served[item]);
        var priority = rules.Min(rule => rule.Priority);
        foreach (var item in leftOut.OrderByDescending(item => items[item].Stake * items[item].UnitsPerHour))
        {
            priority = Math.Max(priority * LeftOverStep, LeastPriority);
            rules[item] = rules[item] with { Priority = cycles.Pays[item] ? priority : 0 };
        }

        Rules = new Rules(rules, 1, UsualLongRun);
    }

    public Cycles Cycles { get; }

    public Rules Rules { get; }

    /// <summary>The days for which a due item usually waits for the line.</summary>
    public double Wait { get; }

    /// <summary>The days of demand that each item keeps against surprises.</summary>
    public double[] Safety { get; }

    /// <summary>What an hour of each item's run protects, as a multiple of the usual.</summary>
    public double[] Worth { get; }

    /// <summary>
    /// The chance of running out in a cycle should be about what holding a unit through it costs, over what losing one does.
    /// </summary>
    private static double SafetyOf(LineItem item, double cycle, double spread) =>
        spread * Math.Log(1 + item.LongestHold / Math.Max(cycle, RiskDays)) / 2;

    /// <summary>What a run is worth, over the time that it takes with its changeover.</summary>
    private static double WorthOfRun(LineItem item, double cycle, double runDays)
    {
        var perUnit = item.Stake * item.Curve.FinalFraction + item.Item.BacklogCost * cycle;
        return runDays > 0 ? perUnit * item.Mean * cycle / runDays : 0;
    }

    private double DaysOf(double hours) => _model.Hours > 0 ? hours / _model.Hours : 0;

    private ItemRule RuleOf(LineItem item, int index)
    {
        var (cycle, changesOver) = (Cycles.Days[index], Cycles.ChangesOver(item));
        var reserve = Wait + Safety[index] + (changesOver ? DaysOf(item.ChangeoverHours) : 0);

        // Where customers would wait for longer than is any use, or waiting has a cost, the item counts as out before they leave.
        var (holding, waiting) = (item.Item.HoldingCost, item.Item.BacklogCost);
        var useful = 2 * (cycle + reserve) * (waiting > 0 ? holding / (holding + waiting) : 1);
        double DaysUntilLeaving(double share) =>
            item.Mean > 0 ? Math.Min(Customers.BacklogWhereLeaving(item.Curve, share) / item.Mean, useful) : 0;

        var patience = DaysUntilLeaving(0.5);
        var lot = changesOver ? cycle * Cycles.NetShare(item) : 0;
        return new ItemRule(patience, reserve + patience - DaysUntilLeaving(FirstToLeave), lot, Math.Sqrt(Worth[index])).Shifted(0);
    }
}
