using BacklogPS.Planning.Model;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Inputs;

/// <summary>Opens the tables that a plan was given, and sees to it that each is accounted for.</summary>
internal sealed class GivenTables(Workbooks workbooks, TableOptions options, ColumnChoices choices, InputNotes notes)
{
    public Workbooks Workbooks => workbooks;

    public InputNotes Notes => notes;

    public ColumnChoices Choices => choices;

    public InputAccount Account { get; } = new(notes);

    /// <summary>
    /// Hands over each row of all files, sheets and rows of one kind. <paramref name="isKnown"/> tells the names that its field of
    /// names may hold. A fault that <paramref name="read"/> throws leaves that row out, and is a problem.
    /// </summary>
    public void Read(TableKind kind, Action<FieldRow> read, Func<string, bool>? isKnown = null) =>
        Open(kind, workbooks.For(kind), isKnown).ForEach(table => Read(table, read));

    /// <summary>For a table from <see cref="Open"/>. A fault that ends it gets its name.</summary>
    public void Read(FieldTable table, Action<FieldRow> read)
    {
        notes.Monitor.ThrowIfStopped();
        try
        {
            table.ReadEach(read);
        }
        catch (BacklogException fault)
        {
            throw fault.At($"{table.Name}");
        }
    }

    /// <summary>
    /// The tables, with their headers matched. <paramref name="prepare"/> may change what their columns mean, as for a matrix. A
    /// table that has no rows, or that was only found and lacks a required field, is a problem and is left out. Any other that lacks
    /// one ends the plan, unless another sheet of its workbook can be read.
    /// </summary>
    public List<FieldTable> Open(
        TableKind kind, IEnumerable<InputFile> files, Func<string, bool>? isKnown = null, Action<FieldTable>? prepare = null)
    {
        var tables = new List<FieldTable>();
        foreach (var sheets in files.GroupBy(file => file with { Worksheet = null }))
        {
            var tries = sheets.Select(file => (File: file, Result: TryOpen(kind, file, isKnown ?? (_ => false), prepare))).ToList();
            var faults = tries.Select(one => one.Result.Fault).OfType<BacklogException>().ToList();
            if (faults.Count == tries.Count && !sheets.Key.IsFound && faults.Find(fault => IsFatal(sheets.First(), fault)) is { } fault)
            {
                throw fault;
            }

            foreach (var (file, (table, reason)) in tries)
            {
                if (table is null)
                {
                    Account.AddUnusable(file, kind, reason!);
                    continue;
                }

                Account.Add(table);
                tables.Add(table);
            }
        }

        return tables;
    }

    public TableOptions OptionsFor(InputFile file) => options with { Worksheet = file.Worksheet };

    /// <summary>Once all has been read: raises the problems of what was not used, and gives the plan's rows of inputs.</summary>
    public List<StockPlanInput> Finish()
    {
        choices.AreAllTablesOpen = true;
        var rows = Account.Finish(workbooks);
        foreach (var message in IdleChoices.Of(choices))
        {
            notes.Unused(message, ProblemKind.UnusedInput);
        }

        return rows;
    }

    /// <summary>An export with no rows may be right, while a file with not even a header has failed.</summary>
    private bool IsFatal(InputFile file, BacklogException fault) => fault.Id != TableErrors.NoData
        || (file.Worksheet is null
            && !file.Source.Open(options with { Worksheet = null }, _ => false, notes.LogFor(file.Label)).Rows().Any());

    private (FieldTable? Table, BacklogException? Fault) TryOpen(
        TableKind kind, InputFile file, Func<string, bool> isKnown, Action<FieldTable>? prepare)
    {
        FieldTable Open()
        {
            var table =
                new FieldTable(kind, file.NameFor(kind.Name), file.Source, OptionsFor(file), choices, notes.LogFor(file.Label), isKnown);
            prepare?.Invoke(table);
            table.RequireFields();
            return table;
        }

        try
        {
            return (file.Read(Open), null);
        }
        catch (BacklogException fault) when (fault.Id == TableErrors.NoData || fault.Id == TableErrors.ColumnNotFound)
        {
            return (null, fault);
        }
    }
}
