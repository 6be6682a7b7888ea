using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Fitting;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "DefectionFunction")]
[OutputType(typeof(DefectionFunction))]
public sealed class ConvertToDefectionFunctionCommand : PipelineCmdlet
{
    private readonly List<Quote> _quotes = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    public override PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateSet("Table", "Sigmoid", "Exponential", "Linear")]
    public DefectionShape Shape { get; set; } = DefectionShape.Table;

    [Parameter]
    [Share]
    public double? BaselineLoss { get; set; }

    [Parameter]
    public SwitchParameter Endured { get; set; }

    private protected override void Begin()
    {
        if (BaselineLoss == 1)
        {
            throw Require.OutOfRange(1, nameof(BaselineLoss), "below 1");
        }
    }

    private protected override void Process(PSObject? input)
    {
        object Member(string name) => Values.Member(input, name)
            ?? throw ModelErrors.MissingValue.Because($"{name} is missing or empty. A quote has Wait and Lost, as from Import-QuoteLog.");

        _quotes.Add(input?.BaseObject as Quote ?? new Quote(
            Cell.Number(Member(nameof(Quote.Wait)), nameof(Quote.Wait)),
            Cell.YesOrNo(Member(nameof(Quote.Lost)))
                ?? throw ModelErrors.UnreadableValue.Because($"Lost has {Cell.Shown(Member(nameof(Quote.Lost)))}. Write True or False.")));
    }

    private protected override void End()
    {
        var fitter = new DefectionFitter(_quotes, BaselineLoss, Endured, Monitor);
        if (fitter.Caution is { } caution)
        {
            WriteWarning(caution);
        }

        var curve = fitter.Fit(Shape);
        if (curve.Curve.FinalFraction == 0)
        {
            WriteWarning(
                "No more quotes are lost with a wait than without, so in this curve nobody ever leaves. "
                + "Are the outcomes the right way round?");
        }

        WriteObject(curve);
    }
}
