using BacklogPS.Planning.Model;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>
/// The sales, cut at the plan's first day. What lies before it is history, in periods counted back from that day. What lies on or
/// after it is customer orders. Days between the last sale and it are unknown.
/// </summary>
internal sealed class SalesCut
{
    /// <summary>A weekly export is at most this old when it is used. Older sales suggest a wrong file or a mistyped day.</summary>
    private const int UsualGapDays = 31;

    private readonly PlanFrame _frame;

    public SalesCut(List<DemandHistory> histories, PlanFrame frame, InputNotes notes)
    {
        _frame = frame;
        var dated = histories.FindAll(history => history.Start is not null);
        var cells = dated.SelectMany(history => history.Quantity.Select((quantity, period) => (history.Name, quantity, Dates: DatesOf(history, period))));
        var sold = cells.Where(cell => cell.quantity != 0).ToList();
        Orders = [.. sold.Where(cell => cell.Dates.First >= frame.Start && cell.quantity > 0).Select(cell => (cell.Name!, cell.Dates.First, cell.quantity))];
        if (sold.Find(cell => cell.Dates.First < frame.Start && cell.Dates.Last >= frame.Start) is { Name: not null } split)
        {
            notes.Doubt($"The sales from {Wording.Date(split.Dates.First)} to {Wording.Date(split.Dates.Last)} are left out, since -AsOf "
                + "falls within them and they are not by day.");
        }

        // Zeros that only lie between the last sale and the first order were never written down.
        var goesOn = dated.Exists(history => history.StartOf(history.Periods) > frame.Start);
        var known = (goesOn ? sold : cells).Select(cell => cell.Dates).Where(dates => dates.Last < frame.Start);
        var last = known.Select(dates => (DateTime?)dates.Last).Max();
        Histories = [.. histories.Select(history => history.Start is null ? history : Before(history, last)).OfType<DemandHistory>()];
        if (last is { } end && dated[0] is var sample)
        {
            var next = sample.Period == frame.Period ? frame.StartOf(PeriodOf(sample, known.First(dates => dates.Last == end)) + 1) : end.AddDays(1);
            Unknown = next < frame.Start ? new DateRange(next, frame.Start.AddDays(-1)) : null;
        }

        if (Unknown?.Days > UsualGapDays + frame.Days)
        {
            notes.Doubt($"The sales end on {Wording.Date(last!.Value)}, long before -AsOf. Nothing is known of the days between.");
        }
    }

    /// <summary>Without those that have no whole period before the plan.</summary>
    public List<DemandHistory> Histories { get; }

    public List<(string Name, DateTime Due, double Quantity)> Orders { get; }

    public DateRange? Unknown { get; }

    private static DateRange DatesOf(DemandHistory history, int period) =>
        new(history.StartOf(period)!.Value, history.StartOf(period + 1)!.Value.AddDays(-1));

    /// <summary>Weeks or months that start on another day than the plan's are moved whole to the nearest, which keeps their swings.</summary>
    private int PeriodOf(DemandHistory history, DateRange dates) => history.Period == _frame.Period
        ? _frame.PeriodOf(history.Start!.Value.AddDays(Math.Floor(_frame.Days / 2))) + new PlanFrame(_frame.Period, history.Start.Value, _frame.Calendar).PeriodOf(dates.First)
        : _frame.PeriodOf(dates.First);

    private DemandHistory? Before(DemandHistory history, DateTime? last)
    {
        // A first period that the sales cover only in part would look low.
        var first = PeriodOf(history, DatesOf(history, 0));
        first += history.Period != _frame.Period && _frame.StartOf(first) < history.Start ? 1 : 0;
        if (first >= 0 || last is null)
        {
            return null;
        }

        var quantities = new double[-first];
        for (var period = 0; period < history.Periods && DatesOf(history, period) is var dates && dates.Last <= last; period++)
        {
            if (PeriodOf(history, dates) is var own && own >= first && own < 0)
            {
                quantities[own - first] += history.Quantity[period];
            }
        }

        return new DemandHistory(history.Name, _frame.Period, _frame.StartOf(first), quantities);
    }
}
