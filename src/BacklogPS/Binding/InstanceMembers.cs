using System.Management.Automation;
using System.Reflection;

namespace BacklogPS.Binding;

/// <summary>
/// The properties that an object has of its own: all those of a row from Import-Csv, and what Add-Member put on a typed row.
/// The public way to them merges in those of the type for every object, and costs ten solves. So PowerShell's own internal
/// lookup is used, and the public way only if a release of PowerShell lacks it.
/// </summary>
internal static class InstanceMembers
{
    private static readonly MethodInfo? Lookup =
        typeof(PSObject).GetMethod("HasInstanceMembers", BindingFlags.Static | BindingFlags.NonPublic) is { } method
        && method.ReturnType == typeof(bool) && method.GetParameters() is [_, { IsOut: true } result]
        && typeof(IEnumerable<PSMemberInfo>).IsAssignableFrom(result.ParameterType.GetElementType())
            ? method
            : null;

    // The public TypeNames puts every object that is asked into a weak table, which grows with the rows.
    private static readonly PropertyInfo? TypeNames =
        typeof(PSObject).GetProperty("InternalTypeNames", BindingFlags.Instance | BindingFlags.NonPublic);

    /// <summary>Whether the object is a plain bag of properties, with no type name through which it could have others.</summary>
    public static bool AreAll(PSObject input) => input.BaseObject is PSCustomObject
        && (TypeNames?.GetValue(input) as IList<string>)?.FirstOrDefault() == typeof(PSCustomObject).FullName;

    public static IEnumerable<PSPropertyInfo> Of(PSObject input)
    {
        object?[] arguments = [input, null];
        return Lookup is null ? input.Properties.Where(property => property.IsInstance && property is not PSProperty)
            : (bool)Lookup.Invoke(null, arguments) ? ((IEnumerable<PSMemberInfo>)arguments[1]!).OfType<PSPropertyInfo>()
            : [];
    }
}
