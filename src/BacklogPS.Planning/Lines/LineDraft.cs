using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Lines;

/// <summary>The plan for the items of one line, before the factory's limits have had their say.</summary>
internal sealed class LineDraft(Resource line, IReadOnlyList<DemandForecast> items, WorkMonitor monitor) : IDraft
{
    private readonly IDraft _draft = SoloLine.Fits(items) ? new SoloLine(line, items[0], monitor) : new SharedLine(line, items, monitor);

    public IReadOnlyList<DemandForecast> Items => _draft.Items;

    public bool IsSteady => _draft.IsSteady;

    public double LevelAt(int item, int period, double price) => _draft.LevelAt(item, period, price);

    public Settlement Settle(IReadOnlyList<double[]>? ceilings, WorkMonitor monitor) => _draft.Settle(ceilings, monitor);
}
