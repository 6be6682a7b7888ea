using System.Text.RegularExpressions;
using BacklogPS.Tables.Cells;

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
    private static readonly HashSet<string> Outputs = Names.Set("lowdensity highdensity meandemand profit demandrate");

    /// <summary>Other words for optional inputs. They may not mean quite the same, so they get a warning and are not read.</summary>
    private static readonly (string Pattern, Column Meant)[] Likenesses =
    [
        ("^mt[bt]f", Column.MeanTimeToFailure), ("^mttr", Column.MeanTimeToRepair), ("^backorder(cost|penalty)", Column.BacklogCost),
        ("^(stockout|shortage|lostsales?)(cost|penalty)", Column.LostSalePenalty),
        ("^max(imum)?(stock|inventory|level|hedging)", Column.MaximumHedgingPoint),
        ("^(min|target).*fillrate|fillratetarget", Column.MinimumDemandFillRate),
        ("^(min|target).*service|serviceleveltarget", Column.MinimumServiceLevel),
    ];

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
    public static Column? NearMiss(string name)
    {
        var key = Names.Key(name);
        if (Outputs.Contains(key))
        {
            return null;
        }

        var bracket = name.IndexOfAny(['(', '[']);
        var withoutUnit = bracket > 0 ? Named(name.Substring(0, bracket)) : null;
        var alike = Likenesses.Where(likeness => Regex.IsMatch(key, likeness.Pattern)).Select(likeness => (Column?)likeness.Meant);
        return withoutUnit ?? Misspelt(key) ?? alike.FirstOrDefault();
    }

    /// <summary>A long name may have two slips, a shorter one only one, and a word as short as Name is too near to other words.</summary>
    private static Column? Misspelt(string key)
    {
        var comparable = ByKey.Where(known => known.Key.Length > 5 && Math.Abs(known.Key.Length - key.Length) <= 2);
        var near = comparable.Where(known => Names.Distance(known.Key, key) <= (known.Key.Length > 8 ? 2 : 1));
        return near.OrderBy(known => Names.Distance(known.Key, key)).Select(known => (Column?)known.Value).FirstOrDefault();
    }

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
