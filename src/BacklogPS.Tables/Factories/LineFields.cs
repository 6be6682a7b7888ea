using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>The columns of a table of lines.</summary>
internal static class LineFields
{
    public static readonly Field Line = new(nameof(Line), FieldKind.Name, "line productionline name")
    {
        IsRequired = true, Also = "workcent(er|re)|resource|machine",
    };

    public static readonly Field Hours = new(nameof(Hours), FieldKind.QuantityPerTime, "hoursavailable availablehours linehours")
    {
        Example = "80 per week",
        CountsHours = true,
        Likeness = "hours|shift|efficiency|^oee|uptime|availability|workingdays|daysperweek",
        Unlike = "shift|efficiency|oee|uptime|availability|days|cost|down|maintenance|overtime|setup|changeover",
    };

    public static readonly Field[] All = [Line, Hours, ItemFields.ChangeoverTime, ItemFields.ChangeoverCost];
}
