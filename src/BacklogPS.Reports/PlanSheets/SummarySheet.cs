using BacklogPS.Reports.Plans;
using BacklogPS.Reports.Workbooks;

namespace BacklogPS.Reports.PlanSheets;

/// <summary>Today against proposed, the limits, the backtest, and how to read it all.</summary>
internal sealed class SummarySheet(PlanReport report)
{
    private readonly Findings _findings = new(report);

    private StockPlan Plan => report.Plan;

    public Sheet ToSheet()
    {
        List<Entry[]> rows =
        [
            [Entry.Of(report.Title, EntryKind.Title)],
            Note(_findings.Dateline),
            .. Totals(),
            .. Limits(),
            .. Backtest(),
            .. Problems(),
            .. Block(["How to read the figures"], _findings.Caveats().Select(Note)),
        ];
        return new Sheet("Summary", [], rows, rows.Count);
    }

    private static Entry[] Note(string text) => [Entry.Of(text, EntryKind.Note)];

    /// <summary>Rows under a band of headings, or nothing if there are none.</summary>
    private static IEnumerable<Entry[]> Block(string[] headings, IEnumerable<Entry[]> rows)
    {
        const int Columns = 4;
        Entry HeadingOf(int column) =>
            new(column == 0 ? EntryKind.Heading : EntryKind.NumberHeading, headings.ElementAtOrDefault(column) ?? "");
        return rows.Any() ? [[], [.. Enumerable.Range(0, Columns).Select(HeadingOf)], .. rows] : [];
    }

    private Entry Money(double? amount) => Entry.Number(amount, report.MoneyDecimals);

    private Entry Gain(double? amount) => Entry.Change(amount, report.MoneyDecimals);

    private IEnumerable<Entry[]> Totals()
    {
        Entry[] InMoney(string label, double? today, double? proposed) =>
            [Entry.Of(label), Money(today), Money(proposed), Gain(proposed - today)];

        var (fillToday, fill) = (Plan.CurrentDemandFillRate, Plan.DemandFillRate);
        var peak = Plan.PeakStockValue is { } most && report.Shows(most - (Plan.StockValue ?? 0)) ? most : (double?)null;
        Entry[][] rows =
        [
            InMoney("Profit per year", Plan.CurrentProfitPerYear, Plan.ProfitPerYear),
            [Entry.Of("Demand delivered at once"), Entry.Share(fillToday), Entry.Share(fill), Entry.Share(fill - fillToday)],
            InMoney("Stock value of the levels", Plan.CurrentStockValue, Plan.StockValue),
            InMoney("Stock value at the year's peak", null, peak),
            [Entry.Of("Space for the levels"), default, Entry.Brief(Plan.Space)],
        ];
        var shown = rows.Where(row => !row[2].IsEmpty);
        return Plan.GainPerYear is null
            ? Block(["All items", "Proposed"], shown.Select(row => new[] { row[0], row[2] }))
            : Block(["All items", "Today", "Proposed", "Change"], shown);
    }

    private IEnumerable<Entry[]> Limits()
    {
        static Entry[] RowOf(LimitUse limit) =>
            [Entry.Of(limit.Name), Entry.Brief(limit.Limit), Entry.Brief(limit.Used), Entry.Brief(limit.Worth)];

        var limits = _findings.Limits().ToList();
        var verdicts = limits.Select(limit => Note(limit.Verdict));
        return Block(["Limits", "Limit", "Used at the fullest", "One more earns per year"], limits.Select(RowOf).Concat(verdicts));
    }

    private IEnumerable<Entry[]> Backtest()
    {
        if (report.Backtest is not { Items.Count: > 0 } backtest)
        {
            return [];
        }

        Entry[] RowOf(Rival rival) => [Entry.Of(rival.Name), Money(rival.Profit), Gain(backtest.ProfitPerYear - rival.Profit)];

        var rivals = _findings.Rivals().ToList();
        return Block(["Backtest", "Profit per year", "The plans' lead", "Delivered at once"],
        [
            [Entry.Of("The plans promised"), Money(backtest.PromisedProfitPerYear), default, Entry.Share(backtest.PromisedDemandFillRate)],
            [Entry.Of("The plans delivered"), Money(backtest.ProfitPerYear), default, Entry.Share(backtest.DemandFillRate)],
            .. rivals.Select(RowOf),
            Note(Findings.Method(backtest)),
            Note(report.Promises!.Verdict),
            Note($"{report.Promises.Tally}. {Promises.Rule}"),
            .. rivals.Where(rival => rival.Scope is not null).Select(rival => Note($"{rival.Name}: {rival.Scope}.")),
        ]);
    }

    private IEnumerable<Entry[]> Problems()
    {
        Entry[] RowOf(IGrouping<string, StockPlanProblem> kind)
        {
            var stake = kind.Any(problem => problem.MoneyAtStake is not null) ? kind.Sum(problem => problem.MoneyAtStake) : null;
            return [Entry.Of(Amounts.Words(kind.Key)), Entry.Number(kind.Count()), Money(stake)];
        }

        return Block(["Problems", "Number", "At stake per year"], report.Problems.GroupBy(problem => problem.Kind).Select(RowOf));
    }
}
