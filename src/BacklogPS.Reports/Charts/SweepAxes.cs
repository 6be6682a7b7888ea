namespace BacklogPS.Reports.Charts;

/// <summary>Works out from a set of results what was varied to make them, and so what their chart should have on its axes.</summary>
internal sealed class SweepAxes(IReadOnlyList<IChartRow> rows)
{
    /// <summary>More inputs than this that move together are different products, and not one sweep.</summary>
    private const int MostLinkedInputs = 3;

    private static readonly Field Level = Field.Named(nameof(HedgingResult.HedgingPoint));
    private static readonly Field Profit = Field.Named(nameof(HedgingResult.Profit));

    // Of inputs that move together, the first here stands for the rest.
    private static readonly Field[] Inputs = Field.AllNamed(
        "Capacity", "LowDemand", "HighDemand", "LowToHighRate", "HighToLowRate", "UnitProfit", "HoldingCost", "BacklogCost",
        "LostSalePenalty", "Median", "Epsilon", "Steps", "Threshold", "Utilization", "OrderSize", "FailureRate", "RepairRate",
        "MinimumFillRate", "MinimumDemandFillRate", "MinimumServiceLevel", "MaximumHedgingPoint", "ProfitTolerance",
        "Shape", "Unit", "Defection", "Demand", "SingleLevel");

    /// <summary>The given axes, with the input that has the most values across, and a line for each value of the others.</summary>
    public ChartAxes Complete(ChartAxes given)
    {
        var varying = rows.Varying(Inputs);
        var isOverLevels = rows.Combinations([.. varying, Field.Name, Level]) > rows.Combinations([.. varying, Field.Name]);
        var across = given.X ?? (isOverLevels ? Level : MostVaried(varying));
        var groups = given.GroupBy;
        if (groups.Length == 0 && across is not null)
        {
            var namesTellApart = isOverLevels && rows.Combinations(Field.Name) >= rows.Combinations(varying);
            groups = namesTellApart ? rows.Varying(Field.Name) : IndependentOf(across, varying);
        }

        var isLeftToUs = given is { X: null, GroupBy.Length: 0 } && !isOverLevels;
        if (across is null || (isLeftToUs && IsProductList(across, groups, varying)))
        {
            (across, groups) = (Field.Name, given.GroupBy);
        }

        return new ChartAxes(across, given.Y.Length > 0 ? given.Y : across.Label == Level.Label ? [Profit] : [Level, Profit], groups);
    }

    private Field? MostVaried(Field[] fields)
    {
        var numeric = fields.Where(field => rows.All(row => field.Read(row) is double));
        return numeric.OrderByDescending(field => rows.Combinations(field)).FirstOrDefault();
    }

    private Field[] IndependentOf(Field across, Field[] varying)
    {
        List<Field> chosen = [across];
        foreach (var field in varying)
        {
            if (rows.Combinations([.. chosen, field]) > rows.Combinations([.. chosen]))
            {
                chosen.Add(field);
            }
        }

        return [.. chosen.Skip(1)];
    }

    /// <summary>A list of products differs in many inputs at once, and fills no grid.</summary>
    private bool IsProductList(Field across, Field[] groups, Field[] varying)
    {
        var hasOwnNames = rows.Combinations(Field.Name) == rows.Count;
        var fillsGrid = rows.Combinations(across) * rows.Combinations(groups) == rows.Count;
        var hasManyLinkedInputs = varying.Length - groups.Length > MostLinkedInputs;
        return hasOwnNames && (!fillsGrid || hasManyLinkedInputs);
    }
}
