namespace BacklogPS.Tables;

/// <summary>Says when a row happened: from a column of dates, from year and month columns, from period numbers, or not at all.</summary>
internal sealed class Timeline
{
    private static readonly HashSet<string> Years = Names.Set("year yr jahr année annee año anno jaar");
    private static readonly HashSet<string> Months = Names.Set("month monat mois mes mese maand mon");
    private static readonly HashSet<string> Days = Names.Set("day tag jour dia día dag");
    private static readonly HashSet<string> Counters = Names.Set("period periode t");

    private Timeline(string description, params ColumnProfile[] columns) => (Description, Columns) = (description, columns);

    public string Description { get; }

    public ColumnProfile[] Columns { get; }

    /// <summary>Null where rows have no dates.</summary>
    public Func<TableRow, PeriodDate>? DateOf { get; private init; }

    /// <summary>Null unless the rows have period numbers in place of dates.</summary>
    public Func<TableRow, int>? NumberOf { get; private init; }

    /// <summary>The length of a numbered period, if its column's name tells it.</summary>
    public DemandPeriod? NumberedPeriod { get; private init; }

    public static bool IsYear(string key) => Years.Contains(key);

    public static bool IsPartName(string key) =>
        Years.Contains(key) || Months.Contains(key) || ColumnWords.IsWeek(key) || Days.Contains(key) || Counters.Contains(key);

    public static Timeline Find(Table table, List<ColumnProfile> columns, string? chosen)
    {
        if (chosen is not null)
        {
            var column = columns[table.Find(chosen, "DateColumn")];
            return column.IsDate || !column.IsNumeric
                || column.Mostly(cell => TableDates.IsSerial(cell) || WrittenDate.Read(cell) is not null)
                ? OfDates(table, column)
                : OfParts(table, columns) is { } parts && parts.Columns.Contains(column) ? parts
                : OfNumbers(table, column);
        }

        var dates = columns.FindAll(column => column.IsDate);
        dates = dates.Count > 1 && dates.FindAll(column => ColumnWords.IsOrderDate(column.Name)) is { Count: > 0 } ordered
            ? ordered
            : dates;
        if (dates.Count > 1)
        {
            throw table.Ambiguous(dates.ConvertAll(column => column.Index), "the date", "DateColumn");
        }

        // A column that is named as the date is used even if it is unreadable, so that its rows say what is wrong.
        return dates.Count == 1 ? OfDates(table, dates[0])
            : OfParts(table, columns) is { } fromParts ? fromParts
            : columns.Find(column => ColumnWords.IsOrderDate(column.Name) && !column.IsEmpty) is { } named ? OfDates(table, named)
            : columns.Find(column => IsCounter(column, columns)) is { } counter ? OfNumbers(table, counter)
            : new Timeline("no dates, so each row is the next period");
    }

    /// <summary>Numbers that start again, such as months with no year, cannot say which period a row belongs to.</summary>
    private static bool IsCounter(ColumnProfile column, List<ColumnProfile> columns) =>
        column.IsNumeric && IsPartName(column.Key) && !Years.Contains(column.Key) && !columns.Any(other => Years.Contains(other.Key))
        && (!column.HasRepeats || column.CountsUp || columns.Any(other => other.IsText || ColumnWords.IsItem(other.Name)));

    private static Timeline OfDates(Table table, ColumnProfile column)
    {
        var dates = new TableDates(table.Options, table.LabelOf(column.Index), table.Rows().Select(row => row[column.Index]), table.Log);
        return new Timeline($"dates in '{table.LabelOf(column.Index)}'", column) { DateOf = row => dates.Read(row[column.Index]) };
    }

    private static Timeline OfNumbers(Table table, ColumnProfile column) =>
        new($"period numbers in '{table.LabelOf(column.Index)}'", column)
        {
            NumberOf = row => Whole(table, row, column),
            NumberedPeriod = Days.Contains(column.Key) ? DemandPeriod.Day
                : ColumnWords.IsWeek(column.Key) ? DemandPeriod.Week
                : Months.Contains(column.Key) ? DemandPeriod.Month
                : null,
        };

    private static Timeline? OfParts(Table table, List<ColumnProfile> columns)
    {
        ColumnProfile? Named(Func<string, bool> fits) => columns.Find(column => fits(column.Key) && !column.IsEmpty);

        var (year, month, week, day) = (Named(IsYear), Named(Months.Contains), Named(ColumnWords.IsWeek), Named(Days.Contains));
        ColumnProfile[] parts = year is null ? []
            : month is not null && day is { IsNumeric: true } ? [year, month, day]
            : week is { IsNumeric: true } ? [year, week]
            : month is not null ? [year, month]
            : [];
        PeriodDate DateOf(TableRow row)
        {
            int? MonthIn(ColumnProfile part) => part == month ? WrittenDate.MonthNamed(Names.Key(Cell.Text(row[part.Index]))) : null;

            var n = Array.ConvertAll(parts, part => MonthIn(part) ?? Whole(table, row, part));
            var date = n[0] < 1000 ? null
                : parts.Length == 3 ? WrittenDate.Day(n[0], n[1], n[2])
                : parts[1] == week ? WrittenDate.Week(n[0], n[1])
                : WrittenDate.Month(n[0], n[1]);
            return date ?? throw ModelErrors.UnreadableValue.Because(
                $"{string.Join(", ", parts.Select(part => $"{part.Name} {Cell.Shown(row[part.Index])}"))} is not a date.");
        }

        return parts.Length == 0
            ? null
            : new Timeline($"dates in {Names.Listed(parts.Select(part => part.Name!))}", parts) { DateOf = DateOf };
    }

    public static int Whole(Table table, TableRow row, ColumnProfile column) =>
        Require.Count(table.Numbers.Required(row, column.Index), table.LabelOf(column.Index), 0, int.MaxValue);
}
