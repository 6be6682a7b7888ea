using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Commands;

[Cmdlet(VerbsCommon.New, "BacklogScenario")]
[OutputType(typeof(BacklogScenario))]
public sealed class NewBacklogScenarioCommand : GoalCmdlet
{
    private ScenarioRow _given = new();
    private ItemTable? _items;

    /// <summary>Optional here, since the parameters alone can describe a plant.</summary>
    [Parameter(ValueFromPipeline = true)]
    [AllowNull]
    public override PSObject? InputObject { get; set; }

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
    [ValidateNotNullOrEmpty]
    public PSObject[]? ItemTable { get; set; }

    private protected override void Begin()
    {
        _given = Parameters.AsRow(this);
        _items = ItemTable is null ? null : new ItemTable(ItemTable, new RowReader(WarnOnce));
    }

    private protected override InputRow Read(PSObject? input) =>
        input is null && !MyInvocation.ExpectingInput ? new InputRow(new ScenarioRow()) : base.Read(input);

    private protected override void Process(InputRow piped)
    {
        var listed = _items?.For(piped.Cells.With(_given));
        var joined = listed is null ? piped.Cells : Binding.ItemTable.Join(piped.Cells, listed);
        var scenario = Cautioned(joined.With(_given).ToScenario());
        var ownUnit = piped.Cells[Column.TimeUnit] ?? Demand?.TimeUnit;
        if (ownUnit is string before && scenario.TimeUnit is { } after && !TimeUnits.AreSame(before, after))
        {
            WarnOnce($"TimeUnit is only a label: changing it from '{before}' to '{after}' converts no rate or cost.");
        }

        if (listed is not null && piped.Cells.Has(Column.Demand) && Columns.TwoStateRates.Append(Column.Demand).Any(listed.Has))
        {
            WarnOnce(
                "ItemTable has demand of its own, which replaces that of the piped models. To keep theirs, leave those columns out of it.");
        }

        WriteObject(listed is null ? scenario : _items!.WithLevel(scenario, listed));
    }

    private protected override void End()
    {
        if (_items?.Unused.ToList() is { Count: > 0 } unused)
        {
            WriteWarning($"These rows of ItemTable matched nothing that was piped in, and have no scenario: {Names.Listed(unused)}.");
        }
    }
}
