using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Tables.Factories;

internal enum FieldKind
{
    Text,
    Quantity,
    Money,
    Share,
    QuantityPerTime,
    MoneyPerTime,
    Duration,
}

/// <summary>A column that an item table or a table of lines may have.</summary>
internal sealed class Field
{
    public static readonly Field Price = new(nameof(Price), FieldKind.Money, "unitprice sellingprice salesprice saleprice netprice");
    public static readonly Field UnitCost = new(nameof(UnitCost), FieldKind.Money, "cost standardcost costprice");
    public static readonly Field UnitProfit = new(Column.UnitProfit, FieldKind.Money, "unitmargin profitperunit marginperunit");
    public static readonly Field HoldingCost = new(Column.HoldingCost, FieldKind.MoneyPerTime) { Example = "0.05 per week" };
    public static readonly Field CarryingRate = new(nameof(CarryingRate), FieldKind.MoneyPerTime, "carryingcost holdingrate")
    {
        Example = "22%/yr",
    };

    public static readonly Field MedianWait = new(Column.MedianWait, FieldKind.Duration);
    public static readonly Field MedianBacklog = new(Column.MedianBacklog, FieldKind.Quantity);
    public static readonly Field Defection = new(Column.Defection, FieldKind.Text);
    public static readonly Field Capacity = new(Column.Capacity, FieldKind.QuantityPerTime);
    public static readonly Field Line = new(nameof(Line), FieldKind.Text, "productionline");
    public static readonly Field RunRate = new(nameof(RunRate), FieldKind.QuantityPerTime) { Example = "120 per hour" };
    public static readonly Field ChangeoverTime = new(nameof(ChangeoverTime), FieldKind.Duration, "changeover setuptime")
    {
        Example = "90 min",
    };

    public static readonly Field ChangeoverCost = new(nameof(ChangeoverCost), FieldKind.Money, "setupcost");
    public static readonly Field BatchSize = new(nameof(BatchSize), FieldKind.Quantity, "lotsize");
    public static readonly Field Hours = new(nameof(Hours), FieldKind.QuantityPerTime, "hoursavailable availablehours linehours")
    {
        Example = "80 per week",
    };

    public static readonly Field OnHand = new(
        nameof(OnHand), FieldKind.Quantity, "stock instock inventory currentstock closingstock stockonhand qtyonhand quantityonhand");

    public static readonly Field CurrentLevel = new(nameof(CurrentLevel), FieldKind.Quantity, "currentstocklevel");
    public static readonly Field SpacePerUnit = new(nameof(SpacePerUnit), FieldKind.Quantity, "palletsperunit");
    public static readonly Field UnitsPerPallet = new(nameof(UnitsPerPallet), FieldKind.Quantity, "casesperpallet piecesperpallet");
    public static readonly Field ShelfLife = new(nameof(ShelfLife), FieldKind.Duration) { Example = "90 days" };
    public static readonly Field TimeUnit = new(nameof(TimeUnit), FieldKind.Text);
    public static readonly Field Demand = new(Column.Demand, FieldKind.QuantityPerTime) { UsualUnit = NamedUnit.Day };

    /// <summary>A scenario's own demand columns, which are in days unless something says otherwise.</summary>
    public static readonly Field[] DemandFields = [Demand, .. Timed(Columns.TwoStateRates, NamedUnit.Day)];

    public static readonly Field[] FailureFields = [.. Timed([Column.FailureRate, Column.RepairRate], usualUnit: null)];

    public static readonly Field[] OfItems =
    [
        Price, UnitCost, UnitProfit, HoldingCost, CarryingRate, MedianWait, MedianBacklog, Defection, Capacity, TimeUnit,
        Line, RunRate, ChangeoverTime, ChangeoverCost, BatchSize, OnHand, CurrentLevel, SpacePerUnit, UnitsPerPallet, ShelfLife,
        .. DemandFields,
        .. FailureFields,
        new(Column.BacklogCost, FieldKind.MoneyPerTime) { Example = "0.5 per day" },
        new(Column.LostSalePenalty, FieldKind.Money),
        new(Column.MinimumFillRate, FieldKind.Share),
        new(Column.MinimumDemandFillRate, FieldKind.Share),
        new(Column.MinimumServiceLevel, FieldKind.Share),
        new(Column.MaximumHedgingPoint, FieldKind.Quantity),
        new(Column.ProfitTolerance, FieldKind.Share),
        new(Column.SingleLevel, FieldKind.Text),
    ];

    public static readonly Field[] OfLines = [Hours, ChangeoverTime, ChangeoverCost];

    private Field(Column column, FieldKind kind, string otherKeys = "")
        : this(Columns.NameOf(column), kind, otherKeys) => ScenarioColumn = column;

    private Field(string name, FieldKind kind, string otherKeys = "")
    {
        (Name, Kind) = (name, kind);
        Keys = [Names.Key(name), .. otherKeys.Split([' '], StringSplitOptions.RemoveEmptyEntries)];
        Example = kind == FieldKind.Duration ? "2 days" : "60 per week";
    }

    public string Name { get; }

    public FieldKind Kind { get; }

    /// <summary>The ways to write its header, without case, spaces or signs.</summary>
    public string[] Keys { get; }

    /// <summary>Set if a scenario has the column too, and Core checks it.</summary>
    public Column? ScenarioColumn { get; }

    /// <summary>The unit of time that goes without saying, if there is one.</summary>
    public NamedUnit? UsualUnit { get; private init; }

    /// <summary>A cell with its unit, for a message.</summary>
    public string Example { get; private init; }

    public bool IsRate => Kind is FieldKind.QuantityPerTime or FieldKind.MoneyPerTime;

    public bool IsTimed => IsRate || Kind == FieldKind.Duration;

    public override string ToString() => Name;

    /// <summary>A scenario's rates, each also under its other names and as a mean time.</summary>
    private static IEnumerable<Field> Timed(Column[] rates, NamedUnit? usualUnit) => rates.SelectMany(Columns.Synonyms).Select(
        column => new Field(column, Columns.IsDuration(column) ? FieldKind.Duration : FieldKind.QuantityPerTime) { UsualUnit = usualUnit });
}
