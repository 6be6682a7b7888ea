using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>The columns of an item table that count stock, and those that say where it lies and in what state.</summary>
internal static class StockFields
{
    /// <summary>What may follow a noun in the header of a column that names one.</summary>
    private const string Identifier = "(id|code|no|nr|num|number|nummer|name|description|iddisplayname|idname)?";

    public static readonly Field OnHand = new(
        nameof(OnHand), FieldKind.Quantity, "stock instock inventory currentstock closingstock stockonhand qtyonhand quantityonhand")
    {
        Also = "unrestricted(use)?(stock)?|labst|clabs|freiverwendbar "
            + "(location)?onhand(current|qty|quantity|stock)?|(units|inventory|physical)onhand|qtyavailable|soh|qoh "
            + "(units|qty|quantity)instock|(stock|(variant)?inventory)(qty|quantity)|physical(stock|inventory)|(lager)?bestand|voorraad "
            + "total(stock|onhand|inventory)|(stock|onhand|inventory)total|gesamtbestand",
        Likeness = "stock|onhand|inventory|bestand|existencia|^available|^(qty|quantity|menge|count|counted(qty|quantity)?|balance)$"
            + "|lagermenge|voorraad|giacenz|estoque|остат|在庫|库存|^(closing|ending)(balance|qty|quantity)|qty(left|avail)"
            + "|remainingq|^blocked$|inspection|qualityinsp|^unavailable|^damaged|^quarantine",
        Unlike = "value|valuation|amount|cost|price|days|weeks|cover|turnover|turn|minimum|maximum|min|max|"
            + "safety|target|reorder|opening|open|begin|start|initial|prior|previous|last|avg|"
            + "average|block|quality|inspect|restricted|transit|unavailable|quarantine|reserved|damaged|expired|code|group|"
            + "account|policy|tracker|type|status|"
            + "date|unit$|uom|outgoing|incoming|out|stockin$|id$|no$|new$|pallet|kg|weight|forecast|project",
        ComesInParts = true,
    };

    public static readonly Field Committed = new(nameof(Committed), FieldKind.Quantity)
    {
        IsNew = true,
        Also = "(qty|quantity)?onsalesorders?|(open)?salesorder(qty|quantity)|outgoing(qty|quantity)? "
            + "(qty|quantity|location|stock)?committed(qty|quantity|stock|noteditable)? "
            + "(qty|quantity|stock)?(allocated|reserved)(qty|quantity|stock)?|reservedqtyoninventory",
        Likeness = "commit|backordered|onbackorder|^backorders?(qty|quantity)?$",
        Unlike = "value|amount|cost|date|allow",
        ComesInParts = true,
    };

    public static readonly Field OnOrder = new(nameof(OnOrder), FieldKind.Quantity)
    {
        IsNew = true,
        Also = "(qty|quantity)onorder|onorder(qty|quantity)|incoming(qty|quantity)?|(qty|quantity)?onpurch(ase)?orders?",
    };

    public static readonly Field Location = new(nameof(Location), FieldKind.Labels)
    {
        IsNew = true,
        Also = "(stock|storage|stor|inventory|invent|warehouse)?(location|loc|bin|warehouse|whse?|wh|site|plant|depot|store|branch|"
            + $"facility|dc|zone|aisle|rack|shelf|slot|subinventory|company){Identifier} "
            + "(sloc|lgort|lgpla|werks?|lager(ort|platz)?|standort|"
            + $"entrepôt|emplacement|almac[eé]n|ubicaci[oó]n|magaz(ijn|zino)){Identifier}",
    };

    public static readonly Field Lot = new(nameof(Lot), FieldKind.Labels)
    {
        IsNew = true,
        Also = $"(lot|batch|serial|lotserial|seriallot|charge?n?|lote|lotto|pallet|package|handlingunit|lpn|sscc){Identifier} "
            + "inventorynumber|variantcode",
    };

    public static readonly Field Expiry = new(nameof(Expiry), FieldKind.Date)
    {
        IsNew = true,
        Also = "(lot|batch|shelflife)?(expiry|expiration|expire[sd]?|exp)(date|on|dt)?|dateofexpiry|useby(date)? "
            + "bestbefore(date|end)?|bbd|bbe|sled(bbd)?|vfdat|mhd|verfall(s)?datum|dlc|caducidad",
        Likeness = "expir.*date|bestbefore",
    };

    public static readonly Field CountDate = new(nameof(CountDate), FieldKind.Date)
    {
        IsNew = true,
        Also = "(stock|snapshot|inventory|stocktake)date|countedon|datecounted|lastcount(ed|date)?|asof(date)? date|datum",
    };

    public static readonly Field StockStatus = new(nameof(StockStatus), FieldKind.Labels)
    {
        IsNew = true,
        Also = "(inventory|lot|batch|quality|qc|qa)?status|stock(type|category)|bestandsart",
    };

    public static readonly Field StockUnit = new(nameof(StockUnit), FieldKind.Labels)
    {
        IsNew = true,
        Also = "(base)?(unit|uom|unitofmeasure)(code)?|bun|meins|einheit",
    };

    /// <summary>The quantities that add up over an item's places.</summary>
    public static readonly Field[] Amounts = [OnHand, Committed, OnOrder];

    /// <summary>They have a meaning only in a table that has one of the <see cref="Amounts"/>.</summary>
    public static readonly Field[] Details = [Location, Lot, Expiry, CountDate, StockStatus, StockUnit];

    public static readonly Field[] All = [.. Amounts, .. Details];
}
