using System.Globalization;
using System.Management.Automation;
using BacklogPS.Hosting;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;

namespace BacklogPS;

/// <summary>The summaries that a plan and a backtest print. It is public only because the format views call it.</summary>
public static class PlanDisplay
{
    private const int LabelWidth = 22, ValueWidth = 14, LineWidth = 78;

    /// <summary>A copy from a file or a job has the same totals, and lists them.</summary>
    public static string Summary(PSObject result) => result.BaseObject switch
    {
        StockPlan plan => Summary(plan),
        StockBacktest backtest => Summary(backtest),
        _ => Display.Group(result, string.Join(" ", result.Properties.Where(one => one.Value is ValueType).Select(one => one.Name))),
    };

    private static string Summary(StockPlan plan)
    {
        var hasToday = plan.CurrentProfitPerYear is not null;
        string Compared(string label, string today, string proposed) => hasToday ? Row(label, today, proposed) : Row(label, proposed);

        var period = plan.Factory.Frame.PeriodName;
        var exact = plan.Items.Count(item => item.IsExact);
        string?[] lines =
        [
            $"Stock plan for {Count(plan.Items.Count, "item")} from {Wording.Date(plan.Start)}, by {period}",
            "",
            Compared("", "Today", "Proposed"),
            Compared("Profit per year", Whole(plan.CurrentProfitPerYear), Whole(plan.ProfitPerYear)),
            Compared("Delivered at once", Display.Percent(plan.CurrentDemandFillRate), Display.Percent(plan.DemandFillRate)),
            plan.StockValue is null ? null : Compared("Value of the levels", Whole(plan.CurrentStockValue), Whole(plan.StockValue)),
            plan.PeakStockValue > plan.StockValue ? Compared("  at their peak", "", Whole(plan.PeakStockValue)) : null,
            hasToday ? Compared("Gain per year", "", Whole(plan.GainPerYear)) : null,
            "",
            Worth("One more pallet or unit of space", plan.WorthOfExtraSpace),
            Worth("Another 100 in stock", 100 * plan.WorthOfExtraStockValue),
            exact == plan.Items.Count ? "The figures are exact for each item's demand model."
                : exact == 0 ? "The figures are estimates."
                : $"The figures are exact for the demand models of {Count(exact, "item")}, and otherwise estimates.",
            plan.Problems.Count == 0 ? "It has no problems." : $"It has {ProblemSummary.Of(plan.Problems)}.",
            $"Its parts are .Items, .Schedule, {OrderParts(plan)}{OptionalParts(plan)}, .Inputs and .Problems.",
        ];
        return Joined(lines);
    }

    private static string? Worth(string extra, double? perYear) => perYear switch
    {
        null => null,
        0 => $"{extra} would earn nothing, or too little to tell from chance.",
        _ => $"{extra} would earn {Display.Number(perYear.Value)} a year.",
    };

    /// <summary>A shop hears nothing of making, and a plant that buys nothing hears nothing of buying.</summary>
    private static string OrderParts(StockPlan plan) => plan.Items.Count(item => item.Details.Item.Operation.IsBought) switch
    {
        0 => ".Orders, .Lines",
        var bought => bought == plan.Items.Count ? ".Purchases" : ".Orders, .Purchases, .Lines",
    };

    private static string OptionalParts(StockPlan plan) =>
        (plan.Deliveries.Count > 0 ? ", .Deliveries" : "") + (plan.PreviousStart is null ? "" : ", .Changes");

    private static string Summary(StockBacktest backtest)
    {
        string? Rule(string label, double? profit, double? fillRate = null) =>
            profit is null ? null : Row(label, Whole(profit), Display.Percent(fillRate));

        var hasHindsight = backtest.Items.All(item => item.HindsightProfit is not null);
        string?[] lines =
        [
            $"Backtest of {Count(backtest.Items.Count, "item")} from {Wording.Date(backtest.From)} to {Wording.Date(backtest.To)}, "
                + $"with {Count(backtest.Plans, "plan")}",
            "",
            Row("", "Profit a year", "At once"),
            Rule("The plans promised", backtest.PromisedProfitPerYear, backtest.PromisedDemandFillRate),
            Rule("The plans delivered", backtest.ProfitPerYear, backtest.DemandFillRate),
            Rule("Today's levels", backtest.CurrentProfitPerYear),
            Rule("The textbook rule", backtest.TextbookProfitPerYear),
            hasHindsight ? Rule("Best fixed levels", backtest.HindsightProfitPerYear) : null,
            "",
            "Its parts are .Items, .Periods, .Runs, .Problems and .Plan.",
        ];
        return Joined(lines);
    }

    private static string Row(string label, params string[] values) =>
        label.PadRight(LabelWidth) + string.Concat(values.Select(value => value.PadLeft(ValueWidth)));

    private static string Whole(double? value) => value is { } number && Math.Abs(number) >= 100
        ? number.ToString("N0", CultureInfo.CurrentCulture)
        : Display.Number(value);

    private static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    private static string Joined(string?[] lines) =>
        string.Join(Environment.NewLine, lines.OfType<string>().SelectMany(line => Narrow.Lines(line, LineWidth)));
}
