using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Lines;

/// <summary>A line, its items and its calendar, in days counted from the plan's start.</summary>
internal sealed class LineModel
{
    /// <summary>
    /// The days over which a policy is judged. They are whole weeks, so every weekday counts alike and years can follow on.
    /// </summary>
    public const int YearDays = 364;

    /// <summary>An item that expects no demand has this share of the line, so that its curve keeps its shape.</summary>
    private const double LeastShare = 1e-9;

    private readonly Dictionary<int, LineYear> _years = [];

    public LineModel(Resource line, IReadOnlyList<DemandForecast> given)
    {
        DemandForecast[] outlooks = [.. given.Select(Figures.Tidy)];
        (Line, Given, Outlooks, Frame) = (line with { HoursPerWeek = Figures.Tidy(line.HoursPerWeek) }, given, outlooks, given[0].Frame);
        var means = Array.ConvertAll(outlooks, outlook => Math.Max(outlook.MeanDemand, 0));
        var loads = outlooks.Select((outlook, item) => means[item] / outlook.Item.Operation.UnitsPerHour).ToArray();
        Load = loads.Sum();
        Items = [.. outlooks.Select((outlook, item) =>
        {
            var share = Load > 0 ? Math.Max(loads[item] / Load, LeastShare) : 1.0 / outlooks.Length;
            return new LineItem(outlook, means[item], share * outlook.Item.Operation.UnitsPerHour * Line.HoursPerWeek / TimeSpans.Week);
        })];

        Past = new PastSurprises(Frame, Items);
        var isDemandSteady = outlooks.All(outlook => outlook.Steady is not null);
        IsSteady = isDemandSteady && Frame.HasEvenCapacity;
        Repeats = isDemandSteady && Frame.Calendar.Closures.All(closure => closure.Last < Frame.Start);
        IsCertain = outlooks.All(DemandPaths.IsCertain);
        IsModelled = Repeats && outlooks.All(DemandPaths.IsModelled);
        StartsFull = IsCertain && Repeats && outlooks.All(outlook => outlook.Item.OnHand is null);
        Hours = Enumerable.Range(0, YearDays).Average(HoursOn);
    }

    public Resource Line { get; }

    /// <summary>The outlooks as they came, which is how results hand them back.</summary>
    public IReadOnlyList<DemandForecast> Given { get; }

    /// <summary>The same with tidy figures, which is how they are simulated.</summary>
    public IReadOnlyList<DemandForecast> Outlooks { get; }

    public PlanFrame Frame { get; }

    public LineItem[] Items { get; }

    public PastSurprises Past { get; }

    /// <summary>The running hours a day that all demand takes.</summary>
    public double Load { get; }

    /// <summary>The open hours a day, over the coming year.</summary>
    public double Hours { get; }

    /// <summary>Whether all periods are alike, and so have the same levels.</summary>
    public bool IsSteady { get; }

    /// <summary>Whether all weeks are alike, so that one year can follow another as if it were the next.</summary>
    public bool Repeats { get; }

    /// <summary>Whether demand is known in advance.</summary>
    public bool IsCertain { get; }

    /// <summary>Whether weeks are alike and all demand is constant or a given model, so that nothing depends on the plan's date.</summary>
    public bool IsModelled { get; }

    /// <summary>
    /// With constant demand nothing stirs a line, so how it starts decides how it goes on. If today's stock is not given, it starts with
    /// every item at its level, as its orders do, and is planned for that start. Any other line is planned for whatever stock it may have.
    /// </summary>
    public bool StartsFull { get; }

    public double HoursOn(int day) => Line.HoursPerWeek / TimeSpans.Week * Frame.Calendar.CapacityFactor(Frame.Start.AddDays(day));

    public int FirstDayOf(int period) => (Frame.StartOf(period) - Frame.Start).Days;

    public int DaysIn(int period) => FirstDayOf(period + 1) - FirstDayOf(period);

    public int PeriodOf(int day) => Frame.PeriodOf(Frame.Start.AddDays(day));

    /// <summary>The year that a period is in. Each is worked out by itself, so how far ahead one looks changes no level.</summary>
    public LineYear YearOf(int period)
    {
        var index = period / Frame.YearPeriods;
        lock (_years)
        {
            return _years.TryGetValue(index, out var year) ? year : _years[index] = new LineYear(this, index * Frame.YearPeriods);
        }
    }

    public LineModel WithHours(double hoursPerWeek) => new(Line with { HoursPerWeek = hoursPerWeek }, Outlooks);
}
