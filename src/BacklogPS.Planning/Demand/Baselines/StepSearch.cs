using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Baselines;

/// <summary>An abrupt change of the baseline, at a place of the history, with the baselines of the stretches on its two sides.</summary>
internal readonly record struct Step(int Place, double Before, double After)
{
    public bool IsDown => After < Before;
}

/// <summary>Finds where sales step from one baseline to another, by circular binary segmentation.</summary>
internal sealed class StepSearch
{
    private readonly RunningSums _sold, _exposure;
    private readonly PlanFrame _frame;
    private readonly int _length;

    /// <summary>The deviance that chance gives a split, on average.</summary>
    private readonly double _dispersion;

    private readonly List<int> _cuts = [0];

    private StepSearch(RunningSums sold, RunningSums exposure, int length, PlanFrame frame)
    {
        _sold = sold;
        _exposure = exposure;
        _length = length;
        _frame = frame;
        var weekly = Dispersion(frame.PeriodsIn(TimeSpans.Week)) ?? double.PositiveInfinity;
        var monthly = Dispersion(frame.PeriodsIn(StepSettings.LongBlockDays)) ?? 0;
        _dispersion = Math.Max(Math.Max(weekly, monthly), StepSettings.Rounding * Rate(0, length));
        Split(0, length);
        _cuts.Add(length);
    }

    /// <summary>In order of time.</summary>
    public static List<Step> Find(RunningSums sold, RunningSums exposure, int length, PlanFrame frame) =>
        new StepSearch(sold, exposure, length, frame).Steps();

    /// <summary>How much better two rates explain two stretches than one does: twice the log-likelihood ratio of counts.</summary>
    private static double Deviance(double sold, double exposed, double otherSold, double otherExposed)
    {
        static double Term(double sales, double exposure) => sales > 0 && exposure > 0 ? sales * Math.Log(sales / exposure) : 0;
        return exposed > StepSettings.Rounding && otherExposed > StepSettings.Rounding
            ? 2 * (Term(sold, exposed) + Term(otherSold, otherExposed) - Term(sold + otherSold, exposed + otherExposed))
            : 0;
    }

    private double Deviance(int first, int cut, int end) =>
        Deviance(_sold.Between(first, cut), _exposure.Between(first, cut), _sold.Between(cut, end), _exposure.Between(cut, end));

    /// <summary>From neighbouring blocks. Null if there are too few.</summary>
    [MethodImpl(Hot.Loop)]
    private double? Dispersion(int width)
    {
        var differences = new List<double>();
        for (var cut = _length - width; cut >= width; cut -= width)
        {
            var areKnown = _exposure.Between(cut - width, cut) > 0 && _exposure.Between(cut, cut + width) > 0;
            if (areKnown && _sold.Between(cut - width, cut + width) > 0)
            {
                differences.Add(Deviance(cut - width, cut, cut + width));
            }
        }

        differences.Sort();
        var kept = differences.Count - StepSettings.Edges;
        return kept >= StepSettings.LeastDifferences ? differences.Take(kept).Average() * (1 + StepSettings.FewBlocks / kept) : null;
    }

    private void Split(int first, int end)
    {
        var (from, to) = MostStriking(first, end);
        var (sold, exposed) = (_sold.Between(from, to), _exposure.Between(from, to));
        var deviance = Deviance(sold, exposed, _sold.Between(first, end) - sold, _exposure.Between(first, end) - exposed);
        if (deviance > StepSettings.Significant * _dispersion)
        {
            int[] ends = [.. new[] { from, to, end }.Where(cut => cut > first).Distinct()];
            foreach (var cut in ends)
            {
                Split(first, cut);
                _cuts.AddRange(cut < end ? [cut] : []);
                first = cut;
            }
        }
    }

    /// <summary>The stretch that differs most from the rest: first among overlapping ones of doubling widths, then end by end.</summary>
    [MethodImpl(Hot.Loop)]
    private (int From, int To) MostStriking(int first, int end)
    {
        var (rate, whole) = (Rate(first, end), _exposure.Between(first, end));
        var (best, from, to) = (0.0, first, end);
        [MethodImpl(Hot.Loop)]
        void Try(int start, int stop)
        {
            var exposed = _exposure.Between(start, stop);
            var excess = _sold.Between(start, stop) - rate * exposed;
            var size = exposed * (whole - exposed);
            if (size > StepSettings.Rounding * whole && excess * excess > best * size)
            {
                (best, from, to) = (excess * excess / size, start, stop);
            }
        }

        for (var width = 1; width < end - first; width *= 2)
        {
            for (var stop = end; stop > first; stop -= Math.Max(width / 2, 1))
            {
                Try(Math.Max(stop - width, first), stop);
            }
        }

        for (var round = 0; round < 2; round++)
        {
            for (var start = first; start < to; start++)
            {
                Try(start, to);
            }

            for (var stop = end; stop > from; stop--)
            {
                Try(from, stop);
            }
        }

        return (from, to);
    }

    /// <summary>Whether the weeks on the two sides of a cut differ, as those of a trend do not.</summary>
    private bool IsAbrupt(int index)
    {
        var (cut, reach) = (_cuts[index], Math.Max(_frame.PeriodsIn(StepSettings.FlankDays), StepSettings.LeastFlank));
        var (first, end) = (Math.Max(_cuts[index - 1], cut - reach), Math.Min(_cuts[index + 1], cut + reach));
        var (before, after) = (Rate(first, cut), Rate(cut, end));
        return Math.Max(before, after) > StepSettings.Material * Math.Min(before, after)
            && Deviance(first, cut, end) > StepSettings.Abrupt * _dispersion;
    }

    private double Rate(int first, int end) =>
        _exposure.Between(first, end) is > 0 and var exposed ? _sold.Between(first, end) / exposed : 0;

    private List<Step> Steps() =>
    [
        .. Enumerable.Range(1, _cuts.Count - 2).Where(IsAbrupt)
            .Select(index => new Step(_cuts[index], Rate(_cuts[index - 1], _cuts[index]), Rate(_cuts[index], _cuts[index + 1]))),
    ];
}
