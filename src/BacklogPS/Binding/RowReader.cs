using System.Collections;
using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Binding;

/// <summary>
/// The one reader of every kind of row: typed, from CSV, JSON, Clixml or a job, or a hashtable. No value carries over between rows.
/// </summary>
internal sealed class RowReader(Action<string> warn)
{
    private readonly HeaderMap _headers = new(warn);
    private readonly TotalRows _totals = new(warn);

    public InputRow Read(PSObject? input) => input?.BaseObject switch
    {
        BacklogScenario scenario when !InstanceMembers.Of(input).Any() => new InputRow(scenario, null),
        HedgingResult result when !InstanceMembers.Of(input).Any() => new InputRow(result.Scenario, result.Policy),
        null or string or ValueType => throw ModelErrors.UnexpectedInput.Because(
            $"{(input is null ? "$null" : Cell.Shown(input.BaseObject))} is not a row. Pipe in scenarios, "
            + "such as from New-BacklogScenario, Import-BacklogScenario or Import-Csv."),
        DemandHistory => throw ModelErrors.UnexpectedInput.Because(
            "A demand history is not a scenario. Pipe it through ConvertTo-DemandModel and New-BacklogScenario first."),
        _ => Cells(input),
    };

    /// <summary>The row's name for a message.</summary>
    public static string? NameOf(PSObject? input)
    {
        if (input?.BaseObject is null or string or ValueType)
        {
            return null;
        }

        var names = Columns.Synonyms(Column.Name).Select(column => Values.Member(input, Columns.NameOf(column)));
        return names.OfType<object>().Select(Cell.Text).FirstOrDefault();
    }

    private InputRow Cells(PSObject input)
    {
        var row = new ScenarioRow();
        var members = 0;
        foreach (var (name, value) in Values.Members(input))
        {
            members++;
            _headers.Place(row, name, value is PSObject or IDictionary ? Values.TextFormIn(value, name) : value);
            if (members == 1 && name.IndexOfAny([';', '\t']) > 0 && Columns.Named(name.Split(';', '\t')[0]) is not null)
            {
                throw ModelErrors.UnexpectedInput.Because(
                    $"The whole header is one column, {Cell.Shown(name)}. Read the file with Import-BacklogScenario, "
                    + "or give Import-Csv its -Delimiter.");
            }
        }

        return new InputRow(row) { IsBlank = (members > 0 && row.IsEmpty) || _totals.LeaveOut(row) };
    }
}
