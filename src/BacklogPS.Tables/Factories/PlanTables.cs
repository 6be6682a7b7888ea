using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>The tables that a plan reads. Each is a parameter of New-StockPlan, or a sheet of that name in the one workbook.</summary>
internal static class PlanTables
{
    public static readonly TableKind Sales = new(nameof(Sales), DemandColumns.All);
    public static readonly TableKind Forecast = new(nameof(Forecast), DemandColumns.All) { OtherSheets = "forecasts" };
    public static readonly TableKind Items = new(nameof(Items), ItemFields.All)
    {
        OtherSheets = "costs stock inventory",
        CarriesColumns = true,
        MayReplaceSheet = true,
    };

    public static readonly TableKind Lines = new(nameof(Lines), LineFields.All) { MayReplaceSheet = true };

    public static readonly TableKind Events = new(nameof(Events), EventFields.All) { OtherSheets = "promotions stockouts instock oneoffs" };
    public static readonly TableKind CustomerOrders = new(nameof(CustomerOrders), OrderFields.OfCustomerOrders)
    {
        OtherSheets = "openorders opensalesorders",
    };

    public static readonly TableKind Released = new(nameof(Released), OrderFields.OfReleased)
    {
        OtherSheets = "releasedorders releasedruns",
    };
    public static readonly TableKind Changeovers = new(nameof(Changeovers), ChangeoverBook.Fields)
    {
        OtherSheets = "changeovermatrix changeovertimes changeovercosts",
    };

    public static readonly TableKind Materials = new(nameof(Materials), MaterialFields.All)
    {
        OtherSheets = "bom boms billofmaterials billsofmaterials recipes",
    };

    public static readonly TableKind[] All =
    [
        Sales,
        Items,
        Lines,
        Forecast,
        Materials,
        Events,
        CustomerOrders,
        Released,
        Changeovers,
    ];
}
