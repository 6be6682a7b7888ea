using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>The columns of a file that has one for each period, and the date or the number that each stands for.</summary>
internal sealed class PeriodHeaders
{
    private const int LeastCounted = 3;

    /// <summary>The name of a quarter, a half or a year.</summary>
    private static readonly Regex Subtotal = new("^([0-9]{4})?((q|qtr|quarter|h|fy|ytd)[0-9]*)?$");

    private PeriodHeaders(List<ColumnProfile> columns) => Columns = columns;

    public List<ColumnProfile> Columns { get; }

    /// <summary>The column that says which year a row's months or weeks belong to, if there is one.</summary>
    public ColumnProfile? Year { get; private init; }

    /// <summary>A row's date for each column. Null if the periods have numbers.</summary>
    public Func<TableRow, PeriodDate[]>? DatesOf { get; private init; }

    public Func<TableRow, int[]>? NumbersOf { get; private init; }

    /// <summary>The reader of headers that are dates.</summary>
    public TableDates? Dates { get; private init; }

    /// <summary>Whether years and their parts cross in a grid, whose corners lie before and after the history.</summary>
    public bool IsGrid { get; private init; }

    public DemandPeriod? NumberedPeriod { get; private init; }

    /// <summary>A reason to doubt the periods, if there is one.</summary>
    public string? Caution { get; private init; }

    /// <summary>
    /// Headers that are dates or quarters; or, in a file with no other times, that name months or count up (W1, W2, W3).
    /// <paramref name="keep"/> leaves out the columns of other measures.
    /// </summary>
    public static PeriodHeaders? Find(
        Table table, List<ColumnProfile> columns, bool hasTimes, bool hasItems, Func<List<ColumnProfile>, List<ColumnProfile>> keep)
    {
        var (named, culture) = (columns.FindAll(column => column.Name is not null && !column.IsText), table.Options.Culture);

        // Beside dates, with no column of items, headers like 2010-14 are part numbers.
        var areWeeks = (hasItems || !hasTimes) && WeekCodes.AreWeeks(named.Select(column => column.Name));
        bool IsWritten(string? name) => WrittenDate.Read(name, culture) is not null || (areWeeks && WeekCodes.Read(name) is not null);
        bool IsDate(string? name) => table.Options.DateFormat is not null
            ? TableDates.Exact(name, table.Options) is not null
            : IsWritten(name) && !(hasTimes && Cell.IsNumber(name));

        if (named.FindAll(column => table.HeaderOf(column.Index) is DateTime || IsDate(column.Name)) is { Count: > 1 } dated)
        {
            return OfDates(table, keep(dated));
        }

        if (named.FindAll(column => PeriodNames.QuarterNumber(column.Name) is not null) is { Count: > 1 } quarters)
        {
            return OfNumbers(keep(quarters), kept => kept.Select(column => PeriodNames.QuarterNumber(column.Name)!.Value), null);
        }

        string? WordOf(ColumnProfile column) => MonthNames.In(column.Name, culture) is not null ? "mon"
            : PeriodNames.Quarter(column.Name) is not null && !column.Key.StartsWith("t", StringComparison.Ordinal) ? "q"
            : PeriodNames.Year(column.Name) is null ? PeriodNames.Counted(column.Name)?.Word : null;

        var year = named.Find(YearColumns.IsYear) ?? columns.Find(column => WordOf(column) is null && YearColumns.CouldHoldYears(column));
        var counted = named.GroupBy(WordOf).Where(group => group.Key is not null && group.Count() >= LeastCounted)
            .OrderBy(group => group.Key == "q").FirstOrDefault();
        var isPlainWord = counted?.Key == "mon" || (counted?.Key?.Length > 1 && counted.First() != columns[0]);
        var isTelling = hasItems || year is not null || isPlainWord;
        return counted is null || hasTimes || !isTelling ? null : OfCounted(table, keep([.. counted]), counted.Key!, year);
    }

    /// <summary>A column for each year: beside months or weeks down the side, or in a file with no other times.</summary>
    public static PeriodHeaders? OfYears(List<ColumnProfile> columns, Timeline timeline)
    {
        var years = columns.FindAll(column => !column.IsText && PeriodNames.Year(column.Name) is not null);
        var numbers = years.ConvertAll(column => PeriodNames.Year(column.Name)!.Value);
        if (years.Count < 2 || numbers.Max() - numbers.Min() != years.Count - 1)
        {
            return null;
        }

        if (timeline is { PartOf: { } partOf, NumberedPeriod: { } length })
        {
            PeriodDate[] DatesOf(TableRow row) => [.. numbers.Select(year => Within(year, partOf(row), length))];
            return new PeriodHeaders(years) { IsGrid = true, DatesOf = DatesOf };
        }

        return !timeline.Exists && columns.Count > years.Count ? OfNumbers(years, _ => numbers, null) : null;
    }

    /// <summary>Columns that follow each other in time, whatever their headers.</summary>
    public static PeriodHeaders InOrder(List<ColumnProfile> columns) => OfNumbers(columns, kept => Enumerable.Range(1, kept.Count), null);

    /// <summary>Whether another column that is no total stands among these, or after them with a number in its name.</summary>
    public bool SeemsToInclude(ColumnProfile other)
    {
        var isSum = Names.Words(other.Name ?? "total").Any(Totals.IsLabel) || Subtotal.IsMatch(other.Key);
        var isAmong = other.Index < Columns[Columns.Count - 1].Index || other.Key.Any(char.IsDigit);
        return other.Index > Columns[0].Index && isAmong && !isSum;
    }

    private static PeriodHeaders OfDates(Table table, List<ColumnProfile> columns)
    {
        // A title with a date of its own, such as "Up to week ending 7 January", says nothing of these.
        var headers = columns.ConvertAll(column => table.HeaderOf(column.Index) is DateTime typed ? typed : (object?)column.Name);
        var headings = table.Titles.Concat(table.Columns.Select(table.NameOf)).Where(text => text?.Any(char.IsDigit) == false)
            .Where(text => ColumnWords.PeriodEndedBy(text) == DemandPeriod.Week);
        var dates = new TableDates(table.Options, "The header", headers, table.Log).Under(headings);
        PeriodDate[] all = [.. headers.Select(dates.Read)];
        return new PeriodHeaders(columns) { DatesOf = _ => all, Dates = dates };
    }

    private static PeriodHeaders OfNumbers(
        List<ColumnProfile> columns, Func<List<ColumnProfile>, IEnumerable<int>> number, DemandPeriod? period)
    {
        int[] all = [.. number(columns)];
        return new PeriodHeaders(columns) { NumbersOf = _ => all, NumberedPeriod = period };
    }

    private static PeriodHeaders OfCounted(Table table, List<ColumnProfile> columns, string word, ColumnProfile? year)
    {
        var numbers = columns.ConvertAll(column => PartValues.NamedPart(column.Name, table)!.Value);
        if (year is null)
        {
            // A pivot table may sort months by their names.
            var isShuffled = word == "mon" && numbers.Distinct().Count() == numbers.Count && !MonthSequence.RunsOn(numbers);
            var first = isShuffled ? MonthSequence.FirstMonth(numbers, [numbers]) : 0;
            return OfNumbers(
                columns, _ => numbers.Select((month, place) => 1 + (isShuffled ? MonthSequence.Place(month, first) : place)),
                word == "mon" ? DemandPeriod.Month : null);
        }

        // The place of the first column in the next calendar year, such as January in a row from April to March.
        var turn = YearColumns.TurnIn(numbers) ?? numbers.Count;
        int YearOf(TableRow row, int place) => Timeline.Whole(table, row, year) + (place < turn ? 0 : 1);
        var length = PeriodNames.LengthOf(word) == DemandPeriod.Week || columns.Count > 13 ? DemandPeriod.Week : DemandPeriod.Month;
        return new PeriodHeaders(columns)
        {
            Year = year,
            IsGrid = true,
            DatesOf = word == "q" ? null : row => [.. numbers.Select((number, place) => Within(YearOf(row, place), number, length))],
            NumbersOf = word == "q" ? row => [.. numbers.Select((number, place) => 4 * YearOf(row, place) + number)] : null,
            Caution = YearColumns.IsFiscal(year) || turn == numbers.Count ? null
                : $"The columns from '{columns[turn].Name}' on are taken to lie in the year after '{year.Name}'. "
                    + "If they do not, put the columns in calendar order.",
        };
    }

    /// <summary>Week 53 is there in every year, and joins week 52 in those that have none.</summary>
    private static PeriodDate Within(int year, int number, DemandPeriod length)
    {
        var date = year < 1000 ? null
            : length == DemandPeriod.Week ? WrittenDate.Week(year, number) ?? (number == 53 ? WrittenDate.Week(year, 52) : null)
            : WrittenDate.Month(year, number);
        return date ?? throw ModelErrors.UnreadableValue.Because($"{year} has no {length.ToString().ToLowerInvariant()} {number}.");
    }
}
