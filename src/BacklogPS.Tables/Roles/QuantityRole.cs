using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Finds the column of quantities in a file that has one. Where two could be it, it asks.</summary>
internal sealed class QuantityRole(Survey survey, int[] when, List<ColumnProfile> items)
{
    /// <summary>It takes this many rows to see that each is an item's whole period, and not an order line.</summary>
    private const int LeastRows = 6;

    /// <summary>An order line is often for one, two or three units, but a whole period's demand takes more values than this.</summary>
    private const int MostClasses = 4;

    private const string OrCount = ", or count each row as 1 with -CountLines";

    /// <summary>A reason to doubt the choice, if there is one.</summary>
    public string? Caution { get; private set; }

    private bool HasRowForEachPeriod => Survey.Distinct(when, items) == survey.Count;

    private bool IsTable => HasRowForEachPeriod && survey.Count >= LeastRows;

    /// <summary>Null if each row is one unit. <paramref name="others"/> are the unused numbers that did not look like amounts.</summary>
    public ColumnProfile? Among(List<ColumnProfile> amounts, List<ColumnProfile> others, List<ColumnProfile> codes)
    {
        // What is left of an order is its quantity only where nothing else is named so.
        var open = others.FindAll(column => ColumnWords.IsOpenCount(column.Name));
        if (open.Count > 0 && !amounts.Exists(column => ColumnWords.IsQuantity(column.Name)))
        {
            var rivals = open.Union(amounts.Where(column => !ColumnWords.CouldBeMoney(column.Name))).ToList();
            Caution = $"'{open[0].Label}' is taken as the quantity, though it may be only what is still to be delivered. "
                + "Confirm or change that with -QuantityColumn.";
            return rivals.Count == 1 ? open[0] : throw Ask(rivals);
        }

        if (amounts.Count == 0)
        {
            var doubtful = codes.FindAll(code => !items.Contains(code) && !ColumnWords.IsLabel(code.Name));
            return StandIn(others) ?? (doubtful.Count > 0 ? throw Ask(doubtful) : null);
        }

        // "Sales" is as often money as units, so that name gives way to Quantity, and does not outweigh another column.
        static bool MayBeMoney(ColumnProfile column) => column.IsMoney || column.Key.StartsWith("sales", StringComparison.Ordinal);
        static bool IsMoney(ColumnProfile column) =>
            column.IsMoney || ColumnWords.CouldBeMoney(column.Name) || (ColumnWords.MentionsMoney(column.Name) && column.Numbers.HasCents);

        var named = amounts.FindAll(column => ColumnWords.IsQuantity(column.Name));
        var hasCount = named.Exists(column => ColumnWords.IsCount(column.Name) && !column.IsMoney);
        named.RemoveAll(column => hasCount && IsMoney(column));
        if (named.Exists(column => !MayBeMoney(column) || ColumnWords.IsCount(column.Name)) || amounts.Count == named.Count)
        {
            return named.Count == 1 ? named[0] : throw Ask(named);
        }

        return named.Count == 0 ? ByValues(amounts) : throw Ask(amounts);
    }

    private static bool IsNumbering(ColumnProfile column) => column.Numbers.CountsUp || Codes.LooksLikeNumbering(column);

    private static bool HasMoneyValues(ColumnProfile column) => column.IsMoney || column.Numbers.HasCents;

    private ColumnProfile ByValues(List<ColumnProfile> amounts)
    {
        var counts = amounts.FindAll(column => !HasMoneyValues(column));
        if (amounts.Count > 1 && counts is [{ Numbers.IsWhole: true } count] && !IsNumbering(count) && survey.Count >= LeastRows)
        {
            Caution = $"'{count.Label}' is taken as the quantity, since {Survey.Listed(amounts.Except(counts))} has cents. "
                + "Confirm or change that with -QuantityColumn.";
            return count;
        }

        // Among order lines, a number with no telling name may as well be a receipt's.
        var isOneSeries = items.Count == 0 && (HasRowForEachPeriod || Survey.Distinct(when) == 1);
        var isTable = IsTable && items.TrueForAll(item => Codes.Recurs(item, when));
        var isReceipt = amounts[0].Numbers.CountsUp || (!isTable && (!survey.Table.HasHeader || IsNumbering(amounts[0])));
        return amounts.Count == 1 && (isOneSeries || !isReceipt) ? amounts[0] : throw Ask(amounts);
    }

    /// <summary>A forecast is demand. Takings stand in for it where counting the rows would give 1 in every period.</summary>
    private ColumnProfile? StandIn(List<ColumnProfile> others)
    {
        var forecasts = others.FindAll(column => ColumnWords.IsForecast(column.Name));
        var takings = others.FindAll(column => ColumnWords.IsTakings(column.Name) && IsTable);
        var found = forecasts.Count > 0 ? forecasts : takings;
        Caution = found is [var money] && found == takings
            ? $"'{money.Label}' stands in for the quantity, so demand is in money. Confirm or change that with -QuantityColumn."
            : null;
        return found.Count > 1 ? throw Ask(found) : found.FirstOrDefault();
    }

    private BacklogException Ask(List<ColumnProfile> candidates)
    {
        bool IsFixedByItem(ColumnProfile column) => !Survey.Splits(survey.Groups(items), column);
        bool HasFewValues(ColumnProfile column) => column.Kinds.Count <= (IsTable ? MostClasses : 2);

        var likeliestFirst = candidates.OrderBy(column => column.IsMoney || column.Numbers.HasDecimals)
            .ThenBy(column => ColumnWords.NamesCurrency(column.Name)).ThenBy(column => !ColumnWords.IsQuantity(column.Name))
            .ThenBy(column => !ColumnWords.IsCount(column.Name)).ThenBy(IsNumbering).ThenBy(IsFixedByItem).ThenBy(HasFewValues).ToList();
        var countsRather = likeliestFirst.TrueForAll(IsNumbering) && !HasRowForEachPeriod;
        return countsRather
            ? TableErrors.AmbiguousColumn.Because(
                $"{Survey.Listed(likeliestFirst)} may number the orders. Count each row as 1 with -CountLines, "
                + $"or add it up with {survey.Choice("QuantityColumn", likeliestFirst[0])}.")
            : survey.Ambiguous(likeliestFirst, "the quantity", "QuantityColumn", IsTable ? "" : OrCount);
    }
}
