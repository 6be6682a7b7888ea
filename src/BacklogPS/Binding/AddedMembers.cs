using System.Management.Automation;
using System.Reflection;

namespace BacklogPS.Binding;

/// <summary>
/// Add-Member can give a typed row a column, or hide one of its own, and such a row must be read property by property.
/// The public way to find out lists every property, which costs many times a solve, so PowerShell's own lookup is
/// used where it can be found.
/// </summary>
internal static class AddedMembers
{
    private static readonly MethodInfo? Has = typeof(PSObject).GetMethod("HasInstanceMembers", BindingFlags.Static | BindingFlags.NonPublic)
        is { } method && method.ReturnType == typeof(bool) && method.GetParameters().Length == 2 ? method : null;

    public static bool Any(PSObject input) => Has is not null
        ? (bool)Has.Invoke(null, [input, null])
        : input.Properties.Any(property => property.IsInstance && property is not PSProperty);
}
