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
        var events = factory.Events.ToLookup(
            one => one.Name, one => Row(one.Dates.First.ToOADate(), one.Dates.Days, (int)one.Kind, one.Uplift));
        var wanted = factory.CustomerOrders.ToLookup(one => one.Name, one => Row(one.Due.ToOADate(), one.Quantity, one.IsExtra ? 1 : 0));
        var coming = factory.Released
            .ToLookup(one => one.Name, one => Row(one.Date.ToOADate(), one.Quantity, one.Due?.ToOADate(), one.Hour));
        var (usedFor, settings) = (UsesOf(factory.Items), factory.Items.ToDictionary(item => item.Name, item => SettingOf(item, factory)));
        IEnumerable<double> Key(PlanItem item) => FiguresOf(item)
            .Concat(Sorted(item.Operation.Components.Select(component => Row(component.Quantity))))
            .Append(usedFor[item.Name])
            .Concat(Sorted(events[item.Name])).Concat(Sorted(wanted[item.Name])).Concat(Sorted(coming[item.Name]))
            .Concat(Later(settings[item.Name]));

        var byFigures = Comparer<PlanItem>.Create((one, other) => Compare(Key(one), Key(other)));
        return factory with
        {
            Items = [.. factory.Items.OrderBy(item => item.History?.Total ?? 0).ThenBy(item => item, byFigures)
                .ThenBy(item => item.Defection.ToString(), StringComparer.Ordinal).ThenBy(item => item.Name, StringComparer.Ordinal)],
        };
    }

    /// <summary>
    /// Tells items apart by their line and family: the hours, the set-up, the changeovers to and from each neighbour, and the sales of kin.
    /// That takes a look at all other items, so it is worked out only for a tie.
    /// </summary>
    private static Lazy<double[]> SettingOf(PlanItem item, Factory factory) => new(() =>
    {
        var line = factory.ResourceOf(item);
        double[] Changeovers(PlanItem other) =>
            [.. Of(line.ChangeoverBetween(other, item)), .. Of(line.ChangeoverBetween(item, other)), other.History?.Total ?? 0];
        static double[] Of(Changeover changeover) => [changeover.Hours, changeover.Cost];
        var neighbours = factory.Items.Where(other => line.Name is not null && other.Operation.Line == line.Name);
        var kin = factory.Items
            .Where(other => item.Family is not null && StringComparer.OrdinalIgnoreCase.Equals(other.Family, item.Family));
        return
        [
            .. Row(line.HoursPerWeek, line.ReplanEveryDays), .. Of(line.FirstChangeover(item)),
            .. Sorted(line.Changeovers.Rules.Count > 0 ? neighbours.Select(Changeovers) : []),
            .. Sorted(kin.Select(other => Row(other.History?.Total))),
        ];
    });

    private static IEnumerable<double> Later(Lazy<double[]> figures) => new[] { figures }.SelectMany(lazy => lazy.Value);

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
        var scalars = Row(
            operation.UnitsPerDay, operation.ChangeoverHours, operation.BatchSize, operation.MinimumOrder, operation.LeadDays,
            operation.FailureRate, operation.RepairRate, item.From?.ToOADate(), item.Until?.ToOADate(), item.ShelfLife, item.SpacePerUnit,
            operation.ChangeoverCost, item.HoldingCost, item.BacklogCost, item.LostSalePenalty, item.UnitProfit, item.UnitCost,
            item.SafetyStock, goal.MaximumHedgingPoint, goal.MinimumDemandFillRate, goal.MinimumFillRate, goal.MinimumServiceLevel,
            item.CurrentLevel, item.OnHand, operation.Yield, goal.ProfitTolerance);
        return Counted(item.History?.Quantity ?? Enumerable.Empty<double>()).Concat(Counted(FiguresOf(item.Demand)))
            .Concat(Counted(item.Forecast.SelectMany(known => new[] { known.Quantity, known.Dates.First.ToOADate(), known.Dates.Days })))
            .Concat(scalars);
    }

    private static IEnumerable<double> FiguresOf(DemandModel? model) => model is null ? [] : model.Rate.Concat(
        from state in Enumerable.Range(0, model.States)
        from next in Enumerable.Range(0, model.States)
        select model.Transition(state, next));

    private static double[] Row(params double?[] figures) => Array.ConvertAll(figures, figure => figure ?? double.NegativeInfinity);

    private static IEnumerable<double> Sorted(IEnumerable<double[]> rows) =>
        Counted(rows.OrderBy(row => row, Comparer<double[]>.Create(Compare)).SelectMany(row => row));

    /// <summary>With their number first, so that a short list is never taken for the start of a longer one.</summary>
    private static IEnumerable<double> Counted(IEnumerable<double> figures) => figures.Prepend(figures.Count());

    private static int Compare(IEnumerable<double> one, IEnumerable<double> other) =>
        one.Zip(other, (first, second) => first.CompareTo(second)).FirstOrDefault(order => order != 0);
}
