namespace BacklogPS.Reports.PlanPages;

/// <summary>The past and the expected future of an item, or of all items together, in the groups of a <see cref="Timeline"/>.</summary>
internal sealed record Prospect
{
    /// <summary>The band leaves out this share of periods on each side.</summary>
    private const double Tail = 0.1;

    /// <summary>With fewer past groups than this, none of them lies in a tail.</summary>
    private const int LeastGroupsForBand = 10;

    /// <summary>Like <see cref="Surprises"/>, it ends as the plan starts.</summary>
    public required double[] Sales { get; init; }

    /// <summary>Past demand less what was expected of it, scaled to the coming year's mean.</summary>
    public required double[] Surprises { get; init; }

    public required double[] Forecast { get; init; }

    /// <summary>Empty where it is not known, as is <see cref="High"/>.</summary>
    public double[] Low { get; init; } = [];

    public double[] High { get; init; } = [];

    public required double[] Level { get; init; }

    /// <summary>Empty for a total, since items fall due one at a time.</summary>
    public required double[] ReorderPoint { get; init; }

    public required double[] Stock { get; init; }

    /// <summary>On machines of their own, as is <see cref="Capacity"/>. Both are empty for an item on a line.</summary>
    public required double[] Production { get; init; }

    public required double[] Capacity { get; init; }

    /// <summary><paramref name="capacityDays"/> are the days' worth of capacity in each group.</summary>
    public static Prospect Of(StockPlanItem item, Timeline time, double[] capacityDays)
    {
        var details = item.Details;
        var machine = details.Item.Operation is { Line: null, IsBought: false } own ? own : null;
        var forecast = time.Sums(period => details.Forecast[period]);
        var mean = forecast.Average();
        var prospect = new Prospect
        {
            Sales = details.Item.History is { } history ? time.LatestSums(history.Quantity) : [],
            Surprises = Array.ConvertAll(time.LatestSums(details.Surprises), sum => mean * (sum / time.Size - 1)),
            Forecast = forecast,
            Level = time.Means(period => details.HedgingPoints[period]),
            ReorderPoint = time.Means(period => details.ReorderPoints[period]),
            Stock = time.Means(period => details.Stock[period]),
            Production = machine is null ? [] : time.Sums(period => details.Production[period]),
            Capacity = machine is null ? [] : Array.ConvertAll(capacityDays, days => days * machine.UnitsPerDay),
        };
        return time.Size > 1
            ? prospect.WithBandFromSurprises()
            : prospect with { Low = time.Sums(period => details.Low[period]), High = time.Sums(period => details.High[period]) };
    }

    public static Prospect Total(IReadOnlyList<Prospect> items) => items.Count == 1 ? items[0] : new Prospect
    {
        Sales = Sum(items.Select(item => item.Sales)),
        Surprises = Sum(items.Select(item => item.Surprises)),
        Forecast = Sum(items.Select(item => item.Forecast)),
        Level = Sum(items.Select(item => item.Level)),
        ReorderPoint = [],
        Stock = Sum(items.Select(item => item.Stock)),
        Production = Sum(items.Select(item => item.Production)),
        Capacity = Sum(items.Select(item => item.Capacity)),
    }.WithBandFromSurprises();

    /// <summary>Adds lists that end together.</summary>
    private static double[] Sum(IEnumerable<double[]> lists)
    {
        var total = new double[lists.Max(list => list.Length)];
        foreach (var list in lists)
        {
            for (var index = 0; index < list.Length; index++)
            {
                total[total.Length - list.Length + index] += list[index];
            }
        }

        return total;
    }

    /// <summary>The bands of days or of items do not add up, since their surprises partly cancel. The surprises themselves do.</summary>
    private Prospect WithBandFromSurprises()
    {
        var mean = Forecast.Average();
        if (Surprises.Length < LeastGroupsForBand || mean <= 0)
        {
            return this;
        }

        double[] sorted = [.. Surprises];
        Array.Sort(sorted);
        var outside = (int)(Tail * sorted.Length);
        double[] Edge(double surprise) => Array.ConvertAll(Forecast, expected => expected * Math.Max(1 + surprise / mean, 0));
        return this with { Low = Edge(sorted[outside]), High = Edge(sorted[sorted.Length - 1 - outside]) };
    }
}
