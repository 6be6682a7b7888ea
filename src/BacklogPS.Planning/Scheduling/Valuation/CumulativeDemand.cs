using System.Runtime.CompilerServices;

namespace BacklogPS.Planning.Scheduling.Valuation;

/// <summary>An item's total demand from some moment until each later one, as a random quantity. Time is in days.</summary>
internal sealed class CumulativeDemand
{
    private readonly Day[] _days;

    /// <param name="forecast">The uncertain demand of each day.</param>
    /// <param name="firm">What comes on top of it for certain.</param>
    /// <param name="variation">For one day, two days and so on, the deviation of their total as a share of it.</param>
    /// <param name="replanDays">Surprises older than this have been made up for by a new plan, so the deviation grows no further.</param>
    public CumulativeDemand(IReadOnlyList<double> forecast, Func<int, double> firm, IReadOnlyList<double> variation, int replanDays)
    {
        _days = new Day[forecast.Count + 1];
        _days[0].Shape = GammaLoss.For(0);
        var recent = 0.0;
        for (var day = 0; day < forecast.Count; day++)
        {
            recent += forecast[day] - (day >= replanDays ? forecast[day - replanDays] : 0);
            var share = variation.Count == 0 ? 0 : variation[Math.Min(Math.Min(day + 1, replanDays), variation.Count) - 1];
            var (before, mean) = (_days[day], _days[day].Mean + forecast[day] + firm(day));
            _days[day + 1] = new Day(mean, share * Math.Max(recent, 0), before.Area + (before.Mean + mean) / 2, GammaLoss.For(share));
        }
    }

    public int Days => _days.Length - 1;

    public double Total => _days[Days].Mean;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Day At(double time)
    {
        var day = Math.Min((int)time, Days - 1);
        var part = time - day;
        ref var before = ref _days[day];
        ref var after = ref _days[day + 1];
        var mean = before.Mean + part * (after.Mean - before.Mean);
        var deviation = before.Deviation + part * (after.Deviation - before.Deviation);
        return new Day(mean, deviation, before.Area + part * (before.Mean + mean) / 2, after.Shape);
    }

    /// <summary>The last moment by which no more than a quantity is expected.</summary>
    public double TimeOf(double quantity)
    {
        var (first, last) = (0, Days);
        while (first < last)
        {
            var middle = (first + last + 1) / 2;
            (first, last) = _days[middle].Mean <= quantity ? (middle, last) : (first, middle - 1);
        }

        var left = quantity - _days[first].Mean;
        return first == Days || left <= 0 ? first : first + left / (_days[first + 1].Mean - _days[first].Mean);
    }

    /// <summary>Demand up to a moment. <paramref name="Area"/> is the integral of its mean over the time so far.</summary>
    internal record struct Day(double Mean, double Deviation, double Area, GammaLoss Shape);
}
