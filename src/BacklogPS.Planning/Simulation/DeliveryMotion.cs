using BacklogPS.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// A bought item's stock through one whole day. A customer who finds none is quoted the wait until the delivery that will serve them.
/// </summary>
/// <param name="curve">The share who leave, by days of wait.</param>
/// <param name="inbound">What is on order.</param>
internal sealed class DeliveryMotion(Curve curve, Inbound inbound) : StockMotion
{
    public override double Staying(double backlog) => 1 - curve.Fraction(inbound.DayServing(backlog));

    protected override double Turning(double surplus, double demand, double capacity, double level, double days, ref StockTotals totals)
    {
        // Returns serve those who wait.
        var stocked = demand > 0 ? Math.Min(Math.Max(surplus, 0) / demand, days) : days;
        var end = surplus - demand * stocked;
        totals.Inventory += (Math.Max(surplus, 0) + Math.Max(end, 0)) / 2 * stocked;
        totals.Backlog -= (Math.Min(surplus, 0) + Math.Min(end, 0)) / 2 * stocked;
        totals.ShortTime += surplus < 0 ? days : days - stocked;
        if (stocked >= days)
        {
            return end;
        }

        var (backlog, part) = (Math.Max(-surplus, 0), (days - stocked) / BuyingSettings.PartsOfDay);
        for (var done = 0; done < BuyingSettings.PartsOfDay; done++)
        {
            var wait = inbound.DayServing(backlog) - stocked - (done + 0.5) * part;
            var staying = demand * part * (1 - curve.Fraction(Math.Max(wait, 0)));
            totals.Late += demand * part;
            totals.Lost += demand * part - staying;
            totals.Backlog += (backlog + staying / 2) * part;
            backlog += staying;
        }

        return 0 - backlog;
    }
}
