using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Finds the stores or regions that each have one row for nearly every item and period.</summary>
internal static class Places
{
    /// <summary>It takes this many rows to see that they form a table.</summary>
    private const int LeastRows = 6;

    /// <summary>The share of all pairs of a time and a place that have a row. Customers' orders are spread more thinly.</summary>
    private const double FullTable = 0.75;

    /// <summary>A rate or an index keeps its value for at least this many periods, on average. Order lines change their item.</summary>
    private const double LeastStretch = 2;

    /// <summary>The unused column that gives such a table, if there is one.</summary>
    public static ColumnProfile? In(HistoryLayout layout)
    {
        var key = Survey.Groups(layout.When, layout.Items);
        var (rows, sums) = (layout.Survey.Count, Survey.Distinct(key));
        bool FormsTable(ColumnProfile column) => Survey.Distinct(key, column) == rows && rows >= FullTable * sums * column.Kinds.Count;

        var addsRowsUp = layout.IsLong && rows >= LeastRows && sums > 1 && sums < rows;
        return addsRowsUp ? layout.Unused.Find(column => ColumnWords.IsParty(column.Name) && column.IsFull && FormsTable(column)) : null;
    }

    /// <summary>
    /// Whether numbers that repeat as codes do only describe a time or a place, as an interest rate or a floor area does. Then each
    /// place has one row for each period without them, and they stay the same for stretches of time.
    /// </summary>
    public static bool AreDescribedBy(ColumnProfile column, HistoryLayout layout)
    {
        var survey = layout.Survey;
        var places = survey.Groups(layout.Unused.Where(other => ColumnWords.IsParty(other.Name) && other.IsFull));
        var isTable = survey.Count >= LeastRows && Survey.Distinct(places, layout.Timeline.Columns) == survey.Count
            && survey.Count >= FullTable * Survey.Distinct(places) * Survey.Distinct(layout.When);
        if (!isTable || layout.IsInRowOrder || column.Numbers.HasLeadingZeros || column.Kinds.Count == 1)
        {
            return false;
        }

        var inOrder = Enumerable.Range(0, survey.Count).OrderBy(row => places[row]).ThenBy(row => layout.When[row]).ToList();
        var stretches = 1 + inOrder.Zip(inOrder.Skip(1), (row, next) => column.Ids[row] != column.Ids[next]).Count(differs => differs);
        return survey.Count >= LeastStretch * stretches;
    }
}
