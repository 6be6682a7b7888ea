using BacklogPS.Planning.Model;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.Plans;

/// <summary>An item that fell short in a backtest: in what, and what its record shows of the cause.</summary>
internal sealed record Miss(ItemReport Item, string What, string Why);

/// <summary>Whether a backtest's plans kept their promises, in all and for each item.</summary>
internal sealed class Promises
{
    /// <summary>A promise is an average, so a record that is this close below it has nearly kept it: points of demand.</summary>
    private const double ServiceSlack = 0.02;

    /// <summary>The same for profit, as a share of it. A year's demand often strays this far from its forecast.</summary>
    private const double ProfitSlack = 0.05;

    /// <summary>Today's level meets the very same demand, so a smaller share counts. It is that of the band of good levels.</summary>
    private const double TodaySlack = 0.01;

    private readonly PlanReport _report;
    private readonly StockBacktest _backtest;
    private readonly Dictionary<string, Miss> _byName;

    public Promises(PlanReport report, StockBacktest backtest)
    {
        (_report, _backtest) = (report, backtest);
        var causes = new MissCauses(report, backtest);
        var tested = report.Items.Where(item => item.Tested is not null).OrderByDescending(item => Stake(item, item.Tested!));
        Misses = [.. tested.Select(item => MissOf(item, item.Tested!, causes)).OfType<Miss>()];
        _byName = Misses.ToDictionary(miss => miss.Item.Name);
    }

    public static string Rule =>
        $"An item has missed if the share that it delivered at once is below its target or over {Brief(100 * ServiceSlack)} points below "
        + $"the promise, or if it earned over {Brief(100 * ProfitSlack)}% less than promised or over {Brief(100 * TodaySlack)}% less "
        + "than today's level.";

    /// <summary>The one with the most money behind it first.</summary>
    public IReadOnlyList<Miss> Misses { get; }

    /// <summary>Half a sentence, with no figures.</summary>
    public string Headline => Judged() is [var worse, var better] && worse.Fate != better.Fate
        ? $"the promise of {worse.Of} was {worse.Fate}, and that of {better.Of} was {better.Fate}"
        : $"the promises of service and profit were {Judged()[0].Fate}";

    public string Verdict =>
        string.Join(" ", Judged().Select(promise => $"The promise of {promise.Of} was {promise.Fate}: {promise.Figures}."));

    public string Tally => Misses.Count == 0 ? "No item missed" : $"{Fixed(Misses.Count)} of {Count(_backtest.Items.Count, "item")} missed";

    public Miss? Of(ItemReport item) => _byName.TryGetValue(item.Name, out var miss) ? miss : null;

    private static double Shortfall(double value, double other) => (other - value) / Math.Max(Math.Abs(other), double.Epsilon);

    /// <summary>The profit that it fell short by, or the margin on the demand that was not served as promised, whichever is more.</summary>
    private static double Stake(ItemReport item, BacktestItem tested) => Math.Max(
        Math.Max(tested.PromisedProfit, tested.CurrentProfit ?? double.MinValue) - tested.Profit,
        (tested.PromisedDemandFillRate - tested.DemandFillRate) * tested.MeanDemand * item.Inputs.UnitProfit);

    /// <summary>Both promises, the one that fared worse first. A gap is in slacks, and is none if the figures show none.</summary>
    private (string Of, string Fate, string Figures)[] Judged()
    {
        static string Fate(double gap) => gap <= 0 ? "kept" : gap <= 1 ? "nearly kept" : "not kept";

        var (delivered, promised) = (Share(_backtest.DemandFillRate), Share(_backtest.PromisedDemandFillRate));
        var (earned, expected) = (_report.Money(_backtest.ProfitPerYear), _report.Money(_backtest.PromisedProfitPerYear));
        var serviceGap = delivered == promised ? 0 : (_backtest.PromisedDemandFillRate - _backtest.DemandFillRate) / ServiceSlack;
        var profitGap = earned == expected ? 0 : Shortfall(_backtest.ProfitPerYear, _backtest.PromisedProfitPerYear) / ProfitSlack;
        var service = ("service", Fate(serviceGap), $"{delivered} delivered at once, for {promised} promised");
        var profit = ("profit", Fate(profitGap), $"{earned} a year, for {expected} promised");
        return profitGap > Math.Max(serviceGap, 0) ? [profit, service] : [service, profit];
    }

    private Miss? MissOf(ItemReport item, BacktestItem tested, MissCauses causes)
    {
        string? Behind(double? other, double slack, string name)
        {
            var gap = TimeSpans.Year * ((other ?? tested.Profit) - tested.Profit);

            // A material has costs but no margin, so a share of its profit is no measure of a miss.
            var isBehind = item.IsSold && _report.Shows(gap) && Shortfall(tested.Profit, other!.Value) > slack;
            return isBehind ? $"Earned {_report.Money(gap)} a year less than {name}{Relative(gap, TimeSpans.Year * other!.Value)}." : null;
        }

        var (share, target) = (tested.DemandFillRate, item.Inputs.Goal.MinimumDemandFillRate ?? 0);
        var missesTarget = share < target && Share(share) != Share(target);
        var service = missesTarget ? $"Delivered {Share(share)} at once, for a target of {Share(target)}."
            : share < tested.PromisedDemandFillRate - ServiceSlack
                ? $"Delivered {Share(share)} at once, for {Share(tested.PromisedDemandFillRate)} promised."
                : null;
        var profit = Behind(tested.PromisedProfit, ProfitSlack, "promised");
        var today = Behind(tested.CurrentProfit, TodaySlack, "today's level");
        if ((service ?? profit ?? today) is null)
        {
            return null;
        }

        var lostToShortage = today is not null && tested.CurrentDemandFillRate > share;
        var why = Sentences(
            profit is null ? null : MissCauses.Overall(tested),
            service is not null || lostToShortage ? causes.WorstStretch(item, tested) : null,
            today is not null && tested.CurrentDemandFillRate is { } rival ? $"Today's level delivered {Share(rival)} at once." : null);
        return new Miss(item, Sentences(service, profit, today), why);
    }
}
