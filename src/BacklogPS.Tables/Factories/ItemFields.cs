using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Tables.Factories;

/// <summary>The columns of an item table.</summary>
internal static class ItemFields
{
    public static readonly Field Name = NameField(isRequired: true);

    public static readonly Field Price = new(nameof(Price), FieldKind.Money, "unitprice sellingprice salesprice saleprice netprice")
    {
        Also = "(list|lst|base|variant|retail|sell)price verkaufspreis|vkpreis|prixdevente|preciodeventa",
        Likeness = "price|preis|prix|precio",
        Unlike = "cost|purchas|buy|vendor|supplier|standard|std|moving|average|avg|transfer|total|"
            + "compare|priceunit|list(id|name|code)|date",
    };

    /// <summary>SAP and Odoo call the cost at which stock is valued its standard price.</summary>
    public static readonly Field UnitCost = new(nameof(UnitCost), FieldKind.Money, "cost standardcost costprice")
    {
        Also = "costperitem|itemcost|stdcost|variantcost (standard|std)price|stprs|standardpreis (average|avg)(unit)?cost "
            + "moving(average|avg)?price|verpr",
        Likeness = "costs?$|^cogs|purchaseprice|buy(ing)?price",
        Unlike = "total|extended|stock|inventory|order|freight|shipping|labou?r|overhead|indirect|setup|changeover|holding|carrying|"
            + "backlog|shortage",
    };

    /// <summary>How many units a standard or moving price is for, as SAP exports it.</summary>
    public static readonly Field CostedPer = new(nameof(CostedPer), FieldKind.Quantity) { Also = "peinh|preiseinheit" };

    public static readonly Field UnitProfit = new(nameof(UnitProfit), FieldKind.Money, "unitmargin profitperunit marginperunit")
    {
        Likeness = "margin|^(gross|net)?profit",
        Unlike = "total|pct|percent|rate|ratio|cent(er|re)|year|annual|ytd",
    };

    public static readonly Field HoldingCost = new(nameof(HoldingCost), FieldKind.MoneyPerTime)
    {
        Example = "0.05 per week",
        MayBePercent = true,
        Likeness = "holding|storagecost",
        Unlike = "total|days|time",
    };

    public static readonly Field CarryingRate = new(nameof(CarryingRate), FieldKind.QuantityPerTime, "carryingcost holdingrate")
    {
        Example = "22%/yr",
        MayBePercent = true,
        UsualUnit = NamedUnit.Year,
        Likeness = "carrying",
        Unlike = "total|value|amount",
    };

    public static readonly Field MedianWait = new(nameof(MedianWait), FieldKind.Duration)
    {
        Likeness = "wait|patience",
        Unlike = "supplier|vendor|queue|maximum|max",
    };

    public static readonly Field MedianBacklog = new(nameof(MedianBacklog), FieldKind.Quantity);
    public static readonly Field Defection = new(nameof(Defection), FieldKind.Text);

    public static readonly Field Capacity = new(nameof(Capacity), FieldKind.QuantityPerTime)
    {
        Likeness = "capacity|^max(imum)?output",
        Unlike = "storage|warehouse|bin|pallet|shelf|utili|used|cost|hours",
    };

    public static readonly Field Line = new(nameof(Line), FieldKind.Text, "productionline")
    {
        Likeness = "^productionline|^work(cent(er|re))$",
    };

    public static readonly Field RunRate = new(nameof(RunRate), FieldKind.QuantityPerTime)
    {
        Example = "120 per hour",
        Likeness = "runrate|speed|^(units|cases|output)perh",
    };

    public static readonly Field ChangeoverTime = new(nameof(ChangeoverTime), FieldKind.Duration, "changeover setuptime")
    {
        Example = "90 min",
        Likeness = "setup|changeover",
        Unlike = "cost|group|family|count|date",
    };

    public static readonly Field ChangeoverCost = new(nameof(ChangeoverCost), FieldKind.Money, "setupcost")
    {
        Likeness = "(setup|changeover).*cost|cost.*(setup|changeover)",
        Unlike = "total|hour",
    };

    public static readonly Field BatchSize = new(nameof(BatchSize), FieldKind.Quantity, "lotsize")
    {
        Likeness = "(batch|lot)size|ordermultiple|roundingvalue",
        Unlike = "minimum|maximum|min|max|key|costing|procedure",
    };

    public static readonly Field MinimumOrder = new(nameof(MinimumOrder), FieldKind.Quantity)
    {
        IsNew = true,
        Also = "moq|min(imum)?(order|run|lot)(qty|quantity|size)?",
    };

    public static readonly Field Yield = new(nameof(Yield), FieldKind.Share) { IsNew = true };
    public static readonly Field SafetyStock = new(nameof(SafetyStock), FieldKind.Quantity) { IsNew = true };

    public static readonly Field CurrentLevel = new(nameof(CurrentLevel), FieldKind.Quantity, "currentstocklevel")
    {
        Likeness = "reorder(point|level)|hedgingpoint|targetstock|basestock|orderupto|preferredstock|parlevel",
        Unlike = "reorder|days",
    };

    public static readonly Field SpacePerUnit = new(nameof(SpacePerUnit), FieldKind.Quantity, "palletsperunit")
    {
        Unit = "space per unit",
        Likeness = "^space(per|used|$)",
        Unlike = "used",
    };

    public static readonly Field UnitsPerPallet = new(nameof(UnitsPerPallet), FieldKind.Quantity, "casesperpallet piecesperpallet")
    {
        ReadAs = nameof(SpacePerUnit),
        Unit = "units per pallet",
        Likeness = "perpallet",
        Unlike = "layer|cost|price|weight|kg",
    };

    public static readonly Field ShelfLife = new(nameof(ShelfLife), FieldKind.Duration)
    {
        Example = "90 days",
        Likeness = "shelf(life|time)|daystoexpir|expir(y|ation)(days|time|period)",
        Unlike = "remain|rem|daysto|date",
    };

    public static readonly Field Family = new(nameof(Family), FieldKind.Text, "productfamily") { IsNew = true };
    public static readonly Field Replaces = new(nameof(Replaces), FieldKind.Text, "predecessor successorof") { IsNew = true };
    public static readonly Field From = new(nameof(From), FieldKind.Date, "onsalefrom launchdate") { IsNew = true };
    public static readonly Field Until = new(nameof(Until), FieldKind.Date, "onsaleuntil lastdayofsale") { IsNew = true };

    public static readonly Field TimeUnit = new(nameof(TimeUnit), FieldKind.Text);
    public static readonly Field Demand = new(nameof(Demand), FieldKind.QuantityPerTime) { UsualUnit = NamedUnit.Day };

    /// <summary>A scenario's own demand columns, which are in days unless something says otherwise.</summary>
    public static readonly Field[] DemandFields = [Demand, .. Timed(Columns.TwoStateRates, NamedUnit.Day)];

    public static readonly Field[] FailureFields = [.. Timed([Column.FailureRate, Column.RepairRate], usualUnit: null)];

    /// <summary>Those that a scenario has too, and that Core checks.</summary>
    public static readonly Field[] OfScenarios =
    [
        MedianWait, MedianBacklog, Defection,
        .. DemandFields,
        .. FailureFields,
        Columns.FieldOf(Column.BacklogCost),
        Columns.FieldOf(Column.LostSalePenalty),
        Columns.FieldOf(Column.MinimumFillRate),
        Columns.FieldOf(Column.MinimumDemandFillRate),
        Columns.FieldOf(Column.MinimumServiceLevel),
        Columns.FieldOf(Column.MaximumHedgingPoint),
        Columns.FieldOf(Column.ProfitTolerance),
        Columns.FieldOf(Column.SingleLevel),
    ];

    public static readonly Field[] All =
    [
        Name, Price, UnitCost, CostedPer, UnitProfit, HoldingCost, CarryingRate, Capacity, TimeUnit,
        Line, RunRate, ChangeoverTime, ChangeoverCost, BatchSize, CurrentLevel, SpacePerUnit, UnitsPerPallet, ShelfLife,
        Family, Replaces, From, Until,
        MinimumOrder, Yield, SafetyStock,
        .. OfScenarios,
        .. PurchaseFields.All,
        .. StockFields.All,
    ];

    /// <summary>A column of items' names, for any table. Its headers are in order of likelihood.</summary>
    public static Field NameField(bool isRequired) => new(
        "Name",
        FieldKind.Name,
        "sku item name product itemcode itemno itemnumber itemid productcode productid article articleno material partno partnumber "
            + "code id itemname productname")
    {
        IsRequired = isRequired,
        Also = "variantsku|defaultcode|internalreference|matnr|stockcode|"
            + "(material|article|artikel|product|sku)(number|nummer|no|nr|code|id) "
            + "no|artikel|produkt|produit|producto|part",
    };

    /// <summary>A scenario's rates, each also under its other names and as a mean time.</summary>
    private static IEnumerable<Field> Timed(Column[] rates, NamedUnit? usualUnit) => rates.SelectMany(Columns.Synonyms).Select(
        column => new Field(Columns.NameOf(column), Columns.IsDuration(column) ? FieldKind.Duration : FieldKind.QuantityPerTime)
        {
            UsualUnit = usualUnit,
            Likeness = Columns.FieldOf(column).Likeness,
        });
}
