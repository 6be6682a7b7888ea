using BacklogPS.Model;

namespace BacklogPS.Planning.Scheduling.Problem;

/// <summary>A quantity on a day, which is counted from the plan's start.</summary>
internal readonly record struct DayQuantity(int Day, double Quantity);

/// <summary>What the search needs to know of one item. It has no name, so that none can sway the result. Time is in days.</summary>
internal sealed record ScheduleItem
{
    /// <summary>A quantity within this share of a step counts as a whole number of steps.</summary>
    private const double Rounding = 1e-7;

    public required double UnitsPerHour { get; init; }

    /// <summary>Runs are whole multiples of it: the batch, or else a unit.</summary>
    public required double Step { get; init; }

    public double MinimumOrder { get; init; }

    /// <summary>The profit on a unit, which weighs how much a late order matters.</summary>
    public required double Margin { get; init; }

    /// <summary>What it costs to lose the sale of a unit.</summary>
    public required double LostSaleCost { get; init; }

    public required double HoldingCost { get; init; }

    public double BacklogCost { get; init; }

    /// <summary>The share of customers who leave, by units of backlog.</summary>
    public StepCurve Defection { get; init; } = new([0], [1]);

    /// <summary>The share of demand to deliver at once, or 0.</summary>
    public double FillTarget { get; init; }

    /// <summary>The share of demand to sell at all, or 0.</summary>
    public double SalesTarget { get; init; }

    public double SafetyStock { get; init; }

    /// <summary>The most stock to hold, besides what is for customer orders.</summary>
    public double Ceiling { get; init; } = double.PositiveInfinity;

    /// <summary>The stock that the levels want for a peak or a closure, as the days searched end.</summary>
    public double BuiltAhead { get; init; }

    /// <summary>Negative for a backlog.</summary>
    public double Opening { get; init; }

    /// <summary>By day, the expected demand that is not yet ordered. It goes on for months after the days searched.</summary>
    public IReadOnlyList<double> Forecast { get; init; } = [];

    /// <summary>
    /// For one day, two days and so on: the deviation of their total demand, as a share of it. Empty if demand is certain.
    /// </summary>
    public IReadOnlyList<double> Variation { get; init; } = [];

    /// <summary>Customer orders in the order in which they are served. Each leaves as its day ends.</summary>
    public IReadOnlyList<DayQuantity> Orders { get; init; } = [];

    /// <summary>Supply that takes none of the line's hours, in order. Each comes as its day starts.</summary>
    public IReadOnlyList<DayQuantity> Arrivals { get; init; } = [];

    /// <summary>By day, the most that new runs may have started in all, for want of materials. Null if there is no such limit.</summary>
    public IReadOnlyList<double>? MostStartedBy { get; init; }

    public double SmallestRun => Step * Math.Max(Math.Ceiling(MinimumOrder / Step - Rounding), 1);

    /// <summary>
    /// The first day on which materials allow new runs to have started so much in all. It is the largest number if none does.
    /// </summary>
    public int FirstDayWith(double quantity)
    {
        for (var day = 0; day < MostStartedBy?.Count; day++)
        {
            if (MostStartedBy[day] >= quantity - Rounding * Step)
            {
                return day;
            }
        }

        return MostStartedBy is null ? 0 : int.MaxValue;
    }

    /// <summary>The most that new runs could make by the end of a day, with their materials and all of the line's hours.</summary>
    public double MostMadeBy(int day, LineHours hours) => Enumerable.Range(0, day + 1).Aggregate(0.0, (made, on) =>
        Math.Min(made + hours.On(on) * UnitsPerHour, MostStartedBy?[Math.Min(on, MostStartedBy.Count - 1)] ?? double.PositiveInfinity));

    /// <summary>The least run that makes at least this much.</summary>
    public double RoundUp(double quantity) => Math.Max(Step * Math.Ceiling(quantity / Step - Rounding), SmallestRun);

    /// <summary>The largest run that makes at most this much, or 0.</summary>
    public double RoundDown(double quantity)
    {
        var whole = Step * Math.Floor(quantity / Step + Rounding);
        return whole < SmallestRun - Rounding * Step ? 0 : whole;
    }

    /// <summary>The nearest run, or 0 if there is none so small.</summary>
    public double Round(double quantity) => RoundDown(quantity + Step / 2);
}
