using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>The columns of a table of lines.</summary>
internal static class LineFields
{
    public static readonly Field Line = new(nameof(Line), FieldKind.Name, "line productionline name")
    {
        IsRequired = true,
        Also = "workcent(er|re)|resource|machine",
    };

    public static readonly Field Hours = new(nameof(Hours), FieldKind.QuantityPerTime, "hoursavailable availablehours linehours")
    {
        Example = "80 per week",
        CountsHours = true,
        Likeness = "hours|shift|efficiency|^oee|uptime|availability|workingdays|daysperweek",
        Unlike = "shift|efficiency|oee|uptime|availability|days|cost|down|maintenance|overtime|setup|changeover",
    };

    public static readonly Field WorkingDays = new(nameof(WorkingDays), FieldKind.Text) { IsNew = true };
    public static readonly Field Shifts = new(nameof(Shifts), FieldKind.Text, "shifttimes") { IsNew = true };
    public static readonly Field SetUpFor = new(nameof(SetUpFor), FieldKind.Text, "currentsetup") { IsNew = true };
    public static readonly Field ReplanEvery = new(nameof(ReplanEvery), FieldKind.Duration) { IsNew = true, Example = "1 week" };

    public static readonly Field[] All =
        [Line, Hours, WorkingDays, Shifts, SetUpFor, ReplanEvery, ItemFields.ChangeoverTime, ItemFields.ChangeoverCost];
}
