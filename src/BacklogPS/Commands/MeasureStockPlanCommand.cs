using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Tables.Factories;
using BacklogPS.Tables.Fields;

namespace BacklogPS.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "StockPlan")]
[OutputType(typeof(StockBacktest))]
public sealed class MeasureStockPlanCommand : WholeCmdlet
{
    private DateTime? _from;
    private double? _everyDays;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Plan")]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public object? From { get; set; }

    [Parameter]
    public object? Every { get; set; }

    [Parameter]
    public SwitchParameter StartEmpty { get; set; }

    protected override void ProcessRecord() => OrFail(() =>
    {
        var given = InputObject!.BaseObject;
        var plan = given as StockPlan ?? (given as StockBacktest)?.Plan ?? throw ModelErrors.UnexpectedInput.Because(
            "This is not a plan. Pipe in what New-StockPlan writes; a copy from a file or a job has lost the sales that a backtest needs.");
        var backtest = new Backtest(plan, _from, _everyDays, StartEmpty).Run(Monitor);
        if (backtest.Problems.Count > 0)
        {
            WriteWarning($"{backtest.Problems.Count} of the plan's items could not be tested on real sales. See the backtest's Problems.");
        }

        WriteObject(backtest);
    });

    private protected override void Begin()
    {
        _from = Values.Plain(From) is { } from ? CalendarText.Day(from, nameof(From), culture: null) : null;
        _everyDays = Values.Plain(Every) is { } every ? Entry.Days(every, nameof(Every)) : null;
    }
}
