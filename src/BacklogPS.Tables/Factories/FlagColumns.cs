using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Factories;

/// <summary>A column of flags, with as much as its header says: what it means, whose it is, and when.</summary>
internal sealed record FlagColumn(int Index, FlagMeaning? Meaning, string? Item = null, DateRange? Dates = null);

/// <summary>Finds the flags of a table: a column for each period, a column for each item, or columns beside a list of sales.</summary>
internal sealed class FlagColumns
{
    private readonly EventNames _names;

    public FlagColumns(FieldTable table, HistoryOptions sales, EventNames names)
    {
        Table = table;
        _names = names;
        if (sales.Where.Where(choice => EventCells.ColumnNamed(table, choice.Column) is not null).ToList() is { Count: > 0 } choices)
        {
            table.Table.Keep(new RowFilter(table.Table, choices));
        }

        var profiles = ColumnProfile.AllOf(table.Table);
        All = Periods() ?? Dated(profiles, sales);
        All.ForEach(column => table.ReadAs(column.Index, column.Meaning?.Field ?? EventFields.Flag));
        if (All.Exists(column => column.Meaning is null) && !table.Has(EventFields.Kind))
        {
            throw TableErrors.ColumnNotFound.Because("It does not say what its flags mean. Put Promotion, Stockout, InStock or OneOff in "
                + "the name of the file or the sheet, or in a column Kind.");
        }
    }

    public FieldTable Table { get; }

    public List<FlagColumn> All { get; }

    /// <summary>Headers that say what they flag, but of no item that the plan has.</summary>
    public List<string> Strays { get; } = [];

    public static FlagMeaning? MeaningOfTable(FieldTable table) =>
        EventFields.Within(table.Name.Sheet ?? "") ?? EventFields.Within(Path.GetFileNameWithoutExtension(table.Name.File ?? ""));

    public static bool HoldsNamedFlags(FieldTable table, int column) =>
        EventFields.MeaningOf(table.Headings[column].Field?.Name ?? table.Headings[column].Text) is not null
        && EventCells.HoldsFlags(table, column);

    private List<FlagColumn>? Periods()
    {
        var table = Table.Table;
        var culture = table.Options.Culture;
        bool IsDate(int column) => table.HeaderOf(column) is DateTime || WrittenDate.Read(table.NameOf(column), culture) is not null
            || (table.Options.DateFormat is not null && TableDates.Exact(table.NameOf(column), table.Options) is not null);

        var dated = Table.Columns.Where(column => Table.Headings[column].Field is null && IsDate(column)).ToList();
        if (dated.Count == 0 || Table.Has(EventFields.From))
        {
            return null;
        }

        if (2 * dated.Count(column => EventCells.HoldsFlags(Table, column)) < dated.Count)
        {
            throw TableErrors.ColumnNotFound.Because("Its columns for each period hold quantities, and no flags such as 1 and 0.");
        }

        var headers = dated.ConvertAll(column => table.HeaderOf(column) is DateTime typed ? typed : (object?)table.NameOf(column));
        var hasFormat = table.Options.DateFormat is not null && TableDates.Exact(headers[0], table.Options) is not null;
        var options = hasFormat ? table.Options : table.Options with { DateFormat = null };
        var dates = new TableDates(options, "The header", headers, table.Log);
        static DateRange RangeOf(PeriodDate date) => new PlanFrame(date.Length, date.Start, WorkCalendar.AlwaysOpen).DatesOf(0);
        var meaning = MeaningOfTable(Table);
        return [.. dated.Zip(headers, (column, header) => new FlagColumn(column, meaning, null, RangeOf(dates.Read(header))))];
    }

    private List<FlagColumn> Dated(List<ColumnProfile> profiles, HistoryOptions sales)
    {
        var date = (sales.DateColumn is { } chosen ? EventCells.ColumnNamed(Table, chosen) : null)
            ?? (Table.Has(EventFields.From) ? Table.ColumnsOf(EventFields.From)[0] : profiles.Find(column => column.IsDate)?.Index);
        var found = date is null ? [] : Table.Columns.Where(column => column != date).Select(FlagsIn).OfType<FlagColumn>().ToList();

        // Beside columns that say what they flag, one that is only named as an item holds its sales.
        if (found.Exists(column => column.Meaning is not null))
        {
            found.RemoveAll(column => column.Meaning is null);
        }

        if (found.Count == 0)
        {
            throw TableErrors.ColumnNotFound.Because(
                "It has no events. Give the columns Kind, From and To, or dates with columns of flags, "
                + "headed Promotion, Stockout, InStock or OneOff. -Columns can name them."
                + (Strays.Count > 0 ? $" No item goes with {Names.Listed(Strays)}." : ""));
        }

        Array.ForEach(Table.ColumnsOf(EventFields.From), column => Table.ReadAs(column, null));
        Table.ReadAs(date!.Value, EventFields.From);
        return found.ConvertAll(column => column with { Meaning = column.Meaning ?? MeaningOfTable(Table) });
    }

    private FlagColumn? FlagsIn(int column)
    {
        var heading = Table.Headings[column];
        if (Array.Find(EventFields.Flags, flag => flag.Field == heading.Field) is { } named)
        {
            return new FlagColumn(column, named);
        }

        if (heading.Field is not null || heading.ChosenBy is not null || !EventCells.HoldsFlags(Table, column))
        {
            return heading.Field == EventFields.Flag ? new FlagColumn(column, null) : null;
        }

        if (_names.IsKnown(heading.Text))
        {
            return new FlagColumn(column, null, heading.Text);
        }

        if (EventFields.AtEitherEnd(heading.Text) is not var (meaning, rest))
        {
            return null;
        }

        var item = rest.Length > 0 ? _names.WithKey(rest) : null;
        if (rest.Length > 0 && item is null)
        {
            // The flags of an item that is sold but has no plan need no word of their own.
            var isOfSales = Table.Columns.Select(other => Table.Headings[other].Text)
                .Any(other => _names.IsKnown(other) && (Names.Key(other) == rest || EventNames.Stems(other).Contains(rest)));
            Strays.AddRange(isOfSales ? [] : [heading.Text]);
            return null;
        }

        return new FlagColumn(column, meaning, item);
    }
}
