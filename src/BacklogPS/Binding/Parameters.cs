using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Binding;

internal static class Parameters
{
    /// <summary>The parameters that were given and are named as columns, as a row.</summary>
    public static ScenarioRow AsRow(PSCmdlet cmdlet)
    {
        var row = new ScenarioRow();
        foreach (var parameter in cmdlet.MyInvocation.BoundParameters)
        {
            if (Columns.Named(parameter.Key) is { } column)
            {
                row.Add(column, Values.Plain(parameter.Value));
            }
        }

        return row;
    }

    public static void RequireNotBoth(PSCmdlet cmdlet, string one, string other)
    {
        var given = cmdlet.MyInvocation.BoundParameters;
        if (given.ContainsKey(one) && given.ContainsKey(other))
        {
            throw ModelErrors.ConflictingValues.Because($"-{one} and -{other} do not go together. Give one of them.");
        }
    }
}
