using System.Management.Automation;
using System.Runtime.CompilerServices;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Binding;

/// <summary>
/// Remembers which arguments were written with a percent sign. The attribute that reads an argument cannot warn, and its cmdlet
/// sees only the number. So the text is kept beside the very object that is bound, for as long as that lives.
/// </summary>
internal static class PercentArguments
{
    private static readonly ConditionalWeakTable<object, object> Written = new();

    public static object Note(object written, object read)
    {
        var parts = written as object?[] ?? [written];
        if (Array.Find(parts, Percentages.IsPercent) is { } percent)
        {
            Written.Add(read, percent);
        }

        return read;
    }

    /// <summary>A warning for each of the cmdlet's amounts that was given as a percentage.</summary>
    public static IEnumerable<string> Cautions(PSCmdlet cmdlet)
    {
        foreach (var parameter in cmdlet.MyInvocation.BoundParameters)
        {
            if (parameter.Value is { } bound && Written.TryGetValue(bound, out var percent) && !Percentages.IsShare(parameter.Key))
            {
                yield return Percentages.Warning($"-{parameter.Key}", percent);
            }
        }
    }
}
