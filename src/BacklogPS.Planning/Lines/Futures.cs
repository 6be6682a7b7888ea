using BacklogPS.Planning.Lines.Floor;
using BacklogPS.Simulation;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Lines;

/// <summary>Some years of possible demand. Every policy is tried on the same ones, so that luck does not decide between them.</summary>
internal sealed class Futures
{
    private const int DaysBetweenChecks = 64;

    private readonly LineModel _model;
    private readonly double[] _hours;
    private readonly int[] _periods;
    private readonly double[][] _expected;
    private readonly double[][][] _years;
    private readonly int _first;

    /// <summary>Two sets share no year if their ranges of numbers do not meet.</summary>
    public Futures(LineModel model, int first, int years)
    {
        (_model, _first) = (model, first);
        _hours = [.. Enumerable.Range(0, model.YearDays).Select(model.HoursOn)];
        _periods = [.. Enumerable.Range(0, model.YearDays).Select(model.PeriodOf)];
        _expected = DemandPaths.Expected(model, model.YearDays);
        _years = [.. Enumerable.Range(first, years).Select(number => DemandPaths.Draw(model, _expected, number))];
    }

    public int Years => _years.Length;

    /// <summary>The standard deviation of an item's surprises over some days, in days of its mean demand.</summary>
    public double Spread(int item, int days)
    {
        double Surprise(double[][] year, int start) => Enumerable.Range(start, days).Sum(day => year[day][item] - _expected[day][item]);

        var starts = Enumerable.Range(0, _hours.Length / days).Select(index => index * days);
        var deviation = _years.SelectMany(year => starts.Select(start => Surprise(year, start))).RootMeanSquare();
        return _model.Items[item].Mean > 0 ? deviation / _model.Items[item].Mean : 0;
    }

    /// <summary>
    /// Plays all the years. Where weeks are alike, several follow one another, so that slow cycles and slow demand show in full.
    /// </summary>
    /// <param name="policy">What the shift is told.</param>
    /// <param name="hourPrice">The worth of an hour, at which stock that was run down or built up is booked.</param>
    /// <param name="monitor">Says when to stop.</param>
    public Trial Try(LinePolicy policy, double hourPrice, WorkMonitor monitor)
    {
        var told = Array.ConvertAll(_periods, policy.In);
        var inRow = _model.Repeats ? Trial.YearsInRow(Years, _model.IsCertain) : 1;
        var floors = new ShopFloor[Years / inRow];
        for (var index = 0; index < floors.Length; index++)
        {
            floors[index] = new ShopFloor(_model.Items, Opening(told[0], index));
            foreach (var year in _years.Skip(index * inRow).Take(inRow))
            {
                for (var day = 0; day < year.Length; day++)
                {
                    floors[index].PlayDay(_hours[day], year[day], told[day]);
                    if (day % DaysBetweenChecks == 0)
                    {
                        monitor.ThrowIfStopped();
                    }
                }
            }
        }

        return new Trial(_model, floors, hourPrice);
    }

    /// <summary>A line in the middle of its work has each item somewhere between its levels. With no chance to stir it, it starts full.</summary>
    private double[] Opening(Instruction[] told, int index)
    {
        var random = new RandomStream(_first, index);
        var startsFull = _model.IsCertain && index == 0;
        return Array.ConvertAll(told, one => one.HedgingPoint - (startsFull ? 0 : random.Uniform() * (one.HedgingPoint - one.ReorderPoint)));
    }
}
