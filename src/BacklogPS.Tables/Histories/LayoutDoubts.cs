namespace BacklogPS.Tables;

/// <summary>Signs that a layout, though it can be read, would give demand that is not what the user has in mind.</summary>
internal static class LayoutDoubts
{
    /// <summary>A column with more different values than this in the sample describes orders, and not kinds of rows.</summary>
    private const int MostKinds = 8;

    public static IEnumerable<string> Of(Table table, HistoryLayout layout, HistoryOptions options)
    {
        var numbers = layout.Unused.FindAll(column => column.IsNumeric);
        if (layout.Values.Count == 0 && !options.CountLines && numbers.Count > 0)
        {
            yield return $"Each row counts as 1: {layout.Listed(numbers)} did not look like a quantity. "
                + $"Confirm that with -CountLines, or sum a column with -QuantityColumn {table.ArgumentFor(numbers[0].Index)}.";
        }

        if (options.QuantityColumn is null && layout.Values.FindAll(column => column.IsMoney) is { Count: > 0 } money)
        {
            yield return $"{layout.Listed(money)} has currency signs, so demand is in money and not in units. "
                + "Confirm or change that with -QuantityColumn.";
        }

        if (layout is { HasColumnPerItem: true, HasTimes: true } && layout.RowsSharing([]).Count > 1)
        {
            yield return $"Dates repeat, yet each of {layout.Listed(layout.Values)} was taken as an item. "
                + "If the rows are order lines, give -ItemColumn and -QuantityColumn.";
        }

        var added = layout.HasTimes || layout.Periods is not null ? layout.RowsSharing([layout.Item, layout.Periods?.Year]) : [];
        var labels = layout.Unused.Where(column => column.Name is not null && !column.IsDate && !ColumnWords.IsParty(column.Name));
        foreach (var column in labels)
        {
            var kinds = column.Kinds;
            var splitsRows = added.Any(
                rows => rows.Select(row => Cell.Text(row[column.Index])).Distinct(Names.ItemComparer).Count() > 1);
            if (column.IsText && kinds.Count is > 1 and <= MostKinds && (splitsRows || ColumnWords.IsKind(column.Name))
                && !ColumnWords.IsLabel(column.Name))
            {
                yield return $"Rows are added up whatever their '{column.Name}' ({Names.Listed(kinds)}). If some of those are not demand, "
                    + "remove their rows.";
            }
            else if (splitsRows && layout is { Item: null, HasColumnPerItem: false } && column.IsNumeric && column.HasRepeats
                && ColumnWords.CouldBeAmount(column.Name))
            {
                yield return $"Rows are added up whatever their '{column.Name}'. If it names the item, "
                    + $"give -ItemColumn {table.ArgumentFor(column.Index)}.";
            }
        }
    }
}
