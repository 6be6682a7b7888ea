using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Commands;

[Cmdlet(VerbsCommon.New, "DefectionFunction", DefaultParameterSetName = nameof(Median))]
[OutputType(typeof(DefectionFunction))]
public sealed class NewDefectionFunctionCommand : BacklogCmdlet
{
    private const int DefaultSamples = 200;

    [Parameter(Mandatory = true, ParameterSetName = nameof(Median))]
    [Number]
    public double? Median { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Chi))]
    [Number]
    public double? Chi { get; set; }

    [Parameter(ParameterSetName = nameof(Median))]
    [Parameter(ParameterSetName = nameof(Chi))]
    [ValidateSet("Sigmoid", "Exponential", "Linear")]
    public DefectionShape Shape { get; set; }

    [Parameter(ParameterSetName = nameof(Median))]
    [Parameter(ParameterSetName = nameof(Chi))]
    [Number]
    public double? Epsilon { get; set; }

    [Parameter(ParameterSetName = nameof(Median))]
    [Parameter(ParameterSetName = nameof(Chi))]
    [Parameter(ParameterSetName = nameof(ScriptBlock))]
    [Count(1, DefectionRules.MaximumSteps)]
    public int? Steps { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Threshold))]
    [NumberArray]
    public double[] Threshold { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Threshold))]
    [NumberArray]
    public double[] Fraction { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Limit))]
    [Number]
    public double? Limit { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LostSales))]
    public SwitchParameter LostSales { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Patient))]
    public SwitchParameter Patient { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(ScriptBlock))]
    public ScriptBlock? ScriptBlock { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(ScriptBlock))]
    [Number]
    public double Maximum { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(RivalUtilization))]
    [Share]
    public double? RivalUtilization { get; set; }

    [Parameter(ParameterSetName = nameof(RivalUtilization))]
    [Number]
    public double? OrderSize { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Defection))]
    [Curve]
    [ArgumentCompleter(typeof(CurveCompleter))]
    public DefectionFunction? Defection { get; set; }

    [Parameter(ParameterSetName = nameof(Median))]
    [Parameter(ParameterSetName = nameof(Chi))]
    [Parameter(ParameterSetName = nameof(Threshold))]
    [Parameter(ParameterSetName = nameof(Limit))]
    [Parameter(ParameterSetName = nameof(ScriptBlock))]
    [Parameter(ParameterSetName = nameof(RivalUtilization))]
    [Parameter(ParameterSetName = nameof(LostSales))]
    [Parameter(ParameterSetName = nameof(Patient))]
    public DefectionUnit Unit { get; set; }

    private protected override void End() => WriteObject(Defection ?? new DefectionFunction(Settings() with { Unit = Unit }));

    private DefectionSettings Settings() => ParameterSetName switch
    {
        nameof(Threshold) => new(DefectionShape.Table) { Threshold = new NumberList(Threshold), Fraction = new NumberList(Fraction) },
        nameof(Limit) => new(DefectionShape.Limit) { Threshold = new NumberList([Limit!.Value]) },
        nameof(LostSales) => new(DefectionShape.LostSales),
        nameof(Patient) => new(DefectionShape.Patient),
        nameof(ScriptBlock) => DefectionSettings.Sampled(Sample, Maximum, Steps ?? DefaultSamples),
        nameof(RivalUtilization) => new(DefectionShape.ShortestQueue) { Utilization = RivalUtilization, OrderSize = OrderSize },
        _ => new(Shape) { Median = Median ?? DefectionSettings.MedianOfChi(Chi!.Value), Epsilon = Epsilon, Steps = Steps },
    };

    private double Sample(double point)
    {
        Monitor.Report(point / Maximum);
        return Cell.Number(Values.Call(ScriptBlock!, point) ?? "", $"The script block's result at {Numbers.Brief(point)}");
    }
}
