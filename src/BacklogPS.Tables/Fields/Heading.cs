using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

/// <summary>What a header says: which field it is, if any, and in which unit of time.</summary>
internal sealed record Heading(string Text, Field? Field = null, NamedUnit? Unit = null, bool IsPercent = false)
{
    private static readonly HashSet<string> Currencies = Names.Set("eur usd gbp chf jpy cny inr cad aud sek nok dkk pln euro euros");

    /// <summary>As <see cref="Field.RankOf"/>.</summary>
    public int Rank { get; init; }

    /// <summary>The key of -Columns that says what it is, if one does.</summary>
    public string? ChosenBy { get; init; }

    /// <summary>Whether the user may keep the column for another purpose. It is then also carried, and a bad cell only warns.</summary>
    public bool IsTentative => ChosenBy is null && Field is not null && (Rank > 0 || Field.IsNew);

    public bool IsInMoney => ColumnWords.NamesCurrency(Text) || TimeWords.Of(Text).Any(Currencies.Contains);

    /// <summary>A field's name, perhaps after a word such as Weekly, and followed by nothing but its unit.</summary>
    public static Heading Read(string text, IReadOnlyList<Field> fields)
    {
        var (words, unread) = (TimeWords.Of(text), new Heading(text));
        var leading = words.Length > 1 ? TimeWords.Adverb(words[0]) : null;
        var starts = Starts(leading is null ? words : [.. words.Skip(1)], fields);
        foreach (var (field, rank, rest) in starts.OrderBy(start => start.Rank > 0))
        {
            var mayBePercent = field.Kind == FieldKind.Share || field.MayBePercent;
            string[] unitWords = [.. rest.Where(word => !Currencies.Contains(word) && !(mayBePercent && word == "%"))];
            var unit = UnitIn(unitWords, field);
            var mayBeCounted = field.IsAmount || field.Kind == FieldKind.Share;
            var saysNoMore = mayBeCounted ? TimeWords.SayNothing(unitWords) : unitWords.Length == 0;
            var isAllExplained = unit is not null ? leading is null : saysNoMore && (leading is null || field.IsRate);
            if (isAllExplained && (field.IsMoney || !unread.IsInMoney))
            {
                return new Heading(text, field, unit ?? leading, rest.Contains("%")) { Rank = rank };
            }
        }

        // In Lot/Serial number, the slash is no "per".
        var named = fields.FirstOrDefault(one => !one.IsAmount && one.RankOf(Names.Key(text)) is not null && !unread.IsInMoney);
        return named is null ? unread : new Heading(text, named) { Rank = named.RankOf(Names.Key(text))!.Value };
    }

    /// <summary>The fields whose names the words begin with, the longest name first, each with the words that are left.</summary>
    public static IEnumerable<(Field Field, int Rank, string[] Left)> Starts(string[] words, IReadOnlyList<Field> fields) =>
        from count in Enumerable.Range(1, words.Length).Reverse()
        let key = string.Concat(words.Take(count))
        from field in fields
        let rank = field.RankOf(key)
        where rank is not null
        select (field, rank.Value, words.Skip(count).ToArray());

    /// <summary>This header as another field's. It keeps a unit that it names, as in "Max output per day".</summary>
    public Heading As(Field field)
    {
        var words = TimeWords.Of(Text);
        var units = words.Select((_, skipped) => UnitIn([.. words.Skip(skipped)], field));
        var adverb = field.IsRate ? TimeWords.Adverb(words.FirstOrDefault() ?? "") : null;
        return new Heading(Text, field, units.FirstOrDefault(unit => unit is not null) ?? adverb, Text.Contains("%"));
    }

    private static NamedUnit? UnitIn(string[] words, Field field) =>
        field.IsRate ? TimeWords.Per(words) : field.IsTimed ? TimeWords.Length(words) : null;
}
