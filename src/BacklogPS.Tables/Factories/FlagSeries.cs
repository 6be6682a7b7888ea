using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Factories;

/// <summary>Finds the series that only mark days of other series, as PROMO_7 does beside QTY_7. They are no items.</summary>
internal static class FlagSeries
{
    /// <summary>Series of only 0 and 1 that share a first or last word, and without it name at least half of the other series.</summary>
    public static List<DemandHistory> Among(List<DemandHistory> histories)
    {
        var isBinary = histories.ToLookup(history => history.Quantity.All(quantity => quantity is 0 or 1));
        var sold = isBinary[false].ToList();
        var stems = new HashSet<string>(sold.SelectMany(Splits).Select(split => split.Stem));
        stems.UnionWith(sold.Select(history => Names.Key(history.Name!)));
        var words = new HashSet<string>(sold.SelectMany(Splits).Select(split => split.Word));
        var families = isBinary[true]
            .SelectMany(history => Splits(history).Select(split => (History: history, split.Word, split.Stem)))
            .GroupBy(member => member.Word)
            .Where(family => !words.Contains(family.Key))
            .Where(family => family.Count(member => stems.Contains(member.Stem)) >= Math.Max(sold.Count / 2.0, 2));
        return [.. families.SelectMany(family => family.Select(member => member.History)).Distinct()];
    }

    private static (string Word, string Stem)[] Splits(DemandHistory history)
    {
        var words = Names.Words(history.Name!);
        return words.Length < 2
            ? []
            : [(words[0], string.Concat(words.Skip(1))), (words[words.Length - 1], string.Concat(words.Take(words.Length - 1)))];
    }
}
