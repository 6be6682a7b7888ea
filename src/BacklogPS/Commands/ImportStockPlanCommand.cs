using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Reports.Storage;
using BacklogPS.Tables;

namespace BacklogPS.Commands;

/// <summary>A fault ends the command: otherwise -Previous (Import-StockPlan ...) would go on with no plan.</summary>
[Cmdlet(VerbsData.Import, "StockPlan", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(StockPlan))]
public sealed class ImportStockPlanCommand : WholeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path), ValueFromPipeline = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    protected override void ProcessRecord() => OrFail(() =>
    {
        var isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (var file in (isLiteral ? LiteralPath : Path).SelectMany(given => FilePaths.Existing(this, given, isLiteral)))
        {
            var plan = Read(file);
            foreach (var item in plan.Items)
            {
                CarriedColumns.AddTo(item);
            }

            WriteObject(plan);
        }
    });

    private StockPlan Read(string file)
    {
        try
        {
            using var stream = FilePaths.OpenShared(file);
            return PlanReader.Read(stream, Monitor);
        }
        catch (BacklogException fault)
        {
            throw fault.Id.Because($"'{file}': {fault.Message}", fault);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw TableErrors.UnreadableFile.Because($"'{file}': {fault.Message}", fault);
        }
    }
}
