using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Simulation;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static BacklogPS.Planning.Demand.Sampling.SamplingSettings;

namespace BacklogPS.Planning.Demand.Sampling;

/// <summary>
/// Draws futures of demand around the expected one. An item with a history repeats its own past errors, all items the same stretch at
/// once, so that peaks which came together still do. An item with a demand model follows its chain. A number always gives the same future.
/// </summary>
internal sealed class DemandSampler(IReadOnlyList<(DemandForecast Forecast, ItemNoise Noise)> items, DemandPath expected, Sample sample)
{
    private readonly TimeStep[] _steps = expected.Steps;

    public DemandPath[] Draw()
    {
        var periodsAgo = PeriodsToReplay();
        var byItem = items.Select((_, item) => DemandOf(item, periodsAgo)).ToArray();
        var working = items[0].Noise.Availability < 1 ? Walk(items[0].Noise.MachineChain(_steps[0].Days), stream: -1) : null;
        return [.. Enumerable.Range(0, sample.Count).Select(future => new DemandPath(
            _steps,
            Array.ConvertAll(byItem, demand => demand[future]),
            working is null ? expected.Hours : Array.ConvertAll(_steps, step => step.Hours * working[future][step.Index])))];
    }

    /// <summary>Between 0 and 1. Irrational strides spread even a few draws more evenly than chance would, along both numbers.</summary>
    private double Evenly(int future, double other) =>
        (0.5 + (sample.First + future) * Constants.GoldenRatio + other * Constants.Sqrt2) % 1;

    /// <summary>
    /// By future and period, which past period is repeated. A day repeats the same weekday, whose errors have their own size.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private int[][] PeriodsToReplay()
    {
        var (frame, longest) = (items[0].Forecast.Frame, Math.Max(items.Max(item => item.Noise.Errors.Length), 1));
        var week = frame.PeriodsIn(TimeSpans.Week) is var periods && longest >= LeastRepeats * periods ? periods : 1;
        var weeks = longest / week;
        var stretch = Math.Min(Math.Max(frame.PeriodsIn(StretchDays), LeastStretchPeriods), week * Math.Max(weeks / LeastRepeats, 1));
        var byFuture = new int[sample.Count][];
        for (var future = 0; future < byFuture.Length; future++)
        {
            var ago = byFuture[future] = new int[_steps[_steps.Length - 1].Period + 1];
            for (var first = 0; first < ago.Length; first += stretch)
            {
                var back = week * (weeks - WeekAt(Evenly(future, first / stretch), weeks));
                for (var period = first; period < first + stretch && period < ago.Length; period++)
                {
                    ago[period] = back = back > 0 ? back - 1 : weeks * week - 1;
                }
            }
        }

        return byFuture;
    }

    /// <summary>Turns a draw between 0 and 1 into one of some past weeks, or months, counted from the oldest.</summary>
    private int WeekAt(double draw, int weeks)
    {
        var place = sample.IsShortTerm ? ErrorHalfLife * Math.Log(1 + draw * (Math.Pow(2, weeks / ErrorHalfLife) - 1), 2) : draw * weeks;
        return Math.Min((int)place, weeks - 1);
    }

    /// <summary>By future and step.</summary>
    [MethodImpl(Hot.Loop)]
    private double[][] DemandOf(int item, int[][] periodsAgo)
    {
        var ((forecast, noise), mean) = (items[item], expected.Demand[item]);
        var draws = noise.IsReplayed
            ? Replay(sample.Caution == Caution.None ? noise.PastErrors : noise.Errors, periodsAgo)
            : Walk(noise.DemandChain(_steps[0].Days), item);

        // Multiples of π and e give each spell and each promotion draws that are unrelated to those of any other, or of another item.
        var strays = noise.IsReplayed && sample.Strays(isSteady: forecast.Steady is not null);
        var spell = sample.IsShortTerm ? FollowedWithinDays : _steps.Length;
        for (var first = 0; strays && first < _steps.Length; first += spell)
        {
            Stray(draws, first, Math.Min(first + spell, _steps.Length), forecast.LevelDoubt, item + Constants.Pi * first);
        }

        for (int first = 0, end; first < _steps.Length; first = end)
        {
            var doubt = forecast.UpliftDoubt(_steps[first].Period);
            for (end = first + 1; doubt > 0 && end < _steps.Length && forecast.UpliftDoubt(_steps[end].Period) > 0;)
            {
                end++;
            }

            Stray(draws, first, end, doubt, item + Constants.E * (1 + first));
        }

        var (scales, firm) = (CentringScales(draws, mean), Array.ConvertAll(_steps, step => forecast.FirmShare(step.Period)));
        foreach (var future in draws)
        {
            for (var step = 0; step < future.Length; step++)
            {
                future[step] = mean[step] * DemandForecast.Firmed(future[step] * scales[step], 1, firm[step]);
            }
        }

        return draws;
    }

    /// <summary>An item with a shorter past than its neighbours goes round it again.</summary>
    [MethodImpl(Hot.Loop)]
    private double[][] Replay(double[] errors, int[][] periodsAgo)
    {
        var draws = Blank();
        for (var future = 0; future < draws.Length; future++)
        {
            var (own, ago) = (draws[future], periodsAgo[future]);
            for (var step = 0; step < own.Length; step++)
            {
                var back = ago[_steps[step].Period];
                own[step] = errors[errors.Length - 1 - (back < errors.Length ? back : back % errors.Length)];
            }
        }

        return draws;
    }

    /// <summary>The futures are one long walk. Its values have single precision, which hides the rounding of the user's units.</summary>
    [MethodImpl(Hot.Loop)]
    private double[][] Walk(StepChain chain, int stream)
    {
        var (draws, random) = (Blank(), new RandomStream(stream, sample.First));
        var state = random.Choose(chain.Shares, 1);
        foreach (var future in draws)
        {
            for (var step = 0; step < future.Length; step++)
            {
                state = chain.IsConstant ? 0 : random.Choose(chain.Chances[state], 1);
                future[step] = (float)chain.Values[state];
            }
        }

        return draws;
    }

    /// <summary>Multiplies some steps of each future by a log-normal factor with a mean of 1.</summary>
    [MethodImpl(Hot.Loop)]
    private void Stray(double[][] draws, int first, int end, double deviation, double way)
    {
        for (var future = 0; deviation > 0 && future < draws.Length; future++)
        {
            var (factor, own) = (Math.Exp(deviation * (Normal.InvCDF(0, 1, Evenly(future, way)) - deviation / 2)), draws[future]);
            for (var step = first; step < end; step++)
            {
                own[step] *= factor;
            }
        }
    }

    /// <summary>By step, what takes out the luck that all futures share, which is most of a simulation's error.</summary>
    [MethodImpl(Hot.Loop)]
    private double[] CentringScales(double[][] draws, double[] weights)
    {
        var (sums, drawn, wanted) = (new double[_steps.Length], 0.0, 0.0);
        foreach (var future in draws)
        {
            for (var step = 0; step < sums.Length; step++)
            {
                sums[step] += future[step];
            }
        }

        for (var step = 0; step < sums.Length; step++)
        {
            (drawn, wanted) = (drawn + weights[step] * sums[step], wanted + weights[step]);
        }

        var usual = drawn > 0 ? drawn / wanted : draws.Length;
        var isByStep = draws.Length >= YearsToCentreSteps && sums.Max() < MostScaling * usual && MostScaling * sums.Min() > usual;
        return Array.ConvertAll(sums, sum => draws.Length / (isByStep ? sum : usual));
    }

    private double[][] Blank() => [.. Enumerable.Range(0, sample.Count).Select(_ => new double[_steps.Length])];
}
