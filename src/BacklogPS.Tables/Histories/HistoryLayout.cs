using System.Text.RegularExpressions;

namespace BacklogPS.Tables;

internal enum HistoryShape
{
    /// <summary>Each row has one quantity, or is one unit.</summary>
    Long,
    ColumnPerItem,
    ColumnPerPeriod,
}

/// <summary>Which columns hold the dates, the items and the quantities. Where two could, it asks.</summary>
internal sealed class HistoryLayout
{
    private const string OrCountLines = ", or count each row as 1 with -CountLines";

    private readonly Table _table;
    private readonly HistoryOptions _options;

    public HistoryLayout(Table table, HistoryOptions options)
    {
        (_table, _options) = (table, options);
        var all = ColumnProfile.AllOf(table);
        Timeline = Timeline.Find(table, all, options.DateColumn);
        var chosenItem = options.ItemColumn is { } item ? all[table.Find(item, "ItemColumn")] : null;
        var chosenQuantity = options.QuantityColumn is { } quantity ? all[table.Find(quantity, "QuantityColumn")] : null;
        var rest = all.FindAll(column => !Timeline.Columns.Contains(column) && !column.IsDate && column != chosenItem && column != chosenQuantity);
        var isUndirected = chosenQuantity is null && !options.CountLines;

        if (isUndirected && options.DateColumn is null && PeriodColumns(rest, hasItems: chosenItem is not null || rest.Any(column => column.IsText || ColumnWords.IsItem(column.Name))) is { } periods)
        {
            (Shape, Values) = (HistoryShape.ColumnPerPeriod, periods.ConvertAll(column => column.Index));
            Item = (chosenItem ?? ItemAmong([.. rest.Except(periods)]))?.Index;
            return;
        }

        var amounts = rest.FindAll(column => CouldBeAmount(column, rest));
        var hasTimes = Timeline.Columns.Length > 0;
        var hasOneRowPerPeriod = !hasTimes || table.Sample.Where(row => row[Timeline.Columns[0].Index] is not null)
            .GroupBy(row => string.Join("|", Timeline.Columns.Select(part => WrittenDate.WithoutTime(Cell.Text(row[part.Index]))))).All(rows => rows.Count() == 1);
        var isWide = isUndirected && chosenItem is null && amounts.Count(column => !column.IsEmpty) > 1 && table.HasHeader
            && !rest.Any(column => ColumnWords.IsItem(column.Name) || ColumnWords.IsBareQuantity(column.Name))
            && ((hasOneRowPerPeriod && hasTimes) || !rest.Any(column => column.IsText && ColumnWords.CouldBeItem(column.Name)));
        if (isWide)
        {
            (Shape, Values) = (HistoryShape.ColumnPerItem, amounts.ConvertAll(column => column.Index));
            return;
        }

        var itemColumn = chosenItem ?? ItemAmong(rest);
        Item = itemColumn?.Index;
        var found = options.CountLines ? null : chosenQuantity ?? QuantityAmong(amounts.FindAll(column => column != itemColumn && !column.IsEmpty), hasOneRowPerPeriod && itemColumn is null);
        Values = found is null ? [] : [found.Index];
        if (found is null && !hasTimes)
        {
            throw TableErrors.ColumnNotFound.Because(
                $"None of {Names.Listed(table.Columns.Select(table.LabelOf))} holds dates or quantities. Name them with -DateColumn and -QuantityColumn.");
        }

        if (found is null && !options.CountLines && rest.FindAll(column => column.IsNumeric && column != itemColumn) is { Count: > 0 } unused)
        {
            table.Log.Warn($"Each row counts as 1: {Names.Listed(unused.Select(column => table.LabelOf(column.Index)))} did not look like a quantity. "
                + $"Confirm that with -CountLines, or sum a column with -QuantityColumn {table.ArgumentFor(unused[0].Index)}.");
        }
    }

    public HistoryShape Shape { get; }

    public Timeline Timeline { get; }

    public int? Item { get; }

    /// <summary>The columns of quantities. A long file with none counts its rows.</summary>
    public List<int> Values { get; }

    public static bool IsExpectedName(string name) =>
        ColumnWords.IsOrderDate(name) || ColumnWords.IsItem(name) || ColumnWords.IsBareQuantity(name) || Timeline.IsPartName(Names.Key(name));

    public override string ToString() => Shape switch
    {
        HistoryShape.ColumnPerPeriod => $"A column for each period, from '{_table.LabelOf(Values[0])}' to '{_table.LabelOf(Values[Values.Count - 1])}'",
        HistoryShape.ColumnPerItem => $"A column for each of {Values.Count} items; {Timeline.Description}",
        _ => (Values.Count == 0 ? "Each row counts as 1" : $"Quantities in '{_table.LabelOf(Values[0])}'") + $"; {Timeline.Description}",
    } + (Item is { } item ? $"; items in '{_table.LabelOf(item)}'" : "")
      + (_table.Columns.Except([.. Values, .. Timeline.Columns.Select(column => column.Index), Item ?? -1]).ToList() is { Count: > 0 } unused
          ? $". Not used: {Names.Listed(unused.Select(_table.LabelOf))}." : ".");

    /// <summary>Headers that are dates; or, beside a column of items, that count up (W1, W2, W3) or name months.</summary>
    private List<ColumnProfile>? PeriodColumns(List<ColumnProfile> columns, bool hasItems)
    {
        var dated = columns.FindAll(column => column.Name is { } name && !column.IsText && (_table.Options.DateFormat is null
            ? WrittenDate.Read(name) is not null && (Timeline.Columns.Length == 0 || !Cell.IsNumber(name))
            : TableDates.Exact(name, _table.Options) is not null));
        if (dated.Count > 1 || Timeline.Columns.Length > 0 || !hasItems)
        {
            return dated.Count > 1 ? dated : null;
        }

        var counted = columns.Where(column => column.Name is not null && !column.IsText)
            .GroupBy(column => WrittenDate.MonthNamed(column.Key) is null ? Regex.Replace(column.Key, "[0-9]+$", "#") : "month")
            .FirstOrDefault(group => group.Count() > 2 && Regex.IsMatch(group.Key, "^(month|(|[wmpdt]|wk|kw|week|month|period|day)#)$"));
        return counted?.ToList();
    }

    /// <summary>In a file with a header, a column with no name is an index, and so is an unnamed first column that counts up.</summary>
    private bool CouldBeAmount(ColumnProfile column, List<ColumnProfile> columns) => _table.HasHeader
        ? (column.IsNumeric || column.IsEmpty || ColumnWords.IsBareQuantity(column.Name))
            && (column.Name is { } name && _options.Items.Any(wanted => Names.ItemComparer.Equals(wanted.Pattern, name))
                || (ColumnWords.CouldBeAmount(column.Name) && !(Table.IsTotalLabel(column.Name) && columns.Count(other => other.IsNumeric) > 1)))
        : column.IsNumeric && !(column.CountsUp && columns.Count > 1);

    private ColumnProfile? ItemAmong(List<ColumnProfile> columns)
    {
        var named = columns.FindAll(column => ColumnWords.IsItem(column.Name) && !column.IsEmpty);
        var candidates = named.Count > 0 ? named : columns.FindAll(column => !ColumnWords.IsBareQuantity(column.Name)
            && (column.IsText || (Shape == HistoryShape.ColumnPerPeriod && column.Key is "id" or "code")) && ColumnWords.CouldBeItem(column.Name));
        return candidates.Count > 1 ? throw _table.Ambiguous(candidates.ConvertAll(column => column.Index), "the item", "ItemColumn") : candidates.FirstOrDefault();
    }

    private ColumnProfile? QuantityAmong(List<ColumnProfile> amounts, bool isOneSeries)
    {
        var named = amounts.FindAll(column => ColumnWords.IsQuantity(column.Name));
        var candidates = named.Count > 0 ? named : amounts;

        // Among order lines, a number with no telling name may as well be a receipt's.
        var isDoubtful = candidates.Count == 1 && named.Count == 0 && !isOneSeries && (!_table.HasHeader || candidates[0].CountsUp);
        return candidates.Count > 1 || isDoubtful
            ? throw _table.Ambiguous(candidates.ConvertAll(column => column.Index), "the quantity", "QuantityColumn", OrCountLines)
            : candidates.FirstOrDefault();
    }
}
