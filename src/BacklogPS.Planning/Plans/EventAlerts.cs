using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Results;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Plans;

/// <summary>What an item's level owes to accidents that nobody marked, and what will be left of it after its last day.</summary>
internal sealed class EventAlerts(ChosenPolicy chosen, int index, ItemDetails details, WorkMonitor monitor)
{
    private ItemModel Model => chosen.Centre.Items[index];

    private DemandForecast Forecast => Model.Forecast;

    private PlanItem Item => Forecast.Item;

    private PlanFrame Frame => Forecast.Frame;

    public IEnumerable<StockPlanProblem> All() => Forecast.Disturbances
        .GroupBy(disturbance => disturbance.Kind)
        .Select(alike => Unmarked([.. alike]))
        .Append(LeftOver())
        .OfType<StockPlanProblem>();

    private static string Describe(Disturbance one)
    {
        var (first, last) = (Date(one.Mark.Dates.First), Date(one.Mark.Dates.Last));
        var when = first == last ? $"On {first}" : $"From {first} to {last}";
        return $"{when} it sold {Amount(one.Sold)}, where about {Amount(one.Usual)} is usual.";
    }

    private StockPlanProblem? Unmarked(List<Disturbance> alike)
    {
        var least = AlertSettings.NotableLevelDays * Model.Mean;
        var level = details.HedgingPoints.Take(Frame.YearPeriods).Max();
        if (alike.Sum(one => Math.Abs(one.Sold - one.Usual)) < least || LevelIfMarked(alike[0].IfMarked.Value, level) is not { } marked
            || Math.Abs(level - marked) <= Math.Max(AlertSettings.NotableLevelShare * Math.Max(level, marked), least))
        {
            return null;
        }

        var (those, events) = alike.Count > 1 ? ("those", "events") : ("that", "event");
        var owed = level > marked
            ? $"{(Item.Operation.Line is null ? "About" : "Up to")} {Amount(level - marked)} of its highest level of "
                + $"{Amount(level)} is owed to {those}."
            : $"Without {those}, its highest level would be about {Amount(marked)}, and not {Amount(level)}.";
        var cause = alike[0].Kind == DisturbanceKind.Dip ? "it was out of stock" : $"{those} will not come again";
        var otherwise = alike[0].Kind == DisturbanceKind.Dip ? "" : " For a promotion, write Kind Promotion.";
        return new StockPlanProblem(
            Item.Name,
            ProblemKind.UnmarkedEvent,
            $"{string.Join(" ", alike.Select(Describe))} {owed} If {cause}, add the {events} "
            + $"{string.Join("; and ", alike.Select(one => one.Mark.AsRow()))}.{otherwise}",
            Math.Abs(level - marked) * Item.HoldingCost * TimeSpans.Year);
    }

    /// <summary>
    /// The item is planned again. Tuning a whole line again would take too long, so there the difference is that on a machine of its own,
    /// with its share of the line. Null if that plan has no answer.
    /// </summary>
    private double? LevelIfMarked(DemandForecast marked, double level)
    {
        var centre = chosen.Centre;
        var isAlone = centre.Items.Length == 1;
        double Highest(DemandForecast forecast)
        {
            var item = Item with { CurrentLevel = null, Operation = isAlone ? Item.Operation : Operation.OnOwnMachine(Model.Capacity) };
            var own = new WorkCentre(isAlone ? centre.Resource : Resource.OwnMachine, [forecast with { Item = item }]);
            return FactoryPolicy.Choose(own, monitor).Policy.HedgingPoints(0, Frame.YearPeriods).Max();
        }

        try
        {
            var isAsChosen = isAlone && chosen.Allowed is null && level != Item.CurrentLevel;
            if (isAsChosen)
            {
                return Highest(marked);
            }

            // What lies above the reorder point is the lot, which no accident explains.
            var buffer = details.ReorderPoints.Take(Frame.YearPeriods).Max();
            return level - Math.Min(Highest(Forecast) - Highest(marked), buffer);
        }
        catch (BacklogException)
        {
            return null;
        }
    }

    private StockPlanProblem? LeftOver()
    {
        if (Item.Until is not { } until || Forecast.StoppedOn is not null || Frame.PeriodOf(until) >= details.Stock.Length)
        {
            return null;
        }

        // A few units of safety stock are left whenever the last days sell less than expected. Today's excess is left for sure.
        var last = Frame.PeriodOf(until);
        var demand = details.Forecast.Take(last + 1).Sum();
        var excess = (Item.OnHand ?? 0) - demand;
        var left = last < 0 ? excess : Math.Max(details.Stock[last], excess);
        var daily = demand / Math.Max((until - Frame.Start).Days + 1, 1);
        if (left < 1 || (excess < 1 && left < AlertSettings.NotableLevelDays * daily))
        {
            return null;
        }

        var worth = Item.UnitCost is { } cost ? $", worth {Amount(left * cost)}," : "";
        var message = last < 0
            ? $"Its last day of sale was {Date(until)}, and {Amount(left)} units{worth} are left over."
            : $"About {Amount(left)} units{worth} will be left over after its last day of sale, {Date(until)}.";
        return new StockPlanProblem(
            Item.Name,
            ProblemKind.LeftOver,
            $"{message} Sell them off, or end it later.",
            left * (Item.UnitCost ?? Item.HoldingCost * TimeSpans.Year));
    }
}
