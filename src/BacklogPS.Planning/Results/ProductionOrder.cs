using BacklogPS.Model;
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

    /// <summary>What is started, in whole batches.</summary>
    public double Quantity { get; internal init; }

    /// <summary>Line hours into that day at which its changeover starts.</summary>
    public double? Hour { get; internal init; }

    public double? ChangeoverHours { get; internal init; }

    /// <summary>A run that outlasts its day goes on in the line's next open hours.</summary>
    public double? RunHours { get; internal init; }

    /// <summary>When its changeover starts: a clock time if the line has shifts or works round the clock, and otherwise the day.</summary>
    public DateTime? Start { get; internal init; }

    public DateTime? End { get; internal init; }

    /// <summary>What reaches the stock, after the item's yield.</summary>
    public double GoodQuantity { get; internal init; }

    public bool IsReleased { get; internal init; }

    /// <summary>Only for a released row that takes no hours, and arrives as this day starts.</summary>
    public DateTime? Due { get; internal init; }

    public string? Reason { get; internal init; }

    /// <summary>Three tenths should read as 0.3, and not as its neighbour in the last digit.</summary>
    internal static double Tidy(double quantity) => Numbers.Parse(Numbers.Brief(quantity, digits: 13), nameof(Quantity));

    internal static ProductionOrder Of(SupplyOrder order) => new()
    {
        Date = order.Date,
        Line = order.Line,
        Name = order.Name,
        Quantity = Tidy(order.Quantity / order.Yield),
        GoodQuantity = Tidy(order.Quantity),
        Start = order.Start,
        End = order.End,
        IsReleased = order.IsReleased,
        Due = order.Due,
        Reason = order.Reason,
        Hour = order.Line is null ? null : order.Hour,
        ChangeoverHours = order.Line is null ? null : order.ChangeoverHours,
        RunHours = order.Line is null ? null : order.RunHours,
    };
}
