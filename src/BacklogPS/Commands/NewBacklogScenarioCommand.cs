using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Commands;

[Cmdlet(VerbsCommon.New, "BacklogScenario")]
[OutputType(typeof(BacklogScenario))]
public sealed class NewBacklogScenarioCommand : PipelineCmdlet
{
    private ScenarioRow _given = new();
    private ItemTable? _items;

    [Parameter]
    [Alias("Item", "Sku", "Product")]
    public string? Name { get; set; }

    [Parameter]
    [Number]
    [Alias("MuL")]
    public double? LowDemand { get; set; }

    [Parameter]
    [Number]
    [Alias("MuH")]
    public double? HighDemand { get; set; }

    [Parameter]
    [Number]
    [Alias("LambdaLH")]
    public double? LowToHighRate { get; set; }

    [Parameter]
    [Number]
    [Alias("LambdaHL")]
    public double? HighToLowRate { get; set; }

    [Parameter]
    [Number]
    public double? MeanLowDuration { get; set; }

    [Parameter]
    [Number]
    public double? MeanHighDuration { get; set; }

    [Parameter]
    [Demand]
    public DemandModel? Demand { get; set; }

    [Parameter]
    [Number]
    public double? Capacity { get; set; }

    [Parameter]
    [Number]
    public double? UnitProfit { get; set; }

    [Parameter]
    [Number]
    public double? HoldingCost { get; set; }

    [Parameter]
    [Number]
    public double? BacklogCost { get; set; }

    [Parameter]
    [Number]
    public double? LostSalePenalty { get; set; }

    [Parameter]
    [Curve]
    [ArgumentCompleter(typeof(CurveCompleter))]
    public DefectionFunction? Defection { get; set; }

    [Parameter]
    [Number]
    public double? MedianWait { get; set; }

    [Parameter]
    [Number]
    public double? MedianBacklog { get; set; }

    [Parameter]
    [Number]
    public double? FailureRate { get; set; }

    [Parameter]
    [Number]
    public double? RepairRate { get; set; }

    [Parameter]
    [Number]
    public double? MeanTimeToFailure { get; set; }

    [Parameter]
    [Number]
    public double? MeanTimeToRepair { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(TimeUnitCompleter))]
    public string? TimeUnit { get; set; }

    [Parameter]
    [Share]
    public double? MinimumFillRate { get; set; }

    [Parameter]
    [Share]
    public double? MinimumDemandFillRate { get; set; }

    [Parameter]
    [Share]
    public double? MinimumServiceLevel { get; set; }

    [Parameter]
    [Number]
    public double? MaximumHedgingPoint { get; set; }

    [Parameter]
    [Share(isBelowOne: true)]
    public double? ProfitTolerance { get; set; }

    [Parameter]
    public SwitchParameter SingleLevel { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSObject[]? ItemTable { get; set; }

    private protected override void Begin()
    {
        _given = Parameters.AsRow(this);
        _items = ItemTable is null ? null : new ItemTable(ItemTable, Reader);
    }

    private protected override void Process(PSObject? input)
    {
        var piped = input is null && !MyInvocation.ExpectingInput ? new InputRow(new ScenarioRow()) : Reader.Read(input);
        if (piped.IsBlank)
        {
            return;
        }

        var listed = _items?.For(piped.Cells.With(_given));
        var scenario = (listed is null ? piped.Cells : piped.Cells.With(listed)).With(_given).ToScenario();
        if ((piped.Cells[Column.TimeUnit] ?? Demand?.TimeUnit) is string before && scenario.TimeUnit is { } after
            && !TimeUnits.AreSame(before, after))
        {
            WarnOnce($"TimeUnit is only a label: changing it from '{before}' to '{after}' converts no rate or cost.");
        }

        if (listed is not null && piped.Cells.Has(Column.Demand) && Columns.TwoStateRates.Append(Column.Demand).Any(listed.Has))
        {
            WarnOnce(
                "ItemTable has demand of its own, which replaces that of the piped models. To keep theirs, leave those columns out of it.");
        }

        WriteObject(scenario);
    }

    private protected override void End()
    {
        if (_items?.Unused.ToList() is { Count: > 0 } unused)
        {
            WriteWarning($"These rows of ItemTable matched nothing that was piped in, and have no scenario: {Names.Listed(unused)}.");
        }
    }
}
