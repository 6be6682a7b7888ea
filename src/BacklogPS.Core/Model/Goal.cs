namespace BacklogPS.Model;

/// <summary>What a planner asks of the policy besides profit. Every part is optional.</summary>
internal sealed record Goal
{
    public static readonly Goal None = new();

    public double? MinimumFillRate { get; init => field = Share(value, nameof(MinimumFillRate)); }

    public double? MinimumDemandFillRate { get; init => field = Share(value, nameof(MinimumDemandFillRate)); }

    public double? MinimumServiceLevel { get; init => field = Share(value, nameof(MinimumServiceLevel)); }

    public double? MaximumHedgingPoint
    {
        get;
        init => field = value is { } level ? Require.NonNegative(level, nameof(MaximumHedgingPoint)) : null;
    }

    /// <summary>The share of the best profit that may be given up for a lower level.</summary>
    public double? ProfitTolerance
    {
        get;
        init => field = value >= 1
            ? throw Require.OutOfRange(value.Value, nameof(ProfitTolerance), "below 100%")
            : Share(value, nameof(ProfitTolerance));
    }

    /// <summary>One level for all demand states, for a plant that cannot tell which it is in.</summary>
    public bool SingleLevel { get; init; }

    public bool HasTargets => MinimumFillRate.HasValue || MinimumDemandFillRate.HasValue || MinimumServiceLevel.HasValue;

    public IEnumerable<ServiceTarget> Targets()
    {
        if (MinimumFillRate is { } fillRate)
        {
            yield return new(nameof(Measures.FillRate), fillRate, measures => measures.FillRate);
        }

        if (MinimumDemandFillRate is { } demandFillRate)
        {
            yield return new(nameof(Measures.DemandFillRate), demandFillRate, measures => measures.DemandFillRate);
        }

        if (MinimumServiceLevel is { } serviceLevel)
        {
            yield return new(nameof(Measures.ServiceLevel), serviceLevel, measures => measures.ServiceLevel);
        }
    }

    private static double? Share(double? value, string name) => value is { } share ? Require.Share(share, name) : null;
}

/// <summary>A floor under one measure of service.</summary>
internal sealed record ServiceTarget(string Measure, double Minimum, Func<Measures, double> ValueIn);
