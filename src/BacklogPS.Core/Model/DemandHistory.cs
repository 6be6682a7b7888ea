using BacklogPS.Model;

namespace BacklogPS;

public enum DemandPeriod
{
    Day,
    Week,
    Month,
}

/// <summary>One item's demand in each of a run of equal periods.</summary>
public sealed class DemandHistory
{
    internal const int MaximumPeriods = 200_000;

    /// <summary>A series with no dates has no <paramref name="start"/>, and may have no <paramref name="period"/>.</summary>
    internal DemandHistory(string? name, DemandPeriod? period, DateTime? start, IEnumerable<double> quantity)
    {
        Name = name;
        Period = period;
        Start = start;
        Quantity = new NumberList(quantity.Select(value => Require.Finite(value, "Quantity")));
        Require.Count(Quantity.Count, "The number of periods", 1, MaximumPeriods);
        Total = Require.Finite(Quantity.Sum(), "Total");
    }

    public string? Name { get; }

    public DemandPeriod? Period { get; }

    /// <summary>The first day of the first period.</summary>
    public DateTime? Start { get; }

    /// <summary>The first day of the last period.</summary>
    public DateTime? End => StartOf(Periods - 1);

    public int Periods => Quantity.Count;

    public double Total { get; }

    /// <summary>Demand in each period. It is negative where returns exceeded sales.</summary>
    public NumberList Quantity { get; }

    /// <summary>The period as a scenario's label: day, week or month.</summary>
    internal string? TimeUnit => Period?.ToString().ToLowerInvariant();

    /// <summary>The first day of a period, counted from 0.</summary>
    internal DateTime? StartOf(int index) => Period switch
    {
        DemandPeriod.Day => Start?.AddDays(index),
        DemandPeriod.Week => Start?.AddDays(7 * index),
        DemandPeriod.Month => Start?.AddMonths(index),
        _ => null,
    };
}
