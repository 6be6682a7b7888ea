namespace BacklogPS.Planning.Model;

/// <summary>
/// Puts items in an order that follows from their figures alone. Draws are seeded and ties are broken by that order, so neither the order
/// of the user's rows nor the spelling of names can change a plan.
/// </summary>
internal static class CanonicalOrder
{
    /// <summary>Items that differ in nothing but their names are in the order of those.</summary>
    public static Factory Of(Factory factory)
    {
        var events = factory.Events.ToLookup(one => one.Name, one => one.Dates.First.ToOADate() * one.Dates.Days + (one.Uplift ?? 0));
        var wanted = factory.CustomerOrders.ToLookup(order => order.Name, order => order.Due.ToOADate() * order.Quantity);
        var coming = factory.Released.ToLookup(order => order.Name, order => (order.Due ?? order.Date).ToOADate() * order.Quantity);
        var usedFor = UsesOf(factory.Items);
        IEnumerable<double> Key(PlanItem item) => FiguresOf(item)
            .Concat(Sorted(item.Operation.Components.Select(component => component.Quantity)))
            .Append(usedFor[item.Name])
            .Concat(Sorted(events[item.Name])).Concat(Sorted(wanted[item.Name])).Concat(Sorted(coming[item.Name]));

        var byFigures = Comparer<PlanItem>.Create((one, other) => Compare(Key(one), Key(other)));
        return factory with
        {
            Items = [.. factory.Items.OrderBy(item => item.History?.Total ?? 0).ThenBy(item => item, byFigures)
                .ThenBy(item => item.Defection.ToString(), StringComparer.Ordinal).ThenBy(item => item.Name, StringComparer.Ordinal)],
        };
    }

    /// <summary>Tells components apart by what they go into: the sales and margins above each, times what those take.</summary>
    private static Dictionary<string, double> UsesOf(IReadOnlyList<PlanItem> items)
    {
        var (bill, uses) = (new BillOfMaterials(items), new double[items.Count]);
        double Own(PlanItem item) => (item.History?.Total ?? item.Demand?.MeanDemand ?? 0) + item.UnitProfit;
        foreach (var item in bill.ParentsFirst.Where(bill.IsComponent))
        {
            var parts = bill.ParentsOf(item).Select(usage => usage.PerUnit * (Own(items[usage.Parent]) + uses[usage.Parent]));
            uses[item] = parts.OrderBy(part => part).Sum();
        }

        return Enumerable.Range(0, items.Count).ToDictionary(item => items[item].Name, item => uses[item]);
    }

    /// <summary>What changes most often comes last, so that a new price or today's stock seldom moves an item in the order.</summary>
    private static IEnumerable<double> FiguresOf(PlanItem item)
    {
        var (operation, goal) = (item.Operation, item.Goal);
        double?[] scalars =
        [
            operation.UnitsPerDay, operation.ChangeoverHours, operation.BatchSize, operation.MinimumOrder, operation.LeadDays,
            operation.FailureRate, operation.RepairRate, item.From?.ToOADate(), item.Until?.ToOADate(), item.ShelfLife, item.SpacePerUnit,
            operation.ChangeoverCost, item.HoldingCost, item.BacklogCost, item.LostSalePenalty, item.UnitProfit, item.UnitCost,
            item.SafetyStock, goal.MaximumHedgingPoint, goal.MinimumDemandFillRate, goal.MinimumFillRate, goal.MinimumServiceLevel,
            item.CurrentLevel, item.OnHand,
        ];
        return Counted(item.History?.Quantity ?? Enumerable.Empty<double>()).Concat(Counted(FiguresOf(item.Demand)))
            .Concat(Counted(item.Forecast.SelectMany(known => new[] { known.Quantity, known.Dates.First.ToOADate(), known.Dates.Days })))
            .Concat(scalars.Select(value => value ?? double.NegativeInfinity));
    }

    private static IEnumerable<double> FiguresOf(DemandModel? model) => model is null ? [] : model.Rate.Concat(
        from state in Enumerable.Range(0, model.States)
        from next in Enumerable.Range(0, model.States)
        select model.Transition(state, next));

    private static IEnumerable<double> Sorted(IEnumerable<double> figures) => Counted(figures.OrderBy(figure => figure));

    /// <summary>With their number first, so that a short list is never taken for the start of a longer one.</summary>
    private static IEnumerable<double> Counted(IEnumerable<double> figures) => figures.Prepend(figures.Count());

    private static int Compare(IEnumerable<double> one, IEnumerable<double> other) =>
        one.Zip(other, (first, second) => first.CompareTo(second)).FirstOrDefault(order => order != 0);
}
