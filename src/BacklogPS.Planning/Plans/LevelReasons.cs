using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Results;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Plans;

/// <summary>Says why a work centre's levels are what they are, from the estimates by which they were chosen.</summary>
internal sealed class LevelReasons(ChosenPolicy chosen, WorkMonitor monitor)
{
    private readonly SafetyStockCost _floors = new(chosen, monitor);

    private WorkCentre Centre => chosen.Centre;

    public string For(int index, ItemDetails details)
    {
        var item = Centre.Items[index];
        string?[] sentences =
        [
            Decided(index, details.HedgingPoints[0]),
            Moves(details, Centre.Frame.YearPeriods),
            item.Item.CurrentLevel is { } today ? AgainstToday(index, details, today) : WithoutToday(index),
            _floors.For(index),
        ];
        return string.Join(" ", sentences.OfType<string>());
    }

    private static string? Moves(ItemDetails details, int periods) =>
        (Amount(details.HedgingPoints.Take(periods).Min()), Amount(details.HedgingPoints.Take(periods).Max())) is var (low, high)
            && low != high
            ? $"Over the year it moves between {low} and {high}."
            : null;

    private static string MoreOrLess(double value) => $"{Amount(Math.Abs(value))} {(value < 0 ? "less" : "more")}";

    private static string? Part(double value, string what) => Amount(Math.Abs(value)) == "0" ? null : $"{MoreOrLess(value)} {what}";

    /// <summary>The last step that set the level. Each may overrule those that are listed after it.</summary>
    private string Decided(int index, double shown)
    {
        var (item, level) = (Centre.Items[index], Amount(shown));
        return ByPreviousPlan(index, level)
            ?? ByLimit(index, level)
            ?? ByToday(item, level)
            ?? (Ceiling(item, shown, chosen.Policy.In(0)[index].HedgingPoint) is { } most ? $"{most} holds the level at {level}." : null)
            ?? ByTarget(index, level)
            ?? (_floors.Binds(index) ? $"The level is {level} to keep its safety stock." : null)
            ?? ByProfit(index, level);
    }

    private string? ByPreviousPlan(int index, string level)
    {
        var fresh = Amount((chosen.BeforeCalming ?? chosen.Policy).Shown(0, index).HedgingPoint);
        return chosen.Kept?[index] == true ? $"The level of {level} is kept from the previous plan, since no change clearly earns more."
            : fresh != level ? $"The level of {level} stays near the previous plan's, since {fresh} would not clearly earn more."
            : null;
    }

    private string? ByLimit(int index, string level) => chosen.BeforeLimits?.In(0)[index].HedgingPoint > chosen.Allowed?[index][0]
        ? $"The limit on space or stock value holds the level at {level}. "
            + $"Without it, it would be {Amount(chosen.BeforeLimits!.Shown(0, index).HedgingPoint)}."
        : null;

    private string? ByToday(ItemModel item, string level)
    {
        var others = Centre.Items.Length > 1 ? "levels found for its line" : "other one found";
        return (chosen.BeforeCalming ?? chosen.Policy).IsCurrent && item.Item.CurrentLevel is not null
            ? $"Today's level of {level} stays, since the best {others} would earn less."
            : null;
    }

    private string? ByTarget(int index, string level) =>
        chosen.BeforeTargets?.Items[index] is { } before
        && TargetSearch.Missed(TargetSearch.TargetsOf(Centre.Items[index]), before) is { } aim
            ? $"The level is {level} for its Minimum{aim.Measure} of {Percent(aim.Minimum)}. It reaches "
                + $"{Percent(chosen.Estimate.Items[index].Reached(aim))}, against {Percent(before.Reached(aim))} without the target."
            : null;

    private string ByProfit(int index, string level) => (Centre.Items[index], chosen.Policy.In(0)[index]) switch
    {
        ({ Mean: 0 }, { HedgingPoint: 0 }) => "The level is 0, since no demand is expected.",
        (_, { IsMade: false }) => "The level is 0, since its line's hours earn more on other items.",
        ({ Item.Goal.ProfitTolerance: double share and > 0 }, _) =>
            $"The level of {level} is the least that gives up no more than its ProfitTolerance of {Percent(share)}.",
        _ when Centre.Items.Length > 1 => $"The level of {level} is the best found for {Centre.Resource.Name} as a whole.",
        _ when Centre.IsOverloaded && Centre.Bought is null => $"Demand exceeds capacity, and a level above {level} would add little.",
        _ => $"The level of {level} is the one that earns most.",
    };

    private static string? Ceiling(ItemModel item, double shown, double stocked)
    {
        if (!item.HasCeiling || item.Mean == 0)
        {
            return null;
        }

        var ceiling = item.Ceilings(0, 1)[0];
        return item.Item.Goal.MaximumHedgingPoint is { } most && !Balance.Exceeds(most, shown) ? "Its MaximumHedgingPoint"
            : Balance.Exceeds(ceiling, stocked) ? null
            : ceiling < item.Forecast.CeilingIn(0) ? $"Its last day of sale, {Date(item.Item.Until!.Value)},"
            : item.Item.ShelfLife is { } life ? $"Its shelf life of {Amount(life)} {(life == 1 ? "day" : "days")}"
            : null;
    }

    private string? WithoutToday(int index) => Centre.Items[index].Mean > 0 && chosen.Estimate.Items[index] is var own
        ? $"It delivers {Percent(own.DemandFillRate)} at once, with {Amount(own.AverageInventory)} in stock on average. "
            + "There is no CurrentLevel to compare."
        : null;

    /// <summary>The gain, and the parts that add up to it.</summary>
    private string? AgainstToday(int index, ItemDetails details, double today)
    {
        var (item, proposed, current) = (Centre.Items[index], chosen.Estimate.Items[index], chosen.Current!.Items[index]);
        var gain = (proposed.Profit - current.Profit) * TimeSpans.Year;
        var sales = (proposed.ServiceLevel - current.ServiceLevel) * item.Mean * item.Costs.Lost * TimeSpans.Year;
        var holding = (proposed.AverageInventory - current.AverageInventory) * item.Costs.Holding * TimeSpans.Year;
        string?[] all =
        [
            Part(sales, details.SoldShare > 0 ? "from sales" : "from its parents' sales"),
            Part(holding, "to hold stock"),
            Part(sales - holding - gain, OtherCosts(item)),
        ];
        if (all.OfType<string>().ToList() is not { Count: > 0 } parts)
        {
            return chosen.Policy.IsCurrent ? null : $"It earns the same as today's {Amount(today)}.";
        }

        var ofLine = (chosen.Estimate.Profit - chosen.Current.Profit) * TimeSpans.Year;
        return $"Against today's {Amount(today)} it earns {MoreOrLess(gain)} a year: {string.Join(", ", parts)}."
            + (gain < 0 && ofLine > 0 ? $" {Centre.Resource.Name} as a whole earns {MoreOrLess(ofLine)}." : "");
    }

    private string OtherCosts(ItemModel item)
    {
        var hasOrderCost = Centre.Bought is not null ? item.Item.Operation.ChangeoverCost > 0
            : Centre.UsualChangeover(Centre.IndexOf(item.Item.Name)).Cost > 0;
        var orders = Centre.Bought is null ? "changeovers" : "placing orders";
        return !hasOrderCost ? "for waiting customers" : item.Costs.Backlog > 0 ? $"for {orders} and waiting customers" : $"for {orders}";
    }
}
