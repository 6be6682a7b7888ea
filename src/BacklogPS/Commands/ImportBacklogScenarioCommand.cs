using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Solving;
using BacklogPS.Tables;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Import, "BacklogScenario", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(BacklogScenario), typeof(HedgingResult))]
public sealed class ImportBacklogScenarioCommand : ImportCmdlet
{
    private protected override void Read(string file, Func<Stream> open, TableOptions options, IImportLog log) =>
        ScenarioImport.Read(open, options, log, Write);

    /// <summary>A scenario has no level, so a row that has one comes out as a result and does not lose it.</summary>
    private void Write(BacklogScenario scenario, Policy? policy) =>
        WriteObject(policy is null ? scenario : new ExactSolver(scenario, Monitor).Measure(policy));
}
