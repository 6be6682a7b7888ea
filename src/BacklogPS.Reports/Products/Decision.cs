using BacklogPS.Model;
using BacklogPS.Reports.Pages;
using static BacklogPS.Reports.Readable;

namespace BacklogPS.Reports.Products;

/// <summary>What to do with one product, and what that earns. A level that was only measured stands beside the best one.</summary>
internal sealed class Decision(ReportItem item)
{
    private HedgingResult Result => item.Result;

    private BacklogScenario Scenario => Result.Scenario;

    private string AverageWait => Units.Time(Denoised(Result.AverageLeadTime, 1), Scenario);

    public Markup ToMarkup()
    {
        var profit = Markup.Of($"That earns <strong>{Number(Result.Profit)} {Units.Per(Scenario)}</strong>");
        var service = Markup.Of($"<strong>{Percent(Result.DemandFillRate)}</strong> of demand is delivered at once (the fill rate)");
        var figures = Html.Figures(
            new("Time with every order filled at once", Percent(Result.FillRate)),
            new("Demand that is sold", Percent(Result.ServiceLevel)),
            new("Average stock", Units.Stock(Denoised(Result.AverageInventory, Result.HedgingPoint))),
            new("Average wait", AverageWait));
        return Markup.Of($"""
            <p class="decision">{Action()}. {profit}, {service}, and {Wait()}.{Better()}</p>
            {figures}
            """);
    }

    private Markup Action()
    {
        if (Scenario.Regime == CapacityRegime.Saturated)
        {
            return Markup.Of($"Produce flat out all the time: demand never falls below capacity, so <strong>no stock</strong> builds up");
        }

        var isByState = Result.Policy.Thresholds?.Any(threshold => threshold < Result.HedgingPoint) == true;
        var byState = isByState ? " (less in some states of demand)" : "";
        var level = Markup.Of($"<strong>{Units.Stock(Result.HedgingPoint)}</strong>{byState}");
        if (!item.IsBest)
        {
            return Markup.Of($"The level that was given is {level}");
        }

        return Result.HedgingPoint == 0
            ? Markup.Of($"Keep <strong>no stock</strong> and make to order")
            : Markup.Of($"Produce flat out until stock reaches {level}");
    }

    private Markup Wait() => item.LongestWait switch
    {
        null => Markup.Of($"the wait has no fixed limit and averages <strong>{AverageWait}</strong>"),
        0 => Markup.Of($"<strong>nobody waits</strong>"),
        var longest => Markup.Of($"the longest wait is <strong>{Units.Time(longest.Value, Scenario)}</strong>"),
    };

    private Markup Better()
    {
        if (item is not { IsBest: false, Best: { } best })
        {
            return Markup.Empty;
        }

        var gain = Denoised(best.Profit - Result.Profit, best.Profit);
        var goal = Scenario.Goal == Goal.None ? "" : " within the targets and limits";
        var earnings = gain == 0 ? "the same" : Difference(gain, Result.Profit, Units.Per(Scenario));
        return Markup.Of($" The best level{goal} is <strong>{Units.Stock(best.HedgingPoint)}</strong>, which earns {earnings}.");
    }
}
