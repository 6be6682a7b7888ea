using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Finds dates that are spread over several columns: a year, and a month, week or quarter, and perhaps a day.</summary>
internal sealed class DateParts(Survey survey, List<ColumnProfile> columns)
{
    private const int MostWeeksInMonth = 6;

    private readonly Table _table = survey.Table;

    private PartValues Values => field ??= new PartValues(survey, columns);

    /// <summary>By the columns' names.</summary>
    public Timeline? Named()
    {
        ColumnProfile? NamedAs(DemandPeriod length) =>
            columns.Find(column => column.Key != "w" && PeriodNames.LengthOf(column.Key) == length && !column.IsEmpty);

        var year = columns.Find(column => YearColumns.IsCalendar(column) && !column.IsEmpty);
        var (month, week, day) = (NamedAs(DemandPeriod.Month), NamedAs(DemandPeriod.Week), NamedAs(DemandPeriod.Day));
        if (year is null || (month is null && week is not { IsNumeric: true }))
        {
            return OfFiscalYear();
        }

        if (month is not null && day is { IsNumeric: true })
        {
            return Of(DemandPeriod.Day, [year, month, day]);
        }

        if (month is not null && week is not null && CountsWithinMonths(week, month))
        {
            return Of(DemandPeriod.Month, [year, month], $"'{week.Name}' starts again each month, so demand is added up by month.");
        }

        return week is { IsNumeric: true } ? Of(DemandPeriod.Week, [year, week]) : Of(DemandPeriod.Month, [year, month!]);
    }

    /// <summary>By the columns' values, if they can be read in one way only.</summary>
    public Timeline? Inferred() => Values.Readings() is [var only] ? Of(only) : null;

    /// <summary>The reading in which the user's choice is the finest part.</summary>
    public Timeline? EndingIn(ColumnProfile column) => Values.ReadingOf(column) is { } reading ? Of(reading) : null;

    private Timeline Of(PartReading reading) =>
        reading.Length is { } length ? Of(length, reading.Columns) : OfYearAndPeriod(reading.Columns[0], reading.Columns[1], null, false);

    private Timeline Of(DemandPeriod length, ColumnProfile[] parts, string? caution = null)
    {
        int NumberIn(TableRow row, ColumnProfile part) =>
            (Cell.IsNumber(row[part.Index]) ? null : PartValues.NamedPart(row[part.Index], _table)) ?? Timeline.Whole(_table, row, part);

        PeriodDate DateOf(TableRow row)
        {
            var n = Array.ConvertAll(parts, part => NumberIn(row, part));
            var date = n[0] < 1000 ? null : length switch
            {
                DemandPeriod.Day => WrittenDate.Day(n[0], n[1], n[2]),
                DemandPeriod.Week => WrittenDate.Week(n[0], n[1]),
                _ => WrittenDate.Month(n[0], n[1]),
            };
            return date ?? throw ModelErrors.UnreadableValue.Because(
                $"{string.Join(", ", parts.Select(part => $"{part.Label} {Cell.Shown(row[part.Index])}"))} is not a date.");
        }

        return new Timeline($"dates in {Survey.Listed(parts)}", parts) { DateOf = DateOf, Caution = caution };
    }

    /// <summary>Fiscal periods have an order but no dates, since the file does not say when its years begin.</summary>
    private Timeline? OfFiscalYear()
    {
        static string Bare(ColumnProfile column) => Regex.Replace(column.Key, "^(fiscal|financial|posting)", "");

        var year = columns.Find(column => YearColumns.IsYear(column) && column.Mostly(cell => YearColumns.YearIn(cell) is not null));
        var periods = columns.FindAll(
            column => column.IsNumeric && TimeRole.IsPeriodName(Bare(column)) && PeriodNames.LengthOf(column.Key) != DemandPeriod.Day);
        return year is not null && periods is [var period]
            ? OfYearAndPeriod(year, period, PeriodNames.LengthOf(Bare(period)), PeriodNames.LengthOf(period.Key) is not null)
            : null;
    }

    private Timeline OfYearAndPeriod(ColumnProfile year, ColumnProfile period, DemandPeriod? length, bool mayFollowCalendar)
    {
        var numbering = new YearAndPeriod(_table, year, period, mayFollowCalendar);
        return new Timeline($"years in '{year.Label}' and their periods in '{period.Label}'", year, period)
        {
            NumberOf = numbering.NumberOf,
            NumberedPeriod = length,
            Caution = numbering.Caution,
        };
    }

    /// <summary>Weeks of the year go beyond 6, or else the second of them lies in one month only.</summary>
    private bool CountsWithinMonths(ColumnProfile week, ColumnProfile month) =>
        _table.Rows().All(row => !Numbers.TryParse(Cell.Text(row[week.Index]), out var number) || number <= MostWeeksInMonth)
        && _table.Rows().Where(row => Cell.Text(row[week.Index]) == "2").Select(row => row[month.Index]).Distinct().Count() > 1;
}
