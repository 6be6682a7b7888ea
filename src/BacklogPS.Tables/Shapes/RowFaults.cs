using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>Sorts the rows that an importer refuses: totals, repeated headers and notes are skipped, and the others reported.</summary>
internal sealed class RowFaults(Table table, TableRow? header)
{
    private const int MostRejections = 100;

    /// <summary>What looks like a note is one only if no more data follows.</summary>
    private readonly List<(TableRow Row, BacklogException Fault, string? Name)> _notes = [];
    private int _rejected;

    /// <summary>Null if the row could be read. A fault that ends the file is thrown.</summary>
    public BacklogException? TryRead(TableRow row, Action<TableRow> read)
    {
        if (row.Cells.Length > table.Width && row.Cells.Skip(table.Width).Any(cell => cell is not null))
        {
            return TableErrors.MalformedRow.Because(
                $"It has {row.Cells.Length} cells, but the table has {table.Width} columns. "
                + $"Put quotes around a cell that has '{table.Settled.Delimiter}' in it.");
        }

        try
        {
            read(row);
            return null;
        }
        catch (BacklogException fault)
        {
            return fault.EndsFile ? throw fault.At($"Row {row.Number}") : fault;
        }
    }

    public void Refused(TableRow row, BacklogException fault, string? name, bool followsGap)
    {
        if (row.IsTotal || row.IsSubtotalOf(table.Previous) || RepeatsHeader(row))
        {
            table.Log.Detected($"Row {row.Number} is a total or repeats the header, and is skipped.");
            table.Skipped.Add(SkippedRows.Total);
        }
        else if (_notes.Count < MostRejections && IsNote(row, isSetOff: followsGap || _notes.Count > 0))
        {
            _notes.Add((row, fault, name));
        }
        else
        {
            DataGoesOn();
            LeaveOut(row, fault, name);
        }
    }

    public void DataGoesOn()
    {
        if (_notes.Count > 0)
        {
            _notes.ForEach(note => LeaveOut(note.Row, note.Fault, note.Name));
            _notes.Clear();
        }
    }

    /// <summary>A row that has a name is always reported; of the others only the first hundred, and then their number.</summary>
    public void Reject(TableRow row, BacklogException fault, string? name)
    {
        if (name is not null || ++_rejected <= MostRejections)
        {
            table.Log.Reject(fault.At($"Row {row.Number}" + (name is null ? "" : $" ({name})")));
        }
    }

    public void Finish()
    {
        foreach (var (row, _, _) in _notes)
        {
            table.Log.Detected($"Row {row.Number} is a note, and is skipped: {Cell.Shown(row.FirstFilled)}");
            table.Skipped.Add(SkippedRows.Remark);
        }

        if (_rejected > MostRejections)
        {
            table.Log.Reject(TableErrors.MalformedRow.Because(
                $"{_rejected - MostRejections} more rows or cells could not be read, and are left out too."));
        }

        _notes.Clear();
        _rejected = 0;
    }

    public bool RepeatsHeader(TableRow row) => header is { } own && row.Cells.SequenceEqual(own.Cells);

    private void LeaveOut(TableRow row, BacklogException fault, string? name)
    {
        table.Skipped.Add(SkippedRows.Unreadable);
        Reject(row, fault, name);
    }

    /// <summary>Words that lead a row with no data in it: a sentence, a label, or anything short that an empty row sets off.</summary>
    private bool IsNote(TableRow row, bool isSetOff)
    {
        var cells = row.Cells.Where(cell => cell is not null).ToList();
        if (cells[0] is not string text || Cell.IsNumber(text) || WrittenDate.IsPlainly(text) || cells.Contains(UnstoredFormula.Cell)
            || !text.Any(sign => char.IsLetter(sign) || sign is '*' or '-' or '='))
        {
            return false;
        }

        var isWordsOnly = !cells.Any(Cell.IsNumber);
        var isSentence = text.Contains(":") || text.Split(' ').Length > 2 || !char.IsLetterOrDigit(text[0]);
        var isShort = cells.Count <= 2 && (isSentence || table.Columns.Count() > 3);
        return isSetOff ? isWordsOnly || isShort : isSentence && isWordsOnly;
    }
}
