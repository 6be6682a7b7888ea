using System.Management.Automation;
using System.Text;
using BacklogPS.Binding;
using BacklogPS.Hosting;
using BacklogPS.Model;
using BacklogPS.Reports;
using BacklogPS.Reports.PlanPages;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.PlanSheets;
using BacklogPS.Reports.Storage;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Export, "StockPlan", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportStockPlanCommand : WholeCmdlet
{
    private readonly List<PSObject> _inputs = [];
    private string[] _files = [];

    /// <summary>Not mandatory, since a prompt for it would hang a scheduled script.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Always literal: a file that does not exist yet cannot match a wildcard.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string[] Path { get; set; } = [];

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    protected override void ProcessRecord() => _inputs.AddRange(InputObject is null ? [] : [InputObject]);

    /// <summary>Checks the paths before the plan is made.</summary>
    private protected override void Begin()
    {
        _files = Array.ConvertAll(Path, path => FilePaths.Literal(this, path));
        if (Array.Find(_files, file => !IsWorkbook(file) && !IsPage(file) && !HasExtension(file, ".json")) is { } other)
        {
            throw FileErrors.UnwritableFile.Because(
                $"'{other}' does not end in .xlsx, for the workbook, .html, for the page, or .json, to store the plan. "
                + "For CSV, pipe the plan's Items to Export-Csv.");
        }

        OutputFiles.Check(_files, Force);
    }

    private protected override void End() => OrFail(() => Export(Report()));

    private static bool IsWorkbook(string file) => HasExtension(file, ".xlsx");

    private static bool IsPage(string file) => HasExtension(file, ".html");

    private static bool HasExtension(string file, string extension) => file.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private PlanReport Report() => _inputs switch
    {
        [] => throw ReportErrors.NothingToShow.Because("No plan was piped in, so no file was written. Pipe in one from New-StockPlan."),
        [{ BaseObject: StockPlan plan }] => new PlanReport(plan, null, Title),
        [{ BaseObject: StockBacktest backtest }] => new PlanReport(backtest.Plan, backtest, Title),
        [var first, ..] => throw ModelErrors.UnexpectedInput.Because(WhyNot(first)),
    };

    private string WhyNot(PSObject first)
    {
        if (first.BaseObject is StockPlan or StockBacktest)
        {
            return $"{_inputs.Count} objects were piped in, and the files hold one plan. Export each plan by itself.";
        }

        return first.TypeNames.Any(name => name is "Deserialized.BacklogPS.StockPlan" or "Deserialized.BacklogPS.StockBacktest")
            ? "This is a copy of a plan, from a job, a remote session or Import-Clixml, and lacks what the files need. "
                + "Run Export-StockPlan where the plan is made: a .json file opens anywhere, with Import-StockPlan."
            : $"The input is a {first.BaseObject.GetType().Name}. Pipe in the whole plan from New-StockPlan or Measure-StockPlan.";
    }

    private void Export(PlanReport report)
    {
        Task<string>? page = null;
        void WriteWorkbook(Stream stream) => PlanWorkbook.Write(stream, report, Monitor);
        void WritePage(Stream stream)
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
            writer.Write(page?.GetAwaiter().GetResult() ?? PlanPage.Of(report, Monitor));
        }

        void WritePlan(Stream stream) => PlanWriter.Write(stream, report.Plan, Monitor);
        Action<Stream> WriterOf(string file) => IsWorkbook(file) ? WriteWorkbook : IsPage(file) ? WritePage : WritePlan;

        if (_files.Intersect(report.Plan.Factory.Sources, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } input)
        {
            throw FileErrors.UnwritableFile.Because($"'{input}' is one of the plan's own inputs, and is kept. Give another name.");
        }

        var files = Array.FindAll(_files, ShouldProcess);

        // A workbook is written on one thread, so the page is made meanwhile.
        if (files.Any(IsWorkbook) && files.Any(IsPage))
        {
            page = Task.Run(() => PlanPage.Of(report, new WorkMonitor(null, Monitor.Cancellation)));
        }

        OutputFiles.Write([.. files.OrderByDescending(IsWorkbook).Select(file => (file, WriterOf(file)))], Force);
        if (PassThru && files.Length > 0)
        {
            WriteObject(SessionState.InvokeProvider.Item.Get(files, force: true, literalPath: true), enumerateCollection: true);
        }
    }
}
