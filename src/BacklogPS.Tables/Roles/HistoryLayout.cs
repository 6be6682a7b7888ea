using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>The role of each column in a table of demand. <see cref="RoleSearch"/> fills it in.</summary>
internal sealed class HistoryLayout(Survey survey)
{
    public Survey Survey { get; } = survey;

    public Timeline Timeline { get; set; } = Timeline.None;

    /// <summary>Set if the file has a column for each period.</summary>
    public PeriodHeaders? Periods { get; set; }

    public bool HasColumnPerItem { get; set; }

    /// <summary>The columns that together name a row's item. One series has none, nor has a file with a column for each item.</summary>
    public List<ColumnProfile> Items { get; set; } = [];

    /// <summary>The columns of quantities. A long file with none counts its rows.</summary>
    public List<ColumnProfile> Values { get; set; } = [];

    public MeasureRows? Measure { get; set; }

    public List<string> Measures { get; set; } = [];

    /// <summary>Columns that only repeat the date or number the rows.</summary>
    public List<ColumnProfile> Redundant { get; set; } = [];

    /// <summary>Columns that could have been items, but look like weather or flags.</summary>
    public List<ColumnProfile> Conditions { get; set; } = [];

    /// <summary>For each row of the survey, a number that is the same for rows of one day or period, and rises with time.</summary>
    public int[] When { get; set; } = [];

    /// <summary>For each row of the survey, its day or period number.</summary>
    public int?[] Slots { get; set; } = [];

    public List<string> Cautions { get; } = [];

    /// <summary>Whether each row has one quantity, or is one unit.</summary>
    public bool IsLong => Periods is null && !HasColumnPerItem;

    /// <summary>Whether nothing but their order tells when rows happened.</summary>
    public bool IsInRowOrder => !Timeline.Exists && Periods is null;

    public FileLayout Kind => Periods is not null ? FileLayout.PeriodColumns : Items.Count == 0 ? FileLayout.ItemColumns : FileLayout.Long;

    public TableDates? Dates => Periods is null ? Timeline.Dates : Periods.Dates;

    /// <summary>The columns that have no role so far.</summary>
    public List<ColumnProfile> Unused =>
        [.. Survey.Columns.Except([.. Timeline.Columns, .. Items, .. Values, Periods?.Year, Measure?.Column]).OfType<ColumnProfile>()];

    public static bool IsExpectedName(string name) =>
        ColumnWords.IsOrderDate(name) || ColumnWords.IsItem(name) || ColumnWords.IsBareQuantity(name)
            || TimeRole.IsPartName(Names.Key(name));

    /// <summary>Whether rows that are added up differ in a column.</summary>
    public bool Splits(ColumnProfile column) => !IsInRowOrder && Survey.Splits(Survey.Groups(When, Items), column);

    /// <summary>Whether a column has several values but only one for each item, as a brand has.</summary>
    public bool DescribesItems(ColumnProfile column)
    {
        // Rows that look like totals count here, since this decides whether they are.
        var pairs = Survey.Table.Sample.Where(row => row[column.Index] is not null && Items.TrueForAll(item => row[item.Index] is not null))
            .Select(row => (Item: ItemOf(row), Value: row[column.Index])).Distinct().ToList();
        var varies = pairs.Select(pair => pair.Value).Distinct().Count() > 1;
        return Items.Count > 0 && varies && pairs.Select(pair => pair.Item).Distinct().Count() == pairs.Count;
    }

    public string ItemOf(TableRow row) =>
        Items.Count == 1 ? Cell.Text(row[Items[0].Index]) : string.Join(" / ", Items.Select(item => Cell.Text(row[item.Index])));

    public override string ToString()
    {
        var values = Periods is not null ? $"A column for each period, from '{Values[0].Label}' to '{Values[Values.Count - 1].Label}'"
            : HasColumnPerItem ? $"A column for each of {Values.Count} items; {Timeline.Description}"
            : (Values.Count == 0 ? "Each row counts as 1" : $"Quantities in {Survey.Listed(Values)}") + $"; {Timeline.Description}";
        return values + (Items.Count == 0 ? "" : $"; items in {Survey.Listed(Items)}")
            + (Unused is { Count: > 0 } unused ? $". Not used: {Survey.Listed(unused)}." : ".");
    }
}
