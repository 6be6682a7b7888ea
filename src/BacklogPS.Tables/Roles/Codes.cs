using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Finds the columns of numbers that name something, and so must never be added up.</summary>
internal static class Codes
{
    /// <summary>The share of all pairs of a time and a code that have a row: fewer where zeros are left out.</summary>
    private const double FullTable = 0.9, ThinTable = 0.25;

    /// <summary>If quantities would clash this often by chance, a column that never does is no quantity.</summary>
    private const double TellingClashes = 3;

    /// <summary>A row that was exported twice does not undo a key.</summary>
    private const double LeastToldApart = 0.95;

    /// <summary>Long codes are few for the range that they span, and each comes several times.</summary>
    private const double Sparse = 0.02, LeastUses = 2.5;

    private const int LeastLongCode = 1000;
    private const int LeastLoneCode = 10_000;

    /// <summary>Numbers that are all multiples of as much are packs or batches.</summary>
    private const int LeastPack = 5;

    /// <summary>Pairs are tried among this many columns. A file with more is a column for each item.</summary>
    private const int MostCandidates = 12;

    /// <summary>A code has leading zeros, or is long and repeats, or tells the rows of one time apart.</summary>
    public static List<ColumnProfile> Among(Survey survey, List<ColumnProfile> columns, int[] when, IEnumerable<ColumnProfile> given)
    {
        var whole = columns.FindAll(column => column.Numbers.IsWhole && !ColumnWords.IsQuantity(column.Name));
        var unnamed = whole.FindAll(column => ColumnWords.CouldBeItemCode(column.Name) && !ColumnWords.IsItem(column.Name));
        bool IsNamedLabel(ColumnProfile column) => whole.Contains(column) && !ColumnWords.CouldBeAmount(column.Name);
        var known = columns.Except(unnamed).Where(column => column.IsText || IsNamedLabel(column));
        var key = Survey.Groups(when, known.Where(column => Recurs(column, when)).Concat(given));
        var couldBeItems = unnamed.Count > MostCandidates;
        var doTimesRepeat = Survey.Distinct(when) < survey.Count;
        var byLooks = unnamed.Where(column => column.Numbers.HasLeadingZeros || (!couldBeItems && IsLong(column, doTimesRepeat)));
        return [.. byLooks.Union(couldBeItems ? [] : Keys(survey, unnamed, when, key)).OrderBy(column => column.Index)];
    }

    /// <summary>Whether values come again at other times, as an item's do and an order's do not.</summary>
    public static bool Recurs(ColumnProfile column, int[] when) => Survey.Distinct(when, column) > Survey.Distinct(column.Ids);

    /// <summary>Numbers of one length that are neither round nor close together, as those of orders are.</summary>
    public static bool LooksLikeNumbering(ColumnProfile column) =>
        column.Numbers is { IsWhole: true, Min: >= LeastLoneCode } && HasOneWidth(column.Numbers) && !IsRound(column.Numbers);

    /// <summary>Numbers close together are also what steady demand looks like, in a file with a row for each time.</summary>
    private static bool IsLong(ColumnProfile column, bool doTimesRepeat)
    {
        var numbers = column.Numbers;
        var isSparse = numbers.Kinds == 1 ? numbers.Min >= LeastLoneCode : numbers.Kinds <= Sparse * (numbers.Max - numbers.Min);
        var isBunched = doTimesRepeat && numbers.Min >= LeastLoneCode && numbers.Max - numbers.Min <= Sparse * numbers.Min;
        var repeats = numbers.Values.Length >= LeastUses * numbers.Kinds;
        var looksLikeCode = numbers.Min >= LeastLongCode && HasOneWidth(numbers) && repeats && (isSparse || isBunched);
        return looksLikeCode && !IsRound(numbers) && (doTimesRepeat || !numbers.MayHaveDecimals);
    }

    private static bool HasOneWidth(NumberProfile numbers) => Math.Floor(Math.Log10(numbers.Min)) == Math.Floor(Math.Log10(numbers.Max));

    private static bool IsRound(NumberProfile numbers)
    {
        static double CommonFactor(double one, double other) => other == 0 ? one : CommonFactor(other, one % other);

        return numbers.Kinds <= 2
            ? numbers.Values.All(value => value % 10 == 0)
            : numbers.Values.Select(value => Math.Round(value)).Aggregate(CommonFactor) >= LeastPack;
    }

    /// <summary>The columns that alone, or else as a pair, tell apart the rows that share <paramref name="key"/>.</summary>
    private static IEnumerable<ColumnProfile> Keys(Survey survey, List<ColumnProfile> columns, int[] when, int[] key)
    {
        var clashes = survey.Count - Survey.Distinct(key);
        var pairsOfRows = key.GroupBy(id => id).Sum(rows => rows.Count() * (rows.Count() - 1) / 2.0);
        var times = Survey.Distinct(when);
        bool TellApart(params ColumnProfile[] own)
        {
            var kinds = Survey.Distinct(survey.Groups(own));
            var filled = (double)Survey.Distinct(when, own) / times / kinds;
            var isRegular = filled >= FullTable || (filled >= ThinTable && pairsOfRows / kinds >= TellingClashes);
            return isRegular && survey.Count - Survey.Distinct(key, own) <= (1 - LeastToldApart) * clashes;
        }

        var repeating = columns.FindAll(column => clashes > 1 && column.Kinds.Count > 1 && Recurs(column, when));
        var single = repeating.FindAll(column => TellApart(column));
        var pairs = repeating.SelectMany((one, place) => repeating.Skip(place + 1).Select(other => new[] { one, other }));
        return single.Count > 0 ? single : pairs.FirstOrDefault(TellApart) ?? [];
    }
}
