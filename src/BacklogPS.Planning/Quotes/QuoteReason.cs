using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Quotes;

/// <summary>Puts into words where a quoted quantity comes from, and what stops it from coming a day sooner.</summary>
/// <param name="plant">The plan.</param>
/// <param name="item">What is asked for.</param>
/// <param name="without">The trial without the request.</param>
internal sealed class QuoteReason(Commitments plant, int item, PromiseTrial without)
{
    private QuoteItem Own => plant.Items[item];

    /// <summary><paramref name="sooner"/> is the trial for the day before, if that was wanted.</summary>
    public string ForDay(double quantity, double available, PromiseTrial trial, PromiseTrial? sooner, int day)
    {
        var stock = Own.Item.OnHand is null ? "Its stock is not known, and counts as none."
            : available >= quantity ? $"All {Amount(quantity)} can be taken from the {Amount(Own.InStock)} in stock."
            : available < Own.InStock ? $"Of {Amount(Own.InStock)} in stock, {Amount(available)} can be spared from orders already taken."
            : available > 0 ? $"{Amount(available)} are in stock."
            : "None are in stock.";
        var rest = available >= quantity ? "" : $" {Source(trial.Supplied[item] - without.Supplied[item])}";
        return stock + rest + (sooner is null ? "" : $" Not sooner: {Obstacle(sooner, day - 1)}");
    }

    public string ForNever(PromiseTrial last) => $"It can never be met within the three years that a plan looks ahead: {Obstacle(last, plant.Days - 1)}";

    private string Source(double added) => added <= 0 ? "The rest comes from supply that is released, or is needed for other orders anyway."
        : Own.Operation.IsBought ? $"Another {Amount(added)} must be bought."
        : Own.Operation.Line is { } line ? $"Another {Amount(added)} must be made, in {Amount(added / Own.Operation.UnitsPerHour)} hours on {line}."
        : $"Another {Amount(added)} must be made, at {Amount(Own.Operation.UnitsPerDay)} a day.";

    private string Obstacle(PromiseTrial trial, int day)
    {
        if (trial.ItemShorterThanIn(without) is { } bought)
        {
            var (name, lead) = (plant.Items[bought].Item.Name, plant.Items[bought].Operation.LeadDays!.Value);
            var what = bought == item ? "an order" : $"there is too little {name} for it, and an order";
            return $"{what} that is placed on {Date(plant.Start)} arrives on {Date(plant.Start.AddDays(lead))}.";
        }

        var resource = trial.ResourceShorterThanIn(without)!;
        var (hours, made) = (trial.HoursLacking(resource) - without.HoursLacking(resource), plant.Items[Array.IndexOf(plant.Resources, resource)]);
        var lack = resource.Name is { } line ? $"{line} would lack {Amount(hours)} hours"
            : $"the machine of {made.Item.Name} would fall {Amount(hours * made.Operation.UnitsPerHour)} short";
        return $"for {Date(plant.Start.AddDays(day))}, {lack}, with its customer orders and released runs.";
    }
}
