using System.Globalization;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>
/// A header of two rows, made into one: years above months, weeks or quarters; or periods above or below measures, such as units
/// and prices. A label in the upper row holds for the columns to its right.
/// </summary>
/// <param name="Index">The place of the lower row among the first rows.</param>
/// <param name="Row">The lower row, with each period's full name.</param>
/// <param name="Measures">For each column, what it measures. Null if the header does not say.</param>
/// <param name="Caution">A reason to doubt the periods, if there is one.</param>
internal sealed record StackedHeader(int Index, TableRow Row, string?[]? Measures = null, string? Caution = null)
{
    private const int DeepestHeader = 12;
    private const int MostRowsApart = 3;

    private enum Part
    {
        Month,
        Week,
        Quarter,
    }

    public static StackedHeader? Find(List<TableRow> start, CultureInfo? culture)
    {
        for (var index = 1; index < Math.Min(start.Count - 1, DeepestHeader); index++)
        {
            // A pivot table may have a row of quarters between its years and its months, or a caption.
            var underYears = Enumerable.Range(index, Math.Min(MostRowsApart, start.Count - 1 - index))
                .TakeWhile(lower => lower == index || !start[lower - 1].Cells.Any(Cell.IsNumber))
                .Select(lower => UnderYears(start[index - 1], start[lower], lower, culture)).OfType<StackedHeader>();
            var found = underYears.OrderBy(header => !HasMonthNames(start[header.Index], culture)).FirstOrDefault()
                ?? WithMeasures(start[index - 1], start[index], index, culture);
            if (found is not null && start.Skip(found.Index + 1).Any(row => row.Cells.Any(Cell.IsNumber)))
            {
                return found;
            }
        }

        return null;
    }

    private static bool HasMonthNames(TableRow row, CultureInfo? culture) =>
        row.Cells.Any(cell => MonthNames.In(cell, culture) is not null);

    private static List<int> Places(TableRow row, Func<object?, bool> fits) =>
        [.. Enumerable.Range(0, row.Cells.Length).Where(column => row[column] is not null && fits(row[column]))];

    /// <summary>For each column, the nearest filled cell at or before it, from a first column on.</summary>
    private static object?[] Spread(TableRow row, int first, int width)
    {
        var cells = new object?[width];
        for (var column = first; column < width; column++)
        {
            cells[column] = row[column] ?? (column > first ? cells[column - 1] : null);
        }

        return cells;
    }

    private static TableRow Merge(TableRow upper, TableRow lower) =>
        new(lower.Number, [.. Enumerable.Range(0, Math.Max(upper.Cells.Length, lower.Cells.Length)).Select(at => lower[at] ?? upper[at])]);

    private static StackedHeader? UnderYears(TableRow upper, TableRow lower, int index, CultureInfo? culture)
    {
        var years = Places(upper, cell => PeriodNames.Year(cell) is not null);
        if (years.Count == 0 || Places(upper, Cell.IsNumber).Except(years).Any())
        {
            return null;
        }

        var (part, numbers) = PartsIn(lower, years[0], culture);
        if (numbers.Count < 2 || numbers[0].Column != years[0])
        {
            return null;
        }

        var (header, above) = (Merge(upper, lower), Spread(upper, years[0], lower.Cells.Length));
        var (year, previous, turned, caution) = (0, 0, 0, (string?)null);
        foreach (var (column, number) in numbers.Where(place => PeriodNames.Year(above[place.Column]) is not null))
        {
            // A fiscal year's columns go round the end of the calendar's.
            var own = PeriodNames.Year(above[column])!.Value;
            turned = own != year ? 0 : part == Part.Month && previous == 12 && number == 1 ? 1 : turned;
            caution ??= turned > 0 ? $"{Cell.Shown(lower[column])} under {Cell.Shown(above[column])} is taken to lie in {own + 1}." : null;
            (year, previous) = (own, number);
            header.Cells[column] = FormattableString.Invariant(
                $"{year + turned}-{part switch { Part.Week => "W", Part.Quarter => "Q", _ => "" }}{number:D1}");
        }

        return new StackedHeader(index, header, null, caution);
    }

    /// <summary>The months, weeks or quarters in a row. Bare numbers must count up, or they would be a first row of demand.</summary>
    private static (Part Part, List<(int Column, int Number)> Numbers) PartsIn(TableRow row, int first, CultureInfo? culture)
    {
        List<(int Column, int Number)> Read(Func<object?, int?> numberOf) =>
            [.. Places(row, cell => numberOf(cell) is not null).Where(at => at >= first).Select(at => (at, numberOf(row[at])!.Value))];

        if (Read(cell => MonthNames.In(cell, culture)) is { Count: > 1 } months)
        {
            return (Part.Month, months);
        }

        if (Read(cell => PeriodNames.Quarter(cell) is (null, var quarter) ? quarter : null) is { Count: > 1 } quarters)
        {
            return (Part.Quarter, quarters);
        }

        var counted = Read(cell => PeriodNames.Counted(cell)?.Number);
        var steps = counted.Zip(counted.Skip(1), (one, next) => (From: one.Number, To: next.Number)).ToList();
        var turns = steps.FindAll(step => step.To != step.From + 1);
        var endsYear = turns.All(turn => turn.To == 1 && turn.From is 4 or 12 or 52 or 53);
        var isRun = steps.Count >= 2 && 2 * turns.Count <= steps.Count && endsYear && counted.Max(place => place.Number) <= 53;
        var hasWords = counted.Exists(place => !Cell.IsNumber(row[place.Column]));
        var isNoDemand = turns.Count > 0 || hasWords || row[0] is null || counted.Count == 12;
        if (!isRun || !isNoDemand)
        {
            return (Part.Month, []);
        }

        var namesWeeks = row.Cells.Any(cell => PeriodNames.LengthOf(PeriodNames.Counted(cell)?.Word ?? Names.Key(Cell.Text(cell)))
            == DemandPeriod.Week);
        var part = namesWeeks || counted.Any(place => place.Number > 12) ? Part.Week
            : turns.Any(turn => turn.From == 4) ? Part.Quarter
            : Part.Month;
        return (part, counted);
    }

    private static StackedHeader? WithMeasures(TableRow upper, TableRow lower, int index, CultureInfo? culture)
    {
        bool IsPeriod(object? cell) => WrittenDate.IsPlainly(cell, culture) || MonthNames.In(cell, culture) is not null;
        bool IsWord(object? cell) => cell is string && !Cell.IsNumber(cell) && !IsPeriod(cell);
        static bool Repeats(TableRow row, IEnumerable<int> places) => places.GroupBy(at => row[at]).Any(same => same.Count() > 1);

        if (upper.Cells.Any(Cell.IsNumber) || lower.Cells.Any(Cell.IsNumber))
        {
            return null;
        }

        var (header, width) = (Merge(upper, lower), lower.Cells.Length);
        var (above, below) = (Places(upper, IsPeriod), Places(lower, IsPeriod));
        if (above.Count == 0 && below.Count > 2 && Repeats(lower, below) && IsWord(upper[below[0]]))
        {
            return new StackedHeader(index, header, [.. Spread(upper, below[0], width).Select(cell => cell as string)]);
        }

        var measures = above.Count > 1 && below.Count == 0 ? Places(lower, IsWord).FindAll(at => at >= above[0]) : [];
        if (!Repeats(lower, measures) || measures[0] != above[0])
        {
            return null;
        }

        var periods = Spread(upper, above[0], width);
        measures.ForEach(at => header.Cells[at] = periods[at]);
        return new StackedHeader(index, header, [.. lower.Cells.Select((cell, at) => at >= above[0] ? cell as string : null)]);
    }
}
