using System.Text.RegularExpressions;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>Finds where a table starts, below any title, and whether it has a header at all.</summary>
internal static class HeaderSearch
{
    private const int DeepestHeader = 40;

    /// <summary>After this many full rows of values, the data has begun and no header can follow.</summary>
    private const int DataRun = 4;

    private const int LeastPeriods = 3;

    /// <summary>The index among the sample of the table's first row, and whether that row is a header.</summary>
    public static (int Index, bool IsHeader) Find(List<TableRow> sample, Func<string, bool> isExpectedName)
    {
        var usual = sample.GroupBy(row => row.Filled)
            .OrderByDescending(group => group.Count() * Math.Min(group.Key, 3))
            .ThenByDescending(group => group.Key).First().Key;
        var candidates = new List<(int Index, int Expected, bool HeadsValues, bool HasValues)>();
        for (int index = 0, run = 0; index < Math.Min(sample.Count, DeepestHeader) && run < DataRun; index++)
        {
            var (row, next) = (sample[index], index + 1 < sample.Count ? sample[index + 1] : new TableRow(0, []));
            var expected = row.Cells.OfType<string>().Count(isExpectedName);
            if (2 * row.Filled > usual || expected > 1 || (row.Filled == usual - 1 && row[0] is null && row.Cells.Length >= usual))
            {
                var columns = Enumerable.Range(0, row.Cells.Length).ToList();
                var sharesDates = columns.Any(column => WrittenDate.IsPlainly(row[column]) && WrittenDate.IsPlainly(next[column]));
                var namesTimes = (expected > 0 && NamesPeriods(row)) || NamesYears(row, next);
                var headsValues = !sharesDates
                    && (columns.Any(column => Heads(row[column], next[column])) || namesTimes);
                var hasValues = row.Cells.Any(IsValue);
                candidates.Add((index, sharesDates ? 0 : expected, headsValues, hasValues));
                run = hasValues && !headsValues ? run + 1 : 0;
            }
        }

        var named = candidates.Where(row => row.Expected > 1 || (row.Expected == 1 && (row.HeadsValues || !row.HasValues)))
            .OrderByDescending(row => row.Expected)
            .ThenByDescending(row => sample[row.Index].Filled)
            .ThenByDescending(row => row.HeadsValues).ToList();
        if (named.Count > 0)
        {
            return (AboveUnits(sample, named[0].Index), true);
        }

        var first = candidates.FindIndex(row => row.HeadsValues || row.HasValues);
        if (first < 0)
        {
            return (candidates.Count > 0 ? candidates[0].Index : 0, true);
        }

        return candidates[first].HeadsValues ? (AboveUnits(sample, candidates[first].Index), true)
            : first > 0 ? (candidates[first - 1].Index, true)
            : (candidates[first].Index, false);
    }

    /// <summary>R writes no header cell over its row numbers, which moves the names one column to the left.</summary>
    public static string?[] NamesIn(TableRow header, List<TableRow> sample, int width)
    {
        var isShifted = header.Cells.Length == width - 1 && sample.Count > 1
            && sample.Select((row, index) => Cell.Text(row[0]) == $"{index + 1}").All(counts => counts);
        return [.. new object?[isShifted ? 1 : 0].Concat(header.Cells).Select(cell => cell is null ? null : Names.Tidy(Cell.Text(cell)))
            .Select(name => name is null || Regex.IsMatch(name, @"^Unnamed: \d+$") ? null : name)];
    }

    /// <summary>A row that says the same for several columns, under one that tells them apart, holds their units.</summary>
    private static int AboveUnits(List<TableRow> sample, int index)
    {
        static int Kinds(TableRow row) => row.Cells.OfType<object>().Distinct().Count();

        var repeats = Kinds(sample[index]) < sample[index].Filled;
        return repeats && index > 0 && Kinds(sample[index - 1]) >= sample[index].Filled ? index - 1 : index;
    }

    private static bool IsValue(object? cell) => cell is UnstoredFormula || Cell.IsNumber(cell) || WrittenDate.IsPlainly(cell);

    /// <summary>Whether a row's numbers are those of periods: 1, 2, 3, or dates such as 202401.</summary>
    private static bool NamesPeriods(TableRow row)
    {
        var numbers = row.Cells.Where(Cell.IsNumber).Select(Cell.Text).ToList();
        return numbers.Count >= LeastPeriods && (numbers.SequenceEqual(numbers.Select((_, index) => $"{index + 1}"))
            || numbers.All(number => WrittenDate.Read(number) is not null || WeekCodes.Read(number) is not null));
    }

    /// <summary>Whether a row's numbers are years in a run, over numbers that are not.</summary>
    private static bool NamesYears(TableRow row, TableRow next)
    {
        static bool AreYears(TableRow own) => own.Cells.Where(Cell.IsNumber).Select(PeriodNames.Year).ToList() is { Count: > 1 } years
            && years.Zip(years.Skip(1), (year, following) => following - year).All(step => step is 1 or -1);

        return AreYears(row) && !AreYears(next);
    }

    /// <summary>Text over a value, a date over a number or a flag, or nothing over a date.</summary>
    private static bool Heads(object? upper, object? lower) =>
        upper is null ? WrittenDate.IsPlainly(lower)
            : WrittenDate.IsPlainly(upper) ? Cell.IsNumber(lower) || lower is "x" or "X" || Cell.YesOrNo(lower) is not null
            : !IsValue(upper) && !Cell.IsMissing(upper) && IsValue(lower);
}
