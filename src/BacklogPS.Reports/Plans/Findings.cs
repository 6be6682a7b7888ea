using BacklogPS.Model;
using BacklogPS.Planning.Model;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.Plans;

/// <summary>What one way of setting levels earned in a backtest, per year, and for which items if not for all.</summary>
internal sealed record Rival(string Name, double Profit, string? Scope);

/// <summary>What both the workbook and the page say of the whole plan, so that they never disagree.</summary>
internal sealed class Findings(PlanReport report)
{
    private StockPlan Plan => report.Plan;

    public string Dateline
    {
        get
        {
            var start = Plan.Factory.HasDates ? "From" : "The sales have no dates, and are taken to end before";
            var lines = Plan.Lines.Count > 0 ? $" · {Count(Plan.Lines.Count, "line")}" : "";
            var unplanned = report.Unplanned.Count > 0 ? $" · {Numbers.Grouped(report.Unplanned.Count)} not planned" : "";
            var conditions = string.Concat(Conditions().Select(condition => $" · {condition}"));
            return $"{start} {Date(Plan.Start, "dddd d MMMM yyyy")} · {Count(Plan.Items.Count, "item")}{unplanned}{lines}{conditions}";
        }
    }

    public IEnumerable<LimitUse> Limits()
    {
        if (Plan.Factory.MaximumSpace is { } space)
        {
            yield return new("Space", "pallet or unit of space", space, Plan.PeakSpace ?? 0, Plan.WorthOfExtraSpace ?? 0);
        }

        if (Plan.Factory.MaximumStockValue is { } value)
        {
            yield return new("Stock value", "unit of money in stock", value, Plan.PeakStockValue ?? 0, Plan.WorthOfExtraStockValue ?? 0);
        }
    }

    /// <summary>What the backtest's plans are measured against, as far as it is known.</summary>
    public IEnumerable<Rival> Rivals()
    {
        if (report.Backtest is not { } backtest)
        {
            yield break;
        }

        (string Name, double? Total, Func<BacktestItem, double?> Profit)[] rivals =
        [
            ("Today's levels", backtest.CurrentProfitPerYear, item => item.CurrentProfit),
            ("Textbook safety stock", backtest.TextbookProfitPerYear, item => item.TextbookProfit),
            ("Best fixed levels in hindsight", backtest.HindsightProfitPerYear, item => item.HindsightProfit),
        ];
        foreach (var (name, total, profit) in rivals.Where(rival => rival.Total is not null))
        {
            var known = backtest.Items.Count(item => profit(item) is not null);
            var scope = $"for {Numbers.Grouped(known)} of {Count(backtest.Items.Count, "item")}; the others as planned";
            yield return new Rival(name, total!.Value, known < backtest.Items.Count ? scope : null);
        }
    }

    public static string Method(StockBacktest backtest) =>
        $"From {Date(backtest.From)} to {Date(backtest.To)} the plan was made {Count(backtest.Plans, "time")}, each time from earlier "
        + "sales alone, and then met the demand that really came.";

    /// <summary>Which figures are exact and which are estimates, and what they all rest on.</summary>
    public IEnumerable<string> Caveats()
    {
        var exact = Plan.Items.Count(item => item.IsExact);
        var simulated = Plan.Items.Count(item => !item.IsExact && item.Line is not null);
        var bought = report.Items.Count(item => item is { IsBought: true, Row.IsExact: false });
        if (exact > 0)
        {
            yield return $"Exact for the model: {Count(exact, "item")} in steady demand, each on its own machine. "
                + "The model of demand is itself only as good as the sales or the figures that it was given.";
        }

        if (Plan.Items.Count - exact - simulated - bought is > 0 and var gridded)
        {
            yield return $"Estimates: {Count(gridded, "item")} whose demand or capacity follows a calendar. "
                + "The levels are worked out from a forecast, and the figures simulated.";
        }

        if (simulated > 0)
        {
            yield return $"Estimates: {Count(simulated, "item")} on shared lines, whose figures come from a simulation.";
        }

        if (bought > 0)
        {
            yield return $"Estimates: {Count(bought, "bought item")}, whose figures come from a simulation. "
                + "The level of such an item counts what is on order as well as what is on hand.";
        }

        if (report.Items.Count(item => !item.IsSold) is > 0 and var materials)
        {
            yield return $"Not sold: {Count(materials, "material")}. The margin counts with the products, so a material's own profit is "
                + "negative: it is what its stock, its orders and its shortages cost.";
        }

        var unprinted = Plan.Factory.Lines.Count(line => line.ReplanEveryDays is null && Plan.Lines.Any(row => row.Line == line.Name));
        if (unprinted > 0 && Plan.Factory.ReplanEveryDays is null)
        {
            yield return $"The year's figures take {Count(unprinted, "line")} to react to stock hour by hour. "
                + "If the shifts follow the printed runs until the next plan, give -ReplanEvery.";
        }

        // Peaks come together, so the errors may too, and only their sum is a safe bound.
        var halfWidth = Plan.Lines.Sum(line => line.ProfitHalfWidth) + Plan.Items.Sum(item => item.Line is null ? item.ProfitHalfWidth : 0);
        if (Precision(halfWidth) is { } precision)
        {
            yield return $"A ± is the 95% interval of a simulated profit: for all items together, at most {precision} a year. "
                + "It does not cover errors of the forecast, which a backtest shows.";
        }

        if (Plan.Items.Count(item => item.CurrentLevel is null) is > 0 and var unknown && Plan.GainPerYear is not null)
        {
            yield return $"Today's level is not known for {Count(unknown, "item")}, so no gain is counted there.";
        }

        if (Plan.Items.Count(item => item.StockValue is null) is > 0 and var uncosted && Plan.StockValue is not null)
        {
            yield return $"Stock value leaves out {Count(uncosted, "item")} with no unit cost.";
        }

        if (Plan.Items.Count(item => (item.ToMake ?? item.ToBuy) is null) is > 0 and var uncounted)
        {
            yield return $"There are no orders for {Count(uncounted, "item")} whose stock on hand is not known.";
        }

        if (Limits().Any() && (Plan.GainPerYear is not null || report.Backtest is not null))
        {
            yield return "Only the plan is held to the limits. What it is compared with may take more space or money.";
        }

        var (level, fixedCosts) = report.MakesNothing ? ("have on hand and on order", "ordering") : ("produce up to", "changeovers");
        yield return $"A level is the stock to {level}. Profit is the margin on what is sold, less the costs of stock, backlog and "
            + $"{fixedCosts}, as expected over the coming year. Money is in the currency of the item table.";
        yield return "“Delivered at once” is the share of demand that is served from stock. Other customers wait, or leave.";
        if (report.Backtest is null)
        {
            yield return "Measure-StockPlan shows what such plans would have earned on past sales.";
        }
    }

    /// <summary>The calendar and the limits that the plan was held to.</summary>
    private IEnumerable<string> Conditions()
    {
        var calendar = report.Frame.Calendar;
        if (calendar.WorkingDays.Count < TimeSpans.Week)
        {
            yield return $"working {string.Join(", ", calendar.WorkingDays.Select(day => day.ToString().Substring(0, 3)))}";
        }

        var ahead = calendar.Closures.Where(closure => closure.Last >= Plan.Start).ToList();
        if (ahead.Count > 0)
        {
            yield return ahead is [{ Days: > 1 } only] ? $"closed {Date(only.First)} to {Date(only.Last)}" : Count(ahead.Count, "closure");
        }

        foreach (var limit in Limits())
        {
            yield return $"{limit.Name.ToLowerInvariant()} at most {Brief(limit.Limit)}";
        }
    }

    /// <summary>The half-width of a profit per day, as one per year. Null if there is none to show.</summary>
    public string? Precision(double? halfWidth) =>
        TimeSpans.Year * halfWidth is { } yearly && report.Shows(yearly) ? $"±\u00a0{report.Money(yearly)}" : null;
}
