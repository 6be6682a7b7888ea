using BacklogPS.Tables.Accounting;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Histories;

/// <summary>
/// Reads a table of demand in stages. <c>Shapes</c> turns the sheet into plain records, <c>Roles</c> says what each column is,
/// <c>Accounting</c> asks or warns about the rest, and the rows are then added up in a <see cref="DemandBook"/>.
/// </summary>
internal sealed class HistoryImport
{
    private readonly HistoryLayout _layout;
    private readonly HistoryOptions _options;
    private readonly HistoryAssembly _assembly;
    private readonly PeriodGrid _grid;
    private readonly Signs _signs;
    private readonly RowKinds _kinds;

    /// <summary><paramref name="fallbackName"/> names a single series that has no header.</summary>
    public HistoryImport(TableSource source, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log)
    {
        var table = new Table(source, options, HistoryLayout.IsExpectedName, log);
        if (!Outline.Apply(table) && !OrderHeads.Apply(table))
        {
            GroupLabels.Apply(table);
        }

        history = history.Prepare?.Invoke(table, history) ?? history;
        if (history.Where.Count > 0)
        {
            table.Keep(new RowFilter(table, history.Where));
        }

        (_layout, _options) = (RoleSearch.Run(new Survey(table), history), history);
        log.Detected(_layout.ToString());
        foreach (var doubt in LayoutDoubts.Of(_layout, history))
        {
            log.Warn(doubt);
        }

        var book = new DemandBook(history);
        var rows = new DemandRows(_layout, book, history, fallbackName);
        rows.ReadAll();
        if (book.Slots.Count == 0)
        {
            throw TableErrors.NoData.Because("No row of demand could be read.");
        }

        var window = new TimeWindow(history, table, _layout.Dates, book.Precision);
        if (book.Precision is not null)
        {
            LeaveOutFarDates(book, rows, window);
        }

        _grid = GridFor(book);
        _assembly = new HistoryAssembly(book, _grid, history, log);
        (_signs, _kinds) = (book.Signs, rows.Kinds);
        _assembly.Crop(window, _layout.Timeline.HasOwnNumbers && _layout.Periods is null);
    }

    /// <summary>The arguments that read this file in the same way, with no guessing.</summary>
    public string Arguments => PlainArguments.Of(_layout, _options, _options.IsPart ? _options.Period : _grid.Period);

    public (int First, int Last)? Days => _assembly.Days;

    /// <summary>Whether negative quantities are the demand, though nothing but their number says so. They could be all returns.</summary>
    public bool MayBeReturns => _signs.RuleFor(_kinds) == SignRule.Reversed && _kinds.SignOfSales == 0;

    /// <summary>One history for each item. Each is made when it is asked for, so they need not all be in memory.</summary>
    public IEnumerable<DemandHistory> Histories(bool keepsSigns = false) => Assemble(keepsSigns).Select(sparse => sparse.History);

    public static IEnumerable<DemandHistory> Read(
        TableSource source, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log) =>
        new HistoryImport(source, options, history, fallbackName, log).Histories();

    /// <summary>For a file that covers only some items and periods, as a forecast does.</summary>
    public static IEnumerable<SparseHistory> ReadSparse(
        TableSource source, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log) =>
        new HistoryImport(source, options, history with { IsSparse = true }, fallbackName, log).Assemble(keepsSigns: true);

    private static void LeaveOutFarDates(DemandBook book, DemandRows rows, TimeWindow window)
    {
        var far = FarDates.Among(book.Slots);
        far.RemoveWhere(day => !window.Excludes(day) && window.Reaches(day, FarDates.Year));
        book.Forget(far);
        far.RemoveWhere(window.Excludes);
        if (far.Count > 0)
        {
            rows.RejectRowsOn(far);
        }
    }

    private IEnumerable<SparseHistory> Assemble(bool keepsSigns)
    {
        var rule = keepsSigns ? SignRule.AsWritten : _signs.RuleFor(_kinds);
        var table = _layout.Survey.Table;
        var onlyNegatives = _layout is { IsLong: true, Values: [var quantity] } && !keepsSigns ? _kinds.Hint(quantity, ["*-*"]) : null;
        if (_signs.Doubt(rule, _kinds, onlyNegatives) is { } doubt)
        {
            table.Log.Warn(doubt);
        }

        var totals = _assembly.Totals;
        table.Skipped.Add("receipts", rule == SignRule.IssuesOnly && _layout.IsLong ? _signs.Positives : 0);
        var rowsOfTotals = _layout.HasColumnPerItem ? 0 : totals.Sum(total => total.Entries) / Math.Max(_layout.Values.Count, 1);
        table.Skipped.Add(SkippedRows.Total, rowsOfTotals);
        var note = rule == SignRule.AsWritten ? null : "Quantities with a minus sign are demand.";
        table.Log.Account(LayoutAccount.Of(_layout, totals.ConvertAll(total => total.Name), _kinds.Unit, note));
        return _assembly.Histories(rule);
    }

    private PeriodGrid GridFor(DemandBook book)
    {
        if (book.Precision is { } written)
        {
            return _options.IsPart ? PeriodGrid.OfPeriods(written, written, null) : new PeriodGrid(book.Slots, written, _options.Period);
        }

        var named = _layout.Periods is { } periods ? periods.NumberedPeriod : _layout.Timeline.NumberedPeriod;
        return new PeriodGrid(_options.Period ?? named, isInRowOrder: _layout is { IsInRowOrder: true, IsLong: true });
    }
}
