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

    /// <summary>The unused column that gives such a table, if there is one.</summary>
    public static ColumnProfile? In(HistoryLayout layout)
    {
        var key = Survey.Groups(layout.When, layout.Items);
        var (rows, sums) = (layout.Survey.Count, Survey.Distinct(key));
        bool FormsTable(ColumnProfile column) => Survey.Distinct(key, column) == rows && rows >= FullTable * sums * column.Kinds.Count;

        var addsRowsUp = layout.IsLong && rows >= LeastRows && sums > 1 && sums < rows;
        return addsRowsUp ? layout.Unused.Find(column => ColumnWords.IsParty(column.Name) && column.IsFull && FormsTable(column)) : null;
    }
}
