namespace BacklogPS.Tables;

/// <summary>What a column's name says about its contents, in English and some of its neighbours.</summary>
internal static class ColumnWords
{
    private static readonly HashSet<string> Dates = Names.Set("date datum fecha data dato day tag week month monat mois mes period periode time timestamp datetime ds yearmonth");
    private static readonly HashSet<string> OrderDates = Names.Set("date datum orderdate orderedon bestelldatum auftragsdatum salesdate saledate");
    private static readonly HashSet<string> Calendar = Names.Set("year yr jahr quarter weekday wochentag hour woche kw");

    private static readonly HashSet<string> Items = Names.Set(
        "item items sku product produkt produit producto article artikel articulo material part stockcode artikelnummer artikelnr materialnummer");

    private static readonly HashSet<string> ItemQualifiers = Names.Set("id code no nr num number name key # description");

    private static readonly HashSet<string> Quantities = Names.Set(
        "quantity quantities qty units demand sales sold volume ordered shipped orders pieces pcs count menge anzahl absatz stück bestellmenge "
        + "nachfrage quantité quantite cantidad quantità aantal");

    private static readonly HashSet<string> Identifiers = Names.Set(
        "id no nr num number nummer code # index row line receipt transaction invoice ticket ref reference zip postcode beleg bon");

    private static readonly HashSet<string> OtherNumbers = Names.Set(
        "price prices preis prix precio cost costs revenue umsatz turnover discount rabatt tax vat margin profit pct percent % share eur usd gbp");

    private static readonly HashSet<string> OtherText = Names.Set(
        "note notes comment comments remark remarks bemerkung kommentar customer kunde client region country store shop branch channel currency "
        + "unit uom einheit status weekday wochentag holiday order");

    public static bool IsDate(string? name) => Has(name, Dates);

    /// <summary>The date of the order itself, as against that of shipping or paying.</summary>
    public static bool IsOrderDate(string? name) => name is not null && OrderDates.Contains(Names.Key(name));

    public static bool IsItem(string? name) =>
        name is not null && Names.Words(name) is var words && (Items.Contains(Names.Key(name)) || (words.Any(Items.Contains) && words.All(word => Items.Contains(word) || ItemQualifiers.Contains(word))));

    public static bool IsQuantity(string? name) => Has(name, Quantities) && !Has(name, OtherNumbers) && !IsLabel(name);

    /// <summary>A name that says quantity and nothing else, so that it is not also the name of an item.</summary>
    public static bool IsBareQuantity(string? name) => name is not null && Names.Words(name) is { Length: > 0 } words && words.All(word => Quantities.Contains(word) || word == "order");

    /// <summary>A number that names something, or a part of a date.</summary>
    public static bool IsLabel(string? name) => name is not null && Names.Words(name) is { Length: > 0 } words && !words.Contains("per")
        && ((Identifiers.Contains(words[words.Length - 1]) && !words.Any(word => word is "qty" or "quantity")) || Names.Key(name) == "order"
            || ((Dates.Contains(words[0]) || Calendar.Contains(words[0])) && (words.Length == 1 || words[1] == "of")) || words[words.Length - 1] == "date");

    /// <summary>Whether a column of numbers could hold amounts of a product.</summary>
    public static bool CouldBeAmount(string? name) => name is not null && !IsLabel(name) && !Has(name, OtherNumbers) && !IsItem(name);

    /// <summary>Whether a column of text could hold the names of items.</summary>
    public static bool CouldBeItem(string? name) => !Has(name, OtherText) && !IsLabel(name) || Names.Key(name ?? "") is "id" or "code";

    private static bool Has(string? name, HashSet<string> vocabulary) => name is not null && Names.Words(name).Any(vocabulary.Contains);
}
