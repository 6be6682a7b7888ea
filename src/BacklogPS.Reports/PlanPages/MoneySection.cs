using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>Where the gain and the stock are, and how full the limits are.</summary>
internal sealed class MoneySection(PlanReport report)
{
    private const int MostBars = 10;

    /// <summary>Two bars for each item take more room.</summary>
    private const int MostPairs = 7;

    private bool KnowsToday => report.Plan.GainPerYear is not null;

    public Markup ToMarkup()
    {
        var limits = new Findings(report).Limits().Select(Limit);

        // One item's bar would be compared with nothing.
        Markup[] parts = report.Items.Count > 1 ? [Gain(), Stock(), .. limits] : [.. limits];
        var heading = KnowsToday ? "Where the gain and the stock are" : "Where the profit and the stock are";
        return parts.Length == 0 ? Markup.Empty : Html.Section(heading, Html.Abreast(parts));
    }

    private Markup Gain()
    {
        double Amount(ItemReport item) => KnowsToday ? item.Row.GainPerYear ?? 0 : item.ProfitPerYear;
        string Text(double amount) => KnowsToday ? report.Gain(amount) : report.Money(amount);
        Bar BarOf(double amount) => new(amount < 0 ? Role.Lost : Role.Level, amount, Text(amount));

        var others = report.Ranked.Skip(MostBars).ToList();
        return Html.Part(
            KnowsToday ? "Gain per year" : "Profit per year",
            Bars.Of([.. report.Ranked.Take(MostBars).Select(item => ((object)PlanPage.Link(item), new[] { BarOf(Amount(item)) }))]),
            Others(others.Count, Text(others.Sum(Amount))));
    }

    private Markup Stock()
    {
        var isInMoney = report.Plan.StockValue is not null;
        double Proposed(ItemReport item) => isInMoney ? item.Row.StockValue ?? 0 : item.Row.HedgingPoint;
        double? Today(ItemReport item) => isInMoney ? item.Row.CurrentStockValue : item.Row.CurrentLevel;
        Bar[] BarsOf(ItemReport item)
        {
            Bar BarOf(Role role, double amount) => new(role, amount, isInMoney ? report.Money(amount) : item.Units(amount));
            var proposed = BarOf(Role.Level, Proposed(item));
            return Today(item) is { } today ? [BarOf(Role.Today, today), proposed] : [proposed];
        }

        var largest = report.Items.OrderByDescending(item => Math.Max(Proposed(item), Today(item) ?? 0)).ToList();
        var shown = KnowsToday ? MostPairs : MostBars;
        var others = largest.Skip(shown).ToList();
        return Html.Part(
            isInMoney ? "Stock value of the levels" : "Levels, in units",
            KnowsToday ? Bars.Legend((Role.Today, "Today"), (Role.Level, "Proposed")) : Markup.Empty,
            Bars.Of([.. largest.Take(shown).Select(item => ((object)PlanPage.Link(item), BarsOf(item)))]),
            Others(others.Count, Brief(others.Sum(Proposed)) + (KnowsToday ? " proposed" : "")));
    }

    private static Markup Others(int count, string total) =>
        count == 0 ? Markup.Empty : Html.Note($"{Count(count, "other item")}: {total}");

    private static Markup Limit(LimitUse limit) => Html.Part(
        $"The limit on {limit.Name.ToLowerInvariant()}",
        Bars.Of(
        [
            ("Limit", [new Bar(Role.Sales, limit.Limit, Brief(limit.Limit))]),
            ("Used at the fullest", [new Bar(limit.IsExceeded ? Role.Lost : Role.Level, limit.Used, Brief(limit.Used))]),
        ]),
        Html.Paragraph($"{limit.Verdict}"));
}
