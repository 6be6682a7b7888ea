using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Histories;

/// <summary>
/// Joins the histories of several exports into one for each item, at the finest period that all of them share. An item that an
/// export lacks had no demand in that export's time.
/// </summary>
internal sealed class HistoryJoin(Action<string> warn, Action<BacklogException> reject)
{
    private readonly List<Export> _exports = [];

    public HistoryJoin(IImportLog log)
        : this(log.Warn, log.Reject)
    {
    }

    /// <summary>The period to add up to, if it is to be longer than the exports' own.</summary>
    public DemandPeriod? Period { get; init; }

    /// <summary>Whether daily histories only hold their files' dates as written, whose spacing is to show the period.</summary>
    public bool FindsPeriod { get; init; }

    /// <summary>A name that comes again within one source counts as coming from a further export.</summary>
    public void Add(string source, IEnumerable<DemandHistory> histories)
    {
        var own = new List<Export>();
        foreach (var history in histories)
        {
            var export = own.Find(other => other.Accepts(history));
            if (export is null)
            {
                own.Add(export = new Export(own.Count == 0 ? source : $"{source} ({own.Count + 1})"));
                _exports.Add(export);
            }

            export.Add(history);
        }
    }

    /// <summary>A source that has none of the wanted items still shows that its days had no demand for them.</summary>
    public void AddEmpty(string source, int firstDay, int lastDay) => _exports.Add(new Export(source, firstDay, lastDay));

    /// <summary>In the order in which the items first came.</summary>
    public IEnumerable<DemandHistory> Histories()
    {
        var dated = _exports.FindAll(export => export.IsDated);
        return (dated.Exists(export => export.Items.Count > 0) ? ByDate(dated) : []).Concat(InOrder([.. _exports.Except(dated)], dated));
    }

    private static List<string> ItemsOf(List<Export> exports) =>
        [.. exports.SelectMany(export => export.Items).Distinct(Names.ItemComparer)];

    private IEnumerable<DemandHistory> ByDate(List<Export> exports)
    {
        var grid = GridFor(exports);
        var items = ItemsOf(exports);
        var (start, end) = (exports.Min(export => export.First), exports.Max(export => export.Last));
        Limits.RequireRoom(items.Count, grid.IndexOf(end) - grid.IndexOf(start) + 1);
        var overlaps = new Overlaps(exports, warn);
        WarnOfGaps(exports, grid);
        foreach (var item in items)
        {
            var first = grid.IndexOf(exports.Min(export => export[item] is { } own ? Export.DayOf(own, 0) : export.First));
            var last = grid.IndexOf(exports.Max(export => export[item] is { } own ? Export.DayOf(own, own.Periods - 1) : export.Last));
            var quantities = new double[last - first + 1];
            foreach (var (day, quantity) in exports.SelectMany(export => overlaps.CountedIn(export, item)))
            {
                quantities[grid.IndexOf(day) - first] += quantity;
            }

            var name = exports.Select(export => export[item]).First(history => history is not null)!.Name;
            yield return new DemandHistory(name, grid.Period, grid.StartOf(first), quantities);
        }
    }

    /// <summary>Exports of one date each are as far apart as their periods are long, which none of them shows alone.</summary>
    private PeriodGrid GridFor(List<Export> exports)
    {
        var histories = exports.SelectMany(export => export.Histories).ToList();
        var longest = histories.Max(history => history.Period!.Value);
        var shortest = histories.Min(history => history.Period!.Value);
        var week = histories.Find(history => history.Period == DemandPeriod.Week);
        var isOpen = longest == DemandPeriod.Day && (FindsPeriod || exports.All(export => export.First == export.Last));
        var grid = isOpen
            ? new PeriodGrid(exports.SelectMany(export => export.DaysWithRows()).Distinct(), longest, Period)
            : PeriodGrid.OfPeriods(Period ?? longest, longest, week?.Start);
        string?[] cautions =
        [
            shortest == longest ? null
                : $"Some histories are by {Word(shortest)} and some by {Word(longest)}, so all are added up by {Word(grid.Period)}.",
            grid.Period == DemandPeriod.Month && week is not null ? PeriodGrid.WeeksIntoMonths : grid.Caution,
            grid.Incomplete(exports.Min(export => export.First), exports.Max(export => export.End)),
        ];
        cautions.OfType<string>().ToList().ForEach(warn);
        return grid;
    }

    private static string Word(DemandPeriod? period) => $"{period}".ToLowerInvariant();

    private void WarnOfGaps(List<Export> exports, PeriodGrid grid)
    {
        var inOrder = exports.OrderBy(export => export.First).ToList();
        var reached = inOrder[0].End;
        foreach (var export in inOrder)
        {
            var missing = grid.IndexOf(export.First) - grid.IndexOf(reached) - 1;
            if (missing >= (grid.Period == DemandPeriod.Day ? grid.LongGap : 1))
            {
                warn($"Nothing covers the time between {grid.Describe(reached)} and {grid.Describe(export.First)}, "
                    + "so it counts as zero demand. Is a file missing?");
            }

            reached = Math.Max(reached, export.End);
        }
    }

    /// <summary>Histories with no dates can only follow one another.</summary>
    private IEnumerable<DemandHistory> InOrder(List<Export> exports, List<Export> dated)
    {
        var items = ItemsOf(exports);
        var doFollow = exports.Sum(export => export.Items.Count) > items.Count;
        if (doFollow)
        {
            warn($"{Names.Listed(exports.Select(export => export.Source))} have no dates, so they follow each other in that order.");
        }

        foreach (var item in items)
        {
            var parts = exports.Select(export => export[item]).OfType<DemandHistory>().ToList();
            if (parts.Any(part => part.Period != parts[0].Period) || dated.Any(export => export[item] is not null))
            {
                reject(ModelErrors.ConflictingValues.Because(
                    $"'{item}' has a history with no dates, which does not fit its others and is left out. Give every file dates."));
                continue;
            }

            var quantities = exports.SelectMany(
                export => export[item]?.Quantity ?? Enumerable.Repeat(0.0, doFollow ? export.Periods : 0));
            yield return new DemandHistory(parts[0].Name, parts[0].Period ?? Period, null, quantities);
        }
    }
}
