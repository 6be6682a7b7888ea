using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>A season can change its shape. Old years are forgotten as far as that would have foretold the later ones.</summary>
internal static class SeasonMemory
{
    /// <summary>The mean swing at each place in the year. With fewer than three years it is the plain mean.</summary>
    [MethodImpl(Hot.Loop)]
    public static double[] Means(double[] swings, int[] places, int yearPeriods, int width)
    {
        var tracks = Array.ConvertAll(SeasonSettings.YearFadings, fading => Follow(swings, places, yearPeriods, fading));
        var least = tracks.Min(track => track.Squares);
        if (least == 0)
        {
            return tracks[0].Means;
        }

        // The likelihood of errors of an unknown size, over the independent ones.
        var weights = Array.ConvertAll(tracks, track => Math.Pow(least / track.Squares, track.Errors / (2.0 * width)));
        var total = weights.Sum();
        var means = new double[yearPeriods];
        for (var way = 0; way < tracks.Length; way++)
        {
            for (var place = 0; place < yearPeriods; place++)
            {
                means[place] += weights[way] / total * tracks[way].Means[place];
            }
        }

        return means;
    }

    [MethodImpl(Hot.Loop)]
    private static Track Follow(double[] swings, int[] places, int yearPeriods, double fading)
    {
        var (means, weights, squares, errors) = (new double[yearPeriods], new double[yearPeriods], 0.0, 0);
        for (var index = 0; index < swings.Length; index++)
        {
            var place = places[index];
            if (double.IsNaN(swings[index]))
            {
                continue;
            }

            var error = swings[index] - means[place];
            if (weights[place] > 1)
            {
                (squares, errors) = (squares + error * error, errors + 1);
            }

            weights[place] = fading * weights[place] + 1;
            means[place] += error / weights[place];
        }

        return new Track(means, squares, errors);
    }

    private sealed record Track(double[] Means, double Squares, int Errors);
}
