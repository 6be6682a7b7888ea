using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Quotes;

/// <summary>Puts into words where a quoted quantity comes from, and what stops it from coming a day sooner.</summary>
/// <param name="plant">The plan.</param>
/// <param name="item">What is asked for.</param>
/// <param name="without">The check without the request.</param>
internal sealed class QuoteReason(Commitments plant, int item, PromiseCheck without)
{
    private QuoteItem Own => plant.Items[item];

    /// <summary><paramref name="sooner"/> is the check for the day before, if that was wanted.</summary>
    public string ForDay(double quantity, double available, PromiseCheck check, PromiseCheck? sooner, int day)
    {
        var stock = Own.Item.OnHand is null ? "Its stock is not known, and counts as none."
            : available >= quantity ? $"All {Amount(quantity)} can be taken from the {Amount(Own.InStock)} in stock."
            : available < Own.InStock ? $"Of {Amount(Own.InStock)} in stock, {Amount(available)} could leave now with no order made late."
            : available > 0 ? $"{Amount(available)} are in stock."
            : "None are in stock.";
        var rest = available >= quantity ? "" : $" {Source(check.Supplied[item] - without.Supplied[item])}";
        return stock + rest + (sooner is null ? "" : $" Not sooner: {Material(sooner) ?? Hours(sooner, day - 1)}");
    }

    public string ForNever(PromiseCheck last) =>
        $"It can never be met, as far as a plan looks ahead: {Hours(last, plant.Days - 1) ?? Material(last)}";

    private string Source(double added) =>
        added <= 0 ? "The rest comes from supply that is released, or is needed for other orders anyway."
        : Own.Operation.IsBought ? $"In all, {Amount(added)} more must be bought."
        : Own.Operation.Line is null ? $"In all, {Amount(added)} more must be made, at {Amount(Own.Operation.UnitsPerDay)} a day."
        : $"In all, {Amount(added)} more must be made, in {Amount(added / Own.Operation.UnitsPerHour)} hours on {Own.Operation.Line}.";

    /// <summary>The request's own materials are named first, and of those the one that takes longest to come.</summary>
    private string? Material(PromiseCheck check)
    {
        var own = plant.Bill.AllIn(item);
        var lacking = check.ItemsShorterThanIn(without).Select(number => (IsOwn: own.Contains(number), plant.Items[number].Item))
            .OrderByDescending(one => (one.IsOwn, one.Item.Operation.LeadDays));
        if (lacking.FirstOrDefault() is not (var isOwn, { } material))
        {
            return null;
        }

        var order = $"an order that is placed on {Date(plant.Start)} "
            + $"arrives on {Date(plant.Start.AddDays(material.Operation.LeadDays!.Value))}.";
        return material.Name == Own.Item.Name ? order
            : isOwn ? $"there is too little {material.Name} for it, and {order}"
            : $"other customers' orders would have to be made earlier, but they wait for {material.Name}, of which {order}";
    }

    private string? Hours(PromiseCheck check, int day)
    {
        if (check.ResourceShorterThanIn(without) is not { } resource)
        {
            return null;
        }

        var hours = check.HoursLacking(resource) - without.HoursLacking(resource);
        var made = plant.Items[Array.IndexOf(plant.Resources, resource)].Item;
        var lack = resource.Name is { } line ? $"{line} would lack {Amount(hours)} hours"
            : $"the machine of {made.Name} would fall {Amount(hours * made.Operation.UnitsPerHour)} short";
        return $"for {Date(plant.Start.AddDays(day))}, {lack}, after customer orders and released runs.";
    }
}
