using BacklogPS.Planning.Model;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>
/// The sales, cut at the plan's first day. What lies before it is history, in periods counted back from that day. What lies on or
/// after it is customer orders. Days between the last sale and it are unknown.
/// </summary>
internal sealed class SalesCut
{
    /// <summary>An export is at most this old when it is used. Older sales suggest a wrong file or a mistyped day.</summary>
    private const int UsualGapDays = 31;

    private readonly PlanFrame _frame;

    public SalesCut(List<DemandHistory> histories, OrderDays orderDays, PlanFrame frame, InputNotes notes)
    {
        _frame = frame;
        var dated = histories.FindAll(history => history.Start is not null);
        dated.ForEach(history => TakeOrders(history, orderDays, notes));

        // Zeros that only lie between the last sale and the first order were never written down.
        var goesOn = dated.Exists(history => history.StartOf(history.Periods) > frame.Start);
        var (latest, known) = dated.Select(history => (History: history, Known: KnownPeriods(history, endsAtSale: goesOn)))
            .OrderByDescending(one => one.Known > 0).ThenByDescending(one => one.History.StartOf(one.Known)).First();
        if (known == 0)
        {
            Histories = [.. histories.Except(dated)];
            return;
        }

        var end = latest.StartOf(known)!.Value;
        Histories = [.. histories.Select(history => history.Start is null ? history : Before(history, end)).OfType<DemandHistory>()];
        var next = latest.Period == frame.Period ? frame.StartOf(PlanPeriodOf(latest, known)) : end;
        Unknown = next < frame.Start ? new DateRange(next, frame.Start.AddDays(-1)) : null;
        if (Unknown?.Days > UsualGapDays + frame.Days)
        {
            notes.Doubt($"The sales end on {Wording.Date(end.AddDays(-1))}, long before -AsOf. Nothing is known of the days between.");
        }
    }

    /// <summary>Without those that have no whole period before the plan.</summary>
    public List<DemandHistory> Histories { get; }

    public List<(string Name, DateTime Due, double Quantity)> Orders { get; } = [];

    public DateRange? Unknown { get; }

    /// <summary>How many of a history's periods end before a day.</summary>
    private int PeriodsBefore(DemandHistory history, DateTime day)
    {
        var own = _frame with { Period = history.Period!.Value, Start = history.Start!.Value };
        return Math.Min(Math.Max(own.PeriodOf(day), 0), history.Periods);
    }

    private int KnownPeriods(DemandHistory history, bool endsAtSale)
    {
        var known = PeriodsBefore(history, _frame.Start);
        while (endsAtSale && known > 0 && history.Quantity[known - 1] == 0)
        {
            known--;
        }

        return known;
    }

    private void TakeOrders(DemandHistory history, OrderDays orderDays, InputNotes notes)
    {
        for (var period = PeriodsBefore(history, _frame.Start); period < history.Periods; period++)
        {
            var (day, quantity) = (history.StartOf(period)!.Value, history.Quantity[period]);
            if (day < _frame.Start && quantity != 0)
            {
                notes.Doubt($"The sales of the period from {Wording.Date(day)} are left out, since -AsOf falls within it.");
            }
            else if (quantity < 0)
            {
                notes.Doubt("Negative rows of the sales from -AsOf on are no orders, and are left out.");
            }
            else if (quantity > 0)
            {
                Orders.AddRange(orderDays.In(history, period).Select(order => (history.Name!, order.Day, order.Quantity)));
            }
        }
    }

    /// <summary>Weeks or months that start on another day than the plan's move whole to the nearest, which keeps their swings.</summary>
    private int PlanPeriodOf(DemandHistory history, int period) => history.Period == _frame.Period
        ? _frame.PeriodOf(history.Start!.Value.AddDays(Math.Floor(_frame.Days / 2))) + period
        : _frame.PeriodOf(history.StartOf(period)!.Value);

    private DemandHistory? Before(DemandHistory history, DateTime end)
    {
        // A first period that the sales cover only in part would look low.
        var first = PlanPeriodOf(history, 0);
        first += history.Period != _frame.Period && _frame.StartOf(first) < history.Start ? 1 : 0;
        if (first >= 0)
        {
            return null;
        }

        var (quantities, known) = (new double[-first], PeriodsBefore(history, end));
        for (var period = 0; period < known; period++)
        {
            if (PlanPeriodOf(history, period) is var own && own >= first && own < 0)
            {
                quantities[own - first] += history.Quantity[period];
            }
        }

        return new DemandHistory(history.Name, _frame.Period, _frame.StartOf(first), quantities);
    }
}
