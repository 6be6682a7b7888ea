using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>What -Columns may say of a table of sales or forecasts, whose columns are otherwise found from their values.</summary>
internal static class DemandColumns
{
    public static readonly Field Date = new(nameof(Date), FieldKind.Date);
    public static readonly Field Item = new(nameof(Item), FieldKind.Name, "name sku product");
    public static readonly Field Quantity = new(nameof(Quantity), FieldKind.Quantity, "qty");
    public static readonly Field[] All = [Date, Item, Quantity];
}
