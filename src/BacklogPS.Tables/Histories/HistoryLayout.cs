namespace BacklogPS.Tables.Histories;

/// <summary>Which columns hold the dates, the items and the quantities. Where two could, it asks.</summary>
internal sealed class HistoryLayout
{
    private readonly Table _table;
    private readonly HistoryOptions _options;
    private List<List<TableRow>>? _added;

    public HistoryLayout(Table table, HistoryOptions options)
    {
        (_table, _options) = (table, options);
        var all = ColumnProfile.AllOf(table);
        Timeline = Timeline.Find(table, all, options.DateColumn);
        Item = options.ItemColumn is { } item ? all[table.Find(item, "ItemColumn")] : null;
        var quantity = options.QuantityColumn is { } name ? all[table.Find(name, "QuantityColumn")] : null;
        var rest = all.FindAll(column => !Timeline.Columns.Contains(column) && !column.IsDate && column != Item && column != quantity);
        var isUndirected = quantity is null && !options.CountLines;

        var hasItems = Item is not null || rest.Any(column => column.IsText || ColumnWords.IsItem(column.Name));
        Periods = isUndirected && options.DateColumn is null ? PeriodHeaders.Find(table, rest, HasTimes, hasItems) : null;
        HasColumnPerItem = Periods is null && isUndirected && Item is null && LooksWide(rest);
        if (HasColumnPerItem)
        {
            Values = rest.FindAll(
                column => HoldsNumbers(column)
                    && (IsAskedFor(column) || (ColumnWords.CouldNameItem(column.Name) && !IsTotal(column, rest))));
        }
        else
        {
            Item ??= ItemAmong([.. rest.Except(Periods?.Columns ?? [])]);
            quantity ??= Periods is null && isUndirected
                ? QuantityAmong(rest.FindAll(column => column != Item && CouldBeAmount(column, rest)))
                : null;
            quantity ??= Periods is null && isUndirected ? rest.Find(column => column.Key == "forecast") : null;
            Values = Periods?.Columns ?? (quantity is null ? [] : [quantity]);
        }

        Unused = all.FindAll(
            column => !Timeline.Columns.Contains(column) && !Values.Contains(column) && column != Item && column != Periods?.Year);
        if (Values.Count == 0 && !HasTimes)
        {
            throw TableErrors.ColumnNotFound.Because(
                $"None of {Listed(all)} holds dates or quantities. Name them with -DateColumn and -QuantityColumn.");
        }
    }

    public Timeline Timeline { get; }

    /// <summary>Set if the file has a column for each period.</summary>
    public PeriodHeaders? Periods { get; }

    public bool HasColumnPerItem { get; }

    /// <summary>Whether each row has one quantity, or is one unit.</summary>
    public bool IsLong => Periods is null && !HasColumnPerItem;

    public ColumnProfile? Item { get; }

    /// <summary>The columns of quantities. A long file with none counts its rows.</summary>
    public List<ColumnProfile> Values { get; }

    public List<ColumnProfile> Unused { get; }

    public bool HasTimes => Timeline.Columns.Length > 0;

    public static bool IsExpectedName(string name) =>
        ColumnWords.IsOrderDate(name) || ColumnWords.IsItem(name) || ColumnWords.IsBareQuantity(name)
            || Timeline.IsPartName(Names.Key(name));

    /// <summary>The groups of sample rows that have the same time and the same cells in some columns, and so would be added up.</summary>
    public List<List<TableRow>> RowsSharing(IEnumerable<ColumnProfile?> columns)
    {
        var key = Timeline.Columns.Concat(columns.OfType<ColumnProfile>()).ToList();
        return [.. _table.Sample.Where(row => row.Filled > 1 && key.All(column => row[column.Index] is not null) && !row.IsTotal)
            .GroupBy(row => KeyOf(row, key))
            .Where(rows => rows.Count() > 1)
            .Select(rows => rows.ToList())];
    }

    /// <summary>Whether rows that are added up differ in a column.</summary>
    public bool Splits(ColumnProfile column) => (_added ??= HasTimes || Periods is not null ? RowsSharing([Item, Periods?.Year]) : [])
        .Any(rows => rows.Select(row => Cell.Text(row[column.Index])).Distinct(Names.ItemComparer).Count() > 1);

    /// <summary>Whether a column has several values but only one for each item, as a brand has.</summary>
    public bool DescribesItems(ColumnProfile column) => Item is { } item
        && _table.Sample.Where(row => row[item.Index] is not null && row[column.Index] is not null)
            .Select(row => (Item: row[item.Index], Value: row[column.Index])).Distinct().ToList() is var pairs
        && pairs.Select(pair => pair.Value).Distinct().Count() > 1 && pairs.Select(pair => pair.Item).Distinct().Count() == pairs.Count;

    public string TimeOf(TableRow row) => KeyOf(row, Timeline.Columns);

    public string Listed(IEnumerable<ColumnProfile> columns) => Names.Listed(columns.Select(column => _table.LabelOf(column.Index)));

    public override string ToString()
    {
        var values = Periods is not null ? $"A column for each period, from {Listed([Values[0]])} to {Listed([Values[Values.Count - 1]])}"
            : HasColumnPerItem ? $"A column for each of {Values.Count} items; {Timeline.Description}"
            : (Values.Count == 0 ? "Each row counts as 1" : $"Quantities in {Listed(Values)}") + $"; {Timeline.Description}";
        return values + (Item is null ? "" : $"; items in {Listed([Item])}") + (Unused.Count > 0 ? $". Not used: {Listed(Unused)}." : ".");
    }

    private static string KeyOf(TableRow row, IEnumerable<ColumnProfile> columns) =>
        string.Join("\n", columns.Select(column => Cell.Text(row[column.Index])));

    private static bool HoldsNumbers(ColumnProfile column) => column.IsNumeric || column.IsEmpty;

    private static bool IsTotal(ColumnProfile column, List<ColumnProfile> columns) =>
        Table.IsTotalLabel(column.Name) && columns.Count(other => other.IsNumeric) > 1;

    private bool IsAskedFor(ColumnProfile column) => _options.Items.Any(wanted => Names.ItemComparer.Equals(wanted.Pattern, column.Name));

    private bool LooksWide(List<ColumnProfile> columns) =>
        _table.HasHeader
        && columns.Count(column => CouldBeAmount(column, columns)) > 1
        && !columns.Any(column => ColumnWords.IsItem(column.Name) || ColumnWords.IsBareQuantity(column.Name))
        && ((HasTimes && RowsSharing([]).Count == 0) || !columns.Any(column => column.IsText && ColumnWords.CouldBeItem(column.Name)));

    /// <summary>Under a header, a column with no name is an index. With no header, so is one that counts up.</summary>
    private bool CouldBeAmount(ColumnProfile column, List<ColumnProfile> columns) => _table.HasHeader
        ? !column.IsEmpty && (column.IsNumeric || ColumnWords.IsBareQuantity(column.Name))
            && (IsAskedFor(column) || (ColumnWords.CouldBeAmount(column.Name) && !IsTotal(column, columns)))
        : column.IsNumeric && !(column.CountsUp && columns.Count > 1);

    private ColumnProfile? ItemAmong(List<ColumnProfile> columns)
    {
        var named = columns.FindAll(column => ColumnWords.IsItem(column.Name) && !column.IsEmpty);
        var candidates = named.Count > 0 ? named : columns.FindAll(column =>
            (column.IsText || (Periods is not null && column.Key is "id" or "code"))
            && ColumnWords.CouldBeItem(column.Name) && !ColumnWords.IsBareQuantity(column.Name));
        return candidates.Count > 1 ? throw Ambiguous(candidates, "the item", "ItemColumn") : candidates.FirstOrDefault();
    }

    private ColumnProfile? QuantityAmong(List<ColumnProfile> amounts)
    {
        // "Sales" is as often money as units, so that name alone does not outweigh another column.
        var named = amounts.FindAll(column => ColumnWords.IsQuantity(column.Name));
        var candidates = named.Any(column => !column.IsMoney && !column.Key.StartsWith("sales", StringComparison.Ordinal))
            ? named
            : amounts;

        // Among order lines, a number with no telling name may as well be a receipt's.
        var isOneSeries = Item is null && !(HasTimes && RowsSharing([]).Count > 0);
        var isDoubtful = candidates.Count == 1 && named.Count == 0 && !isOneSeries && (!_table.HasHeader || candidates[0].CountsUp);
        return candidates.Count > 1 || isDoubtful
            ? throw Ambiguous(candidates, "the quantity", "QuantityColumn", ", or count each row as 1 with -CountLines")
            : candidates.FirstOrDefault();
    }

    private BacklogException Ambiguous(List<ColumnProfile> candidates, string role, string parameter, string otherwise = "") =>
        _table.Ambiguous(candidates.ConvertAll(column => column.Index), role, parameter, otherwise);
}
