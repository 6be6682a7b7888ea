using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Results;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;
using static BacklogPS.Planning.Plans.AlertSettings;

namespace BacklogPS.Planning.Plans;

/// <summary>What a planner should know about one item's life and its stock.</summary>
internal sealed class StockAlerts(ItemModel item, ItemDetails details, double[] lostSales)
{
    private DemandForecast Forecast => item.Forecast;

    private PlanItem Item => Forecast.Item;

    private PlanFrame Frame => Forecast.Frame;

    public IEnumerable<StockPlanProblem> All() =>
        new[] { Stopped(), Launched(), RunningOut(), ShortfallAhead(), Overstocked() }.OfType<StockPlanProblem>();

    private StockPlanProblem? Stopped()
    {
        if (Forecast.StoppedOn is not { } lastSale)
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

    private StockPlanProblem? Launched() => Forecast.LaunchedOn is { } firstSale && (Frame.Start - firstSale).Days < TimeSpans.Year
        ? Problem(
            ProblemKind.NewlyLaunched,
            $"It first sold on {Date(firstSale)}, and is fitted from then on. With so short a history its level is less sure.",
            null)
        : null;

    private StockPlanProblem? RunningOut()
    {
        if (Item.OnHand is not { } onHand || Item.Operation.IsBought)
        {
            return null;
        }

        var week = DailyDemand().Take(TimeSpans.Week).Sum();
        var daily = week / TimeSpans.Week;
        var isStocked = details.ReorderPoints[0] > 0;
        var isLow = onHand < Math.Min(ShortCoverDays * daily, details.ReorderPoints[0] / 2);
        var isBehind = onHand < Math.Min(week, details.HedgingPoints[0]);
        var isExpectedShort = isBehind && details.Stock.Take(Frame.PeriodsIn(TimeSpans.Week)).Any(surplus => surplus < 0);
        if (onHand >= 0 && !(isStocked && (isLow || isExpectedShort)))
        {
            return null;
        }

        var state = onHand < 0 ? $"Customers are already waiting for {Amount(-onHand)} units"
            : onHand == 0 ? "Nothing is on hand"
            : $"The {Amount(onHand)} on hand last {Span(DaysUntilSold(onHand))}";
        return Problem(
            ProblemKind.RunningOut,
            $"{state}, and demand for {Amount(week)} is expected or ordered this week. Its level is {Amount(details.HedgingPoints[0])}.",
            Math.Max(week - onHand, 0) * Item.UnitProfit);
    }

    /// <summary>A peak, a large order or a closure that today's stock and the capacity before it do not cover.</summary>
    private StockPlanProblem? ShortfallAhead()
    {
        var (length, year) = (Frame.PeriodsIn(TimeSpans.Week), Frame.YearPeriods);
        var weeks = Enumerable.Range(0, (year + length - 1) / length)
            .Select(week => WeekOf(week * length, Math.Min((week + 1) * length, year)))
            .Where(week => week.Demand > 0)
            .ToList();
        var usual = weeks.Select(week => week.Lost / week.Demand).OrderBy(share => share).ElementAtOrDefault(weeks.Count / 2);
        var shortWeeks = weeks.FindAll(week => week.Lost / week.Demand > usual + ShortWeekShare)
            .FindAll(week => IsPeakOrClosed(week.First, week.Demand));
        var lost = shortWeeks.Sum(week => week.Lost);
        if (Item.Operation.IsBought || lost <= ShortfallShare * weeks.Sum(week => week.Demand))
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
        var isPeak = demand > (1 + ShortWeekShare) * item.Mean * periods * Frame.Days;
        return isPeak || Frame.Calendar.Closures.Any(dates.Overlaps);
    }

    private Week WeekOf(int first, int end) =>
        new(first, SumOf(details.Forecast, first, end), SumOf(lostSales, first, end));

    [MethodImpl(Hot.Loop)]
    private static double SumOf(double[] byPeriod, int first, int end)
    {
        var sum = 0.0;
        for (var period = first; period < end; period++)
        {
            sum += byPeriod[period];
        }

        return sum;
    }

    /// <summary>What is expected or ordered, from the first day on.</summary>
    private IEnumerable<double> DailyDemand() =>
        from period in Enumerable.Range(0, Frame.YearPeriods)
        let days = Frame.DatesOf(period).Days
        from perDay in Enumerable.Repeat(details.Forecast[period] / days, days)
        select perDay;

    private double DaysUntilSold(double quantity)
    {
        var days = 0.0;
        foreach (var demand in DailyDemand())
        {
            if (demand >= quantity)
            {
                return days + quantity / demand;
            }

            (days, quantity) = (days + 1, quantity - demand);
        }

        return days;
    }

    private StockPlanProblem? Overstocked()
    {
        if (Item.OnHand is not { } onHand || Forecast.StoppedOn is not null || Item.Until <= Frame.Year.Last)
        {
            return null;
        }

        var peak = details.HedgingPoints.Take(Frame.YearPeriods).Max();
        var (excess, daily) = (onHand - peak, item.Mean);
        var spoiling = Item.ShelfLife is { } life ? Math.Max(onHand - Forecast.Within(0, life), 0) : 0;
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

    private static string Span(double days) => days switch
    {
        < 1 => "less than a day",
        < 1.5 => "about a day",
        _ => $"about {Math.Round(days)} days",
    };

    private StockPlanProblem Problem(ProblemKind kind, string message, double? money) => new(Item.Name, kind, message, money);

    private sealed record Week(int First, double Demand, double Lost);
}
