using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>Cuts the backlog under a smooth curve into bands, at one of a series of ever finer resolutions.</summary>
internal sealed class SmoothMesh
{
    public const int FinestResolution = 8;

    private const double WidestInSpreads = 2;

    /// <summary>A band may be this many times as wide as its distance from a place where something changes fast.</summary>
    private const double Grading = 1.5;

    /// <summary>The same for a stall beyond the band's own ends, which only the distribution feels.</summary>
    private const double StallGrading = 4;

    /// <summary>
    /// With a failing machine the backlog has no bound, but it is cut where growing by one more spread of the curve would
    /// take this many mean repair times.
    /// </summary>
    private const double RepairsAtCutOff = 200;

    /// <summary>The cut also lies deep enough for orders to be at most this share of mean capacity.</summary>
    private const double LoadAtCutOff = 0.05;

    private readonly int _splits;
    private readonly double[] _stalls;
    private readonly double _centre;

    /// <summary>Resolutions 0, 1 and 2 raise the degree of the polynomials, and each further one halves the bands.</summary>
    public SmoothMesh(BacklogScenario scenario, SmoothCurve curve, Ledger ledger, int resolution, WorkMonitor monitor)
    {
        (Curve, Ledger, Monitor) = (curve, ledger, monitor);
        Rule = new GaussRule(4 + 2 * Math.Min(resolution, 2));
        _splits = 1 << Math.Max(resolution - 2, 0);
        _stalls = [.. scenario.GetDemand().Rate.Select(demand => Where(scenario.Capacity, demand)).Where(surplus => surplus < 0)];
        _centre = Where(scenario.MeanCapacity, scenario.MeanDemand);

        var slowestOrders = Math.Min(LoadAtCutOff * scenario.MeanCapacity, (scenario.RepairRate ?? 0) * curve.Spread / RepairsAtCutOff);
        var end = scenario.IsReliable ? Where(scenario.Capacity, scenario.HighestDemand) : -curve.BacklogWhereStaying(0);
        IsBounded = !double.IsInfinity(end);
        Bottom = IsBounded ? end : Where(slowestOrders, scenario.HighestDemand) - WidestInSpreads * curve.Spread;
    }

    public SmoothCurve Curve { get; }

    public Ledger Ledger { get; }

    public WorkMonitor Monitor { get; }

    public GaussRule Rule { get; }

    /// <summary>The lowest surplus, or where an unbounded backlog is cut off.</summary>
    public double Bottom { get; }

    public bool IsBounded { get; }

    public Flow FlowAt(double surplus) => Ledger.Plant.InBacklog(Curve.Staying(0 - surplus));

    /// <summary>
    /// From the bottom up. Every stall is an edge. The bands shrink towards zero and towards the centre, where the fastest
    /// state leaves a thin boundary layer, and towards stalls that lie close together.
    /// </summary>
    public List<Band> Bands()
    {
        double[] marks = [.. _stalls.Concat([_centre, 0, Bottom]).Distinct().OrderBy(surplus => surplus)];
        var plant = Ledger.Plant;
        double ThinnestAt(double surplus)
        {
            var lengths = plant.All.Select(state => Math.Abs(FlowAt(surplus).Drifts[state]) / plant.Leaving[state]);
            return lengths.Where(length => length > 0).DefaultIfEmpty(Curve.Spread).Min();
        }

        // The measures are smooth at a stall, but probability piles up there, so a distribution needs thin bands at each.
        var layers = Array.ConvertAll(Ledger is StateLedger ? marks : [0, _centre], mark => (Surplus: mark, Width: ThinnestAt(mark)));

        var edges = new List<double> { Bottom };
        void Cut(double lower, double upper, double start, double end)
        {
            var nearLayers = layers.Select(layer => layer.Width + Grading * Gap(layer.Surplus, lower, upper));
            var outerStalls = _stalls.Where(stall => stall < start || stall > end);
            var nearStalls = outerStalls.Select(stall => StallGrading * Gap(stall, lower, upper));
            var widest = nearLayers.Concat(nearStalls).Append(WidestInSpreads * Curve.Spread).Min();
            var middle = (lower + upper) / 2;
            if (upper - lower > widest && middle > lower && middle < upper)
            {
                Cut(lower, middle, start, end);
                Cut(middle, upper, start, end);
            }
            else
            {
                edges.AddRange(Enumerable.Range(1, _splits).Select(part => upper - (upper - lower) * (_splits - part) / _splits));
            }
        }

        for (var mark = 1; mark < marks.Length; mark++)
        {
            Cut(marks[mark - 1], marks[mark], marks[mark - 1], marks[mark]);
        }

        var bands = new List<Band>();
        for (var edge = 1; edge < edges.Count; edge++)
        {
            Monitor.Report((double)edge / edges.Count);
            bands.Add(new SmoothBand(this, edges[edge - 1], edges[edge]));
        }

        return bands;
    }

    /// <summary>Rising edges between a new cut and the end of its band, closer together where the cut is near a stall behind it.</summary>
    public List<double> GradedFrom(double cut, double end)
    {
        var direction = Math.Sign(end - cut);
        var gaps = _stalls.Append(Bottom).Select(stall => direction * (cut - stall));
        var behind = gaps.Where(gap => gap > 0).DefaultIfEmpty(double.MaxValue).Min();
        List<double> edges = [cut, end];
        for (var reach = behind; reach < Math.Abs(end - cut) / 2; reach = 2 * reach + behind)
        {
            edges.Add(cut + direction * reach);
        }

        return [.. edges.Distinct().OrderBy(surplus => surplus)];
    }

    private static double Gap(double surplus, double lower, double upper) => Math.Max(Math.Max(lower - surplus, surplus - upper), 0);

    /// <summary>The surplus at which demand, less those who leave, comes down to a rate; 0 if it starts no higher.</summary>
    private double Where(double rate, double demand) =>
        Balance.Exceeds(demand * Curve.Staying(0), rate) ? -Curve.BacklogWhereStaying(rate / demand) : 0;
}
