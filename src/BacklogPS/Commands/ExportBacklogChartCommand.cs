using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Reports.Charts;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Export, "BacklogChart", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportBacklogChartCommand : ExportCmdlet
{
    private readonly List<IChartRow> _rows = [];

    [Parameter]
    public object? X { get; set; }

    [Parameter]
    public object[]? Y { get; set; }

    [Parameter]
    public object[]? GroupBy { get; set; }

    private protected override string Format => "SVG";

    private protected override void Process(PSObject? input)
    {
        if (ChartInput.Of(input, Reader, Monitor) is { } row)
        {
            _rows.Add(row);
        }
    }

    private protected override string Render()
    {
        var axes = new ChartAxes(
            X is null ? null : ChartInput.FieldOf(X),
            Array.ConvertAll(Y ?? [], ChartInput.FieldOf),
            Array.ConvertAll(GroupBy ?? [], ChartInput.FieldOf));
        var chart = new ChartPlanner(_rows, Monitor).Plan(axes);
        return SvgChart.Document(chart with { Title = Title ?? chart.Title });
    }
}
