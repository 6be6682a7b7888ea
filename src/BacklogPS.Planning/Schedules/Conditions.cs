using BacklogPS.Planning.Demand;

namespace BacklogPS.Planning.Schedules;

/// <summary>An item's calendar as arrays by period: expected demand and capacity per day, and the highest level allowed.</summary>
internal sealed class Conditions
{
    private readonly DemandForecast _outlook;
    private double[]? _ceilings;

    public Conditions(DemandForecast outlook, int periods)
    {
        var frame = outlook.Frame;
        (_outlook, Demand, Capacity) = (outlook, new double[periods], new double[periods]);
        for (var period = 0; period < periods; period++)
        {
            Demand[period] = outlook.Expected(period) / frame.Days;
            Capacity[period] = outlook.Item.Operation.UnitsPerDay * frame.CapacityFactor(period);
        }
    }

    public double[] Demand { get; }

    /// <summary>While the machine works.</summary>
    public double[] Capacity { get; }

    public double[] Ceiling => _ceilings ??= Ceilings();

    /// <summary>The days in a period.</summary>
    public double Days => _outlook.Frame.Days;

    /// <summary>What a multiplier of the noise comes to in a period, part of whose demand may be firm.</summary>
    public double Swing(int period, double multiplier) => DemandForecast.Firmed(multiplier, 1, _outlook.FirmShare(period));

    /// <summary>A shelf life adds up the same periods again and again, so they are looked up, and not worked out anew.</summary>
    private double[] Ceilings()
    {
        double[] expected = [.. Enumerable.Range(0, _outlook.Item.ShelfLife is null ? 0 : 2 * Demand.Length).Select(_outlook.Expected)];
        var quick = _outlook with { Expected = period => period < expected.Length ? expected[period] : _outlook.Expected(period) };
        return [.. Enumerable.Range(0, Demand.Length).Select(quick.CeilingIn)];
    }
}
