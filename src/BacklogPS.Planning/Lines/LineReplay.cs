using BacklogPS.Model;
using BacklogPS.Model.Defection;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Lines.Floor;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Lines;

/// <summary>
/// Real demand under a run of plans. Stock, the set-up and a run in progress carry over from each plan to the next. The customers are
/// those of the first plan throughout: their patience does not change with our forecasts.
/// </summary>
internal sealed class LineReplay
{
    private readonly IReadOnlyList<Stage> _stages;
    private readonly WorkMonitor _monitor;
    private readonly LineModel _model;
    private readonly StepCurve[] _customers;
    private readonly double[] _opening;

    public LineReplay(IReadOnlyList<Stage> stages, bool startsEmpty, WorkMonitor monitor)
    {
        var first = (LineSettlement)stages[0].Plan;
        (_stages, _monitor, _model, _customers) = (stages, monitor, first.Model, FineCustomers(first.Model));
        _opening = Array.ConvertAll(first.Policy.In(0), told => startsEmpty ? 0 : told.HedgingPoint);
    }

    public static StepCurve[] FineCustomers(LineModel model) =>
        Array.ConvertAll(model.Items, item => Customers.AsSteps(item.Curve, Customers.FineSteps));

    public static ProductionOrder[] OrdersOf(ShopFloor floor, LineModel model) => [.. floor.Runs!.Select(run => new ProductionOrder
    {
        Date = model.Frame.Start.AddDays(run.Day),
        Line = model.Line.Name,
        Name = model.Items[run.Item].Item.Name,
        Quantity = run.Quantity,
        Hour = run.Hour,
        ChangeoverHours = run.ChangeoverHours,
        RunHours = run.Quantity / model.Items[run.Item].UnitsPerHour,
    })];

    public Playback All()
    {
        var periods = Array.ConvertAll(_opening, _ => new List<PlayedPeriod>());
        var planned = Play(plan => plan.Policy, periods);
        var current = _model.Items.Any(item => item.Item.CurrentLevel is not null) ? Play(plan => plan.AtCurrentLevels) : null;
        var commonCycle = CommonCycle.Of(_model);
        var textbook = Play(_ => commonCycle);
        var items = _model.Items.Select((item, index) => new ItemPlayback(_opening[index], PerformanceOf(planned, index), periods[index])
        {
            Current = item.Item.CurrentLevel is null ? null : PerformanceOf(current!, index),
            Textbook = PerformanceOf(textbook, index),
        });
        return new Playback([.. items], OrdersOf(planned, _model));
    }

    private ShopFloor Play(Func<LineSettlement, LinePolicy> policyOf, List<PlayedPeriod>[]? periods = null)
    {
        var days = _model.FirstDayOf(_stages.Sum(stage => stage.Demand[0].Length));
        var floor = new ShopFloor(_model.Items, _opening, _customers)
        {
            Runs = periods is null ? null : [],
            HoursLeft = Enumerable.Range(0, days).Sum(_model.HoursOn),
        };
        foreach (var stage in _stages)
        {
            var plan = (LineSettlement)stage.Plan;
            var policy = policyOf(plan);
            for (var period = 0; period < stage.Demand[0].Length; period++)
            {
                _monitor.ThrowIfStopped();
                var length = plan.Model.DaysIn(period);
                var demand = stage.Demand.Select(quantities => quantities[period] / length).ToArray();
                var before = Array.ConvertAll(floor.Stocks, stock => (stock.Made, stock.Tally.Lost));
                for (var day = 0; day < length; day++)
                {
                    floor.PlayDay(_model.HoursOn(floor.Days), demand, policy.In(period));
                }

                for (var item = 0; item < periods?.Length; item++)
                {
                    var (stock, (made, lost)) = (floor.Stocks[item], before[item]);
                    periods[item].Add(new PlayedPeriod(stock.Made - made, stock.Surplus, stock.Tally.Lost - lost));
                }
            }
        }

        return floor;
    }

    private Performance PerformanceOf(ShopFloor floor, int index)
    {
        var (item, stock) = (_model.Items[index], floor.Stocks[index]);
        return Performance.Of(item.MeasuresOf(stock.Tally with { Time = floor.Days })) with { Profit = item.ProfitOf(stock) / floor.Days };
    }
}
