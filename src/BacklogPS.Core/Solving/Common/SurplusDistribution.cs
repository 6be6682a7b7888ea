using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Solving.Common;

/// <summary>The long-run joint distribution of surplus and demand state under one policy.</summary>
internal sealed class SurplusDistribution
{
    /// <summary>A grid over an unbounded backlog leaves out this much probability.</summary>
    private const double UngriddedTail = 1e-4;

    private const double QuantileTolerance = 1e-14;

    // From the lowest surplus up, each with the probability below it. The last entry of _below is the whole.
    private readonly List<Piece> _pieces = [];
    private readonly List<double[]> _below = [];
    private readonly double _total;

    /// <summary>Takes pieces that cover every surplus that occurs, from the highest down.</summary>
    public SurplusDistribution(IEnumerable<Piece> pieces)
    {
        foreach (var piece in pieces.Reverse())
        {
            var last = _pieces.Count - 1;
            if (piece.Region.IsPointMass && last >= 0 && _pieces[last].Region is { IsPointMass: true } same)
            {
                _pieces[last] = piece with { Region = same with { Probabilities = same.Probabilities.Plus(piece.Region.Probabilities) } };
            }
            else
            {
                _pieces.Add(piece);
            }
        }

        _below.Add(new double[_pieces[0].Region.Probabilities.Length]);
        foreach (var piece in _pieces)
        {
            _below.Add(_below[_below.Count - 1].Plus(piece.Region.Probabilities));
        }

        _total = _below[_pieces.Count].Sum() is > 0 and <= double.MaxValue and var total ? total : throw ModelErrors.OutOfScale();
    }

    /// <summary>Negative infinity if the backlog has no bound.</summary>
    public double Lowest => _pieces[0].Region.Lower;

    public double Highest => _pieces[_pieces.Count - 1].Region.Upper;

    /// <summary>From the highest surplus down, as the paper numbers them. Their probabilities add up to 1.</summary>
    public IEnumerable<Region> Regions => Enumerable.Reverse(_pieces).Select(
        piece => piece.Region with { Probabilities = Array.ConvertAll(piece.Region.Probabilities, value => value / _total) });

    /// <summary>The share of time in a demand state, or 1 for all of them.</summary>
    public double ShareOf(int? state) => Pick(_below[_pieces.Count], state) / _total;

    /// <summary>
    /// The values in each demand state. Where the density jumps it is the value just below, except at the lowest surplus.
    /// </summary>
    public StateValues[] At(double surplus)
    {
        var density = new double[_below[0].Length];
        var mass = new double[density.Length];
        var index = FirstWhere(candidate => _pieces[candidate].Region.Upper >= surplus);
        var cumulative = _below[index];
        for (var hasDensity = false; index < _pieces.Count && _pieces[index].Region.Lower <= surplus; index++)
        {
            var (region, at) = _pieces[index];
            if (at is null)
            {
                (mass, cumulative) = (region.Probabilities, _below[index + 1]);
            }
            else if (!hasDensity)
            {
                var values = at(surplus);
                (density, hasDensity) = (Array.ConvertAll(values, value => value.Density), true);
                var within = values.Select((value, state) => Math.Min(Math.Max(value.Cumulative, 0), region.Probabilities[state]));
                cumulative = surplus == region.Upper ? _below[index + 1] : _below[index].Plus([.. within]);
            }
        }

        StateValues Scaled(int state) => new(density[state] / _total, mass[state] / _total, cumulative[state] / _total);
        return [.. Enumerable.Range(0, density.Length).Select(Scaled)];
    }

    /// <summary>The least surplus with at least this probability at or below it, given a demand state if one is named.</summary>
    public double Quantile(double probability, int? state)
    {
        if (Require.Share(probability, "Quantile") is 0 or 1)
        {
            var end = probability == 1 ? Highest : Numbers.FiniteOrNull(Lowest);
            return end ?? throw Require.OutOfRange(probability, "Quantile", "above 0 here, since the backlog has no bound");
        }

        var wanted = probability * Pick(_below[_pieces.Count], state);
        var index = FirstWhere(candidate => Pick(_below[candidate + 1], state) >= wanted);
        var (region, at) = _pieces[index];
        if (at is null)
        {
            return region.Upper;
        }

        var wantedWithin = wanted - Pick(_below[index], state);
        bool IsEnough(double surplus) => Pick(Array.ConvertAll(at(surplus), value => value.Cumulative), state) >= wantedWithin;

        var lower = region.Lower;
        for (var reach = 1.0; double.IsInfinity(lower); reach *= 2)
        {
            lower = IsEnough(region.Upper - reach) && Numbers.IsFinite(2 * reach) ? lower : region.Upper - reach;
        }

        return Bisection.Least(lower, region.Upper, IsEnough, QuantileTolerance);
    }

    /// <summary>Nearly even points that include both ends, 0 and every point mass; more than asked for only if those are more.</summary>
    public IEnumerable<double> Grid(int points) =>
        Grid(points, double.IsInfinity(Lowest) ? Quantile(UngriddedTail, null) : Lowest, Highest);

    public IEnumerable<double> Grid(int points, double from, double to)
    {
        var masses = _pieces.Where(piece => piece.Region.IsPointMass).Select(piece => piece.Region.Upper);
        var inside = masses.Append(0).Where(surplus => surplus > from && surplus < to);
        var anchors = inside.Concat([from, to]).Distinct().OrderBy(surplus => surplus).ToList();
        var spare = Math.Max(points - anchors.Count, 0);
        int SpareBelow(double surplus) => (int)Math.Round(spare * (surplus - from) / (to - from));

        yield return anchors[0];
        for (var gap = 1; gap < anchors.Count; gap++)
        {
            double lower = anchors[gap - 1], upper = anchors[gap];
            var intervals = 1 + SpareBelow(upper) - SpareBelow(lower);
            for (var interval = 1; interval <= intervals; interval++)
            {
                yield return interval == intervals ? upper : lower + (upper - lower) * interval / intervals;
            }
        }
    }

    private static double Pick(double[] values, int? state) => state is { } one ? values[one] : values.Sum();

    /// <summary>The first piece that meets a condition which all later ones meet too; the count if none does.</summary>
    private int FirstWhere(Func<int, bool> holds)
    {
        int first = 0, end = _pieces.Count;
        while (first < end)
        {
            var middle = (first + end) / 2;
            (first, end) = holds(middle) ? (first, middle) : (middle + 1, end);
        }

        return first;
    }
}
