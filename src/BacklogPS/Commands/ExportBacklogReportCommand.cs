using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Reports.Products;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Export, "BacklogReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportBacklogReportCommand : ExportCmdlet
{
    private readonly List<Row> _rows = [];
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
            _rows.Add(new Row(input, Place, row.ToResult(Monitor), _histories?.For(row.Scenario)));
        }
    }

    /// <summary>The rows' histories are replayed on all cores. A fault in one is still that row's error.</summary>
    private protected override string Render()
    {
        var items = new List<ReportItem>();
        foreach (var (row, item) in ParallelWork.Map(_rows, WorkOut, Monitor))
        {
            Attempt(() => items.Add(item()), row.Input, () => row.Place);
        }

        return ReportPage.Of(items, Title, Monitor);
    }

    private static (Row Row, Func<ReportItem> Item) WorkOut(Row row, WorkMonitor monitor)
    {
        try
        {
            var item = new ReportItem(row.Result, row.History, monitor);
            return (row, () => item);
        }
        catch (BacklogException fault)
        {
            return (row, () => throw fault);
        }
    }

    private sealed record Row(PSObject? Input, string? Place, HedgingResult Result, DemandHistory? History);
}
