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
    private static readonly string BagName = typeof(PSCustomObject).FullName;
    private static readonly MethodInfo? Lookup = FindLookup();

    // The public TypeNames puts every object that is asked into a weak table, which grows with the rows.
    private static readonly PropertyInfo? TypeNames =
        typeof(PSObject).GetProperty("InternalTypeNames", BindingFlags.Instance | BindingFlags.NonPublic);

    /// <summary>Whether the object is a plain bag of properties, with no type name through which it could have others.</summary>
    public static bool AreAll(PSObject input) => input.BaseObject is PSCustomObject && FirstTypeName(input) == BagName;

    public static IEnumerable<PSPropertyInfo> Of(PSObject input)
    {
        if (Lookup is null)
        {
            return input.Properties.Where(property => property.IsInstance && property is not PSProperty);
        }

        object?[] arguments = [input, null];
        var hasAny = (bool)Lookup.Invoke(null, arguments);
        return hasAny ? ((IEnumerable<PSMemberInfo>)arguments[1]!).OfType<PSPropertyInfo>() : [];
    }

    private static string? FirstTypeName(PSObject input) => (TypeNames?.GetValue(input) as IList<string>)?.FirstOrDefault();

    private static MethodInfo? FindLookup()
    {
        var method = typeof(PSObject).GetMethod("HasInstanceMembers", BindingFlags.Static | BindingFlags.NonPublic);
        var result = method?.GetParameters() is [_, { IsOut: true } second] ? second.ParameterType.GetElementType() : null;
        var isAsExpected = method?.ReturnType == typeof(bool) && typeof(IEnumerable<PSMemberInfo>).IsAssignableFrom(result);
        return isAsExpected ? method : null;
    }
}
