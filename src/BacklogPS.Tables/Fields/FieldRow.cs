using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Fields;

/// <summary>One row of a <see cref="FieldTable"/>, by field.</summary>
internal sealed class FieldRow(FieldTable table, TableRow cells)
{
    public FieldTable Table => table;

    public TableRow Cells => cells;

    /// <summary>The file and row, for a message.</summary>
    public string Place => $"{table.Name}, row {cells.Number}";

    public bool IsSkipped { get; private set; }

    /// <summary>
    /// Null if the table has no such column or the cell is empty. Columns that -Columns gives to one amount add up. Any others that
    /// give one field must agree.
    /// </summary>
    public Entry? this[Field field]
    {
        get
        {
            Entry? found = null;
            foreach (var column in table.ColumnsOf(field))
            {
                found = At(column) is not { } entry ? found : found is null ? entry : Combined(found, entry);
            }

            return found;
        }
    }

    /// <summary>A field's text, which is empty if it has none. Nearly every row has it in one cell, as text.</summary>
    public string TextOf(Field field) =>
        table.ColumnsOf(field) is [var only] && cells[only] is string text && !IsBlank(only) ? text : this[field]?.Text ?? "";

    public Entry Required(Field field) => this[field] ?? throw ModelErrors.MissingValue.Because(
        $"{(table.ColumnsOf(field) is [var column, ..] ? table.Headings[column].Text : field.Name)} is empty, so the row is left out.");

    /// <summary>The cell of a column that is read.</summary>
    public Entry? At(int column) =>
        IsBlank(column) ? null : new Entry(table.Headings[column], cells[column]!) { Row = this, Column = column };

    /// <summary>A dash and a database's NULL are empty. NA and NaN are not: they stand for a value that is not known.</summary>
    public bool IsBlank(int column) => cells[column] is null or "-" or "\u2013" or "\u2014" or "NULL";

    /// <summary>Leaves the row out for a reason that is no fault, such as "expired". The plan's inputs count such rows.</summary>
    public void Skip(string reason)
    {
        IsSkipped = true;
        table.Table.Skipped.Add(reason);
    }

    /// <summary>
    /// What <paramref name="find"/> makes of the name in a field. If that is null the row is skipped, and one problem lists all
    /// such names of the table.
    /// </summary>
    public T? Join<T>(Field field, Func<string, T?> find)
        where T : class
    {
        var name = Required(field).Text;
        var found = find(name);
        if (found is null && !IsSkipped)
        {
            IsSkipped = true;
            table.AddUnjoined(name, 1);
        }

        return found;
    }

    /// <summary>The decimal mark of a number that could be read two ways: the culture's, else the row's, else the file's.</summary>
    public DecimalMark MarkOf(int column, string text)
    {
        var own = Cell.Evidence(
            table.Columns.Where(other => table.Headings[other].Field?.Kind > FieldKind.Date).Select(other => cells[other]));
        return own is DecimalMark.Point or DecimalMark.Comma && table.Table.Options.Culture is null
            ? own
            : table.Table.Numbers.MarkOf(column, text);
    }

    private static Entry Combined(Entry first, Entry next)
    {
        var areChosen = next.Heading.ChosenBy is not null;
        return next.Field.Kind is FieldKind.Labels or FieldKind.Name || (areChosen && next.Field.Kind == FieldKind.Text)
            ? first with { Value = $"{first.Text} / {next.Text}" }
            : areChosen && next.Field.IsAmount ? next with { Plus = first }
            : first.SaysSameAs(next) ? first
            : throw first.ConflictWith(next);
    }
}
