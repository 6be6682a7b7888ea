using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>
/// Takes apart the first column of a pivot table in Excel's compact form, where a heading such as a year or a product stands above
/// the rows that it sums. Each level of headings becomes a column after the last, so that the file's own keep their numbers.
/// </summary>
internal sealed class Outline(int width, List<string> headings, Func<TableRow, int> levelOf)
{
    private const string Item = "Item";

    /// <summary>Where only their sums show the headings, it takes this many sums of several rows to rule out chance.</summary>
    private const int LeastSums = 4;

    /// <summary>Whether the table has that form.</summary>
    public static bool Apply(Table table)
    {
        var rows = table.Sample.FindAll(HasLabel);
        var isPivot = table.HasHeader && rows.Count > 2 && rows.TrueForAll(row => row.Cells.Skip(1).All(IsFigure));
        if (!isPivot || (ByKinds(table, rows) ?? BySums(table, rows)) is not { } outline)
        {
            return false;
        }

        table.Log.Detected($"'{table.LabelOf(0)}' has headings above their rows. They are read as {Names.Listed(outline.Headings)}.");
        table.Reshape(outline.Flatten, outline.Headings);
        return true;
    }

    private List<string> Headings => headings;

    private static bool HasLabel(TableRow row) => row[0] is not null && !row.IsTotal;

    private static bool IsFigure(object? cell) => cell is null || Cell.IsNumber(cell) || Cell.IsMissing(cell);

    private static double[] Figures(Table table, IEnumerable<TableRow> rows) =>
        [.. table.Columns.Skip(1).Select(column => rows.Sum(row => NumberProfile.ValueOf(row[column]) ?? 0))];

    private static string KindOf(Table table, TableRow row) =>
        PeriodNames.Year(row[0]) is not null ? "Year"
        : WrittenDate.IsPlainly(row[0], table.Options.Culture) ? "Date"
        : PeriodNames.Quarter(row[0]) is not null ? "Quarter"
        : MonthNames.In(row[0], table.Options.Culture) is not null ? "Month"
        : Item;

    /// <summary>Levels that differ in kind, such as products above months. The first rows go down through all of them.</summary>
    private static Outline? ByKinds(Table table, List<TableRow> rows)
    {
        var kinds = rows.ConvertAll(row => KindOf(table, row));
        var levels = kinds.TakeWhile((kind, place) => kinds.IndexOf(kind) == place).ToList();
        if (levels.Count < 2 || !kinds.TrueForAll(levels.Contains))
        {
            return null;
        }

        var (depths, deepest) = (kinds.ConvertAll(levels.IndexOf), levels.Count - 1);
        bool Heads(int place)
        {
            var below = Enumerable.Range(place + 1, rows.Count - place - 1).TakeWhile(next => depths[next] > depths[place]).ToList();
            var sums = Figures(table, below.Where(next => depths[next] == deepest).Select(next => rows[next]));
            var hasSum = Figures(table, [rows[place]]).Zip(sums, (own, sum) => own != 0 && NumberProfile.IsSame(own, sum))
                .Any(same => same);

            // The sample may end within a group.
            var isLast = place >= deepest && place + below.Count == rows.Count - 1;
            return hasSum || isLast || (rows[place].Filled == 1 && below.Count > 0);
        }

        var heads = Enumerable.Range(0, rows.Count).Where(place => depths[place] < deepest).ToList();
        var groups = heads.Count(place => place + 1 < rows.Count && depths[place + 1] == deepest);
        var periods = rows.Where((_, place) => depths[place] == deepest).Select(row => row[0]).ToList();

        // Items share their periods. Other words above dates are units, or name stretches of time.
        var couldBeItems = groups > 1 ? periods.Distinct().Count() < periods.Count : rows[0].Filled > 1;
        var hasItemHeadings = levels.GetRange(0, deepest).Contains(Item);
        return (couldBeItems || !hasItemHeadings) && heads.TrueForAll(Heads)
            ? new Outline(table.Columns.Count(), levels.GetRange(0, deepest), row => levels.IndexOf(KindOf(table, row)))
            : null;
    }

    /// <summary>Names above names, such as families above products: the whole table must fall into rows and their sums.</summary>
    private static Outline? BySums(Table table, List<TableRow> sample)
    {
        if (!sample.TrueForAll(row => KindOf(table, row) == Item))
        {
            return null;
        }

        var (heads, sums, members) = (new HashSet<int>(), 0, 0);
        double[] total = [], reached = [];
        bool IsComplete() => total.Zip(reached, NumberProfile.IsSame).All(same => same);
        foreach (var row in table.Rows().Where(row => HasLabel(row) && row.Filled > 1))
        {
            var own = Figures(table, [row]);
            if (IsComplete() && own.Any(figure => figure != 0))
            {
                heads.Add(row.Number);
                (total, reached, members) = (own, new double[own.Length], 0);
                continue;
            }

            reached = [.. reached.Zip(own, (sum, figure) => sum + figure)];
            sums += ++members == 2 ? total.Count(figure => figure != 0) : 0;
            if (heads.Count == 1 && row.Number >= sample[sample.Count - 1].Number)
            {
                return null;
            }
        }

        return IsComplete() && heads.Count > 1 && sums >= LeastSums
            ? new Outline(table.Columns.Count(), ["Group"], row => heads.Contains(row.Number) ? 0 : 1)
            : null;
    }

    private IEnumerable<TableRow> Flatten(IEnumerable<TableRow> rows)
    {
        var labels = new object?[headings.Count];
        foreach (var row in rows)
        {
            var level = HasLabel(row) ? levelOf(row) : -1;
            if (level >= 0 && level < labels.Length)
            {
                labels[level] = row[0];
            }
            else
            {
                var own = Enumerable.Range(0, width).Select(column => row[column]);
                var added = HasLabel(row) && (level >= 0 || row.Filled > 1) ? labels : new object?[labels.Length];
                yield return row with { Cells = [.. own, .. added, .. row.Cells.Skip(width)] };
            }
        }
    }
}
