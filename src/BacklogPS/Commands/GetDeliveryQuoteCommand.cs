using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Planning.Quotes;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Factories;

namespace BacklogPS.Commands;

/// <summary>Either the plan is piped and the request is in the parameters, or requests are piped and the plan is a parameter.</summary>
[Cmdlet(VerbsCommon.Get, "DeliveryQuote")]
[OutputType(typeof(DeliveryQuote))]
public sealed class GetDeliveryQuoteCommand : PipelineCmdlet
{
    private DeliveryQuoter? _quoter;
    private DateTime? _due;

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter(Position = 1)]
    [Number]
    public double? Quantity { get; set; }

    [Parameter]
    public object? Due { get; set; }

    [Parameter]
    [ValidateNotNull]
    public StockPlan? Plan { get; set; }

    private protected override void Begin()
    {
        _due = DayOf(Values.Plain(Due));
        _quoter = Plan is null ? null : new DeliveryQuoter(Plan);
    }

    private protected override void Process(PSObject? input)
    {
        var (quoter, row) = input?.BaseObject is StockPlan plan ? (new DeliveryQuoter(plan), null) : (_quoter, input);
        if (quoter is null)
        {
            throw ModelErrors.MissingValue.Because(
                "There is no plan to quote from. Pipe in what New-StockPlan or Import-StockPlan writes, or give it as -Plan.");
        }

        var named = row?.BaseObject is string or ValueType ? row.BaseObject : Values.Member(row, nameof(Name));
        var name = Name ?? Cell.Text(named ?? throw Missing(nameof(Name)));
        var quantity = Quantity ?? Cell.Number(Values.Member(row, nameof(Quantity)) ?? throw Missing(nameof(Quantity)), nameof(Quantity));
        WriteObject(quoter.For(name, quantity, _due ?? DayOf(Values.Member(row, nameof(Due))), Monitor));
    }

    private static DateTime? DayOf(object? value) => value is null ? null : CalendarText.Day(value, nameof(Due), culture: null);

    private static BacklogException Missing(string name) =>
        ModelErrors.MissingValue.Because($"{name} is missing. Give it as a parameter, or as a column of the piped requests.");
}
