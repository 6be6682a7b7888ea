namespace BacklogPS.Planning.Policies;

/// <summary>How much level an item buys at a price: up to where one more unit would earn less than it costs.</summary>
internal sealed class LevelAtPrice
{
    // Rising levels, and the falling slope of profit at each. Between them both are taken as straight.
    private readonly double[] _levels;
    private readonly double[] _slopes;

    /// <summary>Samples profit in some steps from the least level allowed to the highest wanted, closer where it bends most.</summary>
    public LevelAtPrice(Func<double, double> profit, double floor, double top, int steps)
    {
        if (top <= floor)
        {
            (_levels, _slopes) = ([top], [0]);
            return;
        }

        var samples = Enumerable.Range(0, steps + 1).Select(step => floor + (top - floor) * Math.Pow((double)step / steps, 2));
        var hull = UpperHull(samples.Distinct().Select(level => (level, profit(level))));
        var chords = hull.Zip(hull.Skip(1), (from, to) => (Level: (from.Level + to.Level) / 2, Slope: SlopeOf(from, to))).ToList();
        _levels = [floor, .. chords.Select(chord => chord.Level), top];
        _slopes = [chords[0].Slope, .. chords.Select(chord => chord.Slope), Math.Min(chords[chords.Count - 1].Slope, 0)];
    }

    public double At(double price)
    {
        var (worth, dear) = (0, _slopes.Length - 1);
        if (price >= _slopes[worth] || price <= _slopes[dear])
        {
            return price >= _slopes[worth] ? _levels[worth] : _levels[dear];
        }

        while (dear - worth > 1)
        {
            var middle = (worth + dear) / 2;
            (worth, dear) = _slopes[middle] > price ? (middle, dear) : (worth, middle);
        }

        var share = (_slopes[worth] - price) / (_slopes[worth] - _slopes[dear]);
        return _levels[worth] + share * (_levels[dear] - _levels[worth]);
    }

    private static double SlopeOf((double Level, double Profit) from, (double Level, double Profit) to) =>
        (to.Profit - from.Profit) / (to.Level - from.Level);

    /// <summary>No price would make an item stop inside a dip of its profit, so dips are bridged.</summary>
    private static List<(double Level, double Profit)> UpperHull(IEnumerable<(double Level, double Profit)> points)
    {
        var hull = new List<(double Level, double Profit)>();
        foreach (var point in points)
        {
            while (hull is [.., var before, var last] && SlopeOf(before, last) <= SlopeOf(last, point))
            {
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add(point);
        }

        return hull;
    }
}
