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
        IEnumerable<double> Key(PlanItem item) => FiguresOf(item)
            .Concat(new[] { events[item.Name], wanted[item.Name], coming[item.Name] }.SelectMany(rows => Counted(rows.OrderBy(row => row))));

        var byFigures = Comparer<PlanItem>.Create((one, other) => Compare(Key(one), Key(other)));
        return factory with
        {
            Items = [.. factory.Items.OrderBy(item => item.History?.Total ?? 0).ThenBy(item => item, byFigures)
                .ThenBy(item => item.Defection.ToString(), StringComparer.Ordinal).ThenBy(item => item.Name, StringComparer.Ordinal)],
        };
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
        from state in Enumerable.Range(0, model.States) from next in Enumerable.Range(0, model.States) select model.Transition(state, next));

    private static IEnumerable<double> Counted(IEnumerable<double> figures) => figures.Prepend(figures.Count());

    private static int Compare(IEnumerable<double> one, IEnumerable<double> other) =>
        one.Zip(other, (first, second) => first.CompareTo(second)).FirstOrDefault(order => order != 0);
}
