using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Scheduling;

/// <summary>Lays a resource's released runs on its hours. Each stays where it says, unless that cannot be, which is a problem.</summary>
internal sealed class ReleasedRuns
{
    /// <summary>Printed hours are rounded, so runs that overlap by less than a minute are only put right.</summary>
    private const double AMinute = 1.0 / 60;

    private readonly WorkCentre _centre;
    private readonly LineHours _hours;
    private readonly Resource _resource;
    private readonly HashSet<SupplyOrder> _firm;
    private readonly List<PlannedRun> _firmRuns = [];

    public ReleasedRuns(WorkCentre centre, SetUp setUp, LineHours hours, ILookup<string, SupplyOrder> released, HashSet<SupplyOrder> firm)
    {
        (_centre, _hours, _resource, _firm) = (centre, hours, centre.Resource with { SetUpFor = setUp }, firm);
        var rows = centre.Items.SelectMany((item, index) => released[item.Item.Name].Select(order => (Item: index, Order: order)))
            .OrderBy(row => (row.Order.Date, row.Order.IsHourOpen, row.Order.Hour, row.Item, row.Order.Quantity))
            .ToLookup(row => row.Order.Due is null);

        // A run that has begun has had its changeover, unless the planner says that the line is set up otherwise.
        if (rows[true].ToList() is [var first, ..] && first.Order.Date < Start && !HasEnded(first.Item, first.Order)
            && _resource.SetUpFor == SetUp.Nothing)
        {
            _resource = _resource with { SetUpFor = SetUp.For(centre.Items[first.Item].Item) };
        }

        foreach (var (item, order) in rows[true])
        {
            Place(item, order);
            if (firm.Contains(order))
            {
                _firmRuns.Add(Runs[Runs.Count - 1]);
            }
        }

        foreach (var (item, order) in rows[false].Where(row => row.Order.Due < Start))
        {
            Report(item, order, ProblemKind.ReleasedLate,
                $"was due on {Date(order.Due!.Value)}. It is taken to come on the first day. {MayBeDone}");
        }
    }

    public List<PlannedRun> Runs { get; } = [];

    public List<StockPlanProblem> Problems { get; } = [];

    private static string MayBeDone => "If it is done and in OnHand, it now counts twice.";

    private DateTime Start => _centre.Frame.Start;

    /// <summary>Whether a run that may not move is the plan's own, and not the planner's.</summary>
    public bool IsFirm(PlannedRun run) =>
        run.IsReleased && _firmRuns.Exists(firm => firm.Item == run.Item && Math.Abs(firm.Start - run.Start) < LineHours.Tolerance);

    /// <summary>From <see cref="SchedulingProblem.OpeningSetUp"/>, it is that of the plan's first run.</summary>
    public Changeover ChangeoverBetween(int from, int to) => _centre.IsDedicated ? default
        : from == SchedulingProblem.OpeningSetUp ? _resource.FirstChangeover(_centre.Items[to].Item)
        : _centre.ChangeoverBetween(from, to);

    private void Place(int item, SupplyOrder order)
    {
        var day = (order.Date - Start).Days;
        var wanted = day < 0 ? 0 : _hours.Before(day) + Math.Min(order.Hour, _hours.On(day));
        if (day < 0 && HasEnded(item, order))
        {
            Report(item, order, ProblemKind.ReleasedLate, $"should have ended before the plan starts. It is run first. {MayBeDone}");
        }
        else if (day >= 0 && (_hours.On(day) == 0 || order.Hour > _hours.On(day) + AMinute))
        {
            var when = _hours.On(day) == 0
                ? "on a day with no hours"
                : $"at hour {Amount(order.Hour)} of a day with {Amount(_hours.On(day))}";
            Report(item, order, ProblemKind.ReleasedInClosedTime, $"starts {when}. It is moved to the next open hour.");
        }

        var last = Runs.Count > 0 ? Runs[Runs.Count - 1] : new PlannedRun(SchedulingProblem.OpeningSetUp, 0, 0);
        var free = Runs.Count > 0 ? last.ProductionStart + last.Quantity / _centre.Items[last.Item].UnitsPerHour : 0;
        var isOnItsDay = order.IsHourOpen && _hours.DayStarting(free) <= _hours.DayStarting(wanted);
        if (day >= 0 && free > wanted + AMinute && !isOnItsDay)
        {
            var other = _centre.Items[last.Item].Item.Name;
            Report(item, order, ProblemKind.ReleasedOverlap,
                $"overlaps the run of {other} by {Amount(free - wanted)} hours. It is moved behind it.");
        }

        var start = free > wanted + LineHours.Tolerance / 2 ? free : wanted;
        Runs.Add(new PlannedRun(item, start, order.Quantity)
        {
            ChangeoverHours = ChangeoverBetween(last.Item, item).Hours,
            IsReleased = true,
        });
    }

    /// <summary>Whether a run from before the plan's start has had all the hours that it takes.</summary>
    private bool HasEnded(int item, SupplyOrder order)
    {
        var operation = _centre.Items[item].Item.Operation;
        var left = order.Hour + operation.ChangeoverHours + order.Quantity / operation.UnitsPerHour;
        for (var day = order.Date; day < Start && left > AMinute; day = day.AddDays(1))
        {
            left -= _resource.HoursOn(day, _centre.Frame);
        }

        return left <= AMinute;
    }

    private void Report(int index, SupplyOrder order, ProblemKind kind, string fault)
    {
        // The planner can do nothing about a run that is the plan's own.
        if (_firm.Contains(order))
        {
            return;
        }

        var item = _centre.Items[index].Item;
        var which = order.Due is null
            ? $"run of {Amount(order.Quantity / item.Operation.Yield)} on {Date(order.Date)}"
            : $"order for {Amount(order.Quantity)}";
        var money = kind == ProblemKind.ReleasedLate ? order.Quantity * item.UnitProfit : (double?)null;
        Problems.Add(new StockPlanProblem(item.Name, kind, $"The released {which} {fault}", money));
    }
}
