using BacklogPS.Planning.Model;

namespace BacklogPS;

/// <summary>A run on a line, or a day's quantity on an item's own machine, which has no hours.</summary>
public sealed class ProductionOrder
{
    internal ProductionOrder()
    {
    }

    public DateTime Date { get; internal init; }

    public string? Line { get; internal init; }

    public string Name { get; internal init; } = "";

    public double Quantity { get; internal init; }

    /// <summary>Line hours into that day at which its changeover starts.</summary>
    public double? Hour { get; internal init; }

    public double? ChangeoverHours { get; internal init; }

    /// <summary>A run that outlasts its day goes on in the line's next open hours.</summary>
    public double? RunHours { get; internal init; }

    internal static ProductionOrder Of(SupplyOrder order) => new()
    {
        Date = order.Date,
        Line = order.Line,
        Name = order.Name,
        Quantity = order.Quantity,
        Hour = order.Line is null ? null : order.Hour,
        ChangeoverHours = order.Line is null ? null : order.ChangeoverHours,
        RunHours = order.Line is null ? null : order.RunHours,
    };
}
