using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Fitting;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "DemandModel")]
[OutputType(typeof(DemandModel))]
public sealed class ConvertToDemandModelCommand : PipelineCmdlet
{
    private readonly List<object?> _quantities = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    public override PSObject? InputObject { get; set; }

    [Parameter]
    [Count(1, DemandModel.MaximumStates)]
    public int States { get; set; } = 2;

    private protected override void Process(PSObject? input)
    {
        var value = Values.Plain(input);
        if (value is null || Histories.IsQuantity(value))
        {
            _quantities.Add(value);
        }
        else
        {
            Fit(Histories.Of(value));
        }
    }

    /// <summary>Plain numbers are one series, so a bad one spoils it all: leaving it out would move every later period.</summary>
    private protected override void End()
    {
        if (_quantities.Count > 0)
        {
            var mark = new Lazy<DecimalMark>(() => Cell.Evidence(_quantities));
            var series = _quantities.Select((quantity, index) => Cell.Number(quantity ?? "", $"Period {index + 1}", () => mark.Value));
            Fit(new DemandHistory(null, null, null, series));
        }
    }

    private void Fit(DemandHistory history)
    {
        var model = DemandFitter.Fit(history, States);
        var seasonal = Forecaster.SeasonOf(history) is { } season
            ? $"Demand has a {season}, which a steady model meets as a surprise every year. New-StockPlan builds stock ahead of it."
            : null;

        // Part of a season can pass for a shift, and fitting only the recent periods would then be bad advice.
        if ((seasonal ?? model.Caution) is { } caution)
        {
            WriteWarning(history.Name is null ? caution : $"{history.Name}: {caution}");
        }

        WriteObject(model);
    }
}
