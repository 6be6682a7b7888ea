using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads an item's record as a <see cref="PlanItem"/>. A scenario's columns are put into days, and read as one.</summary>
internal sealed class ItemReader(Record record, Record defaults, WorkCalendar calendar)
{
    /// <summary>Two ways to give one amount agree within this share, since either may have been rounded to cents.</summary>
    private const double Agreement = 0.02;

    /// <summary>Ways to say one thing. A default counts only where the item has none of them.</summary>
    private static readonly Field[][] Alternatives =
    [
        [Field.MedianWait, Field.MedianBacklog, Field.Defection],
        [Field.HoldingCost, Field.CarryingRate],
        [Field.UnitProfit, Field.Price],
    ];

    public bool HasDemand => record.HasAny(Field.DemandFields);

    /// <summary>Whether the tables say anything at all of what it earns or costs.</summary>
    public bool IsCosted => new[] { Field.UnitProfit, Field.Price, Field.UnitCost }.Any(one => this[one] is not null);

    public Entry? this[Field field] => record[field] ?? (HasAlternativeTo(field) ? null : defaults[field]);

    /// <summary>With a <paramref name="place"/>, the item is on a line and has no capacity of its own.</summary>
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
            Operation = place
                ?? Operation.OnOwnMachine(scenario.Capacity) with { FailureRate = scenario.FailureRate, RepairRate = scenario.RepairRate },
            UnitCost = Amount(Field.UnitCost),
            OnHand = this[Field.OnHand]?.Number(),
            CurrentLevel = Amount(Field.CurrentLevel),
            SpacePerUnit = OneOf(Field.SpacePerUnit, Amount(Field.SpacePerUnit), "a pallet's share", 1 / Positive(Field.UnitsPerPallet)),
            ShelfLife = this[Field.ShelfLife] is { } life ? Require.Positive(life.InDays(calendar), life.Heading.Text) : null,
        };
    }

    /// <summary>Checks a parameter on its own, so that a fault in it ends the command and is not every item's problem.</summary>
    public static void Check(Entry parameter, WorkCalendar calendar) =>
        _ = parameter.Field == Field.CarryingRate || parameter is { IsPercent: true, Field.IsRate: true }
            ? parameter.SharePerDay()
            : InDays(parameter, calendar);

    /// <summary>Run rates and changeovers are in running time, which knows no working days.</summary>
    public Operation PlaceOn(Record line)
    {
        double InRunningDays(Entry entry) => entry.OwnUnit is { IsWorkingDay: true }
            ? throw ModelErrors.UnreadableValue.Because($"{entry.Heading.Text} is in running time. Give it in hours or minutes.")
            : entry.InDays(calendar);

        var rate = this[Field.RunRate] ?? throw Missing("RunRate", $"An item on a line needs one, such as '{Field.RunRate.Example}'.");
        var time = record[Field.ChangeoverTime] ?? line[Field.ChangeoverTime];
        var cost = record[Field.ChangeoverCost] ?? line[Field.ChangeoverCost];
        return new Operation(line.Name, Require.Positive(InRunningDays(rate), rate.Heading.Text))
        {
            ChangeoverHours = time is null ? 0 : InRunningDays(time) * TimeSpans.HoursPerDay,
            ChangeoverCost = cost is null ? 0 : Require.NonNegative(cost.Number(), cost.Heading.Text),
            BatchSize = Amount(Field.BatchSize) is > 0 and var batch ? batch : null,
        };
    }

    private static BacklogException Missing(string what, string advice) =>
        ModelErrors.MissingValue.Because($"{what} is missing or empty. {advice}");

    private static object InDays(Entry entry, WorkCalendar calendar)
    {
        if (entry.Field == Field.Defection)
        {
            var curve = TextForms.Defection(entry.Value, entry.Heading.Text);
            var days = curve.Unit == DefectionUnit.LeadTime ? entry.RowUnit?.DaysUnder(calendar) ?? 1 : 1;
            return days == 1 ? curve : new DefectionFunction(curve.Settings.Stretched(days));
        }

        if (entry.Field == Field.Demand && (entry.Value is DemandModel || entry.Text.Contains("=")))
        {
            var model = TextForms.Demand(entry.Value, entry.Heading.Text);
            var own = model.TimeUnit is null ? null : TimeWords.Label(model.TimeUnit);
            var perDay = 1 / (own ?? entry.Heading.Unit ?? entry.RowUnit ?? NamedUnit.Day).DaysUnder(calendar);
            return model.Scaled(perDay, perDay);
        }

        return entry.Field.Kind switch
        {
            FieldKind.Text => entry.Value,
            FieldKind.Share => entry.Share(),
            FieldKind.Money or FieldKind.Quantity => AmountIn(entry),
            _ => entry.InDays(calendar),
        };
    }

    private static double AmountIn(Entry entry) => entry.IsPercent
        ? throw ModelErrors.UnreadableValue.Because($"{entry.Heading.Text} has {Cell.Shown(entry.Value)}, but is an amount.")
        : Require.NonNegative(entry.Number(), entry.Heading.Text);

    private static double? OneOf(Field field, double? given, string otherWay, double? derived) =>
        given is null || derived is null || Math.Abs(given.Value - derived.Value) <= Agreement * Math.Max(given.Value, derived.Value)
            ? given ?? derived
            : throw ModelErrors.ConflictingValues.Because(
                $"{field} is {Numbers.Brief(given.Value, 4)}, but {otherWay} is {Numbers.Brief(derived.Value, 4)}. Keep one of the two.");

    private bool HasAlternativeTo(Field field) => Alternatives.Any(ways => ways.Contains(field) && record.HasAny(ways));

    private double? Amount(Field field) => this[field] is { } entry ? AmountIn(entry) : null;

    private double? Positive(Field field) => this[field] is { } entry ? Require.Positive(AmountIn(entry), entry.Heading.Text) : null;

    private ScenarioRow ScenarioRowOf(bool isOnLine)
    {
        var row = new ScenarioRow();
        Field[] derived = [Field.UnitProfit, Field.HoldingCost, Field.Capacity];
        foreach (var field in Field.OfItems.Except(derived))
        {
            if (field.ScenarioColumn is { } column && this[field] is { } entry)
            {
                row.Add(column, InDays(entry, calendar), entry.Heading.Text);
            }
        }

        // A scenario cannot be without demand and capacity. These stand in, and are not passed on.
        row.Add(Column.Demand, HasDemand ? null : 0.0);
        row.Add(Column.UnitProfit, UnitProfit());
        row.Add(Column.HoldingCost, HoldingCost());
        row.Add(Column.Capacity, isOnLine ? 1 : Capacity());
        return row.Has(Column.Defection) ? row : throw Missing(
            "MedianWait", "Give the wait at which half of the customers leave, in a column or as -MedianWait '2 days', or a Defection.");
    }

    private double Capacity() => this[Field.Capacity]?.InDays(calendar)
        ?? throw Missing("Capacity", "Give a column such as 'Capacity per week', or a Line and a RunRate.");

    private double UnitProfit()
    {
        var (price, cost) = (Amount(Field.Price), Amount(Field.UnitCost));
        if (price < cost)
        {
            throw ModelErrors.ValueOutOfRange.Because(
                $"Its price ({Numbers.Exact(price.Value)}) is below its unit cost ({Numbers.Exact(cost.Value)}), "
                + "so every sale loses money.");
        }

        var lacking = price is not null ? Field.UnitCost : cost is not null ? Field.Price : Field.UnitProfit;
        return OneOf(Field.UnitProfit, Amount(Field.UnitProfit), "Price less UnitCost", price - cost)
            ?? throw Missing(lacking.Name, "Give Price and UnitCost, or UnitProfit.");
    }

    private double HoldingCost()
    {
        var (holding, carrying) = (this[Field.HoldingCost], this[Field.CarryingRate]);
        var rate = (holding is { IsPercent: true } ? holding : carrying)?.SharePerDay();
        var inMoney = holding is { IsPercent: false } ? holding.InDays(calendar) : (double?)null;
        var cost = OneOf(Field.HoldingCost, inMoney, "CarryingRate times UnitCost, per day,", rate * Amount(Field.UnitCost));
        return cost ?? throw (rate is null
            ? Missing("HoldingCost", "Give it, or a CarryingRate such as 22% with a UnitCost.")
            : Missing("UnitCost", "The carrying rate is a share of it."));
    }
}
