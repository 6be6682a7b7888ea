using System.Text.RegularExpressions;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

/// <summary>The field that a header which is none looks like: misspelt, with an unknown unit, or in other words.</summary>
/// <param name="Field">The field.</param>
/// <param name="MayBeSame">False if the header says that it holds something else, such as a price for a hundred.</param>
internal sealed record Likeness(Field Field, bool MayBeSame)
{
    private const int LongestShortWord = 4;

    /// <summary>Words that scale a figure, or name a measure that a plan cannot convert.</summary>
    private static readonly Regex OtherScale = new(@"per\s*[0-9]|/\s*[0-9]|\b1?000s?\b|thousand|dozen", RegexOptions.IgnoreCase);

    public static Likeness? Of(string header, IReadOnlyList<Field> fields)
    {
        var (key, heading) = (Names.Key(header), new Heading(header));
        var bracketed = Heading.Read(header.Split('(', '[')[0], fields) is { Rank: 0, Field: { Kind: not FieldKind.Name } own }
            ? own
            : null;
        var withStrangeUnit = Heading.Starts(TimeWords.Of(header), fields).Select(start => start.Field).Where(field => field.IsTimed);
        var alike = fields.Where(field => Fits(field.Likeness, key)).OrderBy(field => IsUnlike(header, field));
        if ((bracketed ?? Misspelt(key, fields) ?? alike.Concat(withStrangeUnit).FirstOrDefault()) is not { } meant)
        {
            return null;
        }

        var hasOtherUnit = OtherScale.IsMatch(header) || (heading.IsInMoney && !meant.IsMoney)
            || (header.Contains("%") && meant.IsAmount && !meant.MayBePercent);
        return new Likeness(meant, !hasOtherUnit && !IsUnlike(header, meant));
    }

    /// <summary>
    /// Whether a header has one of the words that set it apart from a field. A short one must stand alone, as "out" does not in South,
    /// unless the header's words are run together.
    /// </summary>
    public static bool IsUnlike(string header, Field field)
    {
        var (key, words) = (Names.Key(header), Names.Words(header));
        var isRunTogether = words.Length == 1 && Fits(field.Likeness, key);
        return field.Unlike is { } pattern && (words.Any(word => Fits($"^({pattern})s?$", word))
            || Regex.Matches(key, pattern).Cast<Match>().Any(match => isRunTogether || match.Length > LongestShortWord));
    }

    /// <summary>A long name may have two slips, a shorter one only one, and a word as short as Name is too near to other words.</summary>
    public static int? SlipsFrom(string known, string key)
    {
        var allowed = known.Length > 8 ? 2 : known.Length > 5 ? 1 : 0;
        var slips = Math.Abs(known.Length - key.Length) <= allowed ? Names.Distance(known, key) : int.MaxValue;
        return slips <= allowed ? slips : null;
    }

    private static Field? Misspelt(string key, IReadOnlyList<Field> fields) => (
        from field in fields
        where field.Kind is not (FieldKind.Name or FieldKind.Labels)
        from known in field.Keys
        let slips = SlipsFrom(known, key)
        where slips is not null
        orderby slips
        select field).FirstOrDefault();

    private static bool Fits(string? pattern, string key) => pattern is not null && Regex.IsMatch(key, pattern);
}
