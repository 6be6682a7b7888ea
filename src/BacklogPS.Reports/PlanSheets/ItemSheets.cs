using BacklogPS.Planning.Model;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.Workbooks;

namespace BacklogPS.Reports.PlanSheets;

/// <summary>The sheets with a row for each item.</summary>
internal static class ItemSheets
{
    public static Sheet Items(PlanReport report)
    {
        Column<ItemReport> Units(string heading, Func<StockPlanItem, double?> value) =>
            new($"{heading} (units)", item => Entry.Number(value(item.Row), item.Decimals));
        Column<ItemReport> Money(string heading, Func<StockPlanItem, double?> value) =>
            new(heading, item => Entry.Number(value(item.Row), report.MoneyDecimals));
        Column<ItemReport> Share(string heading, Func<StockPlanItem, double?> value) =>
            new($"{heading} (% of demand)", item => Entry.Share(value(item.Row)));

        var anyPeaks = report.Items.Any(item => item.Peaks);
        Column<ItemReport>[] columns =
        [
            new("Item", item => Entry.Of(item.Name)),
            .. Carried(report, descriptions: true),
            new("Line", item => Entry.Of(item.Row.Line)),
            Units("Proposed level", row => row.HedgingPoint),
            Units("Reorder point", row => row.Line is null && row.ToBuy is null ? null : row.ReorderPoint),
            Units("Today's level", row => row.CurrentLevel),
            new("Gain (money per year)", item => Entry.Change(item.Row.GainPerYear, report.MoneyDecimals)),
            Units("On hand", row => row.OnHand),
            Units($"To make {report.OrderSpan}", row => row.ToMake),
            Units($"To buy {report.OrderSpan}", row => row.ToBuy),
            new("Cover (days)", item => Entry.Number(item.Row.DaysOfCover, 1)),
            Units("Within 1% of profit, from", row => row.LowestGoodLevel),
            Units("Within 1% of profit, to", row => row.HighestGoodLevel),
            Units("Peak level", row => anyPeaks ? row.PeakHedgingPoint : null),
            new("Mean demand (units per day)", item => Entry.Fine(item.Row.MeanDemand)),
            Money("Profit (money per year)", row => TimeSpans.Year * row.Profit),
            Money("Profit ± (money per year)", row => TimeSpans.Year * row.ProfitHalfWidth),
            Money("Profit today (money per year)", row => TimeSpans.Year * row.CurrentProfit),
            Share("Delivered at once", row => row.DemandFillRate),
            Share("Delivered at once today", row => row.CurrentDemandFillRate),
            Share("Sold", row => row.ServiceLevel),
            Money("Stock value (money)", row => row.StockValue),
            Money("Stock value today (money)", row => row.CurrentStockValue),
            Units("Average stock", row => row.AverageInventory),
            new("Space (pallets or own unit)", item => Entry.Fine(item.Row.Space)),
            new("Notes", item => Entry.Of(string.Join(", ", item.Flags))),
            new("Why this level", item => Entry.Of(item.Row.Reason, EntryKind.Prose)),
            new("Demand pattern", item => Entry.Of(item.Row.Pattern, EntryKind.Prose)),
            new("Figures", item => Entry.Of(item.Row.IsExact ? "Exact for the model" : "Estimates")),
            .. Carried(report, descriptions: false),
        ];
        return Sheet.Table("Items", report.Items, columns) with { FreezesNames = true };
    }

    public static Sheet Backtest(PlanReport report)
    {
        Column<ItemReport> Yearly(string heading, Func<BacktestItem, double?> profit) =>
            new($"{heading} (money per year)", item => Entry.Number(TimeSpans.Year * profit(item.Tested!), report.MoneyDecimals));
        Column<ItemReport> Share(string heading, Func<BacktestItem, double?> value) =>
            new($"{heading} (% of demand)", item => Entry.Share(value(item.Tested!)));

        return Sheet.Table("Backtest", [.. report.Items.Where(item => item.Tested is not null)],
        [
            new("Item", item => Entry.Of(item.Name)),
            new("Description", item => Entry.Of(item.Description)),
            Yearly("Profit promised", tested => tested.PromisedProfit),
            Yearly("Profit delivered", tested => tested.Profit),
            Yearly("At today's level", tested => tested.CurrentProfit),
            Yearly("By the textbook rule", tested => tested.TextbookProfit),
            Yearly("Best in hindsight", tested => tested.HindsightProfit),
            new("Best fixed level (units)", item => Entry.Number(item.Tested!.HindsightLevel, item.Decimals)),
            Share("At once, promised", tested => tested.PromisedDemandFillRate),
            Share("At once, delivered", tested => tested.DemandFillRate),
            Share("At once, at today's level", tested => tested.CurrentDemandFillRate),
            new("What it missed", item => Entry.Of(report.Promises!.Of(item)?.What, EntryKind.Prose)),
            new("What its record shows", item => Entry.Of(report.Promises!.Of(item)?.Why, EntryKind.Prose)),
        ]);
    }

    /// <summary>The user's own columns. A description stands beside the name, and the others come last.</summary>
    private static IEnumerable<Column<ItemReport>> Carried(PlanReport report, bool descriptions)
    {
        static Column<ItemReport> ColumnOf(string name) =>
            new(name, item => Entry.AsGiven(item.Inputs.Carried.FirstOrDefault(column => column.Name == name).Value)) { IsKept = true };

        var names = report.Items.SelectMany(item => item.Inputs.Carried).Select(column => column.Name).Distinct();
        return names.Where(name => ItemReport.IsDescription(name) == descriptions).Select(ColumnOf);
    }
}
