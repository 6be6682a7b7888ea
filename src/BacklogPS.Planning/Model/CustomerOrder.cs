namespace BacklogPS.Planning.Model;

/// <summary>A quantity that is still to be delivered. A customer who has ordered waits for it, however long.</summary>
/// <param name="Name">The item, as <see cref="PlanItem.Name"/> spells it if the plan knows it.</param>
/// <param name="Due">The day by whose end it is wanted.</param>
/// <param name="Quantity">What remains of it.</param>
internal sealed record CustomerOrder(string Name, DateTime Due, double Quantity)
{
    public string? Order { get; init; }

    public string? Customer { get; init; }

    /// <summary>Whether it comes on top of the forecast. Other orders use the forecast up.</summary>
    public bool IsExtra { get; init; }

    /// <summary>Whether it is no customer's, but stands for what the runs of other items take. It is no delivery.</summary>
    public bool IsForParents { get; init; }
}
