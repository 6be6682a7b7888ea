using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Inputs;

/// <summary>Finds each table's sheets, so that one workbook with a sheet named Items can stand for all of a plan's inputs.</summary>
internal sealed class Workbooks
{
    private readonly IReadOnlyDictionary<TableKind, Input> _given;
    private readonly Dictionary<InputFile, List<string>> _sheets;

    /// <summary>The workbooks of sales or items that have a sheet named Items.</summary>
    private readonly List<InputFile> _factories;

    /// <summary><paramref name="given"/> has every kind of table. <paramref name="items"/> is the one that makes a factory.</summary>
    public Workbooks(IReadOnlyDictionary<TableKind, Input> given, TableKind sales, TableKind items)
    {
        _given = given;
        _sheets = given.Values.SelectMany(input => input.Files).Distinct().ToDictionary(
            file => file, file => file.Open is { } open ? file.Read(() => WorkbookSource.SheetNames(open)) : []);
        bool IsFactory(InputFile file) => _sheets[file].Exists(sheet => Names.Key(sheet) == Names.Key(items.Name));
        _factories = [.. given[sales].Files.Concat(given[items].Files).Where(IsFactory).Distinct()];
    }

    /// <summary>Every visible sheet of every workbook.</summary>
    public IEnumerable<InputFile> AllSheets => _sheets.Keys.SelectMany(file => Sheets(file, _ => true));

    /// <summary>The table that a sheet is named as, if its parameter was given other files.</summary>
    public TableKind? ReplacerOf(InputFile sheet) =>
        _given.Keys.FirstOrDefault(kind => kind.NamesSheet(sheet.Worksheet!) && !_given[kind].IsEmpty);

    public bool IsFactory(InputFile file) => _factories.Contains(file);

    /// <summary>
    /// Whether a sheet is one of the results in an exported plan, which is given for its orders. Its purchases may be meant
    /// too.
    /// </summary>
    public bool IsResult(InputFile sheet) => sheet.Worksheet != "Purchases"
        && _sheets.Any(book => book.Key.Name == sheet.Name && book.Value is ["Summary", "Items", "Orders", "Problems", ..]);

    /// <summary>Whether all of a workbook's sheets are named as tables.</summary>
    public bool HasOnlyNamedSheets(InputFile file) => _sheets[file].TrueForAll(sheet => _given.Keys.Any(kind => kind.NamesSheet(sheet)));

    /// <summary>The files that were given for a table, each with its sheet if one is named so. With none, the factories' sheets.</summary>
    public List<InputFile> For(TableKind kind, Func<InputFile, IEnumerable<InputFile>>? otherwise = null) => _given[kind].IsEmpty
        ? Found(kind)
        : [.. _given[kind].Files.SelectMany(
            file => Sheets(file, kind.NamesSheet) is { Count: > 0 } named ? named : otherwise?.Invoke(file) ?? [file])];

    /// <summary>A table's sheets in those factories that were not given for it.</summary>
    public List<InputFile> Found(TableKind kind) =>
        [.. _factories.Except(_given[kind].Files).SelectMany(file => Sheets(file, kind.NamesSheet))
            .Select(sheet => sheet with { IsFound = true })];

    /// <summary>A workbook's sheets of some names. A text file has none.</summary>
    public List<InputFile> Sheets(InputFile file, Func<string, bool> isWanted) =>
        [.. _sheets[file].Where(isWanted).Select(sheet => file with { Worksheet = sheet })];
}
