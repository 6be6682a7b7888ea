using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Quotes;

/// <summary>
/// Answers "when can I have so many?" from a plan, which is known as capable-to-promise. A day can be promised if a
/// <see cref="PromiseCheck"/> with the request lacks no more hours or materials than one without it. Quotes reserve nothing.
/// </summary>
internal sealed class DeliveryQuoter(StockPlan plan)
{
    private readonly Commitments _plant = new(plan);

    public DeliveryQuote For(string name, double quantity, DateTime? due, WorkMonitor monitor)
    {
        Require.Positive(quantity, nameof(DeliveryQuote.Quantity));
        var (item, wanted) = (NumberOf(name), _plant.DayOf(due ?? _plant.Start));
        if (wanted >= _plant.Days)
        {
            var last = Wording.Date(_plant.Start.AddDays(_plant.Days - 1));
            throw ModelErrors.LimitExceeded.Because(
                $"Due ({Wording.Date(due!.Value)}) is after {last}, the last day that the plan can quote.");
        }

        var (own, without) = (_plant.Items[item], new PromiseCheck(_plant, item, new Promise(_plant.Start, 0, 0)));
        PromiseCheck Try(double asked, int day) =>
            PromiseCheck.Best(_plant, item, new Promise(_plant.Start.AddDays(day), asked, day), without, monitor);
        bool CanKeep(double asked, int day) => Try(asked, day).IsNoWorseThan(without);
        var first = First(wanted, _plant.Days, day => CanKeep(quantity, day));
        var isMet = first < _plant.Days;
        var available = Available(own, quantity, asked => CanKeep(asked, 0));
        var reason = new QuoteReason(_plant, item, without);
        var obstacle = first > wanted ? Try(quantity, first - 1) : null;
        return new DeliveryQuote
        {
            Name = own.Item.Name,
            Quantity = quantity,
            Due = due,
            Date = isMet ? _plant.Start.AddDays(first) : null,
            AvailableNow = available,
            Wait = isMet ? first - wanted : null,
            ChanceOfOrder = isMet ? ChanceOfOrder(own, first - wanted) : 0,
            Reason = isMet ? reason.ForDay(quantity, available, Try(quantity, first), obstacle, first) : reason.ForNever(obstacle!),
        };
    }

    /// <summary>
    /// The first number from one on that passes a test, or else the end. Strides double until one passes, and then halve.
    /// </summary>
    public static int First(int from, int end, Func<int, bool> passes)
    {
        var (failed, passed) = (from - 1, end);
        for (var stride = 1L; failed + 1 < passed; stride *= 2)
        {
            var next = passed == end ? (int)Math.Min(failed + stride, end - 1) : failed + (passed - failed) / 2;
            (failed, passed) = passes(next) ? (failed, next) : (next, passed);
        }

        return passed;
    }

    /// <summary>The most of a request that can leave from stock on the first day.</summary>
    private static double Available(QuoteItem item, double quantity, Func<double, bool> canKeep)
    {
        var most = Math.Min(quantity, item.FreeStock);
        if (most <= 0 || canKeep(most))
        {
            return Math.Max(most, 0);
        }

        var isCounted = most >= QuoteSettings.LeastSteps || most % 1 == 0;
        var step = isCounted ? Math.Ceiling(most / (int.MaxValue / 2)) : most / QuoteSettings.LeastSteps;
        return step * (First(1, (int)Math.Ceiling(most / step), steps => !canKeep(steps * step)) - 1);
    }

    /// <summary>A curve in units of backlog is read at the backlog that takes so long to clear. Nobody leaves who need not wait.</summary>
    private static double ChanceOfOrder(QuoteItem item, int wait)
    {
        var curve = item.Item.Defection;
        return wait == 0
            ? 1 : 1 - curve.Evaluate(curve.Unit == DefectionUnit.LeadTime ? wait : wait * item.Row.Details.BacklogPerDayOfWait);
    }

    private int NumberOf(string name)
    {
        bool IsNamed(string? other) => string.Equals(other, name.Trim(), StringComparison.OrdinalIgnoreCase);
        var number = Array.FindIndex(_plant.Items, item => IsNamed(item.Item.Name));
        var problem = number < 0 ? plan.Problems.FirstOrDefault(one => IsNamed(one.Name)) : null;
        return number >= 0 ? number : throw PlanErrors.NotInPlan.Because(problem is null
            ? $"The plan has no item named '{name}'. Its names are in the plan's Items."
            : $"'{name}' is not in the plan, so it cannot be quoted. {problem.Message}");
    }
}
