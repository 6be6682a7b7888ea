using BacklogPS.Model;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.Workbooks;

namespace BacklogPS.Reports.PlanSheets;

/// <summary>A plan for the planner. Its first four sheets are always there, so that formulas and scripts can rely on them.</summary>
internal static class PlanWorkbook
{
    public static void Write(Stream stream, PlanReport report, WorkMonitor monitor) =>
        WorkbookWriter.Write(stream, report.Title, [.. Sheets(report)], monitor);

    private static IEnumerable<Sheet> Sheets(PlanReport report)
    {
        yield return new SummarySheet(report).ToSheet();
        yield return ItemSheets.Items(report);
        yield return OrderSheets.Orders(report);
        yield return Problems(report);
        if (report.Plan.PreviousStart is not null)
        {
            yield return Changes(report);
        }

        if (report.Plan.Deliveries.Count > 0)
        {
            yield return TradeSheets.Deliveries(report);
        }

        if (report.Items.Any(item => item.IsBought))
        {
            yield return TradeSheets.Purchases(report);
        }

        if (report.Plan.Lines.Count > 0)
        {
            yield return OrderSheets.Lines(report);
            yield return OrderSheets.Shift(report);
            yield return OrderSheets.ByDay(report);
            yield return OrderSheets.Rules(report);
        }

        if (report.Backtest is not null)
        {
            yield return ItemSheets.Backtest(report);
        }

        foreach (var sheet in ScheduleSheets.Of(report, Sheet.MostRows))
        {
            yield return sheet;
        }

        if (report.Plan.Inputs.Count > 0)
        {
            yield return InputSheet.Of(report.Plan);
        }
    }

    private static Sheet Changes(PlanReport report) => Sheet.Table<PlanChange>("Changes", report.Plan.Changes,
    [
        new("Item", change => Entry.Of(change.Name)),
        new("What", change => Entry.Of(Amounts.Words(change.What))),
        new("Was", change => Entry.Of(change.Was)) { IsKept = true },
        new("Now", change => Entry.Of(change.Now)) { IsKept = true },
        new("Value (money)", change => Entry.Number(change.Value, report.MoneyDecimals)),
        new("Reason", change => Entry.Of(change.Reason, EntryKind.Prose)),
    ]);

    private static Sheet Problems(PlanReport report) => Sheet.Table<StockPlanProblem>("Problems", report.Problems,
    [
        new("Item or line", problem => Entry.Of(problem.Name)) { IsKept = true },
        new("Kind", problem => Entry.Of(Amounts.Words(problem.Kind))),
        new("At stake (money per year)", problem => Entry.Number(problem.MoneyAtStake, report.MoneyDecimals)) { IsKept = true },
        new("Message", problem => Entry.Of(problem.Message, EntryKind.Prose)),
        new("What to do", problem => Entry.Of(Remedies.For(problem), EntryKind.Prose)),
    ]);
}
