using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Finds the column that names each row's item. Where two could, it asks.</summary>
internal sealed class ItemRole(Survey survey, int[] when, PeriodHeaders? periods)
{
    /// <summary>A code and a name go together even if a few items have been renamed.</summary>
    private const double NearlyOneToOne = 0.9;

    /// <summary>It takes this many rows to see that a column's values never come again.</summary>
    private const int LeastRows = 8;

    /// <summary>Null for a file of one series.</summary>
    public ColumnProfile? Among(List<ColumnProfile> columns, List<ColumnProfile> codes)
    {
        var named = Preferring(columns.FindAll(column => ColumnWords.IsItem(column.Name) && !column.IsEmpty), column => column.IsFull);
        var candidates = named.Count > 0 ? Preferring(named, column => !ColumnWords.IsDescription(column.Name)) : Unnamed(columns, codes);
        var likeliestFirst = candidates.OrderBy(column => column.Name is null).ThenBy(column => !ColumnWords.IsDescription(column.Name))
            .ThenByDescending(column => column.Kinds.Count).ThenBy(column => column.Index).ToList();
        if (candidates.Count < 2 || candidates.TrueForAll(column => SaySame(column, likeliestFirst[0], isNamed: named.Count > 0)))
        {
            return likeliestFirst.FirstOrDefault();
        }

        var crossing = likeliestFirst.Find(column => Survey.Splits(likeliestFirst[0].Ids, column));
        var both = candidates.Where(column => column == crossing || column == likeliestFirst[0]);
        throw survey.Ambiguous(
            likeliestFirst, "the item", "ItemColumn",
            crossing is null ? "" : $", or keep each pair apart with {survey.Choice("ItemColumn", both)}");
    }

    private static List<ColumnProfile> Preferring(List<ColumnProfile> columns, Predicate<ColumnProfile> isBetter) =>
        columns.FindAll(isBetter) is { Count: > 0 } better ? better : columns;

    private List<ColumnProfile> Unnamed(List<ColumnProfile> columns, List<ColumnProfile> codes)
    {
        var texts = columns.FindAll(column => (column.IsText || (periods is not null && column.Key is "id" or "code"))
            && ColumnWords.CouldBeItem(column.Name) && !ColumnWords.IsBareQuantity(column.Name));

        // A number that the text already settles, such as a list price, adds nothing.
        var key = survey.Groups(texts.Where(column => !IsRowLabel(column)));
        var numbers = periods is null ? codes : columns.Except(texts).Where(column => column.IsNumeric && CouldHoldCodes(column));
        var candidates = texts.Concat(numbers.Where(code => texts.Count == 0 || Survey.Splits(key, code))).ToList();
        if (candidates.Count == 0)
        {
            candidates = columns.FindAll(CouldHoldCodes);
        }

        var mentioned = columns.Where(column => candidates.Count != 1 && column.IsText && ColumnWords.MentionsItem(column.Name));
        return Preferring([.. candidates.Union(mentioned)], column => !IsRowLabel(column));
    }

    /// <summary>Before the columns of periods, any whole numbers name the rows.</summary>
    private bool CouldHoldCodes(ColumnProfile column)
    {
        if (!ColumnWords.CouldBeItemCode(column.Name) || ColumnWords.IsQuantity(column.Name) || Totals.IsLabel(column.Name))
        {
            return false;
        }

        // Under a header, a first column with no name numbers the rows.
        var isIndex = column is { Index: 0, Name: null, HasRepeats: false, Numbers.CountsUp: true } && periods?.Columns[0].Index > 1;
        return periods is null
            ? column.IsText && Codes.Recurs(column, when)
            : column.Index < periods.Columns[0].Index && (column.IsText || column.Numbers.IsWhole) && !isIndex;
    }

    /// <summary>Whether no value comes at two times, as with the number of an order.</summary>
    private bool IsRowLabel(ColumnProfile column) =>
        periods is null && survey.Count >= LeastRows && Survey.Distinct(when) > 1 && !Codes.Recurs(column, when);

    /// <summary>Two columns with one row each agree by chance, unless both are named as items.</summary>
    private bool SaySame(ColumnProfile one, ColumnProfile other, bool isNamed)
    {
        var isShown = isNamed || (one.Kinds.Count > 1 && (one.HasRepeats || periods is not null));
        return isShown && Math.Min(one.Kinds.Count, other.Kinds.Count) >= NearlyOneToOne * Survey.Distinct(survey.Groups(one, other));
    }
}
