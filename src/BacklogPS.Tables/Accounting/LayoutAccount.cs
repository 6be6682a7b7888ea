using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Accounting;

/// <summary>Says what each column of a table of demand was read as, once its rows have been read.</summary>
internal static class LayoutAccount
{
    public static TableAccount Of(HistoryLayout layout)
    {
        var table = layout.Survey.Table;
        var (values, conditions) = (new HashSet<ColumnProfile>(layout.Values), new HashSet<ColumnProfile>(layout.Conditions));
        var quantityNote = layout.IsLong ? null : layout.HasColumnPerItem ? "One item's column." : "One period's column.";
        (string? Role, string? Note) UseOf(ColumnProfile column) =>
            values.Contains(column) ? ("Quantity", quantityNote)
            : layout.Timeline.Columns.Contains(column) || column == layout.Periods?.Year ? ("Date", null)
            : layout.Items.Contains(column) ? ("Item", null)
            : column == layout.Measure?.Column ? ("Measure", $"Demand is {Names.Listed(layout.Measures)}.")
            : (null, conditions.Contains(column) ? "It looks like weather or a flag." : null);

        var columns = from column in layout.Survey.Columns
                      where column.Name is not null || !column.IsEmpty
                      let use = UseOf(column)
                      select new ColumnAccount(column.Label, use.Role, use.Note);
        return new TableAccount(table.Settled.Worksheet, [.. columns], table.RowsMet - table.Skipped.Count, table.Skipped);
    }
}
