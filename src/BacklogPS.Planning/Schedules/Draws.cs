using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Simulation;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace BacklogPS.Planning.Schedules;

/// <summary>Years of multipliers, by year and step. The seeds are fixed, so every run of a plan meets the same luck.</summary>
internal static class Draws
{
    /// <summary>Real errors are replayed in stretches this long, which keep their runs and their long tails.</summary>
    private const double StretchDays = 56;

    /// <summary>A step's draws are scaled to a mean of 1, unless that would take more than this factor, as rare large orders do.</summary>
    private const double MostScaling = 1.5;

    private const int DemandSeed = 1, MachineSeed = 2;

    public static float[][] OfDemand(DemandForecast outlook, Noise noise, int years, int steps)
    {
        var random = new RandomStream(DemandSeed, 0);
        var draws = noise.IsReplayed
            ? Replayed([.. noise.Errors], years, steps, (int)Math.Round(StretchDays / outlook.Frame.Days), random)
            : Walked(noise.Demand, years, steps, random);
        if (noise.IsReplayed)
        {
            Drift(draws, outlook.LevelDoubt);
        }

        Centre(draws);
        Firm(draws, outlook, noise.Steps);
        return draws;
    }

    public static float[][] OfMachine(Noise noise, int years, int steps) =>
        Walked(noise.Machine, years, steps, new RandomStream(MachineSeed, 0));

    /// <summary>The years start each stretch at evenly spaced places, in a new order, so that together they see all errors alike.</summary>
    [MethodImpl(Hot.Loop)]
    private static float[][] Replayed(double[] errors, int years, int steps, int stretch, RandomStream random)
    {
        var (draws, order) = (Blank(years, steps), Enumerable.Range(0, years).ToArray());
        stretch = Math.Max(Math.Min(stretch, errors.Length / 2), 1);
        for (var first = 0; first < steps; first += stretch)
        {
            var shift = random.Uniform();
            for (var year = 0; year < years; year++)
            {
                var other = year + (int)(random.Uniform() * (years - year));
                (order[year], order[other]) = (order[other], order[year]);
                var (place, own) = ((int)((order[year] + shift) / years * errors.Length), draws[year]);
                for (var step = first; step < first + stretch && step < steps; step++)
                {
                    place = place + 1 < errors.Length ? place + 1 : 0;
                    own[step] = (float)errors[place];
                }
            }
        }

        return draws;
    }

    [MethodImpl(Hot.Loop)]
    private static float[][] Walked(StepChain chain, int years, int steps, RandomStream random)
    {
        if (chain.Values.Length == 1)
        {
            return [.. Enumerable.Repeat(Enumerable.Repeat(1f, steps).ToArray(), years)];
        }

        var (draws, state) = (Blank(years, steps), random.Choose(chain.Shares, 1));
        foreach (var year in draws)
        {
            for (var step = 0; step < steps; step++)
            {
                state = random.Choose(chain.Chances[state], 1);
                year[step] = (float)chain.Values[state];
            }
        }

        return draws;
    }

    /// <summary>Each year's level is off in its own way. The golden ratio spreads the ways evenly, even over the first few years.</summary>
    [MethodImpl(Hot.Loop)]
    private static void Drift(float[][] draws, double doubt)
    {
        for (var year = 0; year < draws.Length; year++)
        {
            var way = Normal.InvCDF(0, 1, (0.5 + year * Constants.GoldenRatio) % 1);
            var (factor, own) = ((float)Math.Exp(way * doubt), draws[year]);
            for (var step = 0; step < own.Length; step++)
            {
                own[step] *= factor;
            }
        }
    }

    /// <summary>Takes out the luck that all years share, which is most of a simulation's error.</summary>
    [MethodImpl(Hot.Loop)]
    private static void Centre(float[][] draws)
    {
        var scales = new float[draws[0].Length];
        foreach (var year in draws)
        {
            for (var step = 0; step < year.Length; step++)
            {
                scales[step] += year[step];
            }
        }

        var overall = scales.Average();
        var isEven = scales.Max() < MostScaling * overall && MostScaling * scales.Min() > overall;
        scales = Array.ConvertAll(scales, sum => overall > 0 ? draws.Length / (isEven ? sum : overall) : 1);
        foreach (var year in draws)
        {
            for (var step = 0; step < year.Length; step++)
            {
                year[step] *= scales[step];
            }
        }
    }

    private static void Firm(float[][] draws, DemandForecast outlook, int stepsInPeriod)
    {
        for (var step = 0; step < draws[0].Length; step++)
        {
            var share = outlook.FirmShare(step / stepsInPeriod);
            for (var year = 0; share > 0 && year < draws.Length; year++)
            {
                draws[year][step] = (float)DemandForecast.Firmed(draws[year][step], 1, share);
            }
        }
    }

    private static float[][] Blank(int years, int steps) => [.. Enumerable.Range(0, years).Select(_ => new float[steps])];
}
