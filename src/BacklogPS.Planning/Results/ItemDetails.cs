using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Results;

/// <summary>What a plan knows of an item beyond its row. It is plain data, and each list is by period from the plan's start.</summary>
/// <param name="Item">The inputs.</param>
/// <param name="Curve">Profit as its levels move.</param>
internal sealed record ItemDetails(PlanItem Item, ProfitCurve Curve)
{
    /// <summary>The demand that is expected.</summary>
    public double[] Forecast { get; init; } = [];

    /// <summary>The part of that which is customer orders.</summary>
    public double[] Ordered { get; init; } = [];

    /// <summary>Between this and <see cref="High"/>, a period's demand falls four times in five.</summary>
    public double[] Low { get; init; } = [];

    public double[] High { get; init; } = [];

    public double[] HedgingPoints { get; init; } = [];

    public double[] ReorderPoints { get; init; } = [];

    /// <summary>The part of the level that takes space and money. A bought item's level also counts what is on its way.</summary>
    public double[] Stocked { get => field.Length > 0 ? field : HedgingPoints; init; } = [];

    public double[] Production { get; init; } = [];

    /// <summary>The surplus that is expected at the period's end.</summary>
    public double[] Stock { get; init; } = [];

    /// <summary>Unlike the others, it ends as the plan starts: past demand divided by what was expected of it.</summary>
    public IReadOnlyList<double> Surprises { get; init; } = [];

    /// <summary>Those that its forecast allows for.</summary>
    public IReadOnlyList<DemandEvent> Events { get; init; } = [];

    /// <summary>Its past sales and its predecessors', without events. It ends as the plan starts, and is empty if it has neither.</summary>
    public IReadOnlyList<double> OrdinarySales { get; init; } = [];

    /// <summary>The share of its demand that is customers'. The rest goes into other items.</summary>
    public double SoldShare { get; init; } = 1;

    /// <summary>The share of its resource's hours that no breakdown takes.</summary>
    public double Availability { get; init; } = 1;

    /// <summary>The backlog that makes a customer wait for one day.</summary>
    public double BacklogPerDayOfWait { get; init; }

    /// <summary>Whether it is made, but never for stock.</summary>
    public bool IsMadeToOrder { get; init; }
}
