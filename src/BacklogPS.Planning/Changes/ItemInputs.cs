using BacklogPS.Model;
using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Changes;

/// <summary>
/// The inputs that are compared one by one: those of an item, its resource and its factory, in the words of the user's tables.
/// </summary>
internal static class ItemInputs
{
    private static readonly (string Name, Func<PlannedItem, object?> Value)[] OfItem =
    [
        ("UnitProfit", own => own.Item.UnitProfit),
        ("UnitCost", own => own.Item.UnitCost),
        ("HoldingCost a year", own => own.Item.HoldingCost * TimeSpans.Year),
        ("BacklogCost a day", own => own.Item.BacklogCost),
        ("LostSalePenalty", own => own.Item.LostSalePenalty),
        ("The customers' patience", own => own.Item.Defection.ToString()),
        ("MinimumDemandFillRate", own => own.Item.Goal.MinimumDemandFillRate),
        ("MinimumFillRate", own => own.Item.Goal.MinimumFillRate),
        ("MinimumServiceLevel", own => own.Item.Goal.MinimumServiceLevel),
        ("MaximumHedgingPoint", own => own.Item.Goal.MaximumHedgingPoint),
        ("ProfitTolerance", own => own.Item.Goal.ProfitTolerance),
        ("SafetyStock", own => own.Item.SafetyStock),
        ("CurrentLevel", own => own.Item.CurrentLevel),
        ("ShelfLife in days", own => own.Item.ShelfLife),
        ("SpacePerUnit", own => own.Item.SpacePerUnit),
        ("Family", own => own.Item.Family),
        ("From", own => own.Item.From),
        ("Until", own => own.Item.Until),
        ("Line", own => own.Item.Operation.Line),
        ("The rate an hour", own => own.Item.Operation is { Line: not null } made ? made.UnitsPerHour / made.Yield : null),
        ("Capacity a day", own => own.Item.Operation is { Line: null, IsBought: false } made ? made.UnitsPerDay / made.Yield : null),
        ("ChangeoverTime in hours", own => own.Item.Operation.ChangeoverHours),
        ("The cost of a changeover or order", own => own.Item.Operation.ChangeoverCost),
        ("BatchSize", own => own.Item.Operation.BatchSize / own.Item.Operation.Yield),
        ("MinimumOrder", own => own.Item.Operation.MinimumOrder / own.Item.Operation.Yield),
        ("Yield", own => own.Item.Operation.Yield),
        ("LeadTime in days", own => (double?)own.Item.Operation.LeadDays),
        ("FailureRate a day", own => own.Item.Operation.FailureRate),
        ("RepairRate a day", own => own.Item.Operation.RepairRate),
        ("The list of materials", own => Listed(own.Item.Operation.Components.Select(part => $"{Shown(part.Quantity)} {part.Name}"))),
    ];

    private static readonly (string Name, Func<PlannedItem, object?> Value)[] OfPlant =
    [
        ("MaximumSpace", own => own.Plan.Factory.MaximumSpace),
        ("MaximumStockValue", own => own.Plan.Factory.MaximumStockValue),
        ("ReplanEvery in days", own => ResourceOf(own).ReplanEveryDays),
        ("The period of the sales", own => own.Frame.PeriodName),
    ];

    public static Resource ResourceOf(PlannedItem own) => own.Plan.Factory.ResourceOf(own.Item);

    public static IEnumerable<string> OfItemBetween(PlannedItem was, PlannedItem now) => Differences(OfItem, was, now);

    public static IEnumerable<string> OfPlantBetween(PlannedItem was, PlannedItem now) => Differences(OfPlant, was, now);

    public static bool Differ(double was, double now, double share = ChangeSettings.Rounding) =>
        Math.Abs(now - was) > share * Math.Max(Math.Abs(was), Math.Abs(now));

    private static IEnumerable<string> Differences(
        (string Name, Func<PlannedItem, object?> Value)[] inputs, PlannedItem was, PlannedItem now) =>
        from input in inputs
        let values = (Was: input.Value(was), Now: input.Value(now))
        where values is (double before, double after)
            ? Differ(before, after) : !StringComparer.OrdinalIgnoreCase.Equals(values.Was, values.Now)
        select $"{input.Name} went from {Shown(values.Was)} to {Shown(values.Now)}.";

    private static string? Listed(IEnumerable<string> parts) =>
        string.Join(" + ", parts.OrderBy(part => part, StringComparer.OrdinalIgnoreCase)) is { Length: > 0 } list ? list : null;

    private static string Shown(object? value) => value switch
    {
        double number => Numbers.Brief(number, digits: 7),
        DateTime day => Date(day),
        _ => value as string ?? "none",
    };
}
