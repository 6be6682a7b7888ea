using System.Text.RegularExpressions;

namespace BacklogPS.Tables.Cells;

/// <summary>What a row's type or status says that it is.</summary>
internal enum Movement
{
    Unknown,
    Sale,
    Return,

    /// <summary>An order that was called off, or a figure that is only planned.</summary>
    NoSale,

    /// <summary>Goods received, moved, counted or scrapped. Some of these words are also ways to pay.</summary>
    Internal,
}

/// <summary>Reads the types and statuses that business systems write. The numbers are SAP's standard movement types.</summary>
internal static class Movements
{
    private static readonly (Movement Movement, Regex Key)[] Known =
    [
        (Movement.Sale, new(
            "^(sales?(order|shipment|invoice)?|shipments?|invoice|cashsale|itemfulfill?ment|(goods)?issue|verkauf(slieferung)?"
            + "|out(bound|going)?|rechnung|warenausgang|vente|facture|venta|601|633|251)$")),
        (Movement.Return, new(
            "^(sales|customer|cash)?(returns?|returned|refund(ed)?|credit(memo|note)|gutschrift|retoure?|avoir"
            + "|602|634|65[1357]|252)(order|receipt)?$")),
        (Movement.NoSale, new(
            "^(wc|sales|customer)?(cancell?ed|cancel|void(ed)?|rejected|deleted|forecast|budget|storno|storniert|annul[eé]e?)(order)?$")),
        (Movement.Internal, new(
            "^(purchase.*|(goods|item)?receipts?|vendorreturns?|.*transfer[st]?|.*adj(ust)?m(en)?ts?|(assembly)?(output|consumption)"
            + "|production|scrap|draft|quot(e|ation)(sent)?|(wc)?failed|einkauf|zugang|abgang|wareneingang|umlagerung|verbrauch"
            + "|in(bound|coming)?|istmeldung|achat|réception|entrée|compra)$")),
    ];

    public static Movement Of(string kind) => Array.Find(Known, known => known.Key.IsMatch(Names.Key(kind))).Movement;

    /// <summary>Odoo has no types of movement, but a destination such as Partners/Customers.</summary>
    public static bool GoesToCustomer(string? header, string place) =>
        Names.Words(header ?? "").Any(word => word is "to" or "destination" or "dest" or "nach" or "vers")
        && Names.Words(place) is [.., "customers" or "kunden" or "clients"];
}
