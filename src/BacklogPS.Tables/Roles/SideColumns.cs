using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Finds the columns that stand beside demand and are none: row numbers, parts of the date, weather and flags.</summary>
internal static class SideColumns
{
    /// <summary>It takes this many rows to see a pattern that chance would not give.</summary>
    private const int LeastRows = 6;

    /// <summary>Returns exceed sales now and then, but not as often as this.</summary>
    private const double OftenNegative = 0.2;

    private const int LeastFamily = 3;

    private static readonly HashSet<string> Weekdays = Names.Set(
        "mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday mo di mi do fr sa so "
        + "montag dienstag mittwoch donnerstag freitag samstag sonntag");

    public static bool NamesWeekdays(ColumnProfile column) =>
        !column.IsNumeric && column.Kinds.Count > 2 && column.Kinds.TrueForAll(kind => Weekdays.Contains(Names.Key(kind)));

    /// <summary>The first column, if it numbers the rows; and those that repeat the date's year, month, day, quarter or weekday.</summary>
    public static List<ColumnProfile> Redundant(Survey survey, List<ColumnProfile> columns, int?[] days, bool areDates)
    {
        Func<DateTime, int>[] parts =
        [
            day => day.Year, day => day.Month, day => day.Day, day => (day.Month + 2) / 3, day => (int)day.DayOfWeek,
            day => (int)day.DayOfWeek + 1, day => ((int)day.DayOfWeek + 6) % 7, day => ((int)day.DayOfWeek + 6) % 7 + 1,
            day => (WrittenDate.MondayOf(day).AddDays(3).DayOfYear + 6) / 7,
        ];
        var dated = survey.Rows.Zip(days, (row, day) => (Row: row, Day: day)).Where(own => areDates && own.Day is not null)
            .Select(own => (own.Row, Day: new DateTime(own.Day!.Value * TimeSpan.TicksPerDay))).ToList();
        double? ValueOf(object? cell) => NumberProfile.ValueOf(cell) ?? MonthNames.In(cell, survey.Table.Options.Culture);
        bool RepeatsDate(ColumnProfile column) => dated.Count >= LeastRows
            && parts.Any(part => dated.TrueForAll(own => ValueOf(own.Row[column.Index]) == part(own.Day)))
            && (column.HasRepeats || column.IsText) && (column.Kinds.Count > 1 || column.IsText || YearColumns.CouldHoldYears(column));

        var unnamed = columns.Where(column => !ColumnWords.IsQuantity(column.Name) && !ColumnWords.IsItem(column.Name));
        return [.. unnamed.Where(own => NamesWeekdays(own) || RepeatsDate(own) || (NumbersRows(survey, own) && columns.Count > 1))];
    }

    /// <summary>Weather, holidays and promotions: by a name that says only that, or by values that demand does not have.</summary>
    public static List<ColumnProfile> Conditions(List<ColumnProfile> columns)
    {
        var flags = Twins(columns);
        var areIssues = 2 * columns.Count(column => column.Numbers.Values.Sum() < 0) > columns.Count;
        bool IsCondition(ColumnProfile column)
        {
            var numbers = column.Numbers;
            var rows = numbers.Values.Length;
            var isOftenNegative = rows >= LeastRows && numbers.Min < 0 && numbers.Values.Count(value => value < 0) >= OftenNegative * rows;
            var isNoCount = numbers.HasDecimals || numbers.IsWithin(0, 1);
            return ColumnWords.IsCondition(column.Name) || (ColumnWords.MentionsCondition(column.Name) && isNoCount)
                || (isOftenNegative && !areIssues && !ColumnWords.IsQuantity(column.Name));
        }

        // Once a file is known to record conditions, a name that ends as one is another.
        var sure = columns.FindAll(column => column.IsNumeric && (flags.Contains(column) || IsCondition(column)));
        var hasNamedOne = sure.Exists(column => ColumnWords.MentionsCondition(column.Name));
        var known = columns.FindAll(column => sure.Contains(column) || (hasNamedOne && ColumnWords.EndsInCondition(column.Name)));

        // After items that are all counted, the measurements that follow a known one are more of its kind.
        var leading = columns.TakeWhile(column => !column.Numbers.HasDecimals && column != known.FirstOrDefault()).ToList();
        var followCounts = known.Count > 0 && leading.Count > 0 && columns.Skip(leading.Count).All(IsMeasurement);
        bool IsMeasurement(ColumnProfile column) => column.Numbers.HasDecimals || known.Contains(column);

        return followCounts && columns[leading.Count] == known[0] ? [.. columns.Skip(leading.Count)] : known;
    }

    /// <summary>A family of columns of 0 and 1, such as PROMO_A and PROMO_B, that mirrors another, such as QTY_A and QTY_B.</summary>
    public static HashSet<ColumnProfile> Twins(List<ColumnProfile> columns)
    {
        static string Family(ColumnProfile column) => Names.Words(column.Label).FirstOrDefault() ?? "";
        static string Member(ColumnProfile column) => string.Join(" ", Names.Words(column.Label).Skip(1));

        var families = columns.Where(column => column.Numbers.IsWithin(0, 1)).Select(Family).Distinct().ToList() is { Count: > 0 }
            ? columns.GroupBy(Family).Where(family => family.Count() >= LeastFamily).ToList()
            : [];
        var flags = families.FindAll(family => family.All(column => column.Numbers.IsWithin(0, 1)));
        HashSet<string> members = [.. families.Except(flags).SelectMany(family => family).Select(Member)];
        return [.. flags.Where(family => family.All(column => members.Contains(Member(column)))).SelectMany(family => family)];
    }

    private static bool NumbersRows(Survey survey, ColumnProfile column)
    {
        // The survey may end with rows from further down.
        const int Checked = 50;
        var values = column.Numbers.Values.Take(Checked).ToList();
        var hasOthers = survey.Columns.Any(other => other != column && other.IsNumeric);
        return column.Index == 0 && hasOthers && values.Count >= LeastRows && values[0] <= 1 && !column.HasRepeats
            && values.Select((value, place) => value - place).Distinct().Count() == 1;
    }
}
