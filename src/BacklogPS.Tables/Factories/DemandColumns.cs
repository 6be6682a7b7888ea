using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Inputs;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Factories;

/// <summary>Applies -Columns to one table of sales or forecasts, whose columns are otherwise found from their values.</summary>
internal sealed class DemandColumns(TableKind kind, InputFile file, GivenTables tables)
{
    public static readonly Field Date = new(nameof(Date), FieldKind.Date);
    public static readonly Field Item = new(nameof(Item), FieldKind.Name, "name sku product");
    public static readonly Field Quantity = new(nameof(Quantity), FieldKind.Quantity, "qty");
    public static readonly Field[] All = [Date, Item, Quantity];

    /// <summary>The columns that the reader of demand no longer sees.</summary>
    private readonly List<ColumnAccount> _hidden = [];
    private bool _isAdding;

    /// <summary>The header of a column of statuses that calls some rows open, once the table has been read.</summary>
    public string? OpenStatus { get; private set; }

    public IImportLog Log => tables.Notes.LogFor(file.Label, account =>
        tables.Account.Add(
            file.NameFor(kind.Name) with { Sheet = account.Sheet }, account with { Columns = [.. account.Columns, .. _hidden] }));

    /// <summary>For <see cref="HistoryOptions.Prepare"/>.</summary>
    public HistoryOptions Apply(Table table, HistoryOptions options)
    {
        var choices = from column in table.Columns
                      let choice = tables.Choices.For(file.NameFor(kind.Name), table.LabelOf(column), target => FieldOf(target) is not null)
                      where choice is not null
                      select (Column: column, Field: FieldOf(choice.Value.Target));
        ILookup<Field?, int> chosen = choices.ToLookup(one => (Field?)one.Field, one => one.Column);
        if (chosen[Date].Count() > 1)
        {
            throw table.Ambiguous([.. chosen[Date]], "the date, by -Columns", "DateColumn", " in its place");
        }

        int[] parts = [.. chosen[Quantity]], hidden = [.. chosen[null], .. parts.Skip(1)];
        _hidden.Clear();
        _hidden.AddRange(hidden.Select(column => parts.Contains(column)
            ? new ColumnAccount(table.LabelOf(column), Quantity.Name, ColumnNotes.AddedUp)
            : new ColumnAccount(table.LabelOf(column), null, ColumnNotes.LeftOut)));
        if (hidden.Length > 0)
        {
            table.Rewrite(row => _isAdding ? row : Rewritten(row, table, parts, hidden), hidden);
        }

        WatchStatus(table, options);
        static string[] Numbers(IEnumerable<int> columns) => [.. columns.Select(column => $"{column + 1}")];
        return options with
        {
            DateColumn = Numbers(chosen[Date]).FirstOrDefault() ?? options.DateColumn,
            ItemColumns = chosen[Item].Any() ? Numbers(chosen[Item]) : options.ItemColumns,
            QuantityColumn = Numbers(parts).FirstOrDefault() ?? options.QuantityColumn,
        };
    }

    private static Field? FieldOf(string? target) => target is null ? null : Heading.Read(target, All).Field;

    private void WatchStatus(Table table, HistoryOptions options)
    {
        var statuses = table.Columns.Where(column => Names.Words(table.LabelOf(column)).Any(word => word is "status" or "state")).ToArray();
        if (statuses.Length == 0 || options.Where.Count > 0)
        {
            return;
        }

        table.Rewrite(row =>
        {
            foreach (var column in statuses)
            {
                OpenStatus ??= row[column] is "open" or "Open" or "OPEN" or "offen" or "Offen" ? table.LabelOf(column) : null;
            }

            return row;
        });
    }

    private TableRow Rewritten(TableRow row, Table table, int[] parts, int[] hidden)
    {
        var cells = new object?[Math.Max(row.Cells.Length, table.Columns.Count())];
        row.Cells.CopyTo(cells, 0);
        Array.ForEach(hidden, column => cells[column] = null);
        if (parts.Length > 1)
        {
            // A cell that is no number is passed on, so that its row is refused. A number that could be read two ways has the whole
            // table searched, which must then show its cells as they are written.
            _isAdding = true;
            cells[parts[0]] = parts.Select(column => row[column]).FirstOrDefault(cell => !Cell.IsMissing(cell) && !Cell.IsNumber(cell))
                ?? (parts.Any(column => Cell.IsNumber(row[column])) ? parts.Sum(column => table.Numbers.Amount(row, column)) : null);
            _isAdding = false;
        }

        return row with { Cells = cells };
    }
}
