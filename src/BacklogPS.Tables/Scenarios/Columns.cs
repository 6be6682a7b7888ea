using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Scenarios;

/// <summary>Finds columns by name, and knows which are ways of saying the same thing.</summary>
internal static class Columns
{
    public static readonly Column[] All = (Column[])Enum.GetValues(typeof(Column));
    public static readonly Column[] TwoStateRates = [Column.LowDemand, Column.HighDemand, Column.LowToHighRate, Column.HighToLowRate];

    /// <summary>The columns whose cells can show how a row writes its decimals. A name such as 1.5 and a text form cannot.</summary>
    public static readonly Column[] Numeric = Array.FindAll(All, column => column > Column.Product && !HoldsText(column));

    private static readonly Column[][] SynonymsByColumn =
        Array.ConvertAll(All, column => Array.FindAll(All, other => Main(other) == Main(column)));
    private static readonly string[] NamesByColumn = Enum.GetNames(typeof(Column));
    private static readonly Dictionary<string, Column> ByKey = All.ToDictionary(column => Names.Key(NameOf(column)));

    /// <summary>Result columns that are near an input's name and yet no slip.</summary>
    private static readonly HashSet<string> Outputs =
        Names.Set("lowdensity highdensity meandemand profit demandrate fillrate servicelevel");

    private static readonly Field[] FieldsByColumn = Array.ConvertAll(All, Describe);

    public static Column? Named(string name) => ByKey.TryGetValue(Names.Key(name), out var column) ? column : null;

    public static string NameOf(Column column) => NamesByColumn[(int)column];

    /// <summary>The column itself and the other ways to say it, the main one first.</summary>
    public static Column[] Synonyms(Column column) => SynonymsByColumn[(int)column];

    /// <summary>Whether the column gives a mean time, whose reciprocal is the rate.</summary>
    public static bool IsDuration(Column column) =>
        column is Column.MeanLowDuration or Column.MeanHighDuration or Column.MeanTimeToFailure or Column.MeanTimeToRepair;

    /// <summary>Whether the column holds units, money or time, where a percentage has nothing to be a share of.</summary>
    public static bool IsAmount(Column column) => Numeric.Contains(column) && !IsShare(column);

    public static bool IsShare(Column column) =>
        column is Column.MinimumFillRate or Column.MinimumDemandFillRate or Column.MinimumServiceLevel or Column.ProfitTolerance;

    /// <summary>The target that a measure's name, such as Service Level, probably means in a row that is no result.</summary>
    public static Column? TargetFor(string name) => Named("Minimum" + name);

    /// <summary>The column that an unknown name probably means: misspelt, with a unit added in brackets, or in other words.</summary>
    public static Column? NearMiss(string name) =>
        !Outputs.Contains(Names.Key(name)) && Likeness.Of(name, FieldsByColumn) is { } likeness ? Named(likeness.Field.Name) : null;

    /// <summary>The column as a table of things has it.</summary>
    public static Field FieldOf(Column column) => FieldsByColumn[(int)column];

    private static Field Describe(Column column) => new(NameOf(column), KindOf(column))
    {
        Example = "0.5 per day",
        IsBelowOne = column == Column.ProfitTolerance,
        Likeness = column switch
        {
            Column.MeanTimeToFailure => "^mt[bt]f",
            Column.MeanTimeToRepair => "^mttr",
            Column.BacklogCost => "^backorder(cost|penalty)",
            Column.LostSalePenalty => "^(stockout|shortage|lostsales?)(cost|penalty)",
            Column.MaximumHedgingPoint => "^max(imum)?(stock|inventory|level|hedging)",
            Column.MinimumDemandFillRate => "^(min|target).*fillrate|^fillrate(target)?$",
            Column.MinimumServiceLevel => "^(min|target).*service|^service(level)?(target)?$",
            _ => null,
        },
    };

    private static FieldKind KindOf(Column column) => column switch
    {
        <= Column.Product => FieldKind.Name,
        Column.BacklogCost => FieldKind.MoneyPerTime,
        Column.UnitProfit or Column.HoldingCost or Column.LostSalePenalty => FieldKind.Money,
        _ => HoldsText(column) ? FieldKind.Text : IsShare(column) ? FieldKind.Share : FieldKind.Quantity,
    };

    private static bool HoldsText(Column column) =>
        column is Column.Defection or Column.Demand or Column.Thresholds or Column.TimeUnit or Column.SingleLevel;

    private static Column Main(Column column) => column switch
    {
        Column.Item or Column.Sku or Column.Product => Column.Name,
        Column.MuL => Column.LowDemand,
        Column.MuH => Column.HighDemand,
        Column.LambdaLH or Column.MeanLowDuration => Column.LowToHighRate,
        Column.LambdaHL or Column.MeanHighDuration => Column.HighToLowRate,
        Column.MedianWait or Column.MedianBacklog => Column.Defection,
        Column.MeanTimeToFailure => Column.FailureRate,
        Column.MeanTimeToRepair => Column.RepairRate,
        _ => column,
    };
}
