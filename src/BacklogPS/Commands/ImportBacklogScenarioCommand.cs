using System.Management.Automation;
using BacklogPS.Tables;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Import, "BacklogScenario", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(BacklogScenario))]
public sealed class ImportBacklogScenarioCommand : ImportCmdlet
{
    private protected override void Read(string file, Func<Stream> open, TableOptions options, IImportLog log) =>
        ScenarioImport.Read(open, options, log, WriteObject);
}
