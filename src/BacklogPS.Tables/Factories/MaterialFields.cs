using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>The columns of a bill of materials.</summary>
internal static class MaterialFields
{
    /// <summary>Headers that say whose quantity it is.</summary>
    public const string OfComponent = "(component|comp|bomlines?)(quantity|qty)(cun)?";

    /// <summary>What may follow a word for an item in a header.</summary>
    private const string Code = "(item|part|sku|product|material)?(name|code|no|nr|number|id)?";

    public static readonly Field Parent = new(nameof(Parent), FieldKind.Text)
    {
        Also = $"(parent|assembly|finished(good)?|header){Code} productionbomno|bom(no|number|id)?|recipe|baugruppe",
    };

    public static readonly Field Component = new(nameof(Component), FieldKind.Text)
    {
        Also = $"(component|child|ingredient|rawmaterial){Code} bom(lines?)?component|idnrk|komponente",
    };

    /// <summary>Stands for whichever of the two has no column of its own.</summary>
    public static readonly Field Item = ItemFields.NameField(isRequired: false);

    /// <summary>Where both have such a plain name, as with Product and Material, the product is the parent.</summary>
    public static readonly string[] ProductKeys = ["product", "productname", "productcode", "productid", "sku"];

    public static readonly Field Quantity = new(nameof(Quantity), FieldKind.Quantity, "qty")
    {
        IsRequired = true,
        Also = $"(quantity|qty)per(unit|parent|assembly)?|perassemblyqty {OfComponent} (bom|required|item)(quantity|qty)|usage|menge",
    };

    /// <summary>How many of the parent the quantity is for, as in a recipe for a batch.</summary>
    public static readonly Field BaseQuantity = new(nameof(BaseQuantity), FieldKind.Quantity, "baseqty")
    {
        Also = "(parent|output)(quantity|qty)|bmeng|basismenge",
    };

    public static readonly Field Scrap = new(nameof(Scrap), FieldKind.Share)
    {
        IsBelowOne = true,
        Also = "(component)?(scrap|waste|wastage)(rate|factor|pct|percent)?|ausch|ausschuss",
        Likeness = "scrap|waste",
    };

    public static readonly Field Level = new(nameof(Level), FieldKind.Text, "lvl")
    {
        Also = "(bom|explosion|indent|indented)level|depth|stufe",
    };

    public static readonly Field[] All = [Parent, Component, Item, Quantity, BaseQuantity, Scrap, Level];
}
