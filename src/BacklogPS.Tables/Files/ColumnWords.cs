namespace BacklogPS.Tables.Files;

/// <summary>What a column's name says about its contents, in English and some of its neighbours.</summary>
internal static class ColumnWords
{
    private static readonly HashSet<string> Dates = Names.Set(
        "date datum fecha data dato day tag week month monat mois mes period periode time timestamp datetime ds yearmonth erdat");

    private static readonly HashSet<string> OrderDates = Names.Set(
        "date datum orderdate orderedon bestelldatum auftragsdatum salesdate saledate");
    private static readonly HashSet<string> Weeks = Names.Set(
        "week weekno weeknumber yearweek calendarweek isoweek wk woche kalenderwoche kw cw");
    private static readonly HashSet<string> Calendar = Names.Set("year yr jahr quarter weekday wochentag hour woche kw");

    private static readonly HashSet<string> Items = Names.Set(
        "item items sku product produkt produit producto article artikel articulo material part stockcode "
        + "artikelnummer artikelnr materialnummer matnr sachnr sachnummer pn ean gtin upc");

    private static readonly HashSet<string> ItemQualifiers = Names.Set("id code no nr num number name key # description");

    private static readonly HashSet<string> Quantities = Names.Set(
        "quantity quantities qty units demand sales sold volume ordered shipped issued orders pieces pcs count "
        + "menge anzahl absatz stück bestellmenge bestellt kwmeng nachfrage quantité quantite cantidad quantità aantal");

    private static readonly HashSet<string> Identifiers = Names.Set(
        "id no nr num number nummer code # index row line receipt transaction invoice ticket ref reference zip postcode beleg bon");

    /// <summary>Numbers that are no demand: money, and quantities that are not those of a period.</summary>
    private static readonly HashSet<string> OtherNumbers = Names.Set(
        "price prices preis prix precio cost costs revenue umsatz turnover discount rabatt tax vat margin profit pct percent % share "
        + "eur usd gbp stock hand inventory bestand open remaining balance cumulative ytd forecast");

    /// <summary>Who ordered and where. Demand adds up over these.</summary>
    private static readonly HashSet<string> Parties = Names.Set(
        "note notes comment comments remark remarks bemerkung kommentar customer kunde client region country store shop branch channel "
        + "currency weekday wochentag holiday order");

    /// <summary>What kind of row it is. Demand may well not add up over these.</summary>
    private static readonly HashSet<string> Kinds = Names.Set("unit uom einheit vrkme status measure figure metric kennzahl version");

    /// <summary>What became of an order instead of a sale.</summary>
    private static readonly HashSet<string> Cancellations = Names.Set(
        "cancelled canceled cancellation void voided rejected rejection deleted storno storniert abgru");

    /// <summary>Quantities that are only a part of demand, or the reverse of it.</summary>
    private static readonly HashSet<string> Parts = Names.Set(
        "return returns returned retoure backorder backorders backordered back short lost outstanding scrap scrapped damaged free");

    /// <summary>What follows these says how a quantity is counted, as in Sales net of returns.</summary>
    private static readonly HashSet<string> Adjustments = Names.Set(
        "incl inc including excl ex excluding net less minus plus with without before after inkl exkl ohne");

    private static readonly HashSet<string> Money = Names.Set("amount value sales net betrag wert montant importe");

    public static bool IsDate(string? name) => Has(name, Dates);

    public static bool IsWeek(string? name) => Weeks.Contains(Names.Key(name ?? ""));

    /// <summary>The date of the order itself, as against that of shipping or paying.</summary>
    public static bool IsOrderDate(string? name) => OrderDates.Contains(Names.Key(name ?? ""));

    public static bool IsItem(string? name) =>
        Items.Contains(Names.Key(name ?? ""))
            || (Has(name, Items) && IsOnly(name, word => Items.Contains(word) || ItemQualifiers.Contains(word)));

    public static bool IsQuantity(string? name) => Has(name, Quantities) && CouldBeAmount(name)
        && !Names.Words(name!).TakeWhile(word => !Adjustments.Contains(word))
            .Any(word => Parts.Contains(word) || Cancellations.Contains(word));

    public static bool CouldBeMoney(string? name) => IsOnly(name, Money.Contains);

    /// <summary>A mark on the rows that were called off, such as Void or Reason for rejection.</summary>
    public static bool IsCancellation(string? name) => Has(name, Cancellations) && !Has(name, Quantities);

    /// <summary>No. or Code: a name that does not say what it identifies.</summary>
    public static bool IsBareIdentifier(string? name) => IsOnly(name, word => ItemQualifiers.Contains(word) && Identifiers.Contains(word));

    /// <summary>A name that says quantity and nothing else, so that it is not also the name of an item.</summary>
    public static bool IsBareQuantity(string? name) =>
        IsOnly(name, word => Quantities.Contains(word) || word == "order") && Has(name, Quantities);

    public static bool IsParty(string? name) => Has(name, Parties) && !IsKind(name);

    public static bool IsKind(string? name) => (Has(name, Kinds) || Kinds.Contains(Names.Key(name ?? ""))) && !Has(name, OtherNumbers);

    /// <summary>A number that names something, or a part of a date.</summary>
    public static bool IsLabel(string? name)
    {
        var words = Names.Words(name ?? "");
        return words.Length > 0 && !words.Contains("per") && (IsPartOfDate(words) || IsOnly(name, Parties.Contains)
            || (Identifiers.Contains(words[words.Length - 1]) && !words.Any(word => word is "qty" or "quantity")));
    }

    /// <summary>Whether a column of numbers could hold amounts of a product.</summary>
    public static bool CouldBeAmount(string? name) => name is not null && !IsLabel(name) && !Has(name, OtherNumbers) && !IsItem(name);

    /// <summary>Among columns that are items, whether this name is one too. "Stock pot" is, and "Stock" is not.</summary>
    public static bool CouldNameItem(string? name) => name is not null && !IsPartOfDate(Names.Words(name))
        && !IsOnly(
            name, word => OtherNumbers.Contains(word) || Identifiers.Contains(word) || Parties.Contains(word) || word is "unit" or "on");

    /// <summary>Whether a column of text could hold the names of items.</summary>
    public static bool CouldBeItem(string? name) =>
        (!IsParty(name) && !IsKind(name) && !IsLabel(name)) || Names.Key(name ?? "") is "id" or "code";

    private static bool IsPartOfDate(string[] words) => words.Length > 0
        && (words[words.Length - 1] == "date"
            || ((Dates.Contains(words[0]) || Calendar.Contains(words[0])) && (words.Length == 1 || words[1] == "of")));

    private static bool Has(string? name, HashSet<string> vocabulary) => Names.Words(name ?? "").Any(vocabulary.Contains);

    private static bool IsOnly(string? name, Func<string, bool> fits) =>
        Names.Words(name ?? "") is { Length: > 0 } words && words.All(fits);
}
