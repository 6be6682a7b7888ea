using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Plans;

/// <summary>What a planner should know about one item's life and its stock.</summary>
internal sealed class Attention(ItemOutcome outcome, Course course)
{
    /// <summary>Stock is running out below this many days of demand, if that is also less than half its reorder point.</summary>
    private const double ShortCoverDays = 2;

    /// <summary>Stock is far too high above twice the year's highest level, if the excess also lasts this many days.</summary>
    private const double ExcessDays = 30;

    /// <summary>A week is short if it loses this share of its demand beyond what the item's median week loses.</summary>
    private const double ShortWeekShare = 0.2;

    /// <summary>Short weeks are worth a word once they lose this share of a year's demand.</summary>
    private const double ShortfallShare = 0.02;

    private PlanItem Item => outcome.DemandForecast.Item;

    private PlanFrame Frame => outcome.DemandForecast.Frame;

    public IEnumerable<StockPlanProblem> All() =>
        new[] { Stopped(), Launched(), RunningOut(), ShortfallAhead(), Overstocked() }.OfType<StockPlanProblem>();

    private StockPlanProblem? Stopped()
    {
        if (outcome.DemandForecast.StoppedOn is not { } lastSale)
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

    private StockPlanProblem? Launched() => outcome.DemandForecast.LaunchedOn is { } firstSale && (Frame.Start - firstSale).Days < TimeSpans.Year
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

        var week = outcome.DemandForecast.Within(0, TimeSpans.Week);
        var daily = week / TimeSpans.Week;
        var isStocked = outcome.ReorderPointIn(0) > 0;
        var isLow = onHand < Math.Min(ShortCoverDays * daily, outcome.ReorderPointIn(0) / 2);
        var isBehind = onHand < Math.Min(week, outcome.LevelIn(0));
        var isExpectedShort = isBehind && course.Stock.Take(Frame.PeriodsIn(TimeSpans.Week)).Any(surplus => surplus < 0);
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

    /// <summary>A peak, a large order or a closure that today's stock and the capacity before it do not cover.</summary>
    private StockPlanProblem? ShortfallAhead()
    {
        var weeks = Enumerable.Range(0, Frame.YearPeriods).GroupBy(period => period / Frame.PeriodsIn(TimeSpans.Week))
            .Select(week => (First: week.First(), Demand: week.Sum(outcome.DemandForecast.Expected), Lost: week.Sum(LostIn)))
            .Where(week => week.Demand > 0)
            .ToList();
        var usual = weeks.Select(week => week.Lost / week.Demand).OrderBy(share => share).ElementAtOrDefault(weeks.Count / 2);
        var shortWeeks = weeks.FindAll(week => week.Lost / week.Demand > usual + ShortWeekShare)
            .FindAll(week => IsPeakOrClosed(week.First, week.Demand));
        var lost = shortWeeks.Sum(week => week.Lost);
        if (lost <= ShortfallShare * weeks.Sum(week => week.Demand))
        {
            return null;
        }

        var worst = shortWeeks.OrderByDescending(week => week.Lost).First();
        return Problem(
            ProblemKind.ShortfallAhead,
            $"About {Amount(lost)} units will go unsold, most of all around {Date(Frame.StartOf(worst.First))}, when demand for "
            + $"{Amount(worst.Demand)} is expected. More cannot be ready in time, or would not pay. More capacity before then would help.",
            lost * Item.UnitProfit);
    }

    /// <summary>In any other week, a loss is bad luck and not something to see coming.</summary>
    private bool IsPeakOrClosed(int first, double demand)
    {
        var periods = Frame.PeriodsIn(TimeSpans.Week);
        var dates = new DateRange(Frame.StartOf(first), Frame.DatesOf(first + periods - 1).Last);
        var isPeak = demand > (1 + ShortWeekShare) * outcome.DemandForecast.MeanDemand * periods * Frame.Days;
        return isPeak || Frame.Calendar.Closures.Any(dates.Overlaps);
    }

    /// <summary>The demand that neither production nor the fall in stock accounts for.</summary>
    private double LostIn(int period)
    {
        var before = period > 0 ? course.Stock[period - 1] : Item.OnHand;
        return before is null ? 0 : outcome.DemandForecast.Expected(period) - course.Production[period] - (before.Value - course.Stock[period]);
    }

    private StockPlanProblem? Overstocked()
    {
        if (Item.OnHand is not { } onHand || outcome.DemandForecast.StoppedOn is not null)
        {
            return null;
        }

        var peak = Enumerable.Range(0, Frame.YearPeriods).Max(outcome.LevelIn);
        var (excess, daily) = (onHand - peak, outcome.DemandForecast.MeanDemand);
        var spoiling = Item.ShelfLife is { } life ? Math.Max(onHand - outcome.DemandForecast.Within(0, life), 0) : 0;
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
