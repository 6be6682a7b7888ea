using BacklogPS.Planning.Scheduling.Problem;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Scheduling;

/// <summary>
/// Says why one item's runs are there and why its customer orders are late, from the figures that the schedule was made on.
/// </summary>
internal sealed class OrderReasons
{
    private readonly OpeningState _state;
    private readonly SchedulingProblem _problem;
    private readonly int _item;
    private readonly double[] _forecast, _arriving;
    private readonly Dictionary<int, (double Own, double Released, double Others, double Started)> _taken = [];

    public OrderReasons(OpeningState state, SchedulingProblem problem, int item)
    {
        (_state, _problem, _item) = (state, problem, item);
        (_forecast, _arriving) = (state.ForecastLeft(item, problem.Days + SchedulingSettings.DaysAhead), state.SupplyOf(item, []));
    }

    private ScheduleItem Item => _problem.Items[_item];

    /// <summary><paramref name="earlier"/> is what the item's runs before this one make.</summary>
    public string For(PlannedRun run, double earlier)
    {
        if (run.IsReleased)
        {
            return "Released, so it stays as it is.";
        }

        var (without, with) = (Cover(earlier), Cover(earlier + run.Quantity));
        var have = _state.Centre.Items[_item].Item.OnHand is null ? $"{Amount(Item.Opening)} are taken to be on hand"
            : Item.Opening < 0 ? $"Customers are waiting for {Amount(-Item.Opening)}"
            : $"{Amount(Item.Opening)} are on hand";
        var coming = earlier + without.Arriving > 0 ? $", and {Amount(earlier + without.Arriving)} come from other orders" : "";
        var demand = without.Ordered <= 0 ? $"{Amount(without.Expected)} are expected"
            : without.Expected <= 0 ? $"{Amount(without.Ordered)} are ordered"
            : $"{Amount(without.Ordered)} are ordered and {Amount(without.Expected)} more expected";
        var runsOut = without.RunsOut ? ", when stock would run out without this run" : "";
        var lasts = !with.RunsOut ? ""
            : with.Day < _state.Hours.DayStarting(run.ProductionStart) ? " It makes up for only a part of what is lacking by its start."
            : with.Day > without.Day ? $" With it, stock lasts until {DateOf(with.Day)}."
            : "";
        return $"{have}{coming}. By {DateOf(without.Day)}, {demand}{runsOut}.{lasts}{Aim(run)}";
    }

    /// <summary>Why a customer order lacks a quantity as its day ends.</summary>
    public string ForShortage(int day, double lacking, IReadOnlyList<PlannedRun> runs)
    {
        var hours = _state.Hours.Before(day + 1);
        if (!_taken.TryGetValue(day, out var used))
        {
            _taken[day] = used = HoursTaken(runs, hours);
        }

        var (own, released, wanted, started) = used;
        var needed = own + lacking / Item.UnitsPerHour;
        if (Item.FirstDayWith(started + Item.SmallestRun) > day
            || (Item.MostMadeBy(day, _state.Hours) < started + lacking && needed <= hours))
        {
            return _state.Orders.LackOfMaterials(_state.Centre.Items[_item].Item);
        }

        // An own machine's capacity is given in units, and its hours would mean nothing to the planner.
        if (_state.Centre.Resource.Name is not { } resource)
        {
            var rate = Item.UnitsPerHour / _state.Centre.Items[_item].Item.Operation.Yield;
            return $"Being on time would take making {Amount(needed * rate)}. Its machine can make {Amount(hours * rate)} until then.";
        }

        var takers = new[] { (Hours: released, Name: "released runs"), (Hours: wanted, Name: "other items") }
            .Where(taker => taker.Hours > 0 && needed <= hours)
            .Select(taker => $"{taker.Name} take {Amount(taker.Hours)}");
        var taken = string.Join(" and ", takers) is { Length: > 0 } text ? $", of which {text}" : "";
        return $"Being on time would take {Amount(needed)} hours. {resource} has {Amount(hours)} until then{taken}.";
    }

    /// <summary>Who has the hours until some hour, and how much the item's own new runs have started by then.</summary>
    private (double Own, double Released, double Others, double Started) HoursTaken(IReadOnlyList<PlannedRun> runs, double hour)
    {
        var begun = runs.TakeWhile(run => run.Start < hour).ToList();
        double HoursOf(Func<PlannedRun, bool> counts) => begun.Where(counts).Sum(run => Math.Min(_problem.EndOf(run), hour) - run.Start);
        return (
            HoursOf(run => run.Item == _item),
            HoursOf(run => run.Item != _item && run.IsReleased),
            HoursOf(run => run.Item != _item && !run.IsReleased),
            begun.Where(run => run.Item == _item && !run.IsReleased).Sum(run => run.Quantity));
    }

    private string Aim(PlannedRun run)
    {
        var period = _state.Days[Math.Min(_state.Hours.DayStarting(run.Start), _state.Days.Length - 1)].Period;
        var level = _state.Policy.In(period)[_item].HedgingPoint;
        return _state.Centre.IsDedicated ? level > 0 ? $" The machine works towards its level of {Amount(level)}." : ""
            : Item.BuiltAhead >= Item.Step ? $" Up to {Amount(Item.BuiltAhead)} are built ahead, for a peak or a closure."
            : Item.SafetyStock > 0 ? $" Its safety stock is {Amount(Item.SafetyStock)}."
            : "";
    }

    private string DateOf(int day) => Date(_state.Days[day].Date);

    /// <summary>
    /// The day on which stock runs out if so much is made, or else the last of the horizon, and what happens until its end.
    /// </summary>
    private (int Day, bool RunsOut, double Ordered, double Expected, double Arriving) Cover(double made)
    {
        var now = (Day: 0, RunsOut: false, Ordered: 0.0, Expected: 0.0, Arriving: 0.0);
        var atHorizon = now;
        for (var day = 0; day < _forecast.Length; day++)
        {
            now = (day, false, now.Ordered + _state.Demand[_item].OrderedOn(day), now.Expected + _forecast[day],
                now.Arriving + _arriving[day]);
            if (Item.Opening + made + now.Arriving < (now.Ordered + now.Expected) * (1 - 1e-9))
            {
                return now with { RunsOut = true };
            }

            atHorizon = day < _problem.Days ? now : atHorizon;
        }

        return atHorizon;
    }
}
