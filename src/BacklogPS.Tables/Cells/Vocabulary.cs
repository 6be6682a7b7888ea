using System.Runtime.CompilerServices;

namespace BacklogPS.Tables.Cells;

/// <summary>The words that exports use in their headers, in English and some other languages.</summary>
internal static class Vocabulary
{
    public static readonly HashSet<string> Dates = Names.Set(
        "date datum fecha data dato day tag week month monat mois mes period periode time timestamp datetime ds yearmonth erdat "
        + "дата месяц период неделя tarih mês mese semana semaine 日付 日期");

    public static readonly HashSet<string> OrderDates = Names.Set(
        "date datum orderdate orderedon bestelldatum auftragsdatum salesdate saledate дата "
        + "datedecommande datedelacommande datecommande");

    /// <summary>Words for the day on which a sale was made or booked, in a header that does not simply say Date.</summary>
    public static readonly HashSet<string> Bookings = Names.Set(
        "order ordered created creation placed purchase posting posted buchungs budat erdat audat angelegt erstellt commande création "
        + "comptabilisation pedido");

    /// <summary>Words for the days that follow it.</summary>
    public static readonly HashSet<string> LaterSteps = Names.Set(
        "paid payment payments fulfilled ship shipped shipping shipment delivery delivered due promise promised requested expected "
        + "updated modified completed closed cancelled canceled refunded expiry expiration liefer versand zahlungs fälligkeits "
        + "livraison expédition paiement échéance");

    public static readonly HashSet<string> Weeks = Names.Set(
        "week weekno weeknumber yearweek calendarweek isoweek wk woche kalenderwoche kw cw semana semaine settimana неделя");

    public static readonly HashSet<string> Ends = Names.Set("end ending ended ends ende bis fin finissant terminant fine");

    public static readonly HashSet<string> Calendar = Names.Set("year yr jahr quarter qtr quartal weekday wochentag hour woche kw");

    public static readonly HashSet<string> Items = Names.Set(
        "item items sku msku product produkt produit producto produto prodotto article artikel articulo artículo articolo artigo material "
        + "part stockcode artikelnummer artikelnr materialnummer matnr sachnr sachnummer pn ean gtin upc "
        + "товар изделие артикул номенклатура продукт towar ürün 商品 品目 产品");

    public static readonly HashSet<string> Codes = Names.Set(
        "id code no nr nbr num number nummer key # n º código codigo codice kod код");

    public static readonly HashSet<string> Descriptions = Names.Set(
        "name description title nom nombre nome bezeichnung désignation libellé");

    public static readonly HashSet<string> Links = Names.Set("of on in per de do da del du des von");

    /// <summary>Words that can only mean a count of goods.</summary>
    public static readonly HashSet<string> Counts = Names.Set(
        "quantity quantities qty units pieces pcs menge bestellmenge anzahl stück stk kwmeng quantité quantite qté "
        + "cantidad unidades quantità pezzi "
        + "quantidade qtd qtde aantal stuks antal ilość szt množství ks adet miktar количество кол шт штук кількість 数量 販売数 销量");

    public static readonly HashSet<string> Quantities = [.. Counts, .. Names.Set(
        "demand sales sold volume ordered shipped issued orders count absatz bestellt verkauft nachfrage demanda demande domanda "
        + "vendido vendidos vendidas vendu vendus vendues venduti verkocht sprzedano продано спрос")];

    /// <summary>Numbers of the papers that a sale leaves, which name no product.</summary>
    public static readonly HashSet<string> Papers = Names.Set(
        "index row line receipt transaction invoice ticket ref reference zip postcode beleg bon document party");

    public static readonly HashSet<string> Prices = Names.Set(
        "price prices preis prix precio prezzo preço preco prijs pris cena цена ціна fiyat hinta ár 价格 单价 価格 単価 "
        + "cost costs kosten coût costo custo msrp");

    /// <summary>Money that rises and falls with demand, and may stand in for it.</summary>
    public static readonly HashSet<string> Takings = Names.Set("revenue umsatz turnover omzet ingresos receita fatturato выручка");

    public static readonly HashSet<string> Forecasts = Names.Set("forecast plan budget prognose prévision прогноз план");

    /// <summary>Numbers that are no demand: money, and quantities that are not those of a period.</summary>
    public static readonly HashSet<string> OtherNumbers = [.. Prices, .. Takings, .. Names.Set(
        "discount rabatt tax vat margin profit pct percent % share eur usd gbp руб stock hand inventory bestand остаток open remaining "
        + "rest offene restante balance cumulative ytd forecast")];

    public static readonly HashSet<string> Notes = Names.Set("note notes comment comments remark remarks bemerkung kommentar holiday");

    /// <summary>Who ordered and where. Demand adds up over these.</summary>
    public static readonly HashSet<string> Parties = [.. Notes, .. Names.Set(
        "customer kunde client region country store shop branch channel currency weekday wochentag order filiale warehouse")];

    /// <summary>Counts of people, which repeat as codes do and are none.</summary>
    public static readonly HashSet<string> People = Names.Set("customers clients visitors guests footfall kunden besucher clientes");

    /// <summary>What kind of row it is. Demand may well not add up over these.</summary>
    public static readonly HashSet<string> Kinds = Names.Set(
        "unit uom einheit vrkme status statut measure figure metric kennzahl version");

    /// <summary>What a column of units of measure is called.</summary>
    public static readonly HashSet<string> UnitNames = Names.Set(
        "unit uom einheit einheitencode mengeneinheit basismengeneinheit erfassungsme unité udm unidad vrkme meins erfme");

    public static readonly HashSet<string> Types = Names.Set("type typ art tipo kind");

    /// <summary>What has a type that says whether goods were sold, received or only moved.</summary>
    public static readonly HashSet<string> Postings = Names.Set(
        "movement mvt mvmt move entry document doc transaction trans txn event posting operation order billing "
        + "bewegungs beleg posten buchungs auftrags faktura vorgangs mouvement écriture opération movimiento movimento");

    /// <summary>What is still to be delivered of an order.</summary>
    public static readonly HashSet<string> Remainders = Names.Set("open remaining outstanding balance rest offene restante");

    /// <summary>What became of an order instead of a sale.</summary>
    public static readonly HashSet<string> Cancellations = Names.Set(
        "cancelled canceled cancellation void voided rejected rejection deleted storno storniert abgru");

    /// <summary>Quantities that are only a part of demand, or the reverse of it.</summary>
    public static readonly HashSet<string> Parts = Names.Set(
        "return returns returned retoure backorder backorders backordered back short lost outstanding scrap scrapped damaged free");

    /// <summary>What follows these says how a quantity is counted, as in Sales net of returns.</summary>
    public static readonly HashSet<string> Adjustments = Names.Set(
        "incl inc including excl ex excluding net less minus plus with without before after inkl exkl ohne");

    public static readonly HashSet<string> Money = [.. Takings, .. Names.Set("amount value sales net betrag wert montant importe")];

    /// <summary>Words that may stand beside a measure's name without changing what it is.</summary>
    public static readonly HashSet<string> Qualifiers = [.. Links, .. Names.Set(
        "avg average mean min max sum total unit each daily weekly monthly is has mm cm h c f kmh dur duration height speed hours во "
        + "air rel relative outside outdoor")];

    /// <summary>What is recorded beside demand to explain it.</summary>
    public static readonly HashSet<string> Conditions = Names.Set(
        "temp temperature temperatur temperatura température temperatuur температура humid humidity humidité humedad umidade umidità "
        + "feuchte luftfeuchte luftfeuchtigkeit влажность prec precip precipitation niederschlag осадки rain rainfall regen pluie lluvia "
        + "chuva pioggia snow snowfall wind windspeed viento vento ветер sun sunshine sonne sonnenstunden cloud bewölkung "
        + "pressure weather wetter tmax tmin tavg prcp "
        + "promo promotion holiday feiertag ferien weekend flag cpi unemployment");

    private const int LongestCompound = 40;

    /// <summary>In these languages the last part of a compound says what it is, whatever comes before.</summary>
    private static readonly string[] Endings = ["menge", "datum", "nummer", "preis", "umsatz", "prijs"];

    private static readonly HashSet<string> Known =
    [
        .. Dates, .. Calendar, .. Items, .. Codes, .. Descriptions, .. Quantities, .. Papers, .. OtherNumbers, .. Parties, .. Kinds,
        .. Cancellations, .. Parts, .. Money, .. Conditions, "each", "total", "ship",
    ];

    private static readonly ConditionalWeakTable<string, string[]> Remembered = new();

    /// <summary>A name's words, with those that were run together taken apart: QUANTITYORDERED gives quantity, ordered.</summary>
    public static string[] WordsOf(string? name) => Remembered.GetValue(name ?? "", text => [.. Names.Words(text).SelectMany(Apart)]);

    private static string[] Apart(string word) => word.Length > LongestCompound ? [word] : Split(word) ?? SplitEnding(word) ?? [word];

    /// <summary>Null unless the whole word is made of known ones. Only the last may be as short as "id".</summary>
    private static string[]? Split(string word)
    {
        if (Known.Contains(word))
        {
            return [word];
        }

        for (var length = word.Length - 2; length >= 3; length--)
        {
            if (Known.Contains(word.Substring(0, length)) && Split(word.Substring(length)) is { } rest)
            {
                return [word.Substring(0, length), .. rest];
            }
        }

        return null;
    }

    private static string[]? SplitEnding(string word) =>
        Array.Find(Endings, end => word.EndsWith(end, StringComparison.Ordinal)) is { } ending
        ? [word.Substring(0, word.Length - ending.Length), ending]
        : null;
}
