using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads an item's record as a <see cref="PlanItem"/>. A scenario's columns are put into days, and read as one.</summary>
internal sealed class ItemReader(Record record, Record defaults, WorkCalendar calendar)
{
    /// <summary>Two ways to give one amount agree within this share, since either may have been rounded to cents.</summary>
    private const double Agreement = 0.02;

    /// <summary>Two years. A plan's levels reach a year ahead, and a longer lead time is likely to be a wrong unit.</summary>
    private const int LongestLeadDays = 731;

    /// <summary>Ways to say one thing. A default counts only where the item has none of them.</summary>
    private static readonly Field[][] Alternatives =
    [
        [ItemFields.MedianWait, ItemFields.MedianBacklog, ItemFields.Defection],
        [ItemFields.HoldingCost, ItemFields.CarryingRate],
    ];

    private static readonly Field[] CustomerCosts = [Columns.FieldOf(Column.BacklogCost), Columns.FieldOf(Column.LostSalePenalty)];

    /// <summary>An item that only goes into others needs no price, and has no customers whose patience would count.</summary>
    public bool IsSold { get; init; } = true;

    public bool HasDemand => record.HasAny(ItemFields.DemandFields);

    /// <summary>Whether the tables say anything at all of what it earns or costs.</summary>
    public bool IsCosted => new[] { ItemFields.UnitProfit, ItemFields.Price, ItemFields.UnitCost }.Any(one => this[one] is not null);

    public Entry? this[Field field] => record[field] ?? (HasAlternativeTo(field) ? null : defaults[field]);

    /// <summary>Whether it is bought, unless it is on a line.</summary>
    public bool IsBought => this[ItemFields.Capacity] is null && LeadTime is not null;

    /// <summary>A cell that does not fit the column is kept out of the record. An item that needs it must be told what is wrong.</summary>
    private Entry? LeadTime => record[PurchaseFields.LeadTime]
        ?? record.Rows.Select(rows => rows.First[PurchaseFields.LeadTime]).FirstOrDefault(entry => entry is not null)
        ?? defaults[PurchaseFields.LeadTime];

    /// <summary>With a <paramref name="place"/>, the item is on a line or is bought, and has no capacity of its own.</summary>
    public PlanItem Read(Operation? place)
    {
        var scenario = ScenarioRowOf(isOnLine: place is not null).ToScenario();
        return new PlanItem
        {
            Name = record.Name,
            Demand = HasDemand ? scenario.GetDemand() : null,
            UnitProfit = scenario.UnitProfit,
            HoldingCost = scenario.HoldingCost,
            BacklogCost = scenario.BacklogCost,
            LostSalePenalty = scenario.LostSalePenalty,
            Defection = scenario.GetDefection(),
            Goal = scenario.Goal,
            Operation = WithLots(place ?? OwnMachineOf(scenario)),
            Family = this[ItemFields.Family]?.Text,
            UnitCost = UnitCost(),
            OnHand = this[StockFields.OnHand]?.Number(),
            Committed = Amount(StockFields.Committed),
            OnOrder = Amount(StockFields.OnOrder),
            SafetyStock = Amount(ItemFields.SafetyStock),
            CurrentLevel = Amount(ItemFields.CurrentLevel),
            SpacePerUnit = OneOf(
                ItemFields.SpacePerUnit, Amount(ItemFields.SpacePerUnit), "a pallet's share", 1 / Positive(ItemFields.UnitsPerPallet)),
            ShelfLife = this[ItemFields.ShelfLife] is { } life ? Require.Positive(life.InDays(calendar), life.Heading.Text) : null,
        };
    }

    /// <summary>Checks a value on its own, so that a fault in a parameter or a tentative column is not every item's problem.</summary>
    public static void Check(Entry parameter, WorkCalendar calendar) =>
        _ = parameter.Field == ItemFields.CarryingRate || parameter is { IsPercent: true, Field.IsRate: true }
            ? parameter.SharePerDay()
            : InDays(parameter, calendar);

    /// <summary>Run rates and changeovers are in running time, which knows no working days.</summary>
    public Operation PlaceOn(Record line)
    {
        double InRunningDays(Entry entry) => entry.OwnUnit is { IsWorkingDay: true }
            ? throw ModelErrors.UnreadableValue.Because($"{entry.Heading.Text} is in running time. Give it in hours or minutes.")
            : entry.InDays(calendar);

        var rate = this[ItemFields.RunRate]
            ?? throw Missing("RunRate", $"An item on a line needs one, such as '{ItemFields.RunRate.Example}'.");
        var time = record[ItemFields.ChangeoverTime] ?? line[ItemFields.ChangeoverTime];
        var cost = record[ItemFields.ChangeoverCost] ?? line[ItemFields.ChangeoverCost];
        return new Operation(line.Name, Require.Positive(InRunningDays(rate), rate.Heading.Text))
        {
            ChangeoverHours = time is null ? 0 : InRunningDays(time) * TimeSpans.HoursPerDay,
            ChangeoverCost = cost is null ? 0 : Require.NonNegative(cost.Number(), cost.Heading.Text),
            BatchSize = Amount(ItemFields.BatchSize) is > 0 and var batch ? batch : null,
        };
    }

    /// <summary>A purchase arrives as a day starts, so part of a day counts as a whole one.</summary>
    public Operation Purchase()
    {
        var days = Math.Ceiling(Math.Round(LeadTime!.InDays(calendar), 9));
        return Operation.Bought(days <= LongestLeadDays ? (int)days : throw ModelErrors.LimitExceeded.Because(
            $"{LeadTime.Heading.Text} is {Numbers.Brief(days)} days, and the limit is {LongestLeadDays}. Check its unit.")) with
        {
            ChangeoverCost = Amount(PurchaseFields.OrderCost) ?? 0,
            BatchSize = Amount(ItemFields.BatchSize) is > 0 and var batch ? batch : null,
            Supplier = this[PurchaseFields.Supplier]?.Text,
        };
    }

    private static Operation OwnMachineOf(BacklogScenario scenario) =>
        Operation.OnOwnMachine(scenario.Capacity) with { FailureRate = scenario.FailureRate, RepairRate = scenario.RepairRate };

    private static BacklogException Missing(string what, string advice) =>
        ModelErrors.MissingValue.Because($"{what} is missing or empty. {advice}");

    private static object InDays(Entry entry, WorkCalendar calendar)
    {
        if (entry.Field == ItemFields.Defection)
        {
            var curve = TextForms.Defection(entry.Value, entry.Heading.Text);
            var days = curve.Unit == DefectionUnit.LeadTime ? entry.RowUnit?.DaysUnder(calendar) ?? 1 : 1;
            return days == 1 ? curve : new DefectionFunction(curve.Settings.Stretched(days));
        }

        if (entry.Field == ItemFields.Demand && (entry.Value is DemandModel || entry.Text.Contains("=")))
        {
            var model = TextForms.Demand(entry.Value, entry.Heading.Text);
            var own = model.TimeUnit is null ? null : TimeWords.Label(model.TimeUnit);
            var perDay = 1 / (own ?? entry.Heading.Unit ?? entry.RowUnit ?? NamedUnit.Day).DaysUnder(calendar);
            return model.Scaled(perDay, perDay);
        }

        return entry.Field.Kind switch
        {
            FieldKind.Name or FieldKind.Text or FieldKind.Labels => entry.Value,
            FieldKind.Date => entry.Dates()?.First ?? entry.Value,
            FieldKind.Share when entry.Field == ItemFields.Yield => Require.Positive(entry.Share(), entry.Heading.Text),
            FieldKind.Share => entry.Share(),
            FieldKind.Money or FieldKind.Quantity => entry.Amount(),
            _ => entry.InDays(calendar),
        };
    }

    private static double? OneOf(Field field, double? given, string otherWay, double? derived) =>
        given is null || derived is null || Math.Abs(given.Value - derived.Value) <= Agreement * Math.Max(given.Value, derived.Value)
            ? given ?? derived
            : throw ModelErrors.ConflictingValues.Because(
                $"{field} is {Numbers.Brief(given.Value, 4)}, but {otherWay} is {Numbers.Brief(derived.Value, 4)}. Keep one of the two.");

    private bool HasAlternativeTo(Field field) => field == ItemFields.UnitProfit
        ? record.HasAny(ItemFields.Price) && record.HasAny(ItemFields.UnitCost)
        : Alternatives.Any(ways => ways.Contains(field) && record.HasAny(ways));

    /// <summary>A standard price may be for ten, a hundred or a thousand units.</summary>
    private double? UnitCost()
    {
        var per = this[ItemFields.CostedPer] is { } entry && (this[ItemFields.UnitCost]?.Heading.Rank > 0 || !entry.Heading.IsTentative)
            ? Positive(ItemFields.CostedPer)
            : null;
        return Amount(ItemFields.UnitCost) / (per ?? 1);
    }

    private Operation WithLots(Operation operation) =>
        (operation with { MinimumOrder = Amount(ItemFields.MinimumOrder) is > 0 and var least ? least : null })
        .WithYield(this[ItemFields.Yield] is { } yield ? (double)InDays(yield, calendar) : 1);

    private double? Amount(Field field) => this[field] is { } entry ? entry.Amount() : null;

    private double? Positive(Field field) => this[field] is { } entry ? Require.Positive(entry.Amount(), entry.Heading.Text) : null;

    private ScenarioRow ScenarioRowOf(bool isOnLine)
    {
        var row = new ScenarioRow();
        foreach (var field in ItemFields.OfScenarios.Except(IsSold ? [] : [.. Alternatives[0], .. CustomerCosts]))
        {
            if (this[field] is { } entry)
            {
                row.Add(Columns.Named(field.Name)!.Value, InDays(entry, calendar), entry.Heading.Text);
            }
        }

        // A scenario cannot be without demand and capacity. These stand in, and are not passed on.
        row.Add(Column.Demand, HasDemand ? null : 0.0);
        row.Add(Column.Defection, IsSold ? null : DefectionFunction.Parse(nameof(DefectionShape.LostSales)));
        row.Add(Column.UnitProfit, IsSold ? UnitProfit() : 0);
        row.Add(Column.HoldingCost, HoldingCost());
        row.Add(Column.Capacity, isOnLine ? 1 : Capacity());
        return row.Has(Column.Defection) ? row : throw Missing(
            "MedianWait", "Give the wait at which half of the customers leave, in a column or as -MedianWait '2 days', or a Defection.");
    }

    private double Capacity() => this[ItemFields.Capacity]?.InDays(calendar)
        ?? throw Missing("Capacity", "Give a column such as 'Capacity per week', a Line and a RunRate, or a LeadTime if it is bought.");

    private double UnitProfit()
    {
        // A list price or a standard price that the table only happens to have gives way to a profit that it states.
        var isTentative = this[ItemFields.Price]?.Heading.IsTentative == true || this[ItemFields.UnitCost]?.Heading.IsTentative == true;
        var (price, cost) = (isTentative && record.HasAny(ItemFields.UnitProfit) ? null : Amount(ItemFields.Price), UnitCost());
        if (price < cost)
        {
            throw ModelErrors.ValueOutOfRange.Because(
                $"Its price ({Numbers.Exact(price.Value)}) is below its unit cost ({Numbers.Exact(cost.Value)}), "
                + "so every sale loses money.");
        }

        var lacking = price is not null ? ItemFields.UnitCost : cost is not null ? ItemFields.Price : ItemFields.UnitProfit;
        return OneOf(ItemFields.UnitProfit, Amount(ItemFields.UnitProfit), "Price less UnitCost", price - cost)
            ?? throw Missing(lacking.Name, "Give Price and UnitCost, or UnitProfit.");
    }

    private double HoldingCost()
    {
        var (holding, carrying) = (this[ItemFields.HoldingCost], this[ItemFields.CarryingRate]);
        var rate = (holding is { IsPercent: true } ? holding : carrying)?.SharePerDay();
        var unitCost = UnitCost() ?? (Amount(ItemFields.Price) - Amount(ItemFields.UnitProfit) is > 0 and var rest ? rest : null);
        var inMoney = holding is { IsPercent: false } ? holding.InDays(calendar) : (double?)null;
        var cost = OneOf(ItemFields.HoldingCost, inMoney, "CarryingRate times UnitCost, per day,", rate * unitCost);
        return cost ?? throw (rate is null
            ? Missing("HoldingCost", "Give it, or a CarryingRate such as 22% with a UnitCost.")
            : Missing("UnitCost", "The carrying rate is a share of it."));
    }
}
