using BacklogPS.Planning.Lines.Floor;
using BacklogPS.Planning.Model;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Lines;

/// <summary>
/// The textbook's rule for a line, which a backtest sets beside the plan. All items share one cycle of T days. Each is due at a day's
/// demand plus 1.65·√T deviations, its level is T days more, and the item that will lose customers soonest runs next.
/// </summary>
internal static class CommonCycle
{
    private const double SafetyFactor = 1.65;

    /// <summary>No cycle fits a line that is overloaded, so it takes this one.</summary>
    private const double OverloadedCycle = 4 * TimeSpans.Week;

    public static LinePolicy Of(LineModel model)
    {
        var demand = Array.ConvertAll(model.Items, item => DemandOf(item, model.Frame.Days));
        var cycle = CycleOf(model, Array.ConvertAll(demand, one => one.Mean));
        var told = model.Items.Select((item, index) =>
        {
            var (mean, deviation) = demand[index];
            var reorderPoint = mean + SafetyFactor * Math.Sqrt(cycle) * deviation;
            var bottom = item.HasPatientCustomers ? 0 : -Customers.BacklogWhereLeaving(item.Curve, 0.5);
            var daysPerUnit = 1 / (mean > 0 ? mean : item.UnitsPerHour);
            return new Instruction(reorderPoint, reorderPoint + cycle * mean, bottom, daysPerUnit, double.PositiveInfinity, bottom);
        }).ToArray();
        return new LinePolicy(model, isSteady: true, _ => told);
    }

    /// <summary>The shortest cycle that fits, or the economic one if changeovers cost enough to make that longer.</summary>
    private static double CycleOf(LineModel model, double[] means)
    {
        var (items, hours) = (model.Items, model.Line.HoursPerWeek / TimeSpans.Week);
        var shares = items.Select((item, index) => means[index] / item.UnitsPerHour / hours).ToArray();
        var spare = hours * (1 - shares.Sum());
        if (spare <= 0)
        {
            return OverloadedCycle;
        }

        var holding = items.Select((item, index) => item.Item.HoldingCost * means[index] * (1 - shares[index])).Sum();
        var economic = holding > 0 ? Math.Sqrt(2 * items.Sum(item => item.ChangeoverCost) / holding) : 0;
        return Math.Min(Math.Max(items.Sum(item => item.ChangeoverHours) / spare, economic), TimeSpans.Year);
    }

    /// <summary>Per day, with the days of a period taken as independent.</summary>
    private static (double Mean, double Deviation) DemandOf(LineItem item, double days) => item.Item.History is { Periods: > 1 } history
        ? (Math.Max(history.Quantity.Average(), 0) / days, history.Quantity.StandardDeviation() / Math.Sqrt(days))
        : (item.Mean, 0);
}
