using System.Management.Automation;
using BacklogPS.Binding;

namespace BacklogPS.Commands;

[Cmdlet(VerbsCommon.New, "DemandModel")]
[OutputType(typeof(DemandModel))]
public sealed class NewDemandModelCommand : BacklogCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [NumberArray]
    public double[] Rate { get; set; } = [];

    [Parameter(Position = 1)]
    public object? TransitionRate { get; set; }

    [Parameter]
    public string? Name { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(TimeUnitCompleter))]
    public string? TimeUnit { get; set; }

    private protected override void End() => WriteObject(new DemandModel(Rate, Rows(), Name, TimeUnit));

    /// <summary>From the text form, a list of rows, or all the numbers row after row.</summary>
    private IReadOnlyList<double>[] Rows()
    {
        var value = Values.Plain(TransitionRate);
        if (value is null or string
            || (value is object?[] list && list.Any(row => row is object?[] || (row is string text && text.Contains("|")))))
        {
            return value is string form
                ? DemandModel.ParseMatrix(form)
                : Array.ConvertAll(value as object?[] ?? [], row => Cell.NumberArray(row ?? "", nameof(TransitionRate)));
        }

        return [.. Cell.NumberArray(value, nameof(TransitionRate))
            .Select((rate, index) => (rate, index))
            .GroupBy(entry => entry.index / Rate.Length, entry => entry.rate)
            .Select(row => row.ToArray())];
    }
}
