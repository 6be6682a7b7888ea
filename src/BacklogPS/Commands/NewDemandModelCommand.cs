using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Tables.Cells;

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
        if (value is string form)
        {
            return DemandModel.ParseMatrix(form);
        }

        if (value is null || (value is object?[] list && list.Any(IsRow)))
        {
            return Array.ConvertAll(value as object?[] ?? [], row => Cell.NumberArray(row ?? "", nameof(TransitionRate)));
        }

        var entries = Cell.NumberArray(value, nameof(TransitionRate)).Select((rate, index) => (Row: index / Rate.Length, Rate: rate));
        return [.. entries.GroupBy(entry => entry.Row, entry => entry.Rate).Select(row => row.ToArray())];

        static bool IsRow(object? entry) => entry is object?[] || (entry is string text && text.Contains("|"));
    }
}
