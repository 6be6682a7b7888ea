using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Factories;

/// <summary>What a header says: which field it is, if any, and in which unit of time.</summary>
internal sealed record Heading(string Text, Field? Field = null, NamedUnit? Unit = null, bool IsPercent = false)
{
    private static readonly HashSet<string> Currencies = Names.Set("eur usd gbp chf jpy cny inr cad aud sek nok dkk pln euro euros");

    /// <summary>Other words for a field. They may not mean quite the same, so they get a warning and are not read.</summary>
    private static readonly (string Pattern, string Meant)[] Likenesses =
    [
        ("^(moq|minimum(order|run|lot|batch))|batch|^lot", "BatchSize"), ("setup|changeover", "ChangeoverTime or ChangeoverCost"),
        ("shelf(life|time)|expir|bestbefore", "ShelfLife"), ("^max(imum)?(stock|inventory|level|hedging)", "MaximumHedgingPoint"),
        ("safetystock|reorder|hedgingpoint|stocklevel|targetstock|basestock", "CurrentLevel"),
        ("fillrate|servicelevel|servicetarget|targetservice", "MinimumDemandFillRate"),
        ("^(stockout|shortage|lostsales?)(cost|penalty)", "LostSalePenalty"), ("^backorder(cost|penalty)", "BacklogCost"),
        ("holding|carrying", "HoldingCost or CarryingRate"), ("margin|^(gross|net)?profit", "UnitProfit"), ("price", "Price"),
        ("cost$|costs$|^cogs", "UnitCost"), ("capacity", "Capacity"), ("runrate|speed|^(units|cases|output)perh", "RunRate"),
        ("perpallet|^space(per|used|$)", "SpacePerUnit or 'Units per pallet'"), ("onhand|^inventory|^stock$|^soh$", "OnHand"),
        ("wait|patience|leadtime", "MedianWait"), ("^mt[bt]f", "MeanTimeToFailure"), ("^mttr", "MeanTimeToRepair"),
        ("hours|shift|efficiency|^oee|uptime|availability|workingdays|daysperweek", "Hours"),
    ];

    /// <summary>A field's name, perhaps after a word such as Weekly, and followed by nothing but its unit.</summary>
    public static Heading Read(string text, Field[] fields)
    {
        var words = TimeWords.Of(text);
        var leading = words.Length > 1 ? TimeWords.Adverb(words[0]) : null;
        var hasCurrencySign = text.Any(sign => char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol);
        foreach (var (field, rest) in Starts(leading is null ? words : [.. words.Skip(1)], fields))
        {
            var isMoney = field.Kind is FieldKind.Money or FieldKind.MoneyPerTime;
            var mayBePercent = field.Kind == FieldKind.Share || field == Field.CarryingRate || field == Field.HoldingCost;
            string[] unitWords = [.. rest.Where(word => !(isMoney && Currencies.Contains(word)) && !(mayBePercent && word == "%"))];
            var unit = field.IsRate ? TimeWords.Per(unitWords) : field.IsTimed ? TimeWords.Length(unitWords) : null;
            var isAllExplained = unit is not null ? leading is null : TimeWords.SayNothing(unitWords) && (leading is null || field.IsRate);
            var isInMoney = hasCurrencySign || rest.Any(Currencies.Contains);
            if (isAllExplained && (!isInMoney || (isMoney && field != Field.CarryingRate)))
            {
                return new Heading(text, field, unit ?? leading, rest.Contains("%"));
            }
        }

        return new Heading(text);
    }

    /// <summary>The field that a header which is none probably means: misspelt, with an unknown unit, or in other words.</summary>
    public string? Resembles(Field[] fields)
    {
        var key = Names.Key(Text);
        var withStrangeUnit = Starts(TimeWords.Of(Text), fields).Where(start => start.Field.IsTimed).Select(start => start.Field.Name);
        var misspelt = fields.Where(field => field.Keys.Any(known => IsSlipOf(known, key))).Select(field => field.Name);
        var alike = Likenesses.Where(likeness => Regex.IsMatch(key, likeness.Pattern)).Select(likeness => likeness.Meant);
        var bracketed = Read(Text.Split('(', '[')[0], fields).Field?.Name;
        return bracketed ?? misspelt.Concat(withStrangeUnit).Concat(alike.Where(IsAmong)).FirstOrDefault();

        bool IsAmong(string meant) => fields.Any(field => meant.StartsWith(field.Name, StringComparison.Ordinal));
    }

    private static bool IsSlipOf(string known, string key)
    {
        var allowed = known.Length > 8 ? 2 : known.Length > 5 ? 1 : 0;
        return Math.Abs(known.Length - key.Length) <= allowed && Names.Distance(known, key) <= allowed;
    }

    /// <summary>The fields whose names the words begin with, the longest name first, each with the words that are left.</summary>
    private static IEnumerable<(Field Field, string[] Left)> Starts(string[] words, Field[] fields)
    {
        for (var count = words.Length; count > 0; count--)
        {
            var key = string.Concat(words.Take(count));
            if (Array.Find(fields, field => field.Keys.Contains(key)) is { } named)
            {
                yield return (named, [.. words.Skip(count)]);
            }
        }
    }
}
