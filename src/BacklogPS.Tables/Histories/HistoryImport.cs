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

    /// <summary><paramref name="fallbackName"/> names a single series that has no header.</summary>
    public HistoryImport(TableSource source, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log)
    {
        var table = new Table(source, options, HistoryLayout.IsExpectedName, log);
        if (!Outline.Apply(table))
        {
            GroupLabels.Apply(table);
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

        var window = new TimeWindow(history, table, _layout.Dates?.Order, book.Precision);
        if (book.Precision is not null)
        {
            LeaveOutFarDates(book, rows, window);
        }

        log.Account(LayoutAccount.Of(_layout));
        _grid = GridFor(book);
        _assembly = new HistoryAssembly(book, _grid, history, log);
        _assembly.Crop(window, _layout.Timeline.HasOwnNumbers && _layout.Periods is null);
    }

    /// <summary>The arguments that read this file in the same way, with no guessing.</summary>
    public string Arguments => PlainArguments.Of(_layout, _options, _options.IsPart ? _options.Period : _grid.Period);

    public (int First, int Last)? Days => _assembly.Days;

    /// <summary>One history for each item. Each is made when it is asked for, so they need not all be in memory.</summary>
    public IEnumerable<DemandHistory> Histories() => _assembly.Histories().Select(sparse => sparse.History);

    public static IEnumerable<DemandHistory> Read(
        TableSource source, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log) =>
        new HistoryImport(source, options, history, fallbackName, log).Histories();

    /// <summary>For a file that covers only some items and periods, as a forecast does.</summary>
    public static IEnumerable<SparseHistory> ReadSparse(
        TableSource source, TableOptions options, HistoryOptions history, string fallbackName, IImportLog log) =>
        new HistoryImport(source, options, history with { IsSparse = true }, fallbackName, log)._assembly.Histories();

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
