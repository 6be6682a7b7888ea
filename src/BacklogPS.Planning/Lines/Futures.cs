using BacklogPS.Model;
using BacklogPS.Planning.Lines.Floor;
using BacklogPS.Simulation;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Lines;

/// <summary>Some years of possible demand. Every policy is tried on the same ones, so that luck does not decide between them.</summary>
internal sealed class Futures
{
    /// <summary>About two milliseconds of work.</summary>
    private const int ItemYearsWorthThreads = 128;

    /// <summary>Enough plays for an interval. With certain demand only the opening stock differs, and length matters more.</summary>
    private const int LeastPlays = 16, CertainPlays = 4;

    private readonly LineModel _model;
    private readonly double[] _hours;
    private readonly int[] _periods;
    private readonly double[][] _expected;
    private readonly double[][][] _years;
    private readonly int _first;
    private readonly double _hourPrice;

    /// <param name="model">The line.</param>
    /// <param name="hourPrice">The worth of an hour, at which stock that was run down or built up is booked.</param>
    /// <param name="first">The first year's number. Two sets share no year if their numbers do not meet.</param>
    /// <param name="years">How many.</param>
    public Futures(LineModel model, double hourPrice, int first, int years)
    {
        (_model, _hourPrice, _first) = (model, hourPrice, first);
        _hours = [.. Enumerable.Range(0, LineModel.YearDays).Select(model.HoursOn)];
        _periods = [.. Enumerable.Range(0, LineModel.YearDays).Select(model.PeriodOf)];
        _expected = DemandPaths.Expected(model, LineModel.YearDays);
        _years = [.. Enumerable.Range(first, years).Select(number => DemandPaths.Draw(model, _expected, number))];
    }

    /// <summary>Whether the years are one play that begins with no stock.</summary>
    public bool StartsEmpty { get; init; }

    public static int PlaysOfCertain(LineModel model) => model.StartsFull ? 1 : CertainPlays;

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
    public Trial Try(LinePolicy policy, WorkMonitor monitor)
    {
        var told = policy.IsSteady ? [policy.In(0)] : Array.ConvertAll(_periods, policy.In);
        var wanted = StartsEmpty ? 1 : _model.IsCertain ? PlaysOfCertain(_model) : LeastPlays;
        var inRow = _model.Repeats ? Math.Max(_years.Length / wanted, 1) : 1;
        var plays = new ShopFloor[_years.Length / inRow];
        void Play(int index)
        {
            plays[index] = new ShopFloor(_model.Items, StartsEmpty ? new double[_model.Items.Length] : Opening(told[0], index));
            foreach (var year in _years.Skip(index * inRow).Take(inRow))
            {
                monitor.ThrowIfStopped();
                for (var day = 0; day < year.Length; day++)
                {
                    plays[index].PlayDay(_hours[day], year[day], told[day % told.Length]);
                }
            }
        }

        var threads = _model.Items.Length * _years.Length >= ItemYearsWorthThreads ? Environment.ProcessorCount : 1;
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = monitor.Cancellation };
        Parallel.For(0, plays.Length, options, Play);
        return new Trial(_model, plays, _hourPrice);
    }

    /// <summary>A line in the middle of its work has each item somewhere between its levels.</summary>
    private double[] Opening(Instruction[] told, int index)
    {
        var random = new RandomStream(_first, index);
        double Used() => _model.StartsFull ? 0 : random.Uniform();
        return Array.ConvertAll(told, one => one.HedgingPoint - Used() * (one.HedgingPoint - one.ReorderPoint));
    }
}
