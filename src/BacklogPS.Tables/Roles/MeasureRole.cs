using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>The column that says what each row measures, such as a price or units sold, and the measures that are demand.</summary>
internal sealed record MeasureRows(ColumnProfile Column, HashSet<string> Kept);

/// <summary>Finds out whether a table has rows or columns for several measures, and picks the one that is demand.</summary>
internal sealed class MeasureRole(Survey survey, RoleOptions options)
{
    private const int MostMeasures = 12;

    /// <summary>Every measure has a row for nearly every item. Kinds of orders are not spread so evenly.</summary>
    private const double Even = 0.75;

    /// <summary>Parts of one item's demand are seldom this many times apart in size. A price and a count often are.</summary>
    private const double OtherScale = 10;

    /// <summary>The measures that were picked, by the user or by their names.</summary>
    public List<string> Chosen { get; private set; } = [];

    /// <summary>Of the columns of periods under a header of two rows, those of the chosen measure.</summary>
    public List<ColumnProfile> Keep(List<ColumnProfile> periods)
    {
        string? MeasureOf(ColumnProfile column) => survey.Table.MeasureOf(column.Index);

        var kinds = periods.Select(MeasureOf).OfType<string>().Distinct(Names.ItemComparer).ToList();
        var kept = kinds.Count > 1 ? Choose(kinds, "The header") : null;
        return kept is null ? periods : periods.FindAll(column => kept.Contains(MeasureOf(column) ?? ""));
    }

    /// <summary>The column with the measure that the user names, or one whose values are mostly the names of measures.</summary>
    public MeasureRows? Find(List<ColumnProfile> columns, int[] when)
    {
        if (Chosen.Count > 0)
        {
            return null;
        }

        var texts = columns.FindAll(column => column.IsText);
        bool NamesMeasures(ColumnProfile column)
        {
            // Shipped and Returned may be the statuses of orders, but nothing that stands among prices is.
            var hasPrices = column.Kinds.Count is > 1 and <= MostMeasures && column.Kinds.Exists(ColumnWords.IsPrice);
            var measures = column.Kinds.Count(ColumnWords.IsMeasure);
            return !ColumnWords.IsItem(column.Name) && 2 * measures >= column.Kinds.Count && (hasPrices || HasRowForEach(column, when));
        }

        var found = options.Measures.Count == 0 ? texts.Find(NamesMeasures)
            : texts.Find(column => column.Kinds.Contains(options.Measures[0], Names.ItemComparer))
                ?? throw NotFound(options.Measures[0], texts.Where(own => own.Kinds.Count <= MostMeasures).SelectMany(own => own.Kinds));
        return found is null ? null : new MeasureRows(found, Choose(found.Kinds, $"'{found.Label}'"));
    }

    /// <summary>Asks about an unused column whose rows would be added up, though their numbers are of different kinds.</summary>
    public void RequireOneKind(HistoryLayout layout)
    {
        foreach (var column in layout.Unused.Where(column => column.IsText && !ColumnWords.IsParty(column.Name)))
        {
            var key = Survey.Groups(layout.When, layout.Items);
            var sortsRows = layout.Periods is null ? HasRowForEach(column, key)
                : column.Kinds.Count <= MostMeasures && layout.Splits(column);
            if (Chosen.Count > 0 || layout.Values.Count == 0 || !sortsRows)
            {
                continue;
            }

            var kinds = survey.Rows.Where(row => row[column.Index] is not null).GroupBy(row => Cell.Text(row[column.Index]))
                .Select(rows => (Name: rows.Key, Numbers: new NumberProfile([.. rows.SelectMany(row => CellsOf(row, layout))])))
                .OrderBy(kind => kind.Numbers.HasDecimals).ThenBy(kind => SizeOf(kind.Numbers)).ToList();
            var differInDecimals = kinds[0].Numbers.IsWhole && kinds.Exists(kind => kind.Numbers.HasDecimals);
            var differInSize = kinds.Max(kind => SizeOf(kind.Numbers)) > OtherScale * kinds.Min(kind => SizeOf(kind.Numbers));
            var isNamedSo = layout.Periods is not null && (column.Name is null || ColumnWords.IsKind(column.Name));
            if (differInDecimals || differInSize || isNamedSo)
            {
                throw Ask(kinds.ConvertAll(kind => kind.Name), $"'{column.Label}'");
            }
        }
    }

    private static IEnumerable<object> CellsOf(TableRow row, HistoryLayout layout) =>
        layout.Values.Select(value => row[value.Index]).OfType<object>();

    private static double SizeOf(NumberProfile numbers) => numbers.Values.Where(value => value > 0).DefaultIfEmpty(1).Average();

    private static BacklogException NotFound(string wanted, IEnumerable<string> kinds) => TableErrors.ColumnNotFound.Because(
        $"There is no measure '{wanted}'. " + (kinds.Any() ? $"Give -Measure one of {Names.Listed(kinds)}." : "Leave out -Measure."));

    private static BacklogException Ask(List<string> kinds, string place) => TableErrors.AmbiguousColumn.Because(
        $"{place} has {Names.Listed(kinds)}, which may be different measures. "
        + $"Choose the demand with {string.Join(" or ", kinds.Take(3).Select(kind => $"-Measure {Names.Quoted(kind)}"))}, "
        + $"or add them up with -Measure {string.Join(", ", kinds.Select(Names.Quoted))}.");

    private static bool HasRowForEach(ColumnProfile column, int[] key) => column.Kinds.Count is > 1 and <= MostMeasures
        && Survey.IsBalanced(column, Even) && Survey.Distinct(key, column) >= Even * column.Kinds.Count * Survey.Distinct(key);

    private HashSet<string> Choose(List<string> kinds, string place)
    {
        if (options.Measures.FirstOrDefault(wanted => !kinds.Contains(wanted, Names.ItemComparer)) is { } unknown)
        {
            throw NotFound(unknown, kinds);
        }

        var possible = kinds.FindAll(kind => !ColumnWords.IsOtherMeasure(kind));
        var counted = possible.Exists(ColumnWords.IsCount) ? possible.FindAll(kind => !ColumnWords.CouldBeMoney(kind)) : possible;
        Chosen = options.Measures.Count > 0 ? [.. options.Measures]
            : counted.Count == 1 ? counted
            : throw Ask([.. kinds.OrderBy(ColumnWords.IsOtherMeasure).ThenBy(kind => !ColumnWords.IsQuantity(kind))], place);
        survey.Table.Log.Detected($"{place} has the measures {Names.Listed(kinds)}. Demand is {Names.Listed(Chosen)}.");
        return new HashSet<string>(Chosen, Names.ItemComparer);
    }
}
