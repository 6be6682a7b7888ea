using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Lines.Floor;
using BacklogPS.Planning.Machines;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Lines;

/// <summary>
/// A line with one item and no batches never changes over, so it is that item's own machine and is solved as one. Only its runs and its
/// hours are simulated.
/// </summary>
internal sealed class SoloLine : IDraft
{
    private readonly Judge _judge;
    private readonly IDraft _machine;

    public SoloLine(Resource line, DemandForecast outlook, WorkMonitor monitor)
    {
        _judge = new Judge(new LineModel(line, [outlook]));
        var capacity = outlook.Item.Operation.UnitsPerHour * line.HoursPerWeek / TimeSpans.Week;
        _machine = MachineDraft.Of(outlook with { Item = outlook.Item with { Operation = outlook.Item.Operation with { UnitsPerDay = capacity } } }, monitor);
    }

    public IReadOnlyList<DemandForecast> Items => _machine.Items;

    public bool IsSteady => _machine.IsSteady;

    public static bool Fits(IReadOnlyList<DemandForecast> items) => items is [{ Item.Operation.BatchSize: null }];

    public double LevelAt(int item, int period, double price) => _machine.LevelAt(item, period, price);

    public Settlement Settle(IReadOnlyList<double[]>? ceilings, WorkMonitor monitor)
    {
        var machine = _machine.Settle(ceilings, monitor);
        var policy = new LinePolicy(_judge.Model, isSteady: false, period =>
        {
            var level = machine.Items[0].LevelIn(Math.Min(period, _judge.Model.Frame.Periods - 1));
            return [new Instruction(level, level, UrgentBelow: 1, UrgencyPerUnit: 1, LongRun: double.PositiveInfinity, Bottom: 0)];
        });
        return new LineSettlement(_judge, policy, () => _judge.UnseenYears().Try(policy, monitor), machine);
    }
}
