using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>The columns of the tables of customer orders and of released work.</summary>
internal static class OrderFields
{
    public static readonly Field Name = ItemFields.NameField(isRequired: true);

    /// <summary>An export that has both what was ordered and what is still open means the second.</summary>
    public static readonly Field Quantity = new(nameof(Quantity), FieldKind.Quantity)
    {
        IsRequired = true,
        Also = "(open|outstanding|remaining)(qty|quantity)|(qty|quantity)(open|outstanding|remaining|todeliver) "
            + "qty|units|menge|(order|ordered)(qty|quantity)|(qty|quantity)ordered",
    };

    public static readonly Field Due = new(nameof(Due), FieldKind.Date, "duedate")
    {
        IsRequired = true,
        Also = "(promised?|confirmed)(delivery|ship)?date "
            + "(requested|required)?(delivery|ship|shipment)date|(requested|required)date|liefertermin date",
        Likeness = "due|deliver.*date",
    };

    public static readonly Field Order = new(nameof(Order), FieldKind.Text)
    {
        Also = "(sales|customer)?order(no|nr|number|id|ref|reference)|salesorder|so(no|number)?|auftrag(snummer)?",
    };

    public static readonly Field Customer = new(nameof(Customer), FieldKind.Text)
    {
        Also = "customername|client|kunde customer(no|number|id|code)|soldto(party)?",
    };

    public static readonly Field Extra = new(nameof(Extra), FieldKind.Text, "isextra");

    public static readonly Field Arrival = new(nameof(Due), FieldKind.Date, "duedate")
    {
        Also = "(expected|planned)?(delivery|arrival|receipt)date|eta",
        Likeness = "due|deliver.*date",
    };

    public static readonly Field Line = new(nameof(Line), FieldKind.Text, "productionline") { Also = "workcent(er|re)" };

    public static readonly Field Date = new(nameof(Date), FieldKind.Date);

    public static readonly Field Start = new(nameof(Start), FieldKind.Date) { Also = "start(date|time)" };

    /// <summary>Its other header is the one in a plan's own workbook.</summary>
    public static readonly Field Hour = new(nameof(Hour), FieldKind.Quantity, "startslinehoursintotheday") { Unit = "hours" };

    public static readonly Field[] OfCustomerOrders = [Name, Due, Quantity, Order, Customer, Extra];

    public static readonly Field[] OfReleased = [Name, Quantity, Arrival, Line, Date, Start, Hour];
}
