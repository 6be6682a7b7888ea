using System.Text.RegularExpressions;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Accounting;

/// <summary>Watches the columns that are not read, through the whole file, for signs that some rows are not demand.</summary>
internal sealed class RowKinds
{
    /// <summary>A column with more different values than this describes orders, and not kinds of rows.</summary>
    private const int MostKinds = 8;

    private static readonly Regex NoDemand = new(
        "^(sales|customer)?(cancell?ed|void(ed)?|rejected|deleted|returns?|returned|refund(ed)?|credit(memo|note)|forecast|budget"
        + "|gutschrift|storno|storniert|retoure)(order)?$");

    private static readonly HashSet<string> Units = Names.Set(
        "ea each pc pcs pce piece st stk cs case box bx ctn carton kar pal pallet pk pack dz doz kg lb");

    private readonly HistoryLayout _layout;
    private readonly (ColumnProfile Column, HashSet<string> Kinds)[] _watched;

    /// <summary>The columns of units in which no item has yet had two, with each item's unit. Items may differ from each other.</summary>
    private readonly Dictionary<ColumnProfile, Dictionary<object, object>> _steadyUnits;

    public RowKinds(HistoryLayout layout)
    {
        _layout = layout;
        var watched = layout.Unused.Except(layout.Redundant).Where(IsWorthWatching);
        _watched = [.. watched.Select(column => (column, new HashSet<string>(Names.ItemComparer)))];
        _steadyUnits = layout.Unused.Where(column => layout.Items.Count > 0 && !column.IsEmpty && AreUnits(column.Kinds))
            .ToDictionary(column => column, _ => new Dictionary<object, object>());
    }

    public void See(TableRow row)
    {
        foreach (var (column, kinds) in _watched)
        {
            if (kinds.Count <= MostKinds && row[column.Index] is { } cell)
            {
                kinds.Add(Cell.Text(cell));
                if (_steadyUnits.TryGetValue(column, out var units) && !IsSteady(units, _layout.ItemOf(row), cell))
                {
                    _steadyUnits.Remove(column);
                }
            }
        }
    }

    public IEnumerable<string> Doubts() =>
        from watched in _watched
        let kinds = watched.Kinds.Where(kind => kind != "-" && !Totals.IsLabel(kind)).ToList()
        where !_steadyUnits.ContainsKey(watched.Column) && IsDoubtful(watched.Column, kinds)
        select $"Rows are added up whatever their {Survey.Listed([watched.Column])} ({Names.Listed(kinds)}). "
            + "If some of those are not demand, remove their rows or choose with -Measure.";

    private static bool AreUnits(List<string> kinds) => kinds.All(kind => Units.Contains(Names.Key(kind)));

    private static bool IsSteady(Dictionary<object, object> units, object item, object unit) =>
        (units.TryGetValue(item, out var first) ? first : units[item] = unit).Equals(unit);

    private static bool NamesYears(ColumnProfile column) => column.Key.Contains("year") || column.Key.Contains("jahr");

    private bool IsWorthWatching(ColumnProfile column) => ColumnWords.IsCancellation(column.Name)
        || (column.Kinds.Count <= MostKinds && (column.IsText || column.IsEmpty || (NamesYears(column) && !_layout.Timeline.Exists)));

    private bool IsDoubtful(ColumnProfile column, List<string> kinds)
    {
        if (ColumnWords.IsCancellation(column.Name))
        {
            return kinds.Any(kind => Cell.YesOrNo(kind) != false);
        }

        // Order lines have numbers and notes of their own. The rows of a pivot table differ only in what they are about.
        var isLabel = _layout.Periods is null && ColumnWords.IsLabel(column.Name);
        return kinds.Count is > 1 and <= MostKinds && (kinds.Any(kind => NoDemand.IsMatch(Names.Key(kind)))
            || AreUnits(kinds)
            || (!isLabel && !ColumnWords.IsParty(column.Name) && (ColumnWords.IsKind(column.Name) || _layout.Splits(column))));
    }
}
