using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Histories;

/// <summary>The files of one command. Their histories pass through as they are read, or wait to be joined at the end.</summary>
internal sealed class HistoryFiles(HistoryOptions options, Action<string> warn, Action<string> detected, Action<BacklogException> reject)
{
    private readonly HistoryJoin _join = new(warn, reject) { Period = options.Period, FindsPeriod = true };
    private readonly List<(string File, string Arguments)> _joined = [];
    private readonly HashSet<string> _items = new(Names.ItemComparer);
    private readonly HashSet<string> _repeated = new(Names.ItemComparer);
    private readonly HashSet<(string Column, string Format)> _shownFormats = [];

    /// <summary>Files of negative quantities wait: they are returns if another file has the sales of their time, and else issues.</summary>
    private readonly List<(string File, HistoryImport Import)> _negative = [];
    private readonly List<(int First, int Last)?> _daysOfSales = [];

    public IEnumerable<DemandHistory> Read(
        string file, TableSource source, TableOptions table, IImportLog log, Func<Table, HistoryOptions, HistoryOptions>? prepare = null)
    {
        // A series with no name of its own needs the same one in every file that is to be joined.
        var fallbackName = Path.GetFileNameWithoutExtension(_joined.Count > 0 ? _joined[0].File : file);
        var import = new HistoryImport(
            source, table with { ShownFormats = _shownFormats }, options with { Prepare = prepare }, fallbackName, log);
        if (options.IsPart)
        {
            if (import.MayBeReturns)
            {
                _negative.Add((file, import));
            }
            else
            {
                Join(file, import, keepsSigns: false);
                _daysOfSales.Add(import.Days);
            }

            _joined.Add((file, import.Arguments));
        }
        else
        {
            foreach (var history in import.Histories())
            {
                yield return Note(history);
            }
        }

        log.Detected(Command([file], import.Arguments));
    }

    public IEnumerable<DemandHistory> Finish()
    {
        if (!options.IsPart && _repeated.Count > 0)
        {
            warn($"{Names.Listed(_repeated)} came more than once, with a history from each file. "
                + "To add the files into one history for each item, give -Join.");
        }

        if (_joined.Count == 0)
        {
            yield break;
        }

        foreach (var (file, import) in _negative)
        {
            var areReturns = _daysOfSales.Exists(days => days?.First <= import.Days?.Last && import.Days?.First <= days?.Last);
            if (areReturns)
            {
                warn($"{Path.GetFileName(file)} has negative quantities in the time of another file's sales. They count as returns.");
            }

            Join(file, import, keepsSigns: areReturns);
        }

        foreach (var (pattern, _) in options.Items.Where(wanted => !_items.Any(wanted.Matches)))
        {
            reject(HistoryAssembly.NoSuchItem(pattern, []));
        }

        if (_items.Count == 0 && options.Items.Count == 0)
        {
            throw TableErrors.NoData.Because("No row of any file lies between -From and -To.");
        }

        foreach (var history in _join.Histories())
        {
            yield return history;
        }

        if (_joined.TrueForAll(part => part.Arguments == _joined[0].Arguments))
        {
            detected(Command(_joined.Select(part => part.File), $"{_joined[0].Arguments} -Join"));
        }
    }

    private static string Command(IEnumerable<string> files, string arguments) =>
        $"With no guessing: Import-DemandHistory -LiteralPath {string.Join(", ", files.Select(Names.Quoted))} {arguments}";

    private void Join(string file, HistoryImport import, bool keepsSigns)
    {
        var histories = import.Histories(keepsSigns).Select(Note).ToList();
        _join.Add(Path.GetFileName(file), histories);
        if (histories.Count == 0 && import.Days is var (first, last))
        {
            _join.AddEmpty(Path.GetFileName(file), first, last);
        }
    }

    private DemandHistory Note(DemandHistory history)
    {
        if (!_items.Add(history.Name!))
        {
            _repeated.Add(history.Name!);
        }

        return history;
    }
}
