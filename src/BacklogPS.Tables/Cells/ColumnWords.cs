using System.Text.RegularExpressions;
using static BacklogPS.Tables.Cells.Vocabulary;

namespace BacklogPS.Tables.Cells;

/// <summary>What a column's name says about its contents.</summary>
internal static class ColumnWords
{
    private static readonly HashSet<string> CompoundMovements = [.. Postings.SelectMany(posting => Types.Select(type => posting + type))];

    public static bool IsDate(string? name) => Has(name, Dates);

    public static bool IsWeek(string? name) => Weeks.Contains(Names.Key(name ?? ""));

    /// <summary>
    /// For Week ending, W/E or Month end, the period whose last day the dates are. Day for Period end or End date, which do not say.
    /// </summary>
    public static DemandPeriod? PeriodEndedBy(string? name)
    {
        var (key, words) = (Names.Key(name ?? ""), WordsOf(name));
        return Regex.IsMatch(key, "^(weekend|wkend|wochenende|we(date)?$)") ? DemandPeriod.Week
            : Regex.IsMatch(key, "^(monthend|monatsende)") ? DemandPeriod.Month
            : Has(name, Ends) ? words.Max(PeriodNames.LengthOf) ?? DemandPeriod.Day
            : null;
    }

    /// <summary>The date of the order itself, as against that of shipping or paying.</summary>
    public static bool IsOrderDate(string? name) => OrderDates.Contains(Names.Key(name ?? ""));

    /// <summary>Created at or Posting date.</summary>
    public static bool IsBookingDate(string? name) => Has(name, Bookings) && !IsLaterDate(name);

    /// <summary>Paid at or Ship date.</summary>
    public static bool IsLaterDate(string? name) => Has(name, LaterSteps);

    /// <summary>Shops put the order's line first, as in Lineitem sku and Order Lines/Product. A Line item ID numbers that line.</summary>
    public static bool IsItem(string? name) => Items.Contains(Names.Key(name ?? "")) || WordsOf(name) switch
    {
        ["line", "item", var what] => Items.Contains(what) || Descriptions.Contains(what),
        [_, "line" or "lines", not "item", ..] words => IsItem(string.Join(" ", words.Skip(2))),
        _ => Has(name, Items) && IsOnly(name, Items, Codes, Descriptions, Links),
    };

    public static bool IsDescription(string? name) => Has(name, Descriptions);

    public static bool IsQuantity(string? name)
    {
        var subject = WordsOf(name).TakeWhile(word => !Adjustments.Contains(word));
        return Has(name, Quantities) && CouldBeAmount(name) && !subject.Any(word => Parts.Contains(word) || Cancellations.Contains(word));
    }

    /// <summary>Quantity or Units, as against Sales, which is as often money.</summary>
    public static bool IsCount(string? name) => IsQuantity(name) && Has(name, Counts);

    /// <summary>Open quantity or Qty remaining.</summary>
    public static bool IsOpenCount(string? name) =>
        Has(name, Counts) && Has(name, Remainders) && !WordsOf(name).Except(Remainders).Any(OtherNumbers.Contains);

    /// <summary>A name that says quantity and nothing else, so that it is not also the name of an item.</summary>
    public static bool IsBareQuantity(string? name) =>
        Has(name, Quantities) && WordsOf(name).Except(["order", "daily", "weekly", "monthly"]).All(Quantities.Contains);

    public static bool CouldBeMoney(string? name) => IsOnly(name, Money);

    public static bool MentionsMoney(string? name) => Has(name, Money) && !Has(name, Counts);

    public static bool IsPrice(string? name) => Has(name, Prices);

    public static bool IsTakings(string? name) => Has(name, Takings);

    public static bool IsForecast(string? name) => Has(name, Forecasts) && !Has(name, Prices) && !Has(name, Takings);

    /// <summary>Price, Units sold or Sum of Revenue: what is measured, and not what is sold.</summary>
    public static bool IsMeasure(string? name) =>
        IsOnly(name, Quantities, OtherNumbers, Money, Forecasts, Parts, Qualifiers) && !IsOnly(name, Qualifiers);

    /// <summary>A measure that is not what customers asked for.</summary>
    public static bool IsOtherMeasure(string? name) =>
        !IsQuantity(name) && (Has(name, OtherNumbers) || Has(name, Forecasts) || Has(name, Parts) || CouldBeMoney(name));

    /// <summary>Weather, a holiday or a promotion, and nothing else. "Rain jacket" only mentions one.</summary>
    public static bool IsCondition(string? name) => MentionsCondition(name) && IsOnly(name, Conditions, Qualifiers);

    /// <summary>Cellar temp (°C), as against Sun cream. It may still be a product, such as Purple Rain.</summary>
    public static bool EndsInCondition(string? name) =>
        Conditions.Contains(WordsOf(name).LastOrDefault(word => !Qualifiers.Contains(word)) ?? "");

    /// <summary>Product line or Article reference, which may be the nearest thing to an item that a file has.</summary>
    public static bool MentionsItem(string? name) => Has(name, Items) && !IsParty(name) && !IsKind(name);

    public static bool NamesCurrency(string? name) =>
        (name ?? "").Any(sign => char.GetUnicodeCategory(sign) == System.Globalization.UnicodeCategory.CurrencySymbol);

    public static bool MentionsCondition(string? name) => Has(name, Conditions);

    /// <summary>A mark on the rows that were called off, such as Void or Reason for rejection.</summary>
    public static bool IsCancellation(string? name) => Has(name, Cancellations) && !Has(name, Quantities);

    public static bool IsNote(string? name) => Has(name, Notes);

    public static bool IsParty(string? name) => Has(name, Parties) && !IsKind(name);

    public static bool IsKind(string? name) => (Has(name, Kinds) && !Has(name, OtherNumbers)) || IsMovement(name) || IsUnit(name);

    /// <summary>Sales unit, U/M or one of SAP's short forms, but neither Unit price nor Business unit.</summary>
    public static bool IsUnit(string? name)
    {
        var key = Names.Key(name ?? "");
        var namesUnit = key is "um" or "eun" or "bun" or "bme" or "eme" || Regex.IsMatch(key, "uom(code)?$")
            || Has(name, UnitNames);
        var isOtherUnit = WordsOf(name).Any(word => word is "business" or "organizational" or "storage" or "handling");
        return namesUnit && !isOtherUnit && !Has(name, OtherNumbers) && !Has(name, Counts);
    }

    public static bool IsType(string? name) => Has(name, Types);

    /// <summary>Movement type, Entry Type, Bewegungsart or MvT.</summary>
    public static bool IsMovement(string? name) => WordsOf(name) switch
    {
        [var only] => only is "bwart" or "bwa" or "mvt" or "auart" or "fkart" || CompoundMovements.Contains(only),
        ["mv", "t"] or ["bw", "a"] or ["movement" or "mvt", "code"] or ["code", "mouvement"] => true,
        var words => Has(name, Postings) && Has(name, Types) && words.Last().Length > 1,
    };

    /// <summary>A number that names something, or a part of a date.</summary>
    public static bool IsLabel(string? name)
    {
        var words = WordsOf(name);
        var endsAsIdentifier = words is [.., var last] && IsIdentifier(last) && !words.Any(word => word is "qty" or "quantity");
        return !words.Contains("per") && (IsPartOfDate(name) || IsOnly(name, Parties) || endsAsIdentifier);
    }

    /// <summary>Whether a column of numbers could hold amounts of a product.</summary>
    public static bool CouldBeAmount(string? name) =>
        name is not null && !IsLabel(name) && !Has(name, OtherNumbers) && !IsItem(name) && !IsMovement(name);

    /// <summary>Among columns that are items, whether this name is one too. "Stock pot" is, and "Stock" is not.</summary>
    public static bool CouldNameItem(string? name) => name is not null && !IsPartOfDate(name) && !WordsOf(name).DefaultIfEmpty("").All(
        word => OtherNumbers.Contains(word) || IsIdentifier(word) || Parties.Contains(word) || word is "unit" or "on");

    /// <summary>Whether a column of text could hold the names of items.</summary>
    public static bool CouldBeItem(string? name) =>
        (!IsParty(name) && !IsKind(name) && !IsLabel(name)) || Names.Key(name ?? "") is "id" or "code";

    /// <summary>Whether a column could hold the codes of items, as No. and Model code could and Invoice no. could not.</summary>
    public static bool CouldBeItemCode(string? name) =>
        !IsParty(name) && !IsKind(name) && !IsDate(name) && !IsOnly(name, People)
        && !Has(name, Calendar) && !Has(name, Papers) && !Has(name, OtherNumbers);

    public static bool IsPartOfDate(string? name) => WordsOf(name) switch
    {
        [.., "date"] => true,
        [var only] => Dates.Contains(only) || Calendar.Contains(only),
        [var first, "of", ..] => Dates.Contains(first) || Calendar.Contains(first),
        _ => false,
    };

    /// <summary>A lone letter at the end of a name, as in Model N, is no abbreviation.</summary>
    private static bool IsIdentifier(string word) => (Codes.Contains(word) && word is not ("n" or "key")) || Papers.Contains(word);

    private static bool Has(string? name, HashSet<string> vocabulary) => WordsOf(name).Any(vocabulary.Contains);

    private static bool IsOnly(string? name, params HashSet<string>[] vocabularies) =>
        WordsOf(name) is { Length: > 0 } words && words.All(word => vocabularies.Any(vocabulary => vocabulary.Contains(word)));
}
