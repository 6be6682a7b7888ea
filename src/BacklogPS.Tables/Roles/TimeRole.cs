using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Finds the columns that say when a row happened.</summary>
internal sealed class TimeRole(Survey survey, List<ColumnProfile> columns)
{
    private const int LeastCounted = 4;

    /// <summary>A text with this many digits is meant as a date, and is an error if it is none.</summary>
    private const int DigitsOfDate = 4;

    private readonly Table _table = survey.Table;
    private readonly DateParts _parts = new(survey, columns);

    public static bool IsPartName(string key) => YearColumns.IsName(key) || IsPeriodName(key);

    public static bool IsPeriodName(string key) =>
        key is "period" or "periode" or "t" || (key != "w" && PeriodNames.LengthOf(key) is not null);

    /// <summary>Whether a column has each of a run of numbers about equally often, as a counter of periods has.</summary>
    public static bool CouldCount(ColumnProfile column) =>
        column is { IsNumeric: true, Numbers: { IsConsecutive: true, Kinds: >= LeastCounted } }
        && (column.Name is null || (ColumnWords.CouldBeAmount(column.Name) && !ColumnWords.IsQuantity(column.Name)))
        && Survey.IsBalanced(column, leastShare: 0.5);

    public Timeline Chosen(ColumnProfile column)
    {
        var isDated = column.IsDate || column.Mostly(cell => TableDates.IsSerial(cell) || WrittenDate.Read(cell) is not null);
        if (isDated)
        {
            return OfDates(column);
        }

        var fromParts = _parts.Named() is { } named && named.Columns.Contains(column) ? named : _parts.EndingIn(column);
        return fromParts ?? OfNames(column) ?? (column.IsNumeric ? OfNumbers(column)
            : column.Mostly(cell => Cell.Text(cell).Count(char.IsDigit) < DigitsOfDate) ? OfLabels(column)
            : OfDates(column));
    }

    /// <summary>Dates, or columns whose names leave no doubt.</summary>
    public Timeline Stated()
    {
        var dates = columns.FindAll(column => column.IsDate);
        if (dates.Count > 0)
        {
            return OfDates(Among(dates));
        }

        if (_parts.Named() is { } fromParts)
        {
            return fromParts;
        }

        // A column that is named as the date is used even if it is unreadable, so that its rows say what is wrong.
        if (columns.Find(column => ColumnWords.IsOrderDate(column.Name) && !column.IsEmpty) is { } named)
        {
            return OfNames(named) ?? OfDates(named);
        }

        // Beside their names, the months' numbers need not start the year.
        var counter = columns.Find(IsCounter);
        var months = columns.Find(column => counter is not null && HoldsMonths(column) && SaysSame(column, counter));
        return counter is null ? Timeline.None : OfNames(months) ?? OfNumbers(counter);
    }

    /// <summary>What the values alone show, for a file that has nothing else to tell the time by.</summary>
    public Timeline Inferred() => _parts.Inferred()
        ?? columns.Where(column => !ColumnWords.IsItem(column.Name) && (column.Kinds.Count > 1 || IsPeriodName(column.Key)))
            .Select(column => OfNames(column, isGuess: true)).FirstOrDefault(found => found is not null)
        ?? OfYears()
        ?? Timeline.None;

    private static bool SaysSame(ColumnProfile one, ColumnProfile other) => one.Ids.SequenceEqual(other.Ids);

    /// <summary>The date of the order wins, also over those of paying and shipping, and so does a day over its month or week.</summary>
    private ColumnProfile Among(List<ColumnProfile> dates)
    {
        DemandPeriod? LengthIn(ColumnProfile column) => First(column)?.Length;
        PeriodDate? First(ColumnProfile column) => GivenDate.TryRead(column.Kinds[0], _table.Options.Culture, DateOrder.DayFirst);

        var ordered = dates.FindAll(column => ColumnWords.IsOrderDate(column.Name));
        var finest = dates.FindAll(column => LengthIn(column) == dates.Min(LengthIn));
        var hasFinest = finest.Count == 1 && finest[0].Kinds.Count == dates.Max(date => date.Kinds.Count);
        var left = ordered.Count > 0 ? ordered : hasFinest ? finest : dates;
        var early = left.FindAll(column => !ColumnWords.IsLaterDate(column.Name));
        var likeliestFirst = left.OrderBy(column => column.Kinds.Count == 1).ThenBy(column => !ColumnWords.IsBookingDate(column.Name))
            .ThenByDescending(column => column.Filled).ThenBy(column => First(column)?.Start);
        return left.Count == 1 ? left[0]
            : early is [{ IsFull: true } booked] && ColumnWords.IsBookingDate(booked.Name) ? booked
            : throw survey.Ambiguous(likeliestFirst, "the date", "DateColumn");
    }

    /// <summary>Numbers that start again, such as months with no year, cannot say which period a row belongs to.</summary>
    private bool IsCounter(ColumnProfile column)
    {
        var hasItems = survey.Columns.Any(other => other.IsText || ColumnWords.IsItem(other.Name));
        var runsOn = !column.HasRepeats || column.Numbers.CountsUp || hasItems;
        return column.IsNumeric && IsPeriodName(column.Key) && runsOn && !columns.Any(YearColumns.CouldHoldYears);
    }

    private bool HoldsMonths(ColumnProfile column) =>
        column.IsText && column.Mostly(cell => MonthNames.In(cell, _table.Options.Culture) is not null);

    private Timeline OfDates(ColumnProfile column)
    {
        var cells = _table.Rows().Select(row => row[column.Index]);
        var dates = new TableDates(_table.Options, column.Label, cells, _table.Log).Under([column.Name]);
        return new Timeline($"dates in '{column.Label}'", column) { DateOf = row => dates.Read(row[column.Index]), Dates = dates };
    }

    private Timeline OfNumbers(ColumnProfile column) =>
        OfCounted(column, row => Timeline.Whole(_table, row, column), PeriodNames.LengthOf(column.Key));

    private static Timeline OfCounted(ColumnProfile column, Func<TableRow, int> numberOf, DemandPeriod? period) =>
        new($"period numbers in '{column.Label}'", column)
        {
            NumberOf = numberOf,
            PartOf = period is DemandPeriod.Month or DemandPeriod.Week ? numberOf : null,
            HasOwnNumbers = true,
            NumberedPeriod = period,
        };

    /// <summary>Months, quarters with their years, or Week 1, Week 2. As a guess, P1 and M2 may as well be products.</summary>
    private Timeline? OfNames(ColumnProfile? column, bool isGuess = false)
    {
        if (column is null || column.IsNumeric)
        {
            return null;
        }

        BacklogException Unreadable(TableRow row, string what) =>
            ModelErrors.UnreadableValue.Because($"{column.Label} has {Cell.Shown(row[column.Index])}, which is not {what}.");

        if (HoldsMonths(column))
        {
            return MonthSequence.TimelineOf(survey, column);
        }

        if (column.Mostly(cell => PeriodNames.QuarterNumber(cell) is not null))
        {
            return new Timeline($"quarters in '{column.Label}'", column)
            {
                NumberOf = row => PeriodNames.QuarterNumber(row[column.Index]) ?? throw Unreadable(row, "a quarter"),
            };
        }

        var word = column.Kinds.Select(kind => PeriodNames.Counted(kind)?.Word).FirstOrDefault();
        var isTelling = !isGuess || word?.Length > 1 || ColumnWords.IsDate(column.Name);
        return word is not null && isTelling && column.Mostly(cell => PeriodNames.Counted(cell)?.Word == word)
            ? OfCounted(
                column, row => PeriodNames.Counted(row[column.Index])?.Number ?? throw Unreadable(row, "a period"),
                PeriodNames.LengthOf(word) ?? PeriodNames.LengthOf(column.Key))
            : null;
    }

    /// <summary>Years are the periods only if no item has two rows in one.</summary>
    private Timeline? OfYears()
    {
        var year = columns.Find(column => column.IsNumeric && YearColumns.CouldHoldYears(column) && column.Numbers.IsConsecutive);
        var labels = survey.Columns.Where(column => column.IsText || ColumnWords.IsItem(column.Name));
        var hasParts = columns.Any(column => column.Mostly(cell => PeriodNames.Quarter(cell) is not null));
        var hasRowPerYear = year is { Kinds.Count: > 1 } && Survey.Distinct(survey.Groups(labels), year) == survey.Count;
        return hasRowPerYear && !hasParts ? OfNumbers(year!) : null;
    }

    /// <summary>Names that say nothing of time, which the user has chosen all the same.</summary>
    private static Timeline OfLabels(ColumnProfile column)
    {
        var numbers = new Dictionary<string, int>(Names.ItemComparer);
        int NumberOf(TableRow row)
        {
            row.RequireNoTotal();
            var label = Cell.Text(row[column.Index] ?? throw ModelErrors.MissingValue.Because($"{column.Label} is empty."));
            return numbers.TryGetValue(label, out var number) ? number
                : row.Filled > 1 ? numbers[label] = numbers.Count + 1
                : throw ModelErrors.MissingValue.Because($"{Cell.Shown(label)} has no quantity.");
        }

        return new Timeline($"periods in '{column.Label}', in the order in which they first come", column) { NumberOf = NumberOf };
    }
}
