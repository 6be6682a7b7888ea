namespace BacklogPS.Tables.Histories;

/// <summary>Signs in the first rows that a layout, though it can be read, would not give the demand that the user has in mind.</summary>
internal static class LayoutDoubts
{
    public static IEnumerable<string> Of(Table table, HistoryLayout layout, HistoryOptions options)
    {
        var numbers = layout.Unused.FindAll(column => column.IsNumeric);
        if (layout.Values.Count == 0 && !options.CountLines && numbers.Count > 0)
        {
            yield return $"Each row counts as 1: {layout.Listed(numbers)} did not look like a quantity. "
                + $"Confirm that with -CountLines, or sum a column with -QuantityColumn {table.ArgumentFor(numbers[0].Index)}.";
        }

        if (options.QuantityColumn is null && layout.Values.FindAll(column => column.IsMoney || HasCents(column)) is { Count: > 0 } money)
        {
            yield return $"{layout.Listed(money)} has {(money[0].IsMoney ? "currency signs" : "cents")}, "
                + "so demand may be in money and not in units. Confirm or change that with -QuantityColumn.";
        }

        if (layout is { HasColumnPerItem: true, HasTimes: true } && layout.RowsSharing([]).Count > 1)
        {
            yield return $"Dates repeat, yet each of {layout.Listed(layout.Values)} was taken as an item. "
                + "If the rows are order lines, give -ItemColumn and -QuantityColumn.";
        }

        if (layout.Periods is { } periods && numbers.FindAll(periods.SeemsToInclude) is { Count: > 0 } strays)
        {
            yield return $"Among the periods, {layout.Listed(strays)} could not be read as one, and is left out. "
                + "If it holds demand, write its header like the others.";
        }

        if ((layout.Timeline.Caution ?? layout.Periods?.Caution) is { } caution)
        {
            yield return caution;
        }

        foreach (var column in layout.Unused.Where(column => column is { Name: not null, IsDate: false } && layout.Splits(column)))
        {
            if (layout is { Item: null, HasColumnPerItem: false } && CouldNameItems(table, layout, column))
            {
                yield return $"Rows are added up whatever their '{column.Name}'. If it names the item, "
                    + $"give -ItemColumn {table.ArgumentFor(column.Index)}.";
            }
            else if (column.Kinds.Find(kind => MeansAll(kind, column)) is { } all)
            {
                yield return $"Rows whose '{column.Name}' is '{all}' are added to the others. If they are totals, remove them.";
            }
        }
    }

    private static bool HasCents(ColumnProfile column) => ColumnWords.CouldBeMoney(column.Name) && column.Mostly(
        cell => Cell.Text(cell) is var text && text.Length - text.LastIndexOfAny(['.', ',']) == 3 && text.Length > 3
            && !text.EndsWith("00", StringComparison.Ordinal));

    /// <summary>An item's code comes again on other days, and an order's number does not.</summary>
    private static bool CouldNameItems(Table table, HistoryLayout layout, ColumnProfile column) => ColumnWords.IsBareIdentifier(column.Name)
        ? !layout.HasTimes
            || table.Sample.GroupBy(row => row[column.Index]).Count(same => same.Select(layout.TimeOf).Distinct().Count() > 1) > 1
        : column.IsNumeric && column.HasRepeats && ColumnWords.CouldBeAmount(column.Name) && !ColumnWords.IsParty(column.Name);

    /// <summary>All, or under Region, All Regions.</summary>
    private static bool MeansAll(string kind, ColumnProfile column) => Names.Words(kind) switch
    {
        ["all" or "alle"] => true,
        ["all" or "alle" or "total", var what] => what.StartsWith(column.Key.TrimEnd('y'), StringComparison.Ordinal),
        _ => false,
    };
}
