using System.Collections;
using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Expand, "BacklogScenario")]
[OutputType(typeof(BacklogScenario))]
public sealed class ExpandBacklogScenarioCommand : ScenarioCmdlet
{
    private Sweep? _sweep;

    [Parameter(Mandatory = true)]
    public IDictionary? Vary { get; set; }

    private protected override void Begin()
    {
        _sweep = new Sweep(Values.Members(PSObject.AsPSObject(Vary)), isOrdered: Vary is not Hashtable);
        foreach (var caution in _sweep.Cautions())
        {
            WriteWarning(caution);
        }
    }

    private protected override void Process(InputRow row)
    {
        var (done, count) = (0L, _sweep!.Count);
        foreach (var (name, make) in _sweep.Combinations(row.Cells))
        {
            Monitor.Report(done++ / count);
            Attempt(() => WriteObject(Cautioned(make())), name, () => $"Row {Progress.Row} ({name})");
        }
    }
}
