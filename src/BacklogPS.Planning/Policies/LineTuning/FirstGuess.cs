using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Simulation;
using MathNet.Numerics.Statistics;
using static BacklogPS.Planning.Policies.LineTuning.TuningSettings;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>A rule from textbook formulas, where the search starts, and the shapes along which it moves all items at once.</summary>
internal sealed class FirstGuess
{
    private readonly WorkCentre _centre;

    public FirstGuess(WorkCentre centre, bool keepsTargets = false)
    {
        (_centre, Cycles) = (centre, new EconomicCycles(centre, keepsTargets));
        var (items, cycles) = (centre.Items, Cycles.Days);
        var runDays = items.Select((item, index) => DaysOf(Cycles.Changeovers[index].Hours + item.Load * cycles[index])).ToArray();

        // An item that falls due finds a run in progress, and more likely a long one than a short one.
        var busyShares = runDays.Select((days, index) => Cycles.Served[index] ? days / cycles[index] : 0).ToArray();
        Wait = busyShares.Zip(runDays, (share, days) => share * days).Sum() / Math.Max(busyShares.Sum(), 1);
        double SafetyFactor(int item) => Math.Log(1 + items[item].LongestHold / Math.Max(cycles[item], RiskDays)) / 2;
        Safety = [.. Spreads(centre).Select((spread, item) => spread * SafetyFactor(item))];

        var worth = items.Select((item, index) => WorthOfRun(item, cycles[index], runDays[index])).ToArray();
        var usual = worth.Where(one => one > 0).DefaultIfEmpty(1).GeometricMean();
        Worth = Array.ConvertAll(worth, one => one > 0 ? one / usual : 1);

        var rules = items.Select(RuleOf).ToArray();
        var urgency = rules.Min(rule => rule.Priority);
        var leftOut = Enumerable.Range(0, items.Length).Where(item => !Cycles.Served[item]);
        foreach (var item in leftOut.OrderByDescending(item => items[item].Costs.Lost * items[item].UnitsPerHour))
        {
            urgency = Math.Max(urgency * LeftOverStep, LeastPrecedence);
            rules[item] = rules[item] with { Precedence = Cycles.Pays[item] ? urgency / rules[item].Priority : 0 };
        }

        Rule = new LineRule(rules, 1, UsualLongRun);
    }

    public EconomicCycles Cycles { get; }

    public LineRule Rule { get; }

    /// <summary>
    /// With constant demand that all fits, nothing stirs a line, so how it starts decides how it goes on. If today's stock is not given, it
    /// starts with every item at its level, as its orders do. Otherwise it is judged from several starts. Null for any other line.
    /// </summary>
    public int? RhythmPlays
    {
        get
        {
            var isUnstirred = _centre is { IsCertain: true, Repeats: true } && Cycles.AllFits && !Cycles.Served.Contains(false);
            var starts = _centre.Items.All(item => item.Item.OnHand is null) ? 1 : RhythmSettings.Starts;
            return isUnstirred ? starts : null;
        }
    }

    /// <summary>The days for which a due item usually waits for the line.</summary>
    public double Wait { get; }

    /// <summary>
    /// The days of demand that each item keeps against surprises. Its chance of running out in a cycle is then about what holding a unit
    /// through the cycle costs, over what losing one does.
    /// </summary>
    public double[] Safety { get; }

    /// <summary>What an hour of each item's run protects, as a multiple of the usual.</summary>
    public double[] Worth { get; }

    /// <summary>By item, the standard deviation of its surprises while it waits, in days of its mean demand.</summary>
    private static IEnumerable<double> Spreads(WorkCentre centre)
    {
        var (expected, years) = (centre.Expected(centre.Year), centre.Draw(centre.Year, new Sample(0, LeastTrialYears, Caution.None)));
        return centre.Items.Select((item, index) =>
        {
            var surprises =
                from year in years
                from spell in Enumerable.Range(0, centre.Year.Length / RiskDays)
                select Enumerable.Range(spell * RiskDays, RiskDays).Sum(day => year.Demand[index][day] - expected.Demand[index][day]);
            return item.Mean > 0 ? surprises.RootMeanSquare() / item.Mean : 0;
        });
    }

    /// <summary>What a run is worth, over the time that it takes with its changeover.</summary>
    private static double WorthOfRun(ItemModel item, double cycle, double runDays)
    {
        var perUnit = item.RoundedCosts.Lost * item.Curve.FinalFraction + item.RoundedCosts.Backlog * cycle;
        return runDays > 0 ? perUnit * item.Mean * cycle / runDays : 0;
    }

    private double DaysOf(double hours) => _centre.Hours > 0 ? hours / _centre.Hours : 0;

    private ItemRule RuleOf(ItemModel item, int index)
    {
        var (cycle, reserve) = (Cycles.Days[index], Wait + Safety[index] + DaysOf(Cycles.Changeovers[index].Hours));

        // Where customers would wait for longer than is any use, or waiting has a cost, the item counts as out before they leave.
        var (holding, waiting) = (item.RoundedCosts.Holding, item.RoundedCosts.Backlog);
        var useful = 2 * (cycle + reserve) * (waiting > 0 ? holding / (holding + waiting) : 1);
        double DaysUntilLeaving(double share) => item.Mean > 0 ? Math.Min(item.BacklogWhereLeaving(share) / item.Mean, useful) : 0;
        var patience = DaysUntilLeaving(0.5);
        var lot = Cycles.ChangesOver(index) ? cycle * Cycles.NetShare(index) : 0;
        return new ItemRule(patience, reserve + patience - DaysUntilLeaving(FirstToLeave), lot, Worth[index]).Shifted(0);
    }
}
