using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Accounting;

/// <summary>Signs in the first rows that a layout, though it can be read, would not give the demand that the user has in mind.</summary>
internal static class LayoutDoubts
{
    /// <summary>It takes this many rows to see that a number stays the same.</summary>
    private const int LeastRows = 10;

    public static IEnumerable<string> Of(HistoryLayout layout, RoleOptions options) =>
    [
        .. layout.Cautions,
        .. new[] { layout.Periods?.Caution ?? layout.Timeline.Caution }.OfType<string>(),
        .. options.QuantityColumn is null && layout.Cautions.Count == 0 ? OfQuantities(layout, options) : [],
        .. options.Items.Count == 0 && layout.Items.Count == 0 && options.QuantityColumn is null ? OfItemColumns(layout, options) : [],
        .. layout.Periods is { } periods ? OfPeriods(layout, periods) : [],
        .. OfAddedRows(layout),
        .. options.Layout is null && layout.Items.Count == 0 && Places.In(layout) is { } places ? new[] { OfPlaces(layout, places) } : [],
    ];

    private static string OfPlaces(HistoryLayout layout, ColumnProfile places) =>
        $"Each '{places.Label}' has a row for each period, and all are added into one series. "
        + $"Keep them apart with {layout.Survey.Choice("ItemColumn", places)}, or confirm the sum with -Layout ItemColumns.";

    private static IEnumerable<string> OfQuantities(HistoryLayout layout, RoleOptions options)
    {
        var numbers = layout.Unused.FindAll(column => column.IsNumeric);
        if (layout.Values.Count == 0 && !options.CountLines && numbers.Count > 0)
        {
            yield return $"Each row counts as 1: {Survey.Listed(numbers)} did not look like a quantity. "
                + $"Confirm that with -CountLines, or sum a column with {layout.Survey.Choice("QuantityColumn", numbers[0])}.";
        }
        else if (layout.Values.Count == 0 && !options.CountLines && layout.Unused.Find(IsEmptyAmount) is { } empty)
        {
            yield return $"'{empty.Label}' is empty, so each row counts as 1. Confirm that with -CountLines.";
        }

        var money = layout.Values.FindAll(column => column.IsMoney || (ColumnWords.CouldBeMoney(column.Name) && column.Numbers.HasCents));
        if (money.Count > 0)
        {
            yield return $"{Survey.Listed(money)} has {(money[0].IsMoney ? "currency signs" : "cents")}, "
                + "so demand may be in money and not in units. Confirm or change that with -QuantityColumn.";
        }
    }

    private static bool IsEmptyAmount(ColumnProfile column) =>
        column.IsEmpty && ColumnWords.CouldBeAmount(column.Name) && !ColumnWords.IsCancellation(column.Name);

    private static IEnumerable<string> OfItemColumns(HistoryLayout layout, RoleOptions options)
    {
        // A family of flags that mirrors the items leaves no doubt.
        var conditions = layout.Conditions.Except(SideColumns.Twins([.. layout.Conditions, .. layout.Values])).ToList();
        if (conditions.Count > 0 && layout.HasColumnPerItem)
        {
            yield return $"{Survey.Listed(conditions)} looked like weather or flags, and are left out. Name one with -Item to keep it.";
        }

        if (!layout.HasColumnPerItem || options.Layout is not null)
        {
            yield break;
        }

        var measured = layout.Values.FindAll(column => column.Numbers is { HasDecimals: true, Min: not 0, Kinds: > 4 });
        var counts = layout.Values.Except(measured).ToList();
        if (measured.Count > 0 && counts.Count > 0 && counts.TrueForAll(column => column.Numbers.IsWhole))
        {
            yield return $"{Survey.Listed(measured)} has decimals where the other items have none. "
                + "If it is a price or a measurement, pick the items with -Item.";
        }

        var fixedOnes = layout.Values.FindAll(column => column.Numbers is { Kinds: 1, Min: > 0, Values.Length: >= LeastRows });
        if (fixedOnes.Count > 0 && fixedOnes.Count < layout.Values.Count)
        {
            yield return $"{Survey.Listed(fixedOnes)} never changes, yet was taken as an item. "
                + $"If it is the item's code, give {layout.Survey.Choice("ItemColumn", fixedOnes[0])}.";
        }

        if (layout.Timeline.Exists && Survey.Distinct(layout.When, layout.Timeline.Columns) + 1 < layout.Survey.Count)
        {
            yield return $"Dates repeat, yet each of {Survey.Listed(layout.Values)} was taken as an item. "
                + "If the rows are order lines, give -ItemColumn and -QuantityColumn.";
        }
    }

    private static IEnumerable<string> OfPeriods(HistoryLayout layout, PeriodHeaders periods)
    {
        var table = layout.Survey.Table;
        var strays = layout.Unused.FindAll(
            column => column.IsNumeric && periods.SeemsToInclude(column) && table.MeasureOf(column.Index) is null);
        if (strays.Count > 0)
        {
            yield return $"Among the periods, {Survey.Listed(strays)} could not be read as one, and is left out. "
                + "If it holds demand, write its header like the others.";
        }

        var labels = layout.Unused.Where(column => ColumnWords.IsParty(column.Name)).Append(layout.Measure?.Column).OfType<ColumnProfile>();
        if (layout.Items.Count == 0 && Survey.Distinct(layout.When, labels) < layout.Survey.Count)
        {
            yield return "No column names the items, so all rows are added up. If one does, give -ItemColumn.";
        }

        if (periods.Dates is not null && layout.Measures.Count < 2
            && layout.Values.GroupBy(column => column.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            yield return $"{twice.Count()} columns are named '{twice.Key}'. They are added up.";
        }
    }

    private static IEnumerable<string> OfAddedRows(HistoryLayout layout) =>
        from column in layout.Unused
        where column is { Name: not null, IsText: true }
        let all = column.Kinds.Find(kind => MeansAll(kind, column))
        where all is not null && layout.Splits(column)
        select $"Rows whose '{column.Name}' is '{all}' are added to the others. If they are totals, remove them.";

    /// <summary>All, or under Region, All Regions.</summary>
    private static bool MeansAll(string kind, ColumnProfile column) => Names.Words(kind) switch
    {
        ["all" or "alle"] => true,
        ["all" or "alle" or "total", var what] => what.StartsWith(column.Key.TrimEnd('y'), StringComparison.Ordinal),
        _ => false,
    };
}
