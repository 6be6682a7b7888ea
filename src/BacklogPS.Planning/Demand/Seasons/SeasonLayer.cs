using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>
/// The swings of one length in a history, such as those between a week and three, gathered by their place in the year.
/// They are believed as far as the years agree on them.
/// </summary>
internal sealed class SeasonLayer
{
    /// <summary>Keeps the score of years that agree perfectly finite.</summary>
    private const double HighestCorrelation = 1 - 1e-9;

    /// <summary>Swings with a smaller mean square are rounding.</summary>
    private const double Flat = 1e-18;

    private readonly double[] _swings, _sums, _squares;
    private readonly int[] _places, _years;
    private readonly double _meanSquare;
    private readonly int _width;

    /// <param name="swings">By period, as a share of the usual demand. It is NaN where the sales say too little.</param>
    /// <param name="places">Each period's place in the year.</param>
    /// <param name="yearPeriods">The number of places.</param>
    /// <param name="width">The periods over which one swing extends.</param>
    [MethodImpl(Hot.Loop)]
    public SeasonLayer(double[] swings, int[] places, int yearPeriods, int width)
    {
        _swings = swings;
        _places = places;
        _width = width;
        (_sums, _squares, _years) = (new double[yearPeriods], new double[yearPeriods], new int[yearPeriods]);
        for (var index = 0; index < swings.Length; index++)
        {
            if (!double.IsNaN(swings[index]))
            {
                _sums[places[index]] += swings[index];
                _squares[places[index]] += swings[index] * swings[index];
                _years[places[index]]++;
            }
        }

        double shared = 0, total = 0, pairs = 0;
        for (var place = 0; place < yearPeriods; place++)
        {
            shared += _sums[place] * _sums[place] - _squares[place];
            total += (_years[place] - 1) * _squares[place];
            pairs += _years[place] * (_years[place] - 1) / 2.0;
        }

        if (total > Flat * pairs)
        {
            var correlation = Math.Min(Math.Max(shared / total, 0), HighestCorrelation);
            _meanSquare = total / (2 * pairs);

            // Fisher's transformation of a correlation, over the independent pairs of swings.
            Score = Math.Log((1 + correlation) / (1 - correlation)) / 2 * Math.Sqrt(Math.Max(pairs / width - 2, 0));
            Agreement = Score > 1 ? correlation * (1 - 1 / (Score * Score)) : 0;
        }
    }

    /// <summary>How far the years' agreement is from chance, in standard errors.</summary>
    public double Score { get; }

    /// <summary>The share of one year's swing that can be expected to come again.</summary>
    public double Agreement { get; set; }

    /// <summary>Adds the swing that is expected at each place in the year.</summary>
    [MethodImpl(Hot.Loop)]
    public void AddTo(double[] season)
    {
        var means = SeasonMemory.Means(_swings, _places, season.Length, _width);
        for (var place = 0; place < season.Length; place++)
        {
            season[place] += means[place] * _years[place] * Trust(_sums[place], _squares[place], _years[place]);
        }
    }

    /// <summary>What the other years say of a period of the history; null if none has its place.</summary>
    [MethodImpl(Hot.Loop)]
    public double? FromOtherYears(int index)
    {
        var place = _places[index];
        var (own, years) = double.IsNaN(_swings[index]) ? (0, _years[place]) : (_swings[index], _years[place] - 1);
        var others = _sums[place] - own;
        return years > 0 ? others * Trust(others, _squares[place] - own * own, years) : null;
    }

    /// <summary>The share of the years' summed swings at one place that is expected in another year.</summary>
    [MethodImpl(Hot.Loop)]
    private double Trust(double sum, double squares, int years)
    {
        if (sum == 0)
        {
            return 0;
        }

        // A swing far larger than the layer's usual ones is judged by how its own years agree: a peak that every year has is kept whole,
        // and one that a single year had is dropped. A small one says too little, and is judged like the layer.
        var usual = SeasonSettings.UsualPlaces * years * (years - 1) * _meanSquare;
        var (shared, total) = (sum * sum - squares + Agreement * usual, (years - 1) * squares + usual);
        var agreement = years > 1 && total > 0 ? Math.Max(shared / total, 0) : Agreement;
        return agreement / (1 + (years - 1) * agreement);
    }
}
