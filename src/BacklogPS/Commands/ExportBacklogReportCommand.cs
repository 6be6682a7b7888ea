using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Reports.Products;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Export, "BacklogReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportBacklogReportCommand : ExportCmdlet
{
    private readonly List<ReportItem> _items = [];
    private Histories? _histories;

    [Parameter]
    [Histories]
    public DemandHistory[]? History { get; set; }

    private protected override string Format => "HTML";

    private protected override void Begin()
    {
        base.Begin();
        _histories = History is null ? null : new Histories(History, WriteWarning);
    }

    private protected override void Process(PSObject? input)
    {
        if (Reader.Read(input) is { IsBlank: false } row)
        {
            _items.Add(new ReportItem(row.ToResult(Monitor), _histories?.For(row.Scenario), Monitor));
        }
    }

    private protected override string Render() => ReportPage.Of(_items, Title, Monitor);
}
