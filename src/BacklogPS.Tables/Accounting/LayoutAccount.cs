using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Accounting;

/// <summary>Says what each column of a table of demand was read as, once its rows have been read.</summary>
internal static class LayoutAccount
{
    /// <summary><paramref name="totals"/> are the items that are left out. The unit and the note are those of the quantities.</summary>
    public static TableAccount Of(HistoryLayout layout, List<string> totals, string? unit, string? note)
    {
        var table = layout.Survey.Table;
        var (values, conditions) = (new HashSet<ColumnProfile>(layout.Values), new HashSet<ColumnProfile>(layout.Conditions));
        var quantityNote = layout.IsLong ? note : $"One {(layout.HasColumnPerItem ? "item" : "period")}'s column. {note}".TrimEnd();
        var dateNote = layout.Dates?.Ended is { } period ? $"The last day of each {period.ToString().ToLowerInvariant()}." : null;
        (string? Role, string? Note) UseOf(ColumnProfile column) =>
            layout.HasColumnPerItem && totals.Contains(column.Label) ? (null, "It looks like a total.")
            : values.Contains(column) ? ("Quantity", quantityNote)
            : layout.Timeline.Columns.Contains(column) || column == layout.Periods?.Year ? ("Date", dateNote)
            : layout.Items.Contains(column) ? ("Item", null)
            : column == layout.Measure?.Column ? ("Measure", $"Demand is {Names.Listed(layout.Measures)}.")
            : table.Filter?.Chooses(column.Index) == true ? ("Where", "It chooses the rows.")
            : unit is not null && UnitColumn.Holds(column) ? ("Unit", "Quantities are not converted.")
            : (null, conditions.Contains(column) ? "It looks like weather or a flag." : null);

        var columns = from column in layout.Survey.Columns
                      where column.Name is not null || !column.IsEmpty
                      let use = UseOf(column)
                      select new ColumnAccount(column.Label, use.Role, use.Note) { Unit = use.Role == "Quantity" ? unit : null };
        return new TableAccount(table.Settled.Worksheet, [.. columns], table.RowsMet - table.Skipped.Count, table.Skipped);
    }
}
