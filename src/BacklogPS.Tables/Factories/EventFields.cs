using System.Text.RegularExpressions;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>What a flag says: an event of some kind where it is set, or, as with "in stock", where it is not.</summary>
internal sealed record FlagMeaning(Field Field, EventKind Kind, string Pattern, bool EventIf = true);

/// <summary>The columns of a table of events, which is a list of them or a calendar of flags.</summary>
internal static class EventFields
{
    public static readonly Field Name = ItemFields.NameField(isRequired: false);
    public static readonly Field Kind = new(nameof(Kind), FieldKind.Text, "eventkind eventtype") { Also = "type|art event" };

    public static readonly Field From = new(nameof(From), FieldKind.Date, "start startdate fromdate datefrom firstday")
    {
        Also = "validfrom|begin|von|beginn date|day|datum",
    };

    public static readonly Field To = new(nameof(To), FieldKind.Date, "until end enddate todate dateto lastday")
    {
        Also = "validto|validuntil|through|bis|ende",
    };

    public static readonly Field Uplift = new(nameof(Uplift), FieldKind.Share, "lift") { Likeness = "uplift|increase" };

    /// <summary>Patterns are for the words of a header, a sheet, a file or a kind, run together.</summary>
    public static readonly FlagMeaning[] Flags =
    [
        new(new("Promotion", FieldKind.Text), EventKind.Promotion, "(on)?promo(tions?|ted|s)?|campaigns?|aktion(en)?|onoffer|ondeal"),
        new(new("Stockout", FieldKind.Text), EventKind.Stockout, "stock(ed)?outs?|outofstock|notinstock|oos|soldout|unavailable"),
        new(new("InStock", FieldKind.Text), EventKind.Stockout, "instock|availab(le|ility)", EventIf: false),
        new(new("OneOff", FieldKind.Text), EventKind.OneOff, "oneoffs?|onetime|outliers?"),
    ];

    /// <summary>A column of flags whose kind its row, its sheet or its file gives.</summary>
    public static readonly Field Flag = new(nameof(Flag), FieldKind.Text);

    public static readonly Field[] All = [Name, Kind, From, To, Uplift, Flag, .. Flags.Select(flag => flag.Field)];

    private static readonly HashSet<string> Fillers = Names.Set("is was has flag flags");

    private static readonly Regex[] Patterns = Array.ConvertAll(Flags, flag => new Regex($"^({flag.Pattern})$"));

    /// <summary>What a whole text means, such as "Out of stock" or "is_promo".</summary>
    public static FlagMeaning? MeaningOf(string text) => MeaningOf(Names.Words(text));

    /// <summary>What the words at one end of a text mean, and the key of the others: PROMO_B1_7 gives a promotion and b17.</summary>
    public static (FlagMeaning Meaning, string Others)? AtEitherEnd(string text)
    {
        var words = Names.Words(text);
        for (var count = words.Length; count > 0; count--)
        {
            if (MeaningOf(words.Take(count)) is { } leading)
            {
                return (leading, string.Concat(words.Skip(count)));
            }

            if (MeaningOf(words.Skip(words.Length - count)) is { } trailing)
            {
                return (trailing, string.Concat(words.Take(words.Length - count)));
            }
        }

        return null;
    }

    /// <summary>What some words anywhere in a file's or a sheet's name mean. The longest run of them counts: "not in stock".</summary>
    public static FlagMeaning? Within(string text)
    {
        var words = Names.Words(text);
        return (from count in Enumerable.Range(1, words.Length).Reverse()
                from first in Enumerable.Range(0, words.Length - count + 1)
                select MeaningOf(words.Skip(first).Take(count))).FirstOrDefault(meaning => meaning is not null);
    }

    private static FlagMeaning? MeaningOf(IEnumerable<string> words)
    {
        var key = string.Concat(words.Where(word => !Fillers.Contains(word)));
        return Array.FindIndex(Patterns, pattern => pattern.IsMatch(key)) is >= 0 and var found ? Flags[found] : null;
    }
}
