using System.Text.RegularExpressions;

namespace BacklogPS.Tables.Histories;

/// <summary>Says when a row happened: from a column of dates, from year and month columns, from period numbers, or not at all.</summary>
internal sealed class Timeline
{
    private const int MostWeeksInMonth = 6;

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

    /// <summary>A reason to doubt the periods, if there is one.</summary>
    public string? Caution { get; private init; }

    public static bool IsPartName(string key) => YearColumns.IsName(key) || IsPeriodName(key);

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

    private static bool IsPeriodName(string key) =>
        Months.Contains(key) || ColumnWords.IsWeek(key) || Days.Contains(key) || Counters.Contains(key);

    private static DemandPeriod? PeriodNamed(string key) =>
        Days.Contains(key) ? DemandPeriod.Day
        : ColumnWords.IsWeek(key) ? DemandPeriod.Week
        : Months.Contains(key) ? DemandPeriod.Month
        : null;

    /// <summary>Numbers that start again, such as months with no year, cannot say which period a row belongs to.</summary>
    private static bool IsCounter(ColumnProfile column, List<ColumnProfile> columns) =>
        column.IsNumeric && IsPeriodName(column.Key) && !columns.Any(YearColumns.IsYear)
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
            NumberedPeriod = PeriodNamed(column.Key),
        };

    /// <summary>Fiscal periods have an order but no dates, since the file does not say when its years begin.</summary>
    private static Timeline? OfYearAndPeriod(Table table, List<ColumnProfile> columns)
    {
        static string Bare(ColumnProfile column) => Regex.Replace(column.Key, "^(fiscal|financial|posting)", "");

        var year = columns.Find(column => YearColumns.IsYear(column) && column.Mostly(cell => YearColumns.YearIn(cell) is not null));
        var periods = columns.FindAll(column => column.IsNumeric && IsPeriodName(Bare(column)) && !Days.Contains(column.Key));
        if (year is null || periods is not [var period])
        {
            return null;
        }

        var numbering = new YearAndPeriod(table, year, period, mayFollowCalendar: PeriodNamed(period.Key) is not null);
        return new Timeline($"years in '{year.Name}' and their periods in '{period.Name}'", year, period)
        {
            NumberOf = numbering.NumberOf,
            NumberedPeriod = PeriodNamed(Bare(period)),
            Caution = numbering.Caution,
        };
    }

    /// <summary>Weeks of the year go beyond 6, or else the second of them lies in one month only.</summary>
    private static bool CountsWithinMonths(Table table, ColumnProfile week, ColumnProfile month) =>
        table.Rows().All(row => !Numbers.TryParse(Cell.Text(row[week.Index]), out var number) || number <= MostWeeksInMonth)
        && table.Rows().Where(row => Cell.Text(row[week.Index]) == "2").Select(row => row[month.Index]).Distinct().Count() > 1;

    private static Timeline? OfParts(Table table, List<ColumnProfile> columns)
    {
        ColumnProfile? Named(Func<string, bool> fits) => columns.Find(column => fits(column.Key) && !column.IsEmpty);

        var year = columns.Find(column => YearColumns.IsCalendar(column) && !column.IsEmpty);
        var (month, week, day) = (Named(Months.Contains), Named(ColumnWords.IsWeek), Named(Days.Contains));
        var hasWeeksOfMonths = year is not null && month is not null && week is not null && day is not { IsNumeric: true }
            && CountsWithinMonths(table, week, month);
        ColumnProfile[] parts = year is null ? []
            : month is not null && day is { IsNumeric: true } ? [year, month, day]
            : week is { IsNumeric: true } && !hasWeeksOfMonths ? [year, week]
            : month is not null ? [year, month]
            : [];
        PeriodDate DateOf(TableRow row)
        {
            int? MonthIn(ColumnProfile part) => part == month ? MonthNames.In(row[part.Index], null) : null;

            var n = Array.ConvertAll(parts, part => MonthIn(part) ?? Whole(table, row, part));
            var date = n[0] < 1000 ? null
                : parts.Length == 3 ? WrittenDate.Day(n[0], n[1], n[2])
                : parts[1] == week ? WrittenDate.Week(n[0], n[1])
                : WrittenDate.Month(n[0], n[1]);
            return date ?? throw ModelErrors.UnreadableValue.Because(
                $"{string.Join(", ", parts.Select(part => $"{part.Name} {Cell.Shown(row[part.Index])}"))} is not a date.");
        }

        return parts.Length == 0
            ? OfYearAndPeriod(table, columns)
            : new Timeline($"dates in {Names.Listed(parts.Select(part => part.Name!))}", parts)
            {
                DateOf = DateOf,
                Caution = hasWeeksOfMonths ? $"'{week!.Name}' starts again each month, so demand is added up by month." : null,
            };
    }

    public static int Whole(Table table, TableRow row, ColumnProfile column) =>
        Require.Count(table.Numbers.Required(row, column.Index), table.LabelOf(column.Index), 0, int.MaxValue);
}
