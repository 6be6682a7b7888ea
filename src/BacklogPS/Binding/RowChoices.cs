using System.Collections;
using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Binding;

/// <summary>Reads -Where, which has for each column the value, or the values, whose rows are kept.</summary>
internal static class RowChoices
{
    public static List<RowChoice> Of(IDictionary? where) =>
        where is null ? [] : [.. Values.Members(PSObject.AsPSObject(where)).Select(entry => Of(entry.Name, entry.Value))];

    private static RowChoice Of(string column, object? given)
    {
        var values = given as object?[] ?? [given];
        return values.Length > 0 && values.All(value => value is null or string or ValueType)
            ? new RowChoice(column, values)
            : throw ModelErrors.UnreadableValue.Because(
                $"-Where needs the values to keep for '{column}', as in @{{ 'Movement type' = 601, 602 }}. Use '' for an empty cell.");
    }
}
