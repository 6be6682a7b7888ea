using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Columns that make a date, from the year down. With no <paramref name="Length"/>, the periods are only numbered.</summary>
internal sealed record PartReading(DemandPeriod? Length, ColumnProfile[] Columns);

/// <summary>Judges by their values which columns could, beside a column of years, be its months, weeks, quarters or days.</summary>
internal sealed class PartValues
{
    /// <summary>Months may be few, as with rare orders. Weeks and days must fill their span, as any small numbers would fit it.</summary>
    private const double LeastMonthsCovered = 0.4, LeastWeeksCovered = 0.8, LeastDaysCovered = 0.6;

    private readonly Survey _survey;
    private readonly ColumnProfile? _year;
    private readonly List<ColumnProfile> _others;

    public PartValues(Survey survey, List<ColumnProfile> columns)
    {
        _survey = survey;
        _year = columns.Find(YearColumns.IsYear) ?? columns.Find(YearColumns.CouldHoldYears);
        _others = columns.FindAll(
            column => column != _year && !column.IsEmpty && !ColumnWords.IsQuantity(column.Name) && !ColumnWords.IsItem(column.Name));
    }

    /// <summary>The number of a month's name, a quarter's, or a week's such as W03.</summary>
    public static int? NamedPart(object? cell, Table table) =>
        MonthNames.In(cell, table.Options.Culture) ?? PeriodNames.Quarter(cell)?.Quarter ?? PeriodNames.Counted(cell)?.Number;

    /// <summary>The readings that the values allow, the likeliest first. Names of months or quarters leave no doubt.</summary>
    public List<PartReading> Readings()
    {
        if (_year is null)
        {
            return [];
        }

        var all = _others.Select(column => Judge(column, isChosen: false)).OfType<PartReading>().ToList();
        all.RemoveAll(part => all.Exists(day => day != part && day.Columns.Length > 2 && day.Columns.Contains(part.Columns[1])));
        var named = all.FindAll(reading => !reading.Columns[1].IsNumeric || IsNamedAsPart(reading.Columns[1]));
        var hasQuantityLeft = all.TrueForAll(reading => _survey.Columns.Except(reading.Columns).Any(column => column.IsNumeric));
        return named.Count > 0 ? [named.OrderBy(reading => reading.Length ?? DemandPeriod.Month + 1).First()]
            : hasQuantityLeft ? [.. all.OrderBy(reading => Math.Abs(reading.Columns[1].Index - _year.Index))]
            : [];
    }

    public PartReading? ReadingOf(ColumnProfile column) => _year is null || column == _year ? null : Judge(column, isChosen: true);

    private static bool IsNamedAsPart(ColumnProfile column) =>
        IsNamedQuarter(column) || Vocabulary.WordsOf(column.Name).Any(word => word != "w" && PeriodNames.LengthOf(word) is not null);

    private static bool IsNamedQuarter(ColumnProfile column) =>
        Vocabulary.WordsOf(column.Name).Any(word => word is "quarter" or "qtr" or "quartal");

    private PartReading? Judge(ColumnProfile column, bool isChosen)
    {
        if (AsDay(column) is { } day)
        {
            return day;
        }

        var parts = PartsOf(column).ConvertAll(part => (part.Year, Number: part.Numbers[0]));
        var isTrusted = isChosen || !column.IsNumeric || IsNamedAsPart(column);
        var hasFixedYear = YearColumns.IsFiscal(_year!);
        if (parts.Count == 0 || parts.Exists(part => part.Number is < 1 or > 53) || (!isTrusted && column.Kinds.Count < 2))
        {
            return null;
        }

        var (most, years) = (parts.Max(part => part.Number), parts.Select(part => part.Year).Distinct().Count());
        bool Covers(int perYear, double least) => isTrusted || Covered(parts.Select(part => part.Year * perYear + part.Number)) >= least;

        var word = Vocabulary.WordsOf(column.Name).Append(PeriodNames.Counted(column.Kinds[0])?.Word ?? "").ToList();
        var isQuarter = column.Mostly(cell => PeriodNames.Quarter(cell) is not null) || IsNamedQuarter(column);
        var said = column.Mostly(cell => MonthNames.In(cell, _survey.Table.Options.Culture) is not null)
            ? DemandPeriod.Month
            : word.Select(PeriodNames.LengthOf).FirstOrDefault(length => length is DemandPeriod.Month or DemandPeriod.Week);
        if (!column.IsNumeric && said is null && !isQuarter && !isChosen)
        {
            return null;
        }

        if (isQuarter || hasFixedYear || (said is null && most <= 4 && years > 1))
        {
            return isTrusted ? new PartReading(null, [_year!, column]) : null;
        }

        var length = said ?? (most > 12 ? DemandPeriod.Week : DemandPeriod.Month);
        var isCovered = length == DemandPeriod.Week ? Covers(52, LeastWeeksCovered) : Covers(12, LeastMonthsCovered);
        return isCovered && (isTrusted || years > 1 || most > 4) ? new PartReading(length, [_year!, column]) : null;
    }

    /// <summary>Days make valid dates with a column of months, and stand beside it or reach the end of a month.</summary>
    private PartReading? AsDay(ColumnProfile day)
    {
        const int EndOfMonth = 30;
        foreach (var month in day.Numbers is { Kinds: > 1 } numbers && numbers.IsWithin(1, 31) ? _others.Where(other => other != day) : [])
        {
            var dates = PartsOf(month, day).ConvertAll(part => WrittenDate.Day(part.Year, part.Numbers[0], part.Numbers[1]));
            int[] places = [_year!.Index, month.Index, day.Index];
            var isBeside = places.Max() - places.Min() == 2 && Math.Abs(month.Index - day.Index) == 1;
            var isOneMonth = month.Kinds.Count == 1 && _year.Kinds.Count == 1;
            var isLikely = isOneMonth ? isBeside && month.Index != places.Max() : day.Numbers.Max >= EndOfMonth;
            if (isLikely && dates.Count > 0 && dates.TrueForAll(date => date is not null)
                && Covered(dates.Select(date => (int)(date!.Value.Start.Ticks / TimeSpan.TicksPerDay))) >= LeastDaysCovered)
            {
                return new PartReading(DemandPeriod.Day, [_year, month, day]);
            }
        }

        return null;
    }

    /// <summary>The share of the numbers from the least to the greatest that occur.</summary>
    private static double Covered(IEnumerable<int> numbers) =>
        numbers.Distinct().ToList() is var kinds ? kinds.Count / (kinds.Max() - kinds.Min() + 1.0) : 0;

    /// <summary>Each row's year and its numbers in some columns. Empty unless these hold small whole numbers or names.</summary>
    private List<(int Year, int[] Numbers)> PartsOf(params ColumnProfile[] parts)
    {
        int? NumberIn(object? cell) => NumberProfile.ValueOf(cell) is { } number ? (int)number : NamedPart(cell, _survey.Table);

        var couldBeParts = parts.All(
            part => part.IsNumeric ? part.Numbers.IsWithin(1, 53) : part.Mostly(cell => NumberIn(cell) is not null));
        return !couldBeParts ? [] :
        [
            .. from row in _survey.Rows
               let year = YearColumns.YearIn(row[_year!.Index])
               let numbers = Array.ConvertAll(parts, part => NumberIn(row[part.Index]))
               where year is not null && numbers.All(number => number is not null)
               select (year.Value, Array.ConvertAll(numbers, number => number!.Value)),
        ];
    }
}
