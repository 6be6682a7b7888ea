using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>The rows from which the columns' roles are judged, and counts of how their values go together.</summary>
internal sealed class Survey
{
    private const int MostRows = 2000;
    private const int MostCells = 200_000;
    private const int LeastRows = 50;

    /// <summary>A column with one value in this share of the first rows may be the key by which the file is sorted.</summary>
    private const double NearlyConstant = 0.9;

    private const int MostKeys = 6;
    private const int RowsForEachKey = 500;

    private readonly int _leastFilled;

    public Survey(Table table)
    {
        Table = table;
        var wanted = Math.Max(LeastRows, Math.Min(MostRows, MostCells / table.Columns.Count()));
        _leastFilled = 2 * table.Sample.Count(row => row.Filled > 1) >= table.Sample.Count ? 2 : 1;
        using var rows = table.Rows().GetEnumerator();
        while (Count < wanted && rows.MoveNext())
        {
            Take(rows.Current);
        }

        if (Count == wanted)
        {
            LookFurther(rows);
        }

        Columns = ColumnProfile.AllOf(table, Rows);
    }

    public Table Table { get; }

    public List<TableRow> Rows { get; } = [];

    public List<ColumnProfile> Columns { get; }

    public int Count => Rows.Count;

    public static string Listed(IEnumerable<ColumnProfile> columns) => Names.Listed(columns.Select(column => column.Label));

    /// <summary>For each row, a number that is the same wherever <paramref name="key"/> and all the columns are.</summary>
    public static int[] Groups(int[] key, params IEnumerable<ColumnProfile> columns) =>
        columns.Aggregate(key, (ids, column) => ColumnProfile.Number(ids.Zip(column.Ids, (one, other) => (one, other))));

    public static int Distinct(int[] key, params IEnumerable<ColumnProfile> columns) => Groups(key, columns).Distinct().Count();

    /// <summary>Whether rows that have the same key differ in a column.</summary>
    public static bool Splits(int[] key, ColumnProfile column) => Distinct(key, column) > Distinct(key);

    /// <summary>Whether each of a column's values has about as many rows as any other.</summary>
    public static bool IsBalanced(ColumnProfile column, double leastShare) =>
        column.Ids.GroupBy(id => id).Select(rows => rows.Count()).ToList() is var counts && counts.Min() >= leastShare * counts.Max();

    public int[] Groups(params IEnumerable<ColumnProfile> columns) => Groups(new int[Count], columns);

    public ColumnProfile Find(string wanted, string parameter) => Columns[Table.Find(wanted, parameter)];

    /// <summary>What to type to choose some columns.</summary>
    public string Choice(string parameter, params IEnumerable<ColumnProfile> columns) =>
        $"-{parameter} {string.Join(", ", columns.Select(column => Table.ArgumentFor(column.Index)))}";

    /// <summary>The candidates come with the likeliest first.</summary>
    public BacklogException Ambiguous(IEnumerable<ColumnProfile> candidates, string role, string parameter, string otherwise = "") =>
        Table.Ambiguous([.. candidates.Select(column => column.Index)], role, parameter, otherwise);

    /// <summary>Leaves out totals, repeated headers, and notes of a single cell.</summary>
    private void Take(TableRow row)
    {
        var isSum = row.IsTotal || (Count > 0 && row.IsSubtotalOf(Rows[Count - 1]));
        if (row.Filled >= _leastFilled && !isSum && !Table.RepeatsHeader(row))
        {
            Rows.Add(row);
        }
    }

    /// <summary>In a file that is sorted by item, the first rows show only one. This adds rows from where such a column changes.</summary>
    private void LookFurther(IEnumerator<TableRow> rows)
    {
        var keys = Table.Columns.Where(column => Rows[0][column] is not null && !ColumnWords.IsParty(Table.NameOf(column)))
            .Where(column => Rows.Count(row => Equals(row[column], Rows[0][column])) >= NearlyConstant * Count)
            .Take(MostKeys).ToDictionary(column => column, _ => RowsForEachKey);
        var open = keys.Keys.ToList();
        while (open.Count > 0 && rows.MoveNext())
        {
            var row = rows.Current;
            var place = open.FindIndex(column => !Equals(row[column], Rows[0][column]));
            if (place >= 0)
            {
                Take(row);
                open.RemoveRange(place, --keys[open[place]] == 0 ? 1 : 0);
            }
        }
    }
}
