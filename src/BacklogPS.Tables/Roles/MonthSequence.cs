using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Puts months that have no year in order: within one year, or over several if each series runs on round the calendar.</summary>
internal static class MonthSequence
{
    /// <summary>A series that skips more months than this at once is more likely out of order than in another year.</summary>
    private const int LongestStep = 3;

    public static Timeline TimelineOf(Survey survey, ColumnProfile column)
    {
        var (table, culture) = (survey.Table, survey.Table.Options.Culture);
        var known = new Dictionary<object, int?>();
        int? Month(TableRow row) => row[column.Index] is not { } cell ? null
            : known.TryGetValue(cell, out var month) ? month
            : known[cell] = MonthNames.In(cell, culture);

        int Required(TableRow row) => Month(row) ?? throw ModelErrors.UnreadableValue.Because(
            $"{column.Label} has {Cell.Shown(row[column.Index])}, which is not a month. For another language, give -Culture.");

        // A series is the rows that have the same labels. Each is kept as its runs of one month, with the row that starts the run.
        var labels = survey.Columns.FindAll(other => other != column && IsLabel(survey, other, column));
        string SeriesOf(TableRow row) => string.Join("\n", labels.Select(label => Cell.Text(row[label.Index])));
        var (all, series) = (new List<(int Row, int Month)>(), new Dictionary<string, List<(int Row, int Month)>>(Names.ItemComparer));
        foreach (var row in table.Rows().Where(row => Month(row) is not null))
        {
            var own = series.TryGetValue(SeriesOf(row), out var runs) ? runs : series[SeriesOf(row)] = [];
            foreach (var list in new[] { all, own }.Where(list => list.Count == 0 || list[list.Count - 1].Month != Month(row)))
            {
                list.Add((row.Number, Month(row)!.Value));
            }
        }

        static List<int> MonthsOf(List<(int Row, int Month)> runs) => runs.ConvertAll(run => run.Month);
        var first = FirstMonth(MonthsOf(all), [.. series.Values.Select(MonthsOf)]);
        var comesAgain = series.Values.Any(runs => runs.Count > MonthsOf(runs).Distinct().Count());
        var runsOn = comesAgain && series.Values.All(runs => RunsOn(MonthsOf(runs)));
        int YearsBefore(TableRow row)
        {
            var places = series[SeriesOf(row)].TakeWhile(run => run.Row <= row.Number).Select(run => Place(run.Month, first)).ToList();
            return places.Zip(places.Skip(1), (place, next) => next < place).Count(turns => turns);
        }

        return new Timeline($"months with no year in '{column.Label}'", column)
        {
            NumberOf = row => 1 + Place(Required(row), first) + (runsOn ? 12 * YearsBefore(row) : 0),
            PartOf = Required,
            NumberedPeriod = DemandPeriod.Month,
            Caution = comesAgain ? CautionOnRepeats(table, column, runsOn) : null,
        };
    }

    /// <summary>Below a repeated header, months that come again may be the next page or another table of the same year.</summary>
    private static string? CautionOnRepeats(Table table, ColumnProfile column, bool runsOn)
    {
        if (!runsOn)
        {
            return $"'{column.Label}' has no years, so all rows of a month are added up. If they span several years, add a Year column.";
        }

        var header = table.Rows().FirstOrDefault(row => column.Name is not null && Cell.Text(row[column.Index]) == column.Name);
        return header is null ? null : $"The header comes again in row {header.Number}, and the months below it are taken to follow "
            + "those above. If they are another table, put it in a sheet or a file of its own.";
    }

    /// <summary>A month's place, from 0, in a year that starts with another.</summary>
    public static int Place(int month, int first) => (month - first + 12) % 12;

    /// <summary>Whether months follow each other round the calendar.</summary>
    public static bool RunsOn(List<int> months) =>
        months.Zip(months.Skip(1), (month, next) => Place(next, month)).All(step => step <= LongestStep);

    /// <summary>The file's first month if it is in time order, or that of a complete series, or the one after the longest gap.</summary>
    public static int FirstMonth(List<int> all, List<List<int>> series)
    {
        var present = all.Distinct().OrderBy(month => month).ToList();
        var inOrder = series.OrderByDescending(months => months.Count).Prepend(all)
            .FirstOrDefault(months => months.Distinct().Count() == present.Count && RunsOn(months));
        var isOneYear = inOrder == all && series.TrueForAll(months => months.Distinct().Count() == months.Count);
        if (inOrder is { Count: > 0 } && !(isOneYear && all.Count > present.Count))
        {
            return inOrder[0];
        }

        var longest = series.Find(months => months.Count == present.Count && RunsOn(months));
        int GapBefore(int month) => present.Where(other => other != month).Select(other => Place(month, other)).DefaultIfEmpty().Min();
        return longest is [var start, ..] ? start : present.OrderByDescending(GapBefore).FirstOrDefault();
    }

    /// <summary>Codes count, or one item's months would pass for the next year of another's.</summary>
    private static bool IsLabel(Survey survey, ColumnProfile other, ColumnProfile months)
    {
        var isCode = other.Numbers.IsWhole && !ColumnWords.IsQuantity(other.Name) && !other.Numbers.CountsUp
            && Survey.Distinct(months.Ids, other) == months.Kinds.Count * other.Kinds.Count && 2 * other.Kinds.Count <= survey.Count;
        var isSortedCode = other.Numbers.IsWhole && other.Kinds.Count * months.Kinds.Count == survey.Count;
        return other.IsText || ColumnWords.IsItem(other.Name) || isCode || isSortedCode;
    }
}
