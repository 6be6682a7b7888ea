using BacklogPS.Fitting;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Plans;

/// <summary>What a planner should know about one item's sales and today's stock.</summary>
internal sealed class Attention(ItemOutcome outcome, Course course)
{
    /// <summary>Stock is running out below this many days of demand, if that is also less than half its reorder point.</summary>
    private const double ShortCoverDays = 2;

    /// <summary>Stock is far too high above twice the year's highest level, if the excess also lasts this many days.</summary>
    private const double ExcessDays = 30;

    private PlanItem Item => outcome.Outlook.Item;

    private PlanFrame Frame => outcome.Outlook.Frame;

    /// <summary>One problem for the whole factory, if weeks or months hide peaks that its customers would not wait out.</summary>
    public static IEnumerable<StockPlanProblem> CoarseSales(Factory factory)
    {
        var frame = factory.Frame;
        bool IsImpatient(PlanItem item) => item is { Demand: null, History: { } history }
            && ShortPatience.HalfLeaveWithin(frame.Days, item.Defection, item.Capacity ?? Sales.PerYear(history)!.Value / TimeSpans.Year);

        if (frame.Period != DemandPeriod.Day && factory.Items.Count(IsImpatient) is > 0 and var count)
        {
            var period = frame.Period.ToString().ToLowerInvariant();
            yield return new StockPlanProblem(
                null,
                ProblemKind.DoubtfulInput,
                $"The sales are by {period}, but for {count} of the items half of the customers leave sooner than that. The plan cannot "
                + $"see peaks within a {period}, so their service will be worse than promised. Give daily sales if you have them.");
        }
    }

    public IEnumerable<StockPlanProblem> All() => new[] { Stopped(), Launched(), RunningOut(), Overstocked() }.OfType<StockPlanProblem>();

    private StockPlanProblem? Stopped()
    {
        if (outcome.Outlook.StoppedOn is not { } lastSale)
        {
            return null;
        }

        var left = Math.Max(Item.OnHand ?? 0, 0);
        var advice = left > 0 ? $"Clear the {Amount(left)} on hand, or" : "If that is wrong,";
        return Problem(
            ProblemKind.NoLongerSelling,
            $"It has not sold since {Date(lastSale)}, so no more demand is expected. {advice} give it a forecast.",
            left * (Item.UnitCost ?? Item.HoldingCost * TimeSpans.Year));
    }

    private StockPlanProblem? Launched() => outcome.Outlook.LaunchedOn is { } firstSale && (Frame.Start - firstSale).Days < TimeSpans.Year
        ? Problem(
            ProblemKind.NewlyLaunched,
            $"It first sold on {Date(firstSale)}, and is fitted from then on. With so short a history its level is less sure.",
            null)
        : null;

    private StockPlanProblem? RunningOut()
    {
        if (Item.OnHand is not { } onHand)
        {
            return null;
        }

        var week = outcome.Outlook.Within(0, TimeSpans.Week);
        var daily = week / TimeSpans.Week;
        var isStocked = outcome.ReorderPointIn(0) > 0;
        var isLow = onHand < Math.Min(ShortCoverDays * daily, outcome.ReorderPointIn(0) / 2);
        var isExpectedShort = onHand < week && course.Stock.Take(Frame.PeriodsIn(TimeSpans.Week)).Any(surplus => surplus < 0);
        if (onHand >= 0 && !(isStocked && (isLow || isExpectedShort)))
        {
            return null;
        }

        var state = onHand < 0 ? $"Customers are already waiting for {Amount(-onHand)} units"
            : onHand == 0 ? "Nothing is on hand"
            : $"The {Amount(onHand)} on hand last {Span(onHand / daily)}";
        return Problem(
            ProblemKind.RunningOut,
            $"{state}, and demand for {Amount(week)} is expected this week. Its level is {Amount(outcome.LevelIn(0))}.",
            Math.Max(week - onHand, 0) * Item.UnitProfit);
    }

    private StockPlanProblem? Overstocked()
    {
        if (Item.OnHand is not { } onHand || outcome.Outlook.StoppedOn is not null)
        {
            return null;
        }

        var peak = Enumerable.Range(0, Frame.YearPeriods).Max(outcome.LevelIn);
        var (excess, daily) = (onHand - peak, outcome.Outlook.MeanDemand);
        var spoiling = Item.ShelfLife is { } life ? Math.Max(onHand - outcome.Outlook.Within(0, life), 0) : 0;
        var isFarAbove = excess > peak && excess > ExcessDays * daily;
        if (!isFarAbove && spoiling == 0)
        {
            return null;
        }

        // The excess runs down evenly, for a year at the most.
        var days = Math.Min(Math.Max(excess, 0) / Math.Max(daily, double.Epsilon), TimeSpans.Year);
        var holding = (excess - daily * days / 2) * days * Item.HoldingCost;
        var fate = spoiling > 0 ? $"About {Amount(spoiling)} will not sell within its shelf life."
            : days < TimeSpans.Year ? $"The excess lasts {Span(days)}."
            : "The excess lasts more than a year.";
        return Problem(
            ProblemKind.Overstocked,
            $"{Amount(onHand)} are on hand, against a level of at most {Amount(peak)}. {fate}",
            holding + spoiling * (Item.UnitCost ?? 0));
    }

    private static string Span(double days) => days < 1 ? "less than a day" : days < 1.5 ? "about a day" : $"about {Math.Round(days)} days";

    private StockPlanProblem Problem(ProblemKind kind, string message, double? money) => new(Item.Name, kind, message, money);
}
