using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Planning.Model;

namespace BacklogPS.Reports.Plans;

/// <summary>One item of a plan, with what the workbook and the page say about it.</summary>
internal sealed class ItemReport
{
    /// <summary>A level that rises by less than this factor only ripples, with the days of the week for example.</summary>
    private const double LeastPeak = 1.05;

    private static readonly Regex DescriptionHeading = new(
        @"desc|^((item|product|article|sku)[\W_]*)?name$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public ItemReport(StockPlanItem row, IReadOnlyList<StockPlanProblem> problems, BacktestItem? tested)
    {
        (Row, Problems, Tested) = (row, problems, tested);
        var isCounted = Inputs.History?.Quantity.All(quantity => quantity == Math.Floor(quantity)) ?? false;
        Decimals = isCounted ? 0 : Amounts.DecimalsFor(Math.Max(row.PeakHedgingPoint, row.MeanDemand));
        Description = Carried.FirstOrDefault(column => IsDescription(column.Name)).Text;
    }

    public StockPlanItem Row { get; }

    public IReadOnlyList<StockPlanProblem> Problems { get; }

    public BacktestItem? Tested { get; }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<ProductionOrder> Orders { get; init; } = [];

    /// <summary>In order of time.</summary>
    public IReadOnlyList<Purchase> Purchases { get; init; } = [];

    /// <summary>What its released runs and purchases will still bring.</summary>
    public double OnOrder { get; init; }

    /// <summary>If not, all of it goes into other items.</summary>
    public bool IsSold => Row.Details.SoldShare > 0;

    public bool IsBought => Inputs.Operation.IsBought;

    public bool KeepsNoStock => Row.PeakHedgingPoint == 0;

    public string Name => Row.Name;

    public PlanItem Inputs => Row.Details.Item;

    public string? Description { get; }

    /// <summary>Its place in <see cref="PlanReport.Ranked"/>, which is its row on the page.</summary>
    public int Rank { get; set; }

    /// <summary>For its levels. What is sold in whole pieces is stocked in them.</summary>
    public int Decimals { get; }

    public double ProfitPerYear => TimeSpans.Year * Row.Profit;

    public double? CurrentProfitPerYear => TimeSpans.Year * Row.CurrentProfit;

    /// <summary>Whether the level is clearly higher at some time of the year than it is now.</summary>
    public bool Peaks => Row.PeakHedgingPoint > LeastPeak * Row.HedgingPoint && Units(Row.PeakHedgingPoint) != Units(Row.HedgingPoint);

    /// <summary>Raise, Lower or Keep; null with no level to compare with.</summary>
    public string? Move => Row.CurrentLevel switch
    {
        null => null,
        { } today when Units(today) == Units(Row.HedgingPoint) => "Keep",
        { } today => today < Row.HedgingPoint ? "Raise" : "Lower",
    };

    public IEnumerable<string> Flags =>
        Row.Flags.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Select(Amounts.Words);

    /// <summary>The user's other columns that have a value, as text.</summary>
    public IEnumerable<(string Name, string Text)> Carried =>
        Inputs.Carried.Select(column => (column.Name, Text: TextOf(column.Value))).Where(column => column.Text.Length > 0);

    /// <summary>Whether one of the user's columns says what the item is. A supplier's name does not.</summary>
    public static bool IsDescription(string column) => DescriptionHeading.IsMatch(column);

    /// <summary>Of an order's quantity, which counts what is started. Null if the item has no batches.</summary>
    public double? BatchesIn(double quantity) => quantity * Inputs.Operation.Yield / Inputs.Operation.BatchSize;

    public string Units(double quantity) => Amounts.Fixed(quantity, Decimals);

    private static string TextOf(object? value) => value switch
    {
        DateTime date => Amounts.Date(date, "d MMM yyyy"),
        double number => number.ToString("0.######", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
