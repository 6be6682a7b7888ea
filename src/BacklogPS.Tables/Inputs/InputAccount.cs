using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Inputs;

/// <summary>The account of all that a plan was given: a row for each file or sheet, and one for each of its columns.</summary>
internal sealed class InputAccount(InputNotes notes)
{
    private const int SampleRows = 30;

    private static readonly HashSet<string> SheetsOfNotes = Names.Set("readme notes note about help instructions info cover legend");

    /// <summary>In the order of reading. A table of things makes its rows only at the end, when all its own have been counted.</summary>
    private readonly List<(TableName Name, Func<IEnumerable<StockPlanInput>> Rows)> _tables = [];
    private readonly List<FieldTable> _read = [];

    /// <summary>Unread columns that are known to be no input, and need no hint.</summary>
    public Func<FieldTable, int, bool> NeedsNoHint { get; set; } = (_, _) => false;

    public void Add(FieldTable table)
    {
        _tables.Add((table.Name, () => RowsOf(table)));
        _read.Add(table);
    }

    /// <summary>A table of sales or forecasts. One that is read again replaces its first account.</summary>
    public void Add(TableName name, TableAccount account)
    {
        _tables.RemoveAll(table => table.Name == name && name.File is not null);
        (int?, int?) RowsOf(ColumnAccount column) =>
            column.ReadAs is null ? default : ((int?)account.RowsUsed, (int?)account.Skipped.Count);
        var columns = account.Columns.Select(column => Row(name, column.Header, column.ReadAs, column.Unit, RowsOf(column), column.Note));
        _tables.Add((name, () => columns.Prepend(Whole(name, account.RowsUsed, account.Skipped.Count, account.Skipped.Note))));
    }

    /// <summary>Demand that a script has already read.</summary>
    public void AddHistories(TableKind kind, int count)
    {
        var name = new TableName(kind.Name);
        _tables.AddRange(count > 0 ? [(name, () => [Whole(name, count, 0, "Each row is the history of one item.")])] : []);
    }

    /// <summary>A table that could not be read as <paramref name="kind"/>. The fault names the file.</summary>
    public void AddUnusable(InputFile file, TableKind kind, BacklogException fault)
    {
        var name = file.NameFor(kind.Name);
        var reason = fault.Message.Substring(fault.Message.StartsWith(file.Label, StringComparison.Ordinal) ? file.Label.Length + 2 : 0);
        if (file.Worksheet is null || kind.NamesSheet(file.Worksheet) || HoldsData(file))
        {
            notes.Unused($"{name}: It gives the plan no {kind}. {reason}", ProblemKind.UnusedInput);
        }

        _tables.Add((name, () => [Whole(name, 0, null, $"Not used. {reason}")]));
    }

    public List<StockPlanInput> Finish(Workbooks workbooks) =>
    [
        .. _tables.SelectMany(table => table.Rows()),
        .. from sheet in workbooks.AllSheets
           where !_tables.Exists(table => IsOf(table.Name, sheet))
           select new StockPlanInput { File = sheet.Name, Sheet = sheet.Worksheet, RowsUsed = 0, Note = Unread(sheet, workbooks) },
    ];

    private static bool IsOf(TableName name, InputFile sheet) =>
        name.File == sheet.Name && (name.Sheet ?? sheet.Worksheet) == sheet.Worksheet;

    private static StockPlanInput Whole(TableName name, int used, int? skipped, string? note) =>
        Row(name, null, null, null, (used, skipped), note);

    private static StockPlanInput Row(
        TableName name, string? column, string? readAs, string? unit, (int? Used, int? Skipped) rows, string? note) => new()
        {
            Table = name.Parameter,
            File = name.File,
            Sheet = name.Sheet,
            Column = column,
            ReadAs = readAs,
            Unit = unit,
            RowsUsed = rows.Used,
            RowsSkipped = rows.Skipped,
            Note = note,
        };

    /// <summary>
    /// Whether a sheet has anything but prose: a number, a date, or a row of several cells under a name that is not for notes.
    /// </summary>
    private bool HoldsData(InputFile sheet) => !SheetsOfNotes.Contains(Names.Key(sheet.Worksheet ?? "")) && sheet.Read(() =>
        sheet.Source.Open(new TableOptions { Worksheet = sheet.Worksheet }, _ => false, notes.LogFor(sheet.Label)).Rows().Take(SampleRows)
            .Any(row => row.Filled > 1 || Cell.IsNumber(row.FirstFilled) || WrittenDate.IsPlainly(row.FirstFilled)));

    /// <summary>Raises the problem of a sheet that nothing has read, and returns its note.</summary>
    private string Unread(InputFile sheet, Workbooks workbooks)
    {
        if (workbooks.IsResult(sheet))
        {
            return "Not used. It holds an earlier plan's results.";
        }

        if (!HoldsData(sheet))
        {
            return "Not used. It is empty or holds notes.";
        }

        var kind = workbooks.ReplacerOf(sheet);
        var advice = kind is not null
            ? $"-{kind} was given in its place. To read both, give {Names.Quoted(sheet.Name)} to -{kind} too."
            : "If the plan needs it, name it after its parameter, such as Sales, Items or Lines, or give it as a file of its own. "
                + "The calendar comes from -WorkingDays and -Closed.";
        if (kind is not { MayReplaceSheet: true } || Names.Key(kind.Name) != Names.Key(sheet.Worksheet!))
        {
            notes.Unused($"{sheet.Name}: The sheet '{sheet.Worksheet}' is not read. {advice}", ProblemKind.UnusedInput);
        }

        return kind is null ? "Not used." : $"Not used. -{kind} was given in its place.";
    }

    private IEnumerable<StockPlanInput> RowsOf(FieldTable table)
    {
        // A script's rows are read as one table for each set of columns, but to the user they are one.
        var isUsed = _read.Exists(part => part.Name == table.Name && part.RowsUsed > 0);
        var unread = HeaderHints.Unread(table).FindAll(column => !NeedsNoHint(table, column));
        foreach (var (kind, message) in TableDoubts.Of(table, unread, isUsed))
        {
            notes.Unused($"{table.Name}: {message}", kind);
        }

        var skipped = table.Table.Skipped;
        yield return Whole(table.Name, table.RowsUsed, skipped.Count, skipped.Note);
        foreach (var column in table.Columns.Union(HeaderHints.Unread(table)).OrderBy(column => column))
        {
            var (heading, used) = (table.Headings[column], table.FilledIn(column));
            var rows = heading.Field is null ? default : ((int?)used, (int?)(table.Table.RowsMet - used));
            yield return Row(
                table.Name, heading.Text, heading.Field?.ReadAs, ColumnNotes.UnitOf(table, column), rows, ColumnNotes.Of(table, column));
        }
    }
}
