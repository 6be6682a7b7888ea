using System.Management.Automation;

namespace BacklogPS.Binding;

/// <summary>Puts the user's other columns on a plan's rows, as Add-Member would. They last as long as the row.</summary>
internal static class CarriedColumns
{
    private static readonly System.Reflection.PropertyInfo[] Own = typeof(StockPlanItem).GetProperties();

    /// <summary>Names that PowerShell keeps for itself, and those of the row.</summary>
    private static readonly HashSet<string> Reserved = new(
        Own.Select(property => property.Name).Concat(["PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"]),
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Scripts could read a user's column under these names before the row had them, so that column keeps its name.</summary>
    private static readonly HashSet<string> Newer =
        new([nameof(StockPlanItem.Reason), nameof(StockPlanItem.ToBuy)], StringComparer.OrdinalIgnoreCase);

    public static void AddTo(StockPlanItem item)
    {
        var carried = item.Details.Item.Carried;
        if (carried.Count == 0)
        {
            return;
        }

        // Added properties are exported before the type's own, so those are added too, to stay in front.
        var row = PSObject.AsPSObject(item);
        bool GivesWay(string name) => Newer.Contains(name) && carried.Any(column => Newer.Comparer.Equals(column.Name, name));
        foreach (var property in Own)
        {
            row.Members.Add(new PSNoteProperty(
                GivesWay(property.Name) ? $"{property.Name} (plan)" : property.Name, property.GetValue(item)));
        }

        foreach (var (name, value) in carried)
        {
            row.Members.Add(new PSNoteProperty(Reserved.Contains(name) && !GivesWay(name) ? $"{name} (input)" : name, value));
        }
    }
}
